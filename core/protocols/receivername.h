#pragma once

#include "core/protocols/family.h"

namespace Binnacle {

// `spoken` is the family whose protocol is on the line, and may be null.

// The family that the receiver belongs to, even while it speaks NMEA. Null if neither is known.
const Family *familyOfReceiver(const Identity &identity, const Family *spoken);
// Its model, or else the title of its family.
QString receiverName(const Identity &identity, const Family *spoken);

} // namespace Binnacle
