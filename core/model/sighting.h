#pragma once

#include "core/model/satellite.h"

namespace Binnacle {

// What a history wants of a satellite at one epoch. It is far cheaper to copy.
struct Sighting
{
    explicit Sighting(const Satellite &satellite)
        : id(satellite.id)
        , azimuth(satellite.azimuth.value_or(0))
        , elevation(satellite.elevation.value_or(0))
        , level(satellite.level().value_or(0))
        , unit(satellite.unit)
        , isTracked(satellite.isTracked())
        , isInSky(satellite.hasDirection() && elevation >= 0)
    {}

    SatelliteId id;
    double azimuth; // these two if it is in the sky
    double elevation;
    double level; // 0 unless it is tracked
    LevelUnit unit;
    bool isTracked;
    bool isInSky;
};

} // namespace Binnacle
