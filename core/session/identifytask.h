#pragma once

#include "core/session/task.h"

namespace Binnacle {

// Waits, for 4 s at most, until the driver's first polls are answered: the answer to a probe may
// not be the one that names the receiver. It does not call back if it is stopped.
std::shared_ptr<Task> identifyReceiver(std::function<void(const Identity &)> identified);

} // namespace Binnacle
