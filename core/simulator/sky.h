#pragma once

#include "core/model/ephemeris.h"
#include "core/model/satellite.h"

#include <vector>

namespace Binnacle::Sky {

// The simulated satellites of a constellation. They fly made-up orbits of the real shape, size
// and spacing, which depend on the time alone.
std::vector<SatelliteId> satellitesOf(Constellation constellation);

// What the satellite broadcasts at `time`: a new set every two hours, on the same orbit.
Ephemeris ephemerisOf(SatelliteId satellite, GpsTime time);

} // namespace Binnacle::Sky
