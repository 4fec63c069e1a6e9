#include "core/testing/watchedport.h"

namespace Binnacle {

using namespace std::chrono_literals;

WatchedPort::WatchedPort(const PortChoice::Entry &entry, BoardStation::Arrival arrival,
                         const BoardTest &test, const Splitter::Sink &packetSink)
    : m_entry(entry)
    , m_arrival(arrival)
    , m_longestAbsence(test.options.silence)
    , m_link(createLink(entry.source, BoardStation::scopeOf(entry.source).firstLine()))
    , m_station(*this, entry.source, test, [this](BoardResult board) {
        board.time = QDateTime::currentDateTimeUtc();
        Q_EMIT judged(board);
    })
{
    m_station.setPacketSink(packetSink);
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &WatchedPort::advance);
    connect(m_link.get(), &Link::opened, this, &WatchedPort::onOpened);
    connect(m_link.get(), &Link::received, this, [this](const QByteArray &bytes) {
        m_station.receive(bytes, now(), QDateTime::currentDateTimeUtc().date());
        advance();
    });
    // A link can fail from within a write, deep inside the conversation.
    connect(m_link.get(), &Link::failed, this, &WatchedPort::onFailed, Qt::QueuedConnection);
    m_clock.start();
}

void WatchedPort::look(const QString &device)
{
    const QString unplugged = tr("it was unplugged before the test ended");
    if (m_state == State::Open && device != m_entry.device)
        lose(unplugged);
    if (m_state == State::Away && now() >= m_lostAt + m_longestAbsence)
        end(unplugged);
    if (m_state == State::Closed && device.isEmpty())
        end(unplugged);
    if ((m_state == State::Closed || m_state == State::Away) && !device.isEmpty()
        && now() >= m_nextTryAt) {
        m_entry.device = device;
        m_nextTryAt = Never;
        m_link->open();
    }
}

void WatchedPort::onOpened()
{
    m_problem.clear();
    m_nextTryAt = now();
    if (std::exchange(m_state, State::Open) == State::Closed)
        m_station.begin(m_arrival, now());
    advance();
}

void WatchedPort::onFailed(const QString &message)
{
    if (m_state == State::Open) {
        lose(message);
        return;
    }
    m_problem = message;
    m_nextTryAt = now() + 500ms;
    Q_EMIT changed();
}

void WatchedPort::lose(const QString &why)
{
    if (!m_station.hasJustRestarted(now())) {
        end(why);
        return;
    }
    m_link->close();
    m_state = State::Away;
    m_lostAt = now();
}

void WatchedPort::end(const QString &why)
{
    if (std::exchange(m_state, State::Ended) == State::Ended)
        return;
    m_timer.stop();
    m_station.end(why, now());
    m_link->close();
    Q_EMIT changed();
}

void WatchedPort::advance()
{
    if (m_state != State::Open)
        return;
    m_station.advance(now());
    m_timer.start(std::clamp<Duration>(m_station.nextEvent() - now(), 0ms, 1s));
    Q_EMIT changed();
}

StationStatus WatchedPort::status() const
{
    if (m_state == State::Closed && !m_problem.isEmpty())
        return {name(), StationStatus::Phase::Unusable, {}, m_problem};
    return m_station.status();
}

} // namespace Binnacle
