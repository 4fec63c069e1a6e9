#pragma once

#include "core/wire/packet.h"

#include <bit>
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

    void add(const PacketHeader &packet, qint64 bytes)
    {
        if (const Recent &recent = recentFor(packet.type); packet.status == PacketStatus::Ok
                                                           && recent.type == packet.type
                                                           && packet.type != nullptr)
            m_entries[recent.index].count(bytes);
        else
            addUnusual(packet, bytes);
    }
    // In the order of their first packets.
    const std::vector<Entry> &entries() const { return m_entries; }

private:
    using Key = std::tuple<const Framing *, Direction, std::string>;

    // A type whose example is undamaged.
    struct Recent
    {
        const MessageType *type = nullptr;
        std::size_t index = 0;
    };

    Recent &recentFor(const MessageType *type)
    {
        // The types of a catalog lie in a row, so those of one family seldom share a place.
        return m_recent[std::bit_cast<quintptr>(type) / sizeof(MessageType) % m_recent.size()];
    }
    void addUnusual(const PacketHeader &packet, qint64 bytes);
    std::size_t findOrAdd(const PacketHeader &packet);

    std::vector<Entry> m_entries;
    std::array<Recent, 128> m_recent{};
    std::map<const MessageType *, std::size_t> m_indexByType;
    std::map<Key, std::size_t> m_indexByKey; // of noise and unknown messages
};

} // namespace Binnacle
