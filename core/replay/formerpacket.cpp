#include "core/replay/formerpacket.h"

#include "core/logs/packetcomparison.h"
#include "core/replay/logindex.h"

namespace Binnacle {

bool FormerSearch::isFormer(const PacketHeader &candidate)
{
    return isSameMessage(candidate, m_packet)
           && std::exchange(m_hasPassedIt, m_hasPassedIt || candidate.offset == m_packet.offset);
}

std::optional<StoredPacket> formerPacket(LogIndex &index, const PacketHeader &packet, qint64 end)
{
    if (packet.framing == nullptr || packet.isDamaged() || index.blockCount() == 0)
        return std::nullopt;
    FormerSearch search(packet);
    const qsizetype last = index.blockOf(end - 1);
    for (qsizetype block = last; block >= 0 && block >= last - MostBlocksToFormer; --block) {
        std::vector<StoredPacket> ofItsId;
        index.playBlock(block, {[&](const Packet &each, const LogCursor &cursor) {
                            if (cursor.packets() <= end && isSameMessage(each, packet))
                                ofItsId.push_back(cursor.keep(each));
                        }});
        for (; !ofItsId.empty(); ofItsId.pop_back()) {
            if (search.isFormer(ofItsId.back()))
                return ofItsId.back();
        }
    }
    return std::nullopt;
}

} // namespace Binnacle
