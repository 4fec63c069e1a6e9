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
    Entry &entry = entryFor(packet);
    entry.count(bytes);
    if (packet.isDamaged())
        ++entry.damaged;
}

MessageTally::Entry &MessageTally::entryFor(const PacketHeader &packet)
{
    const std::size_t index = findOrAdd(packet);
    Entry &entry = m_entries[index];
    if (entry.example.isDamaged())
        entry.example = packet;
    return entry;
}

void MessageTally::addEntry(const Entry &more)
{
    Entry &entry = entryFor(more.example);
    entry.packets += more.packets;
    entry.damaged += more.damaged;
    entry.bytes += more.bytes;
}

void MessageTally::append(const MessageTally &later)
{
    for (const Entry &entry : later.m_entries)
        addEntry(entry);
}

MessageTally MessageTally::since(const MessageTally &earlier) const
{
    MessageTally added;
    for (std::size_t i = 0; i < m_entries.size(); ++i) {
        const Entry &now = m_entries[i];
        const Entry then = i < earlier.m_entries.size() ? earlier.m_entries[i] : Entry();
        if (now.packets > then.packets)
            added.addEntry({now.example, now.packets - then.packets, now.damaged - then.damaged,
                            now.bytes - then.bytes});
    }
    return added;
}

} // namespace Binnacle
