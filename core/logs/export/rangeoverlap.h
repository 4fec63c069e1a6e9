#pragma once

#include "core/logs/export/timerange.h"
#include "core/wire/linesettings.h"

namespace Binnacle {

struct RangeOverlap
{
    Duration lead{0}; // from the start of the span to where it first enters the range
    Duration length{0}; // over all the days on which it does
};

// How much of a span of time lies in a range that can place its start. The range's end belongs to
// it, and so does an epoch of `interval` that is due then.
RangeOverlap overlapOf(const TimeRange &range, const UtcTime &start, Duration length,
                       Duration interval);

} // namespace Binnacle
