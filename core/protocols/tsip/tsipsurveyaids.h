#pragma once

#include "core/protocols/family.h"

namespace Binnacle::Tsip {

QList<QByteArray> almanacQueries();
Result<PositionChange> accuratePosition(const Geodetic &position, const Settings &known);
// In double precision if the model takes that; single precision is some decimetres off.
Result<PositionChange> accuratePositionByModel(const Geodetic &position,
                                               const ReceiverState &receiver);

} // namespace Binnacle::Tsip
