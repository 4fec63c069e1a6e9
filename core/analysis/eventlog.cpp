#include "core/analysis/eventlog.h"

#include "core/wire/inlining.h"
#include "core/wire/numbertext.h"
#include "core/wire/tr.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// An alarm's text may count seconds, so only a change of its severity is an event.
bool hasSameAlarms(const Health &a, const Health &b)
{
    return std::ranges::equal(a.items, b.items, [](const HealthItem &one, const HealthItem &other) {
        return one.severity == other.severity && one.topic.constData() == other.topic.constData();
    });
}

bool hasFix(const std::optional<Tick> &tick)
{
    return tick && tick->quality != Quality::NoFix;
}

} // namespace

QString lengthText(Duration length)
{
    const double seconds = std::chrono::duration<double>(length).count();
    if (length < 2min)
        return Tr::tr("%1 s").arg(numberToText(seconds, 1));
    if (length < 2h)
        return Tr::tr("%1 min").arg(numberToText(seconds / 60, 0));
    if (length < 48h)
        return Tr::tr("%1 h").arg(numberToText(seconds / 3600, 1));
    return Tr::tr("%1 days").arg(numberToText(seconds / SecondsPerDay, 1));
}

void EventLog::add(Severity severity, const QString &text)
{
    if (m_events.size() == MostEvents)
        m_events.removeFirst();
    const Tick tick = m_tick.value_or(Tick());
    m_events << Event{tick.place, tick.elapsed, tick.time, severity, text};
    m_damagedInLastEvent = 0;
}

BINNACLE_HOT void EventLog::addTick(const Tick &tick, const Health &health, qint64 damaged)
{
    if (tick.followsGap || hasFix(tick) != hasFix(m_tick) || damaged != m_damaged
        || health.restarts != m_health.restarts || health.antenna != m_health.antenna
        || !hasSameAlarms(health, m_health))
        addChanges(tick, health, damaged);
    else
        m_tick = tick;
}

Q_NEVER_INLINE void EventLog::addChanges(const Tick &tick, const Health &health, qint64 damaged)
{
    const std::optional<Tick> last = std::exchange(m_tick, tick);
    if (tick.followsGap && last && last->time && tick.time) {
        const Duration step = timeBetween(*last->time, *tick.time);
        add(Severity::Warning, step > 0s ? Tr::tr("Nothing for %1").arg(lengthText(step))
                                         : Tr::tr("Time went back by %1").arg(lengthText(-step)));
    }
    compareHealth(health);
    compareFix(last);
    countDamage(damaged);
}

void EventLog::compareFix(const std::optional<Tick> &last)
{
    const Tick tick = m_tick.value_or(Tick());
    if (hasFix(tick) == hasFix(last))
        return;
    if (!hasFix(tick)) {
        m_lostAt = tick;
        add(Severity::Warning, Tr::tr("Fix lost"));
    } else if (m_lostAt) {
        const Duration length = m_lostAt->time && tick.time
                                    ? timeBetween(*m_lostAt->time, *tick.time)
                                    : tick.elapsed - m_lostAt->elapsed;
        add(Severity::Normal, length > 0s ? Tr::tr("Fix regained after %1").arg(lengthText(length))
                                          : Tr::tr("Fix regained"));
    } else {
        add(Severity::Normal, Tr::tr("First fix"));
    }
}

void EventLog::compareHealth(const Health &health)
{
    const auto isAlarm = [](const HealthItem *item) {
        return item != nullptr && item->severity != Severity::Normal;
    };
    const auto isFaulty = [](Antenna antenna) {
        return antenna != Antenna::Unknown && antenna != Antenna::Ok;
    };
    if (health.restarts > m_health.restarts)
        add(Severity::Warning, Tr::tr("The receiver started"));
    if (health.antenna != m_health.antenna && health.antenna != Antenna::Unknown
        && (isFaulty(health.antenna) || isFaulty(m_health.antenna))) {
        add(isFaulty(health.antenna) ? Severity::Fault : Severity::Normal,
            Tr::tr("Antenna: %1").arg(antennaTitle(health.antenna)));
    }
    m_health.restarts = health.restarts;
    m_health.antenna = health.antenna;
    if (hasSameAlarms(health, m_health))
        return;
    for (const HealthItem &item : health.items) {
        const HealthItem *before = m_health.find(item.topic);
        if (isAlarm(&item) && (before == nullptr || before->severity != item.severity))
            add(item.severity, item.topic + QStringLiteral(": ") + item.text);
    }
    for (const HealthItem &item : m_health.items) {
        if (isAlarm(&item) && !isAlarm(health.find(item.topic)))
            add(Severity::Normal, Tr::tr("%1: back to normal").arg(item.topic));
    }
    m_health = health;
}

void EventLog::countDamage(qint64 damaged)
{
    qint64 count = damaged - std::exchange(m_damaged, damaged);
    if (count <= 0)
        return;
    if (m_damagedInLastEvent > 0
        && m_tick.value_or(Tick()).elapsed < m_events.last().elapsed + 10min)
        count += m_damagedInLastEvent;
    else
        add(Severity::Warning, {});
    m_events.last().text = Tr::tr("Damaged packets: %1").arg(count);
    m_damagedInLastEvent = count;
}

void EventLog::addTraffic(const Traffic &traffic, qint64 place)
{
    const QString text = QString::fromUtf8(traffic.bytes).left(500);
    if (traffic.kind == Traffic::Kind::Note)
        add(Severity::Normal, Tr::tr("Note: %1").arg(text));
    else if (traffic.kind == Traffic::Kind::Closed && !std::exchange(m_isClosed, true))
        add(Severity::Warning, Tr::tr("Link down: %1").arg(text));
    else if (traffic.kind == Traffic::Kind::Opened && std::exchange(m_isClosed, false))
        add(Severity::Normal, Tr::tr("Link up: %1").arg(text));
    else
        return;
    m_events.last().place = place;
}

} // namespace Binnacle
