#pragma once

#include "core/wire/traffic.h"

namespace Binnacle {

// A serial port hands over a few bytes at a time, which cost far less when handled together.
// Whether the pieces that are `waiting` should be handled now that `latest` has come.
inline bool isBatchDue(std::size_t waiting, const Traffic &latest)
{
    return waiting >= 64 || latest.bytes.size() > 4096;
}

} // namespace Binnacle
