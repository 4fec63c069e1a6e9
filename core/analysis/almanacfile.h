#pragma once

#include "core/model/almanac.h"
#include "core/wire/result.h"

namespace Binnacle {

// YUMA or SEM, told apart by their content.
Result<Almanac> parseAlmanac(const QString &text);
Result<Almanac> loadAlmanac(const QString &path);

} // namespace Binnacle
