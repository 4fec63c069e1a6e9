#pragma once

#include "core/model/satellite.h"

#include <algorithm>
#include <cmath>

// Trimble's rule of thumb between its amplitude units and dB-Hz. Models differ by a few dB.
namespace Binnacle {

inline constexpr double DbHzAtOneUnit = 27;

inline double amplitudeUnitsOf(double dbHz)
{
    return std::pow(10, (dbHz - DbHzAtOneUnit) / 20);
}

inline double dbHzOf(double amplitudeUnits)
{
    return DbHzAtOneUnit + 20 * std::log10(std::max(amplitudeUnits, 0.01));
}

// For readers that know no other unit.
inline std::optional<double> levelInDbHz(const Satellite &satellite)
{
    const std::optional<double> level = satellite.level();
    return level && satellite.unit == LevelUnit::AmplitudeUnits ? dbHzOf(*level) : level;
}

} // namespace Binnacle
