#pragma once

#include "core/analysis/series.h"
#include "core/analysis/timeaxis.h"
#include "core/geodesy/coordinates.h"
#include "core/model/almanac.h"

namespace Binnacle {

// What the sky will be like for a day, with an open horizon above the mask.
struct SkyPlan
{
    static constexpr std::chrono::minutes Step{2};
    static constexpr std::chrono::hours Length{24};

    TimeAxis axis;
    Series satellites;
    Series pdop;
    Series hdop;
    std::map<int, Series> elevations; // by PRN
    double almanacAge = 0; // in days at the start; negative if the almanac is the later

    // Unhealthy satellites are left out. The almanac is taken to be of the era nearest to `start`.
    static SkyPlan of(const Almanac &almanac, const Geodetic &place, UtcTime start, double mask);
};

LookAngle lookAngleOf(const Ephemeris &orbit, GpsTime time, const Geodetic &place);

} // namespace Binnacle
