#pragma once

#include "core/wire/framing.h"

namespace Binnacle {

// The message types, and with them the framings, that a splitter looks for.
class Catalog
{
public:
    // `chosen` is the framing that counts as in use from the first byte.
    explicit Catalog(std::vector<MessageType> types, const Framing *chosen = nullptr);
    ~Catalog() = default;
    Q_DISABLE_COPY_MOVE(Catalog)

    const std::vector<MessageType> &types() const { return m_types; }
    std::size_t indexOf(const MessageType &type) const
    {
        return static_cast<std::size_t>(&type - m_types.data());
    }
    const Framing *chosenFraming() const { return m_chosen; }
    const std::vector<const Framing *> &framingsStartingWith(std::uint8_t byte) const
    {
        return m_framingsByByte[byte];
    }
    const MessageType *find(const Framing *framing, Direction direction, const MessageId &id) const
    {
        for (std::size_t place = placeOf(id);; place = (place + 1) & m_mask) {
            const Entry &entry = m_table[place];
            if (entry.type == nullptr
                || (entry.id == id && entry.framing == framing
                    && entry.type->info->direction == direction))
                return entry.type;
        }
    }

private:
    struct Entry
    {
        MessageId id;
        const Framing *framing = nullptr;
        const MessageType *type = nullptr;
    };

    std::size_t placeOf(const MessageId &id) const { return id.hash() >> 40 & m_mask; }

    std::vector<MessageType> m_types;
    const Framing *m_chosen;
    std::array<std::vector<const Framing *>, 256> m_framingsByByte;
    std::size_t m_mask;
    std::vector<Entry> m_table; // an entry that finds its place taken has the next free one
};

} // namespace Binnacle
