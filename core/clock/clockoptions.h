#pragma once

#include "core/source/source.h"

namespace Binnacle {

// Where a receiver's time goes.
struct ClockOptions
{
    static constexpr int HighestUnit = 255;

    QString chronySocket{};
    std::optional<int> sharedMemoryUnit{};
    Duration delay{0}; // from the start of a second to the arrival of the message that names it

    bool hasOutput() const { return !chronySocket.isEmpty() || sharedMemoryUnit; }

    // As they are typed; any may be empty. The delay is in seconds, unless it has a unit.
    static Result<ClockOptions> fromText(const QString &socket, const QString &unit,
                                         const QString &delay);
};

// Only a real receiver that is connected now may set a clock.
std::optional<Error> checkClockSource(const Source &source);

} // namespace Binnacle
