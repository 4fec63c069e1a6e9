#pragma once

#include "core/protocols/family.h"

namespace Binnacle::Nmea {

const Protocol &protocol();
const Family &family();

} // namespace Binnacle::Nmea
