#pragma once

#include "core/geodesy/coordinates.h"

#include <span>

namespace Binnacle {

// Dilution of precision.
struct Dop
{
    std::optional<double> geometric;
    std::optional<double> position;
    std::optional<double> horizontal;
    std::optional<double> vertical;
    std::optional<double> time;
};

// Three satellites give the values of a fix with the height held; fewer give none.
Dop dopOf(std::span<const LookAngle> satellites);

} // namespace Binnacle
