#include "core/alerts/logalerts.h"

#include <QDateTime>

#include <cmath>

namespace Binnacle {

using namespace std::chrono_literals;

SourceReader LogAlerts::reader()
{
    return {std::bind_front(&LogAlerts::watcher, this), [](const LogCursor &) {}};
}

LogCursor::Watcher LogAlerts::watcher(const LogCursor &cursor)
{
    return {.packet = std::bind_front(&LogAlerts::addPacket, this),
            .tick =
                [this, &cursor](const Tick &tick) {
                    if (!tick.hostTime)
                        goToTick(tick);
                    m_engine.addState(cursor.decoder().state().reported());
                },
            .epoch = [this](const Tick &, const Fix &fix,
                            std::span<const Sighting>) { m_engine.addFix(fix); },
            .other = std::bind_front(&LogAlerts::addTraffic, this)};
}

void LogAlerts::addPacket(const Packet &packet, const LogCursor &cursor)
{
    if (const std::optional<qint64> hostTime = cursor.keep(Packet()).hostTime) {
        goToHostTime(*hostTime);
        if (packet.direction == Direction::Report && isGood(packet))
            m_engine.noteGoodPacket();
    }
    if (m_engine.wants(packet))
        m_engine.addPacket(StoredPacket(packet));
}

void LogAlerts::addTraffic(const Traffic &traffic)
{
    if (traffic.hostTime)
        goToHostTime(*traffic.hostTime);
    if (traffic.kind == Traffic::Kind::Opened)
        m_engine.noteLinkUp();
    else if (traffic.kind == Traffic::Kind::Closed && !traffic.bytes.isEmpty())
        m_engine.noteLinkDown(QString::fromUtf8(traffic.bytes).left(500));
}

void LogAlerts::goToHostTime(qint64 hostTime)
{
    if (m_hostTime == hostTime)
        return;
    // In floating point, since a damaged file may hold any time.
    const double step =
        static_cast<double>(hostTime) - static_cast<double>(m_hostTime.value_or(hostTime));
    m_now.elapsed += Duration(std::llround(std::clamp(step, 0., 1e12)));
    m_now.utc = UtcTime::fromDateTime(QDateTime::fromMSecsSinceEpoch(hostTime, Qt::UTC));
    m_hostTime = hostTime;
    m_engine.advance(m_now);
}

// A tick's own time elapsed has long gaps shortened.
void LogAlerts::goToTick(const Tick &tick)
{
    const Tick last = std::exchange(m_lastTick, tick).value_or(tick);
    Duration step = std::min<Duration>(tick.elapsed - last.elapsed, 1s);
    if (tick.time && last.time) {
        const Duration told = timeBetween(*last.time, *tick.time);
        // Without a fix, a receiver's date may be anything.
        if (told >= 0s && (told < 24h || (tick.hasFix() && last.hasFix())))
            step = told;
    }
    m_now = m_now.after(step);
    if (tick.time)
        m_now.utc = tick.time;
    m_engine.advance(m_now);
    m_engine.noteGoodPacket();
}

} // namespace Binnacle
