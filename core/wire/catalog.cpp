#include "core/wire/catalog.h"

namespace Binnacle {

Catalog::Catalog(std::vector<MessageType> types, const Framing *chosen)
    : m_types(std::move(types))
    , m_chosen(chosen)
    , m_mask(std::bit_ceil(3 * m_types.size()) - 1)
    , m_table(m_mask + 1)
{
    std::vector<const Framing *> framings;
    for (const MessageType &type : m_types) {
        const Framing *framing = &type.info->framing();
        const MessageId id(type.info->id);
        std::size_t place = placeOf(id);
        while (m_table[place].type != nullptr)
            place = (place + 1) & m_mask;
        m_table[place] = {id, framing, &type};
        if (std::ranges::find(framings, framing) == framings.end())
            framings.push_back(framing);
    }
    for (std::size_t byte = 0; byte < m_framingsByByte.size(); ++byte) {
        for (const Framing *framing : framings) {
            if (framing->canStartWith(static_cast<std::uint8_t>(byte)))
                m_framingsByByte[byte].push_back(framing);
        }
    }
}

} // namespace Binnacle
