#pragma once

#include "core/wire/packet.h"

namespace Binnacle {

class LogIndex;

// Looks for the last undamaged packet of one's id before it.
class FormerSearch
{
public:
    explicit FormerSearch(PacketHeader packet)
        : m_packet(std::move(packet))
    {}

    // To be asked of the packets from the last to the first, beginning at or behind the one itself.
    bool isFormer(const PacketHeader &candidate);

private:
    PacketHeader m_packet;
    bool m_hasPassedIt = false;
};

// The thread that plays a log serves nothing else meanwhile. These are 16 MiB.
inline constexpr qsizetype MostBlocksToFormer = 64;

// In a log. The packet's own number is below `end`.
std::optional<StoredPacket> formerPacket(LogIndex &index, const PacketHeader &packet, qint64 end);

} // namespace Binnacle
