#include "core/simulator/simulatedreceiver.h"

#include "core/base/logging.h"
#include "core/simulator/uart.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

constexpr unsigned BytesPerFault = 500;

SimulationOptions startingOnASecond(SimulationOptions options)
{
    const QDateTime start =
        options.start.isValid() ? options.start : QDateTime::currentDateTimeUtc();
    options.start = QDateTime::fromSecsSinceEpoch(start.toSecsSinceEpoch(), Qt::UTC);
    return options;
}

} // namespace

SimulatedReceiver::SimulatedReceiver(SimulationOptions options, LineSettings factoryLine,
                                     const Catalog &catalog)
    : m_options(startingOnASecond(std::move(options)))
    , m_lastingFaults(m_options.faults)
    , m_line(factoryLine)
    , m_navigator(m_options)
    , m_commands(catalog, Direction::Command)
    , m_faultRandom(m_options.seed)
    , m_start(toGps(UtcTime::fromDateTime(m_options.start)))
{
    m_line = m_line.with(m_options.baud, m_options.framing);
}

void SimulatedReceiver::setFaults(const QList<Fault> &faults)
{
    m_lastingFaults = faults;
    moveTo(m_now);
}

void SimulatedReceiver::moveTo(Instant now)
{
    m_now = now;
    m_options.faults = m_lastingFaults;
    for (const FaultWindow &window : std::as_const(m_options.faultWindows)) {
        if (window.from <= now && now < window.until)
            m_options.faults << window.fault;
    }
    m_navigator.setFaults(m_options.faults);
}

void SimulatedReceiver::advanceTo(Instant now)
{
    for (;;) {
        const Instant nextAction = m_actions.empty() ? Never : m_actions.begin()->first;
        const Instant next = std::min({nextAction, m_nextEpoch, m_commandTimeoutAt});
        if (next > now)
            break;
        moveTo(next);
        if (next == m_nextEpoch) {
            runEpoch();
        } else if (next == nextAction) {
            m_actions.extract(m_actions.begin()).mapped()();
        } else {
            m_commandTimeoutAt = Never;
            m_commands.flush([this](const Packet &packet) { onCommand(packet); });
        }
    }
    moveTo(std::max(m_now, now));
}

void SimulatedReceiver::runEpoch()
{
    const Solution &current =
        m_navigator.advanceTo(m_start + static_cast<double>(m_now.count()) / 1000);
    if (m_now == 0ms)
        powerUp();
    onEpoch(current);
    m_nextEpoch = (m_now / m_epochInterval + 1) * m_epochInterval;
}

Instant SimulatedReceiver::nextEvent() const
{
    return std::min({m_nextEpoch, m_transmitter.nextArrival(), m_commandTimeoutAt,
                     m_actions.empty() ? Never : m_actions.begin()->first});
}

void SimulatedReceiver::receive(const QByteArray &bytes,
                                const std::optional<LineSettings> &hostLine)
{
    const QByteArray heard =
        withLineFaults(hearOnUart(bytes, hostLine.value_or(m_line), m_line, BadCharacters::Drop));
    onBytes(heard);
    m_commands.feed(view(heard), [this](const Packet &packet) { onCommand(packet); });
    m_commandTimeoutAt = m_commands.isHoldingBytes() ? m_now + m_commandTimeout : Never;
}

QByteArray SimulatedReceiver::takeOutput(const std::optional<LineSettings> &hostLine)
{
    return m_transmitter.take(m_now, hostLine);
}

void SimulatedReceiver::sendEncoded(const Result<QByteArray> &frame, const MessageInfo &info)
{
    if (frame)
        sendFrame(*frame);
    else
        qCWarning(lcSimulator, "The simulator cannot send %s: %s", info.id,
                  qPrintable(frame.error()));
}

void SimulatedReceiver::sendFrame(const QByteArray &frame)
{
    if (!m_options.has(Fault::Silent))
        m_transmitter.send(withLineFaults(frame), m_line, m_now);
}

bool SimulatedReceiver::isLineBusy() const
{
    return m_transmitter.backlog(m_now) > 950ms;
}

QByteArray SimulatedReceiver::withLineFaults(QByteArray bytes)
{
    if (m_options.has(Fault::LineNoise)) {
        for (char &byte : bytes) {
            if (m_faultRandom() % BytesPerFault == 0)
                byte = static_cast<char>(byte ^ 1 << m_faultRandom() % 8);
        }
    }
    if (m_options.has(Fault::LostBytes))
        bytes.removeIf([this](char) { return m_faultRandom() % BytesPerFault == 0; });
    return bytes;
}

void SimulatedReceiver::changeLine(const LineSettings &line)
{
    if (!m_options.has(Fault::AckWithoutBaudChange))
        m_line = line;
}

void SimulatedReceiver::after(Duration delay, std::function<void()> action)
{
    m_actions.emplace(m_now + delay, std::move(action));
}

GpsTime SimulatedReceiver::reported(GpsTime time) const
{
    if (m_options.has(Fault::WeekRollover) && time.week >= WeeksPerEra)
        time.week -= WeeksPerEra;
    return time;
}

UtcTime SimulatedReceiver::reportedUtc(GpsTime time) const
{
    UtcTime utc = toUtc(time);
    utc.date = utc.date.addDays(qint64{7} * (reported(time).week - time.week));
    return utc;
}

} // namespace Binnacle
