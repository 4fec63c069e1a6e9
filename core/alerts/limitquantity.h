#pragma once

#include "core/model/receiverstate.h"

#include <span>

namespace Binnacle {

// A plotted quantity, on which a limit can be set. One of the three functions reads it, and gives
// nothing where the receiver has not said.
struct LimitQuantity
{
    const char *name;
    const char *unit;
    std::optional<double> (*ofFix)(const Fix &) = nullptr;
    std::optional<double> (*ofSky)(const std::vector<Satellite> &) = nullptr;
    std::optional<double> (*ofTiming)(const TimingStatus &) = nullptr;
};

std::span<const LimitQuantity> limitQuantities();
// In any case, and with spaces or underscores for hyphens. Null if there is none.
const LimitQuantity *findLimitQuantity(const QString &name);

} // namespace Binnacle
