#include "core/analysis/eventlog.h"

#include "core/analysis/timeaxis.h"
#include "core/base/numbertext.h"
#include "core/base/tr.h"
#include "core/logs/cursor/logcursor.h"
#include "core/protocols/families.h"

#include <QDateTime>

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
    return tick && tick->hasFix();
}

bool isRestart(const Packet &command)
{
    return command.message != nullptr
           && std::ranges::any_of(families(), [&command](const Family *family) {
                  return family->isRestart && family->isRestart(*command.message);
              });
}

// Older recordings give a reason for a deliberate close too, in the language of their user.
bool isDeliberateClose(const QString &reason)
{
    static const QStringList reasons{QStringLiteral("the connection was closed"),
                                     QStringLiteral("the recording was stopped"),
                                     QStringLiteral("die Verbindung wurde geschlossen"),
                                     QStringLiteral("die Aufzeichnung wurde gestoppt"),
                                     QStringLiteral("接続が閉じられました"),
                                     QStringLiteral("記録は停止されました")};
    return reason.isEmpty() || reasons.contains(reason);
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
    m_events << Event{tick.place, tick.elapsed, timeAt(tick.hostTime), severity, text};
    m_damagedInLastEvent = 0;
    ++m_added;
}

bool EventLog::isCompleteFrom(Duration elapsed) const
{
    return m_added == m_events.size() || m_events.constFirst().elapsed < elapsed;
}

EventLog EventLog::within(const TimeSpan &span) const
{
    EventLog part;
    std::ranges::copy_if(m_events, std::back_inserter(part.m_events),
                         [&span](const Event &event) { return span.contains(event.elapsed); });
    part.m_added = part.m_events.size();
    return part;
}

void EventLog::addBetweenTicks(Severity severity, const QString &text, qint64 place,
                               std::optional<qint64> hostTime)
{
    add(severity, text);
    m_events.last().place = place;
    m_events.last().time = timeAt(hostTime);
}

// The receiver's clock comes first, so that events agree with the plots even if the host's is
// wrong.
std::optional<UtcTime> EventLog::timeAt(std::optional<qint64> hostTime) const
{
    const Tick tick = m_tick.value_or(Tick());
    const Tick timed = tick.time ? tick : m_lastTimed.value_or(Tick());
    if (timed.time)
        return timeAfter(*timed.time, hostTime && timed.hostTime
                                          ? Duration(*hostTime - *timed.hostTime)
                                          : tick.elapsed - timed.elapsed);
    if (hostTime)
        return UtcTime::fromDateTime(QDateTime::fromMSecsSinceEpoch(*hostTime, Qt::UTC));
    return std::nullopt;
}

void EventLog::dateEarlierEvents(const Tick &timed)
{
    for (qsizetype i = m_events.size() - 1; timed.time && i >= 0 && !m_events.at(i).time; --i)
        m_events[i].time = timeAfter(*timed.time, m_events.at(i).elapsed - timed.elapsed);
}

void EventLog::addTick(const Tick &tick, const Health &health, qint64 damaged)
{
    if (!m_tick || tick.followsGap || tick.hasFix() != m_tick->hasFix()
        || tick.time.has_value() != m_tick->time.has_value()
        || m_firstFix.state() == FirstFixTimer::State::Waiting || damaged != m_damaged
        || health.restarts != m_health.restarts || health.antenna != m_health.antenna
        || !hasSameAlarms(health, m_health))
        addChanges(tick, health, damaged);
    else
        m_tick = tick;
}

void EventLog::addChanges(const Tick &tick, const Health &health, qint64 damaged)
{
    const std::optional<Tick> last = std::exchange(m_tick, tick);
    if (last && last->time)
        m_lastTimed = last;
    dateEarlierEvents(tick);
    if (tick.followsGap && last && last->time && tick.time) {
        const Duration step = timeBetween(*last->time, *tick.time);
        add(Severity::Warning, step > 0s ? Tr::tr("No data for %1").arg(lengthText(step))
                                         : Tr::tr("Time went back by %1").arg(lengthText(-step)));
    }
    compareHealth(health);
    if (m_firstFix.add(tick))
        add(Severity::Normal, Tr::tr("First fix after %1 s").arg(m_firstFix.timeToFix().count()));
    else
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
    const auto addEvent = [&](Severity severity, const QString &pattern) {
        addBetweenTicks(severity, pattern.arg(text), place, traffic.hostTime);
    };
    if (traffic.kind == Traffic::Kind::Note)
        addEvent(Severity::Normal, Tr::tr("Note: %1"));
    else if (traffic.kind == Traffic::Kind::Closed && !isDeliberateClose(text)
             && !std::exchange(m_isClosed, true))
        addEvent(Severity::Warning, Tr::tr("Link down: %1"));
    else if (traffic.kind == Traffic::Kind::Opened && std::exchange(m_isClosed, false))
        addEvent(Severity::Normal, Tr::tr("Link up: %1"));
}

void EventLog::addCommand(const Packet &command, const LogCursor &cursor)
{
    if (!isRestart(command))
        return;
    const std::optional<qint64> hostTime = cursor.keep(command).hostTime;
    addBetweenTicks(Severity::Normal, Tr::tr("Restart sent"), cursor.packets(), hostTime);
    if (hostTime)
        m_firstFix.start(*hostTime, m_tick.value_or(Tick()),
                         cursor.decoder().state().openFix().isValid());
}

} // namespace Binnacle
