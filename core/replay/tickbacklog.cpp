#include "core/replay/tickbacklog.h"

namespace Binnacle {

// Only what is used gets touched, while growing would touch twice that.
TickBacklog::TickBacklog()
{
    m_ticks.reserve(MostTicks / 4);
    m_fixes.reserve(MostTicks / 4);
    m_satellites.reserve(MostSightings / 4);
}

BINNACLE_HOT void TickBacklog::addTick(const Tick &tick, const std::optional<TimingReport> &timing)
{
    m_ticks.emplace_back(tick, timing);
}

BINNACLE_HOT void TickBacklog::addEpoch(const Fix &fix, std::span<const Sighting> satellites)
{
    m_ticks.back().hasEpoch = true;
    m_ticks.back().satellites = satellites.size();
    m_fixes.push_back(fix);
    m_satellites.insert(m_satellites.end(), satellites.begin(), satellites.end());
}

void TickBacklog::moveTo(History &history, Timeline &timeline)
{
    auto fix = m_fixes.cbegin();
    std::span<const Sighting> satellites = m_satellites;
    for (const Entry &entry : m_ticks) {
        timeline.add(entry.tick, entry.timing);
        history.addTick(entry.tick, entry.timing);
        if (entry.hasEpoch)
            history.addEpoch(entry.tick, *fix++, satellites.first(entry.satellites));
        satellites = satellites.subspan(entry.satellites);
    }
    m_ticks.clear();
    m_fixes.clear();
    m_satellites.clear();
}

} // namespace Binnacle
