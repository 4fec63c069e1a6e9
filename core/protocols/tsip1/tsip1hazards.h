#pragma once

#include "core/model/health.h"
#include "core/wire/packet.h"

namespace Binnacle::Tsip1 {

// These are the members of Family of the same names.
QString hazard(const Packet &command);
QString effect(const Packet &command, const Identity &identity);
bool changesPort(const AnyMessage &command);

} // namespace Binnacle::Tsip1
