#pragma once

#include "core/protocols/family.h"

namespace Binnacle::Tsip {

inline constexpr LineSettings ModuleLine{9600, 8, Parity::Odd};
inline constexpr LineSettings ThunderBoltLine{9600};

const Protocol &protocol();
const Family &family();

} // namespace Binnacle::Tsip
