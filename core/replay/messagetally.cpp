#include "core/replay/messagetally.h"

namespace Binnacle {

BINNACLE_INLINE std::size_t MessageTally::indexOf(const PacketHeader &packet)
{
    for (const auto &[type, known] : m_indexByType) {
        if (type == packet.type)
            return known;
    }
    return findOrAdd(packet);
}

std::size_t MessageTally::findOrAdd(const PacketHeader &packet)
{
    const std::size_t next = m_entries.size();
    std::size_t index = next;
    if (packet.type != nullptr) {
        m_indexByType.emplace_back(packet.type, next);
    } else {
        const Key key{packet.framing, packet.direction, packet.id.text()};
        if (next >= MostEntries && packet.framing != nullptr && !m_indexByKey.contains(key))
            return findOrAdd({.direction = packet.direction});
        index = m_indexByKey.try_emplace(key, next).first->second;
    }
    if (index == next)
        m_entries.push_back({packet});
    return index;
}

void MessageTally::add(const PacketHeader &packet, qint64 bytes)
{
    Entry &entry = m_entries[indexOf(packet)];
    if (entry.example.isDamaged())
        entry.example = packet;
    ++entry.packets;
    entry.damaged += packet.isDamaged() ? 1 : 0;
    entry.bytes += bytes;
}

} // namespace Binnacle
