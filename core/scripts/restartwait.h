#pragma once

#include "core/session/task.h"

namespace Binnacle {

// Waits after a restart command until the old fix has gone, since fixes that were on their way
// would otherwise meet the next expectation. It gives up after 8 s, as a hot start may lose none.
std::shared_ptr<Task> waitForRestart(std::function<void(bool hasGone)> finished);

} // namespace Binnacle
