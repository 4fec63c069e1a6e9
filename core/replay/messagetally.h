#pragma once

#include "core/wire/packet.h"

#include <map>

namespace Binnacle {

// Counts packets by message.
class MessageTally
{
public:
    struct Entry
    {
        PacketHeader example; // an undamaged one, if there was any
        qint64 packets = 0;
        qint64 damaged = 0;
        qint64 bytes = 0;

        void count(qint64 size)
        {
            ++packets;
            bytes += size;
        }
    };

    // Damage makes up ids without end; unknown ones past this many count as noise.
    static constexpr std::size_t MostEntries = 1000;

    void add(const PacketHeader &packet, qint64 bytes);
    void append(const MessageTally &later);
    // What has been added since it was `earlier`.
    MessageTally since(const MessageTally &earlier) const;
    // In the order of their first packets.
    const std::vector<Entry> &entries() const { return m_entries; }

private:
    using Key = std::tuple<const Framing *, Direction, std::string>;

    std::size_t findOrAdd(const PacketHeader &packet);
    Entry &entryFor(const PacketHeader &packet);
    void addEntry(const Entry &more);

    std::vector<Entry> m_entries;
    std::map<const MessageType *, std::size_t> m_indexByType;
    std::map<Key, std::size_t> m_indexByKey; // of noise and unknown messages
};

} // namespace Binnacle
