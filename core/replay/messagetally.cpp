#include "core/replay/messagetally.h"

namespace Binnacle {

void MessageTally::add(const PacketHeader &packet, qint64 bytes)
{
    const Key key{packet.type, packet.framing, packet.direction,
                  packet.type == nullptr ? packet.id.text() : std::string_view()};
    auto found = m_indexByKey.find(key);
    if (found == m_indexByKey.end()) {
        if (m_entries.size() >= MostEntries && packet.type == nullptr
            && packet.framing != nullptr) {
            add({.direction = packet.direction}, bytes);
            return;
        }
        found = m_indexByKey.emplace(key, m_entries.size()).first;
        m_entries.push_back({packet});
    }
    Entry &entry = m_entries[found->second];
    if (entry.example.isDamaged())
        entry.example = packet;
    ++entry.packets;
    entry.damaged += packet.isDamaged() ? 1 : 0;
    entry.bytes += bytes;
}

} // namespace Binnacle
