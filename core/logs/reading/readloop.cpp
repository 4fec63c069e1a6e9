#include "core/logs/reading/readloop.h"

namespace Binnacle {

Result<bool> readLoop(const std::function<Result<std::optional<Traffic>>()> &next,
                      const ReadCondition &goesOn, const TrafficSink &sink)
{
    while (goesOn()) {
        const Result<std::optional<Traffic>> piece = next();
        if (!piece)
            return Error{piece.error()};
        if (!piece->has_value())
            return false;
        sink(**piece);
    }
    return true;
}

} // namespace Binnacle
