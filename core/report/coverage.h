#pragma once

#include "core/analysis/timeselection.h"

namespace Binnacle {

// The part of a source that a report or a list of events is about. By default, all of it.
struct Coverage
{
    TimeRange range{};
    std::optional<TimeSelection> selection{}; // in place of the range

    bool isWhole() const { return !selection && !range.isSet(); }
    const TimeRange &times() const { return selection ? selection->times : range; }
    bool contains(Duration elapsed, const std::optional<UtcTime> &time) const
    {
        return selection ? selection->contains(elapsed) : range.contains(time);
    }
};

} // namespace Binnacle
