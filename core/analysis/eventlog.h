#pragma once

#include "core/model/health.h"
#include "core/replay/logclock.h"
#include "core/wire/traffic.h"

namespace Binnacle {

struct Event
{
    qint64 place; // the number of packets before it
    Duration elapsed;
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

    const QList<Event> &events() const { return m_events; }

private:
    void add(Severity severity, const QString &text);
    void addChanges(const Tick &tick, const Health &health, qint64 damaged);
    void compareFix(const std::optional<Tick> &last);
    void compareHealth(const Health &health);
    void countDamage(qint64 damaged);

    QList<Event> m_events;
    std::optional<Tick> m_tick;
    std::optional<Tick> m_lostAt;
    Health m_health;
    qint64 m_damaged = 0;
    qint64 m_damagedInLastEvent = 0; // 0 unless the last event is one of damage
    bool m_isClosed = false;
};

// "45 s", "12 min", "3.5 h"
QString lengthText(Duration length);

} // namespace Binnacle
