#pragma once

#include "core/base/result.h"
#include "core/wire/traffic.h"

#include <functional>

namespace Binnacle {

using ReadCondition = std::function<bool()>;
using TrafficSink = std::function<void(const Traffic &)>;

// The loop that reads every log. `goesOn` is asked before each piece, and no piece is read that the
// sink does not get. Returns true if `goesOn` stopped it, and false if `next` had no more.
Result<bool> readLoop(const std::function<Result<std::optional<Traffic>>()> &next,
                      const ReadCondition &goesOn, const TrafficSink &sink);

} // namespace Binnacle
