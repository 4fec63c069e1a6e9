#pragma once

#include "core/report/coverage.h"
#include "core/report/epochtimer.h"

#include <QList>

#include <array>

namespace Binnacle {

// How much of the time a receiver had a fix. Each epoch stands for the time until the next is due;
// whatever passes beyond that is a gap, and counts as time with no fix.
class Availability
{
public:
    struct Outage
    {
        Quality quality; // NoFix or Gap
        Duration elapsed;
        std::optional<UtcTime> start;
        Duration length;
    };

    // The outages of one kind.
    struct Outages
    {
        qint64 count = 0;
        std::optional<Outage> longest{};
    };

    // On the axis of the time elapsed.
    struct Span
    {
        Duration from;
        Duration to;
    };

    static constexpr qsizetype MostOutagesListed = 10;

    // A gap across an end of the range counts as far as it lies inside.
    explicit Availability(const Coverage &coverage = {})
        : m_coverage(coverage)
    {}

    // For each tick of the log, covered or not.
    void add(const Tick &tick, const EpochTimer::Step &step, bool isCovered);
    // `silence` is the time from the last tick to the end, if the host's clock tells it.
    void finish(Duration interval, Duration silence);

    Duration total() const;
    Duration timeOf(Quality quality) const { return laneOf(quality).time; }
    Duration timeWithFix() const;
    // From 0 to 1.
    double shareOf(Duration time) const;
    const Outages &losses() const { return m_losses; }
    const Outages &gaps() const { return m_gaps; }
    // The longest first.
    const QList<Outage> &longestOutages() const { return m_longest; }
    qint64 stepsBack() const { return m_stepsBack; }
    // To be drawn. Where there are thousands, near ones are joined.
    const QList<Span> &spansOf(Quality quality) const { return laneOf(quality).spans; }

    // The axis of the time elapsed makes room for a jump of the clock that proves to be no gap.
    // This is the time with that room taken out.
    Duration withoutJumps(Duration elapsed) const;

private:
    struct Jump
    {
        Span room;
        Duration roomBefore; // of all earlier ones
    };

    struct Lane
    {
        Duration time{0};
        QList<Span> spans{};
        Duration joinsWithin{0};

        void addSpan(const Span &span);
    };

    struct Epoch
    {
        Duration elapsed;
        Quality quality;
        std::optional<UtcTime> time;
        bool isCovered;
    };

    const Lane &laneOf(Quality quality) const
    {
        return m_lanes.at(static_cast<std::size_t>(quality));
    }
    void endEpoch(const Epoch &next, const EpochTimer::Step &step);
    void count(const Outage &part, Duration end);
    void endOutage();
    void addJump(const Span &room);

    Coverage m_coverage;
    std::array<Lane, static_cast<std::size_t>(Quality::Gap) + 1> m_lanes{};
    std::optional<Epoch> m_open;
    std::optional<Outage> m_outage; // that is still going on
    Outages m_losses;
    Outages m_gaps;
    QList<Outage> m_longest;
    qint64 m_stepsBack = 0;
    QList<Jump> m_jumps;
};

} // namespace Binnacle
