#pragma once

#include "core/protocols/family.h"

namespace Binnacle::Tsip {

QList<QByteArray> almanacQueries();
// In double precision if the model takes that; single precision is some decimetres off.
Result<PositionChange> accuratePositionFor(const Geodetic &position, const ReceiverState &receiver);

// For older programs, in core/compat.
Result<PositionChange> accuratePosition(const Geodetic &position, const Settings &known);

} // namespace Binnacle::Tsip
