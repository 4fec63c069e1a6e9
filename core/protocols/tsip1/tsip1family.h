#pragma once

#include "core/protocols/family.h"

namespace Binnacle::Tsip1 {

inline constexpr LineSettings FactoryLine{115200};

const Protocol &protocol();
const Family &family();

} // namespace Binnacle::Tsip1
