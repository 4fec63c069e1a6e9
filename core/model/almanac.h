#pragma once

#include "core/model/ephemeris.h"

#include <map>

namespace Binnacle {

// Coarse orbits by PRN. Their weeks may be short of whole eras.
struct Almanac
{
    std::map<int, Ephemeris> orbits;

    // Takes only what can be a GPS orbit, and returns whether it was one.
    bool add(const Ephemeris &orbit)
    {
        const double angles = orbit.m0 + orbit.omega + orbit.omega0 + orbit.omegaDot + orbit.i0;
        const bool isPossible =
            orbit.prn >= 1 && orbit.prn <= 63 && orbit.sqrtA > 4000 && orbit.sqrtA < 7000
            && orbit.eccentricity >= 0 && orbit.eccentricity < 0.3 && orbit.toe.seconds >= 0
            && orbit.toe.seconds <= SecondsPerWeek && angles > -100 && angles < 100;
        if (isPossible)
            orbits[orbit.prn] = orbit;
        return isPossible;
    }
};

} // namespace Binnacle
