#pragma once

#include "core/analysis/firstfixtimer.h"
#include "core/analysis/timespan.h"
#include "core/model/health.h"
#include "core/wire/packet.h"
#include "core/wire/traffic.h"

namespace Binnacle {

class LogCursor;

struct Event
{
    qint64 place; // the number of packets before it
    Duration elapsed;
    // Where the receiver gave none, it is counted from the nearest that it gave, or is the host's.
    std::optional<UtcTime> time;
    Severity severity;
    QString text;
};

// What changed for better or worse, the latest last.
class EventLog
{
public:
    static constexpr qsizetype MostEvents = 5000;

    // `damaged` counts from the start.
    void addTick(const Tick &tick, const Health &health, qint64 damaged);
    // For all but what was sent or received.
    void addTraffic(const Traffic &traffic, qint64 place);
    // The cursor is at the packet.
    void addPacket(const Packet &packet, const LogCursor &cursor)
    {
        if (packet.direction == Direction::Command)
            addCommand(packet, cursor);
    }

    const QList<Event> &events() const { return m_events; }
    // Also those that have made room for later ones.
    qint64 added() const { return m_added; }
    // Whether none from that time on has had to make room.
    bool isCompleteFrom(Duration elapsed) const;
    EventLog within(const TimeSpan &span) const;
    const FirstFixTimer &firstFix() const { return m_firstFix; }

private:
    void add(Severity severity, const QString &text);
    void addBetweenTicks(Severity severity, const QString &text, qint64 place,
                         std::optional<qint64> hostTime);
    void addCommand(const Packet &command, const LogCursor &cursor);
    std::optional<UtcTime> timeAt(std::optional<qint64> hostTime) const;
    void dateEarlierEvents(const Tick &timed);
    void addChanges(const Tick &tick, const Health &health, qint64 damaged);
    void compareFix(const std::optional<Tick> &last);
    void compareHealth(const Health &health);
    void countDamage(qint64 damaged);

    QList<Event> m_events;
    std::optional<Tick> m_tick;
    std::optional<Tick> m_lastTimed; // from before the receiver ceased to give times
    std::optional<Tick> m_lostAt;
    FirstFixTimer m_firstFix;
    Health m_health;
    qint64 m_damaged = 0;
    qint64 m_damagedInLastEvent = 0; // 0 unless the last event is one of damage
    bool m_isClosed = false;
    qint64 m_added = 0;
};

// "45 s", "12 min", "3.5 h"
QString lengthText(Duration length);

} // namespace Binnacle
