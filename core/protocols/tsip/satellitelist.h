#pragma once

#include "core/model/satelliteset.h"
#include "core/model/statebuilder.h"
#include "core/protocols/tsip/satellitereports.h"

namespace Binnacle::Tsip {

// Keeps the list of satellites. TSIP reports them one by one and never says that one has gone, so
// one is dropped when a few rounds of reports have passed without it.
class SatelliteList
{
public:
    LevelUnit unit() const { return m_unit; }
    void setUnit(LevelUnit unit, StateBuilder &state);

    void add(const TrackingStatus &report, StateBuilder &state);
    void add(const GnssTrackingStatus &report, StateBuilder &state);
    void add(const SignalLevels &report, StateBuilder &state);
    void add(const RawMeasurement &report, StateBuilder &state);
    void add(const SynchronisedMeasurements &report, StateBuilder &state);
    void setUsed(std::span<const int> numbers, StateBuilder &state);

private:
    struct Mention
    {
        int number; // the receiver's
        SatelliteId id;
        qint64 round = 0;
    };

    Satellite *note(int number, double level, StateBuilder &state,
                    std::optional<SatelliteId> given = std::nullopt);
    void addTracking(const Tracking &report, std::optional<SatelliteId> id, StateBuilder &state);
    void useUnit(LevelUnit unit, StateBuilder &state);
    void markUsed(std::span<const int> numbers, StateBuilder &state);
    void beginRound(StateBuilder &state);
    Mention *mentionOf(int number);

    std::vector<Mention> m_mentions;
    SatelliteSet m_used;
    SatelliteSet m_usedBefore;
    quint64 m_skyEdits = 0; // while the state has as many, its marks of use are those of m_used
    qint64 m_round = 0;
    LevelUnit m_unit = LevelUnit::AmplitudeUnits;
    bool m_isUnitStated = false;
};

} // namespace Binnacle::Tsip
