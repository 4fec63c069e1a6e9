#include "core/logs/export/rangeoverlap.h"

#include <algorithm>

namespace Binnacle {

RangeOverlap overlapOf(const TimeRange &range, const UtcTime &start, Duration length,
                       Duration interval)
{
    constexpr Duration Day(MillisecondsPerDay);
    // All are counted from the midnight before the start.
    const Duration begin(start.millisecond);
    Duration first = begin;
    Duration end = begin + length;
    Duration opens{0};
    Duration closes = Day;
    if (range.from && range.from->date.isValid())
        first = std::max(first, begin + timeBetween(start, *range.from));
    else if (range.from)
        opens = Duration(range.from->millisecond);
    if (range.to && range.to->date.isValid())
        end = std::min(end, begin + timeBetween(start, *range.to) + interval);
    else if (range.to)
        closes = std::min(Day, Duration(range.to->millisecond) + interval);
    if (first >= end || opens >= closes)
        return {};

    const auto insideUpTo = [&](Duration time) {
        return time / Day * (closes - opens) + std::clamp(time % Day, opens, closes) - opens;
    };
    const Duration ofDay = first % Day;
    const Duration wait = ofDay >= closes ? Day - ofDay + opens : std::max(opens, ofDay) - ofDay;
    return {first + wait - begin, insideUpTo(end) - insideUpTo(first)};
}

} // namespace Binnacle
