#pragma once

#include "core/protocols/family.h"

namespace Binnacle::Zodiac {

const Protocol &protocol();
// Rockwell Zodiac, and the Conexant and Navman Jupiter boards built on it.
const Family &family();

} // namespace Binnacle::Zodiac
