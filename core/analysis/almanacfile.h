#pragma once

#include "core/base/result.h"
#include "core/model/almanac.h"

namespace Binnacle {

// YUMA or SEM, told apart by their content.
Result<Almanac> parseAlmanac(const QString &text);
Result<Almanac> loadAlmanac(const QString &path);

} // namespace Binnacle
