#include "core/logs/recording/latestpackets.h"

#include <bit>

namespace Binnacle {

void LatestPackets::add(const PacketHeader &packet, ByteView frame)
{
    if (packet.status != PacketStatus::Ok)
        return;
    std::deque<Entry> &ofKind = m_byKind[{packet.type, std::countl_zero(frame.size())}];
    Entry entry{m_count++, packet.direction, toByteArray(frame)};
    if (const auto same = std::ranges::find(ofKind, entry.frame, &Entry::frame);
        same != ofKind.end())
        ofKind.erase(same);
    else if (ofKind.size() == MostOfAKind)
        ofKind.pop_front();
    ofKind.push_back(std::move(entry));
}

std::vector<LatestPackets::Entry> LatestPackets::inOrder() const
{
    std::vector<Entry> all;
    for (const auto &[kind, packets] : m_byKind)
        all.insert(all.end(), packets.begin(), packets.end());
    std::ranges::sort(all, {}, &Entry::number);
    return all;
}

} // namespace Binnacle
