#pragma once

#include "core/geodesy/dop.h"
#include "core/model/gpstime.h"
#include "core/model/satellite.h"

#include <vector>

namespace Binnacle {

// A satellite above the horizon, as a simulated receiver sees it.
struct SatelliteInView
{
    SatelliteId id;
    LookAngle look{};
    bool isAboveMask = false;
    std::optional<int> channel{}; // from 0; a channel may still be searching
    bool isTracked = false;
    bool hasEphemeris = false;
    bool isHealthy = true;
    bool isUsed = false;
    bool isCorrected = false; // it is tracked, and its correction is fresh
    std::optional<double> correctionAge{}; // seconds; also of one that is too old
    double level = 0; // dB-Hz; 0 unless tracked
    double trackedSeconds = 0;
    // These agree with Sky::ephemerisOf() and the solution's clock bias. There is no ionosphere.
    double pseudorange = 0; // metres
    double rangeNoise = 0; // the part of that which smoothing by the carrier takes away
    double carrierRange = 0; // metres, with an offset that is fixed while tracking lasts
    double rangeRate = 0; // metres per second
};

// What a simulated receiver has worked out for one epoch.
struct Solution
{
    GpsTime time;
    int leapSeconds = 0;
    int dimensions = 0; // 0 with no fix, 2 or 3
    bool isDifferential = false;
    Geodetic position; // WGS 84, with noise; the last one while there is no fix
    double geoidHeight = 0;
    Vector3 velocity; // east, north, up
    Dop dop; // of the satellites used
    Dop bestDop; // of all above the mask
    double horizontalError = 0; // one sigma, metres
    double verticalError = 0;
    double clockBias = 0; // metres
    double clockDrift = 0; // metres per second
    std::vector<SatelliteInView> satellites; // ordered by id

    bool hasFix() const { return dimensions > 0; }
    double speed() const { return std::hypot(velocity.x, velocity.y); }
    double course() const { return lookAngleOf(velocity).azimuth; }
    int usedCount() const
    {
        return static_cast<int>(std::ranges::count(satellites, true, &SatelliteInView::isUsed));
    }
};

} // namespace Binnacle
