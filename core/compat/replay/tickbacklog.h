#pragma once

#include "core/analysis/history.h"
#include "core/replay/timeline.h"

namespace Binnacle {

// Ticks and their epochs, which wait to be added to a history and a timeline.
class TickBacklog
{
public:
    static constexpr qsizetype MostTicks = 4096;
    static constexpr qsizetype MostSightings = 32768;

    void addTick(const Tick &tick, const std::optional<TimingReport> &timing);
    // Of the last tick.
    void addEpoch(const Fix &fix, std::span<const Sighting> satellites);
    bool isFull() const
    {
        return std::ssize(m_entries) >= MostTicks || m_sightings >= MostSightings;
    }
    void moveTo(History &history, Timeline &timeline);

private:
    struct Entry
    {
        Tick tick;
        std::optional<TimingReport> timing;
        std::optional<Fix> fix{};
        std::vector<Sighting> satellites{};
    };

    std::vector<Entry> m_entries;
    qsizetype m_sightings = 0;
};

} // namespace Binnacle
