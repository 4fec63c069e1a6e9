#include "core/replay/messagetally.h"

namespace Binnacle {

std::size_t MessageTally::findOrAdd(const PacketHeader &packet)
{
    const std::size_t next = m_entries.size();
    std::size_t index = next;
    if (packet.type != nullptr) {
        index = m_indexByType.try_emplace(packet.type, next).first->second;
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
    const std::size_t index = findOrAdd(packet);
    Entry &entry = m_entries[index];
    if (entry.example.isDamaged())
        entry.example = packet;
    entry.count(bytes);
    if (packet.isDamaged())
        ++entry.damaged;
}

} // namespace Binnacle
