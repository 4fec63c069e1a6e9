#include "core/logs/recording/latestpackets.h"

#include <bit>

namespace Binnacle {

void LatestPackets::add(const PacketHeader &packet, ByteView frame)
{
    if (packet.status != PacketStatus::Ok)
        return;
    std::deque<Kept> &ofKind = m_kept[{packet.type, std::countl_zero(frame.size())}];
    Kept kept{m_count++, packet.direction, toByteArray(frame)};
    if (const auto same = std::ranges::find(ofKind, kept.frame, &Kept::frame); same != ofKind.end())
        ofKind.erase(same);
    else if (ofKind.size() == MostOfAKind)
        ofKind.pop_front();
    ofKind.push_back(std::move(kept));
}

std::vector<LatestPackets::Kept> LatestPackets::inOrder() const
{
    std::vector<Kept> all;
    for (const auto &[kind, packets] : m_kept)
        all.insert(all.end(), packets.begin(), packets.end());
    std::ranges::sort(all, {}, &Kept::number);
    return all;
}

} // namespace Binnacle
