#pragma once

#include "core/model/ephemeris.h"

namespace Binnacle {

// Raw data for processing elsewhere.
struct Measurement
{
};

// The instant that an export's time range goes by; empty for what is of use at any time.
inline std::optional<UtcTime> timeOf(const Measurement & /*measurement*/)
{
    return std::nullopt;
}

} // namespace Binnacle
