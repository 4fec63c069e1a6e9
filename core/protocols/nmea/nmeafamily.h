#pragma once

#include "core/protocols/family.h"

namespace Binnacle::Nmea {

const Family &family();

} // namespace Binnacle::Nmea
