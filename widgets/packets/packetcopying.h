#pragma once

#include "core/replay/packetquery.h"

namespace Binnacle {

class PacketList;

// Each has to be dissected while the window waits.
inline constexpr qint64 MostPacketsCopied = 10000;

// Lets the list's chosen rows be copied as text, CSV, JSON and hex. `refused` is told why not.
void offerCopyOfPackets(PacketList &list, const std::function<void(const QString &)> &refused);

// The line that `binnacle-cli decode` prints.
QString packetAsJson(const StoredPacket &packet);

} // namespace Binnacle
