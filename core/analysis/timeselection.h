#pragma once

#include "core/logs/export/timerange.h"
#include "core/wire/linesettings.h"

namespace Binnacle {

// The part of a log, or of a connection so far, that the user has selected.
struct TimeSelection
{
    // On the time axis of the history. Both ends belong to it.
    Duration from{0};
    Duration to{0};
    // The receiver's times at those ends. An end is empty where it gave none.
    TimeRange times{};

    Duration length() const { return to - from; }
    bool contains(Duration elapsed) const { return elapsed >= from && elapsed <= to; }
};

} // namespace Binnacle
