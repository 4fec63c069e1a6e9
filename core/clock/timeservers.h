#pragma once

#include "core/clock/clocksampler.h"

namespace Binnacle {

// Each call finds the server anew, so that it may start late, or restart.

// For chrony's `refclock SOCK path`.
std::optional<Error> sendToChrony(const QString &path, const ClockSample &sample);

// For ntpd's driver 28 and chrony's `refclock SHM unit`. The server makes the segment, and so
// decides who may set its clock. Returns whether it had taken the sample before this one.
Result<bool> writeToSharedMemory(int unit, const ClockSample &sample);

} // namespace Binnacle
