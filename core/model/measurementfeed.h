#pragma once

#include "core/model/measurement.h"
#include "core/model/statebuilder.h"
#include "core/model/subframes.h"

#include <map>

namespace Binnacle {

// Hands one receiver's raw data to the state's measurement sink, which has to be set. It adds
// the week and its era, and makes ephemerides of subframes.
class MeasurementFeed
{
public:
    // True at the first call only.
    bool needsAdvice() { return !std::exchange(m_hasAdvised, true); }

    // A time in the week that the receiver gave. An impossible one is ignored.
    void noteTime(GpsTime reported, StateBuilder &state);
    void noteLeapSeconds(int count);
    // They go with every epoch from now on.
    void noteGlonassBiases(std::vector<CodePhaseBias> biases) { m_biases = std::move(biases); }
    bool hasWeek() const { return m_reported.has_value(); }

    // At this second of the week nearest to the latest time.
    void addEpoch(double seconds, std::vector<Observation> observations, StateBuilder &state);
    // With its weeks as the receiver gave them.
    void addOrbit(BroadcastOrbit orbit, StateBuilder &state) const;
    // Likewise, but to the orbit sink, if there is one.
    void addGnssOrbit(GnssOrbit orbit, StateBuilder &state) const;
    void addSubframes(int prn, const EphemerisSubframes &subframes, StateBuilder &state) const;
    void addSubframe(int prn, const Subframe &subframe, StateBuilder &state);

private:
    int erasToAdd(GpsTime reported, StateBuilder &state) const;

    std::optional<GpsTime> m_reported;
    std::optional<GpsTime> m_assumed;
    std::optional<int> m_noticedWeek;
    std::optional<int> m_leapSeconds;
    std::map<int, EphemerisSubframes> m_subframes; // by PRN
    std::vector<CodePhaseBias> m_biases;
    bool m_hasAdvised = false;
};

} // namespace Binnacle
