#include "core/logs/cursor/logclock.h"

#include "core/base/tr.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// The messages of one receiver can be this far out of step with each other.
constexpr Duration Slack = 3s;
// More than any receiver sends in one epoch.
constexpr qint64 MostPacketsInTick = 300;
constexpr Duration LongestTick = 30s;

Quality qualityOf(FixKind kind)
{
    switch (kind) {
    case FixKind::Unknown:
    case FixKind::None:
        return Quality::NoFix;
    case FixKind::TwoD:
    case FixKind::DeadReckoning:
    case FixKind::Simulated:
        return Quality::Weak;
    case FixKind::Differential:
    case FixKind::RtkFloat:
    case FixKind::RtkFixed:
        return Quality::Corrected;
    default:
        return Quality::Full;
    }
}

} // namespace

QString clockText(const UtcTime &time)
{
    return time.timeText().left(8);
}

QString dateAndClockText(const UtcTime &time)
{
    return (time.date.toString(Qt::ISODate) + u' ' + clockText(time)).trimmed();
}

QString exactText(const UtcTime &time)
{
    return dateAndClockText(time)
           + (time.millisecond % 1000 == 0 ? QString() : time.timeText().mid(8));
}

QString qualityTitle(Quality quality)
{
    switch (quality) {
    case Quality::Corrected:
        return Tr::tr("Differential fix");
    case Quality::Full:
        return Tr::tr("Fix");
    case Quality::Weak:
        return Tr::tr("2D, dead reckoning, simulated or holdover");
    case Quality::NoFix:
        return Tr::tr("No fix");
    case Quality::Gap:
        break;
    }
    return Tr::tr("Gap");
}

std::optional<Tick> LogClock::endEpoch(qint64 place, const Fix &fix, std::optional<qint64> hostTime)
{
    Tick tick{.place = place, .quality = qualityOf(fix.kind)};
    if (fix.time)
        tick.time = fix.time->utc;
    if (fix.kind == FixKind::Unknown && m_last && m_last->quality != Quality::NoFix
        && std::chrono::abs(stepTo(tick, hostTime)) < std::max(Slack, m_usualStep.value_or(0s)))
        return std::nullopt;
    return add(tick, hostTime);
}

bool LogClock::passPacket(qint64 place, const std::optional<qint64> &hostTime)
{
    if (!m_lastHostTime)
        m_lastHostTime = hostTime;
    const qint64 packets = place - (m_last ? m_last->place : 0);
    // The first packets after a silence are no sign that epochs have ceased.
    const bool isOverdue = hostTime && packets > MostPacketsInTick / 10
                           && Duration(*hostTime - m_lastHostTime.value_or(0)) > LongestTick;
    return packets >= MostPacketsInTick || isOverdue;
}

std::optional<Tick> LogClock::endLog(qint64 place)
{
    if (!m_last)
        return add({place}, std::nullopt);
    if (m_last->place == place)
        return std::nullopt;
    m_last->place = place;
    m_last->followsGap = false;
    return m_last;
}

Duration LogClock::stepTo(const Tick &tick, std::optional<qint64> hostTime) const
{
    if (tick.time && m_last && m_last->time)
        return timeBetween(*m_last->time, *tick.time);
    if (hostTime && m_lastHostTime)
        return Duration(*hostTime - *m_lastHostTime);
    // One epoch with no time, such as the answer to a poll, may lie between two seconds.
    return m_last && m_last->time ? 0s : 1s;
}

Tick LogClock::add(Tick tick, std::optional<qint64> hostTime)
{
    if (m_last) {
        Duration step = stepTo(tick, hostTime);
        const Duration usual = m_usualStep.value_or(std::min<Duration>(step, 1min));
        tick.followsGap = step < -Slack || step > std::max(Slack, 3 * usual);
        if (tick.followsGap) {
            // Doubling lets a receiver that has merely slowed down become the usual.
            m_usualStep = std::clamp<Duration>(2 * usual, 1s, 1h);
            step = std::clamp<Duration>(step, 2s, std::max<Duration>(10s, m_busyTime / 5));
        } else {
            step = std::max(step, Duration(0));
            m_usualStep = std::max(step, usual * 3 / 4);
            m_busyTime += step;
        }
        tick.elapsed = m_last->elapsed + step;
    }
    tick.hostTime = hostTime;
    m_last = tick;
    m_lastHostTime = hostTime;
    return tick;
}

} // namespace Binnacle
