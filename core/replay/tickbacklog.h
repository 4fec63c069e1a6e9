#pragma once

#include "core/analysis/history.h"
#include "core/replay/timeline.h"

namespace Binnacle {

// Ticks and their epochs, which wait to be added to a history and a timeline.
class TickBacklog
{
public:
    // The smallest epochs with the largest sky would make a piece of a log a thousand times larger.
    static constexpr qsizetype MostTicks = 4096;
    static constexpr qsizetype MostSightings = 32768;

    TickBacklog();

    void addTick(const Tick &tick, const std::optional<TimingReport> &timing);
    // Of the last tick.
    void addEpoch(const Fix &fix, std::span<const Sighting> satellites);
    bool isFull() const
    {
        return std::ssize(m_ticks) >= MostTicks || std::ssize(m_satellites) >= MostSightings;
    }
    void moveTo(History &history, Timeline &timeline);

private:
    struct Entry
    {
        Entry(const Tick &ended, const std::optional<TimingReport> &latest)
            : tick(ended)
            , timing(latest)
        {}

        Tick tick;
        std::optional<TimingReport> timing;
        bool hasEpoch = false;
        std::size_t satellites = 0;
    };

    std::vector<Entry> m_ticks;
    std::vector<Fix> m_fixes;
    std::vector<Sighting> m_satellites;
};

} // namespace Binnacle
