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

Q_NEVER_INLINE void SatelliteList::useUnit(LevelUnit unit, StateBuilder &state)
{
    if (std::exchange(m_unit, unit) == unit)
        return;
    for (Satellite &satellite : state.satellites())
        satellite.unit = unit;
}

SatelliteList::Mention *SatelliteList::mentionOf(int number)
{
    const auto found = std::ranges::find(m_mentions, number, &Mention::number);
    return found == m_mentions.end() ? nullptr : &*found;
}

Q_NEVER_INLINE void SatelliteList::beginRound(StateBuilder &state)
{
    ++m_round;
    std::erase_if(m_mentions, [&](const Mention &old) {
        const bool isGone = m_round - old.round > RoundsKept;
        if (isGone && !m_used.contains(old.id))
            std::erase_if(state.satellites(), [&](const Satellite &s) { return s.id == old.id; });
        return isGone;
    });
}

// Null if the number or the level is impossible.
Satellite *SatelliteList::note(int number, double level, StateBuilder &state,
                               std::optional<SatelliteId> given)
{
    Mention *known = mentionOf(number);
    const SatelliteId id =
        given.value_or(known != nullptr ? known->id : SatelliteId::fromSharedNumber(number));
    if (id.constellation == Constellation::Other
        || !Range{0, HighestLevel}.contains(std::abs(level)))
        return nullptr;
    // A log need not hold the options, but no signal is this strong in amplitude units.
    if (m_unit != LevelUnit::DbHz && !m_isUnitStated && level > MostAmplitudeUnits)
        useUnit(LevelUnit::DbHz, state);

    if (known == nullptr) {
        m_mentions.push_back({number, id, m_round});
    } else if (known->round != m_round) {
        *known = {number, id, m_round};
    } else {
        *known = {number, id, m_round + 1};
        beginRound(state);
    }
    Satellite &satellite = state.satellite(id);
    ++m_skyEdits; // this edit keeps the marks right
    satellite.unit = m_unit;
    satellite.isUsed = m_used.contains(id);
    satellite.setLevel(level);
    return &satellite;
}

BINNACLE_INLINE void SatelliteList::addTracking(const Tracking &report,
                                                std::optional<SatelliteId> id, StateBuilder &state)
{
    const double level = report.acquisition == Tracking::Acquired ? report.level : 0;
    Satellite *satellite = note(report.prn, level, state, id);
    if (satellite == nullptr)
        return;
    satellite->channel = report.channel + 1;
    satellite->hasEphemeris = report.ephemerisFlag != 0;
    satellite->setDirection(report.look.azimuth, report.look.elevation);
}

BINNACLE_HOT void SatelliteList::add(const TrackingStatus &report, StateBuilder &state)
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

BINNACLE_HOT void SatelliteList::setUsed(std::span<const int> numbers, StateBuilder &state)
{
    // Each epoch has the list once or twice, and it seldom changes.
    const auto isAsBefore = [](int number, SatelliteId id) {
        return id == SatelliteId{Constellation::Gps, number};
    };
    if (state.skyEdits() != m_skyEdits || !std::ranges::equal(numbers, m_used.ids(), isAsBefore))
        markUsed(numbers, state);
    else
        state.confirmSatellites();
}

Q_NEVER_INLINE void SatelliteList::markUsed(std::span<const int> numbers, StateBuilder &state)
{
    std::swap(m_used, m_usedBefore);
    m_used.clear();
    for (const int number : numbers) {
        // A higher number is ambiguous until a tracking report has named its system.
        if (number > 0 && number <= LastGlonass)
            m_used.add(SatelliteId::fromSharedNumber(number));
        else if (const Mention *known = mentionOf(number))
            m_used.add(known->id);
    }
    if (m_used.ids() != m_usedBefore.ids()) {
        std::erase_if(state.satellites(), [this](const Satellite &satellite) {
            return satellite.isUsed && !m_used.contains(satellite.id)
                   && std::ranges::count(m_mentions, satellite.id, &Mention::id) == 0;
        });
    }
    for (Satellite &satellite : state.satellites())
        satellite.isUsed = false;
    for (const SatelliteId id : m_used.ids())
        state.satellite(id).isUsed = true;
    m_skyEdits = state.skyEdits();
}

} // namespace Binnacle::Tsip
