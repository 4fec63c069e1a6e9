#pragma once

#include "core/base/result.h"

#include <span>

namespace Binnacle {

struct CableType
{
    const char *name;
    double velocityFactor; // nominal: the signal's speed as a part of that of light
};

std::span<const CableType> cableTypes();

// In nanoseconds, to a tenth.
double cableDelay(double metres, double velocityFactor);

// The delay of "15 m RG-58", "50 ft LMR-400", "15 m 0.66" or "15 m 66%", and of several such joined
// by "+". Empty for text that does not begin with a length.
Result<std::optional<double>> readCableDelay(const QString &text);

} // namespace Binnacle
