#pragma once

#include "core/logs/cursor/logclock.h"

#include <QList>

namespace Binnacle {

// Tells the receiver's time for a time elapsed.
class TimeAxis
{
public:
    struct Label
    {
        Duration elapsed;
        QString text;
        bool hasDate = false;
    };

    // The ticks before and after a time in which nothing came.
    struct Gap
    {
        Duration from;
        Duration to;
    };

    void add(const Tick &tick);

    Duration length() const { return m_length; }
    std::optional<UtcTime> timeAt(Duration elapsed) const;
    // Where the receiver first gave this time. Failing that, where it went on after the time, or
    // where it stopped before it. A time with no date is that of any day.
    std::optional<Duration> elapsedAtOrAfter(const UtcTime &time) const;
    std::optional<Duration> elapsedAtOrBefore(const UtcTime &time, Duration start) const;
    // The last 10,000, in order.
    const QList<Gap> &gaps() const { return m_gaps; }
    // "2026-12-20 12:00:00", or the time elapsed where the receiver gave none.
    QString textAt(Duration elapsed) const;
    // About `most` round times at most, each at its place. None lies where the receiver's time
    // jumps.
    QList<Label> labelsBetween(Duration from, Duration to, int most) const;

private:
    struct Anchor
    {
        Duration elapsed;
        UtcTime time;
        Duration end = Duration::max(); // of the last tick before the next jump

        UtcTime timeAt(Duration later) const;
    };

    std::optional<Duration> elapsedAt(const UtcTime &time, Duration start) const;
    QList<Duration> roundTimesBetween(Duration from, Duration to, Duration step) const;

    QList<Anchor> m_anchors; // wherever the receiver's time jumps
    Duration m_length{0};
    QList<Gap> m_gaps;
};

// `step` may be negative. It knows of no leap second.
UtcTime timeAfter(const UtcTime &time, Duration step);

} // namespace Binnacle
