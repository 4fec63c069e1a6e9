#pragma once

#include "core/model/health.h"
#include "core/wire/packet.h"

namespace Binnacle::Tsip {

// For Family::hazard and Family::effect.
QString hazardOfCommand(const Packet &command);
QString effectOfCommand(const Packet &command, const Identity &identity);

} // namespace Binnacle::Tsip
