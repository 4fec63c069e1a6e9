#pragma once

#include "core/wire/linesettings.h"

namespace Binnacle {

// A part of a history's time axis. Both ends belong to it.
struct TimeSpan
{
    Duration from{0};
    Duration to{0};

    bool operator==(const TimeSpan &other) const = default;
    Duration length() const { return to - from; }
    bool contains(Duration elapsed) const { return elapsed >= from && elapsed <= to; }
};

} // namespace Binnacle
