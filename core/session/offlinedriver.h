#pragma once

#include "core/protocols/family.h"

namespace Binnacle {

// The commands that would make these changes in a receiver of the family that is otherwise as it
// left the factory. Nothing is sent.
Result<QList<QByteArray>> framesWithoutReceiver(const Family &family, const Settings &changes,
                                                Persistence persistence);

} // namespace Binnacle
