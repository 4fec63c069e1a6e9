#include "core/protocols/tsip/satellitelist.h"

namespace Binnacle::Tsip {

namespace {

constexpr int RoundsKept = 4;
constexpr double MostAmplitudeUnits = 30;
constexpr double HighestLevel = 100;
constexpr int LastGlonass = 96;

} // namespace

void SatelliteList::setUnit(LevelUnit unit, StateBuilder &state)
{
    // Levels from before a change are in the old unit; those from before the first word are not.
    if (std::exchange(m_isUnitStated, true) && unit != m_unit) {
        for (Satellite &satellite : state.satellites())
            satellite.signalLevels.clear();
    }
    useUnit(unit, state);
}

void SatelliteList::useUnit(LevelUnit unit, StateBuilder &state)
{
    if (std::exchange(m_unit, unit) == unit)
        return;
    for (Satellite &satellite : state.satellites())
        satellite.unit = unit;
}

bool SatelliteList::isUsed(SatelliteId id) const
{
    return std::ranges::find(m_used, id) != m_used.end();
}

// Null if the number or the level is impossible.
Satellite *SatelliteList::note(int number, double level, StateBuilder &state,
                               std::optional<SatelliteId> given)
{
    const auto known = m_sightings.find(number);
    const SatelliteId id = given.value_or(
        known != m_sightings.end() ? known->second.id : SatelliteId::fromSharedNumber(number));
    if (id.constellation == Constellation::Other
        || !Range{0, HighestLevel}.contains(std::abs(level)))
        return nullptr;
    // A log need not hold the options, but no signal is this strong in amplitude units.
    if (!m_isUnitStated && level > MostAmplitudeUnits)
        useUnit(LevelUnit::DbHz, state);

    if (known != m_sightings.end() && known->second.round == m_round) {
        ++m_round;
        std::erase_if(m_sightings, [&](const auto &entry) {
            const Sighting &old = entry.second;
            const bool isGone = m_round - old.round > RoundsKept;
            if (isGone && !isUsed(old.id))
                std::erase_if(state.satellites(),
                              [&](const Satellite &s) { return s.id == old.id; });
            return isGone;
        });
    }
    m_sightings[number] = {id, m_round};
    Satellite &satellite = state.satellite(id);
    satellite.unit = m_unit;
    satellite.isUsed = isUsed(id);
    satellite.setLevel(level);
    return &satellite;
}

void SatelliteList::addTracking(const Tracking &report, std::optional<SatelliteId> id,
                                StateBuilder &state)
{
    const double level = report.acquisition == Tracking::Acquired ? report.level : 0;
    Satellite *satellite = note(report.prn, level, state, id);
    if (satellite == nullptr)
        return;
    satellite->channel = report.channel + 1;
    satellite->hasEphemeris = report.ephemerisFlag != 0;
    // Two zeros stand for a direction that the receiver cannot work out yet.
    if (report.look.azimuth == 0 && report.look.elevation == 0)
        satellite->setDirection(std::nullopt, std::nullopt);
    else
        satellite->setDirection(report.look.azimuth, report.look.elevation);
}

void SatelliteList::add(const TrackingStatus &report, StateBuilder &state)
{
    addTracking(report, std::nullopt, state);
}

void SatelliteList::add(const GnssTrackingStatus &report, StateBuilder &state)
{
    std::optional<SatelliteId> id;
    if (report.system == GnssTrackingStatus::Galileo && report.prn > LastGlonass)
        id = {Constellation::Galileo, report.prn - LastGlonass};
    addTracking(report, id, state);
}

void SatelliteList::add(const SignalLevels &report, StateBuilder &state)
{
    for (const SignalLevels::Entry &entry : report.satellites)
        note(entry.prn, entry.level, state);
}

void SatelliteList::add(const RawMeasurement &report, StateBuilder &state)
{
    note(report.prn, report.level, state);
}

void SatelliteList::add(const SynchronisedMeasurements &report, StateBuilder &state)
{
    for (const SynchronisedMeasurements::Entry &entry : report.satellites) {
        // These are whole degrees, and a tracking report has better.
        Satellite *satellite = note(entry.prn, entry.level, state);
        if (satellite != nullptr && !satellite->channel)
            satellite->setDirection(entry.look.azimuth, entry.look.elevation);
    }
}

void SatelliteList::setUsed(std::span<const int> numbers, StateBuilder &state)
{
    m_used.clear();
    for (const int number : numbers) {
        // A higher number is ambiguous until a tracking report has named its system.
        if (const auto known = m_sightings.find(number); known != m_sightings.end())
            m_used.push_back(known->second.id);
        else if (number > 0 && number <= LastGlonass)
            m_used.push_back(SatelliteId::fromSharedNumber(number));
    }
    std::erase_if(state.satellites(), [this](const Satellite &satellite) {
        const auto isIt = [&](const auto &entry) { return entry.second.id == satellite.id; };
        return satellite.isUsed && !isUsed(satellite.id) && std::ranges::none_of(m_sightings, isIt);
    });
    for (Satellite &satellite : state.satellites())
        satellite.isUsed = false;
    for (const SatelliteId id : m_used)
        state.satellite(id).isUsed = true;
}

} // namespace Binnacle::Tsip
