#include "core/compat/replay/tickbacklog.h"

namespace Binnacle {

void TickBacklog::addTick(const Tick &tick, const std::optional<TimingReport> &timing)
{
    m_entries.push_back({tick, timing});
}

void TickBacklog::addEpoch(const Fix &fix, std::span<const Sighting> satellites)
{
    m_entries.back().fix = fix;
    m_entries.back().satellites.assign(satellites.begin(), satellites.end());
    m_sightings += std::ssize(satellites);
}

void TickBacklog::moveTo(History &history, Timeline &timeline)
{
    for (const Entry &entry : m_entries) {
        timeline.add(entry.tick);
        history.addTick(entry.tick, entry.timing);
        if (entry.fix)
            history.addEpoch(entry.tick, *entry.fix, entry.satellites);
    }
    m_entries.clear();
    m_sightings = 0;
}

} // namespace Binnacle
