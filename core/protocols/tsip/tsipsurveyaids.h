#pragma once

#include "core/protocols/family.h"

namespace Binnacle::Tsip {

QList<QByteArray> almanacQueries();
Result<PositionChange> accuratePosition(const Geodetic &position, const Settings &known);

} // namespace Binnacle::Tsip
