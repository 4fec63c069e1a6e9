#pragma once

#include "core/protocols/request.h"

namespace Binnacle::Zodiac {

// What answers a command, how long that takes, and how often the manual allows it.
Request requestForCommand(const StoredPacket &command);

// Asks for the report with this id, and asks again if it does not come.
Request queryFor(const MessageInfo &report);
Request queryFor(int id);
// Likewise for PRWIRID, in NMEA mode.
Request queryForIdSentence();

} // namespace Binnacle::Zodiac
