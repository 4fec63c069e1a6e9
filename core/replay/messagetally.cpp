#include "core/replay/messagetally.h"

namespace Binnacle {

BINNACLE_INLINE std::size_t MessageTally::indexOf(const PacketHeader &packet)
{
    // The types of a catalog lie in a row, so those of one family seldom share a place.
    Recent &recent =
        m_recent[std::bit_cast<quintptr>(packet.type) / sizeof(MessageType) % m_recent.size()];
    if (packet.type != recent.type || packet.type == nullptr)
        recent = {packet.type, findOrAdd(packet)};
    return recent.index;
}

Q_NEVER_INLINE std::size_t MessageTally::findOrAdd(const PacketHeader &packet)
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
    Entry &entry = m_entries[indexOf(packet)];
    ++entry.packets;
    entry.bytes += bytes;
    entry.damaged += packet.isDamaged() ? 1 : 0;
    if (entry.example.isDamaged())
        entry.example = packet;
}

} // namespace Binnacle
