#include "core/wire/catalog.h"

namespace Binnacle {

Catalog::Catalog(std::vector<MessageType> types, const Framing *chosen)
    : m_types(std::move(types))
    , m_chosen(chosen)
{
    std::vector<const Framing *> framings;
    for (const MessageType &type : m_types) {
        const Framing *framing = &type.info->framing();
        m_typesByKey.emplace(Key{framing, type.info->direction, type.info->id}, &type);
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

const MessageType *Catalog::find(const Framing *framing, Direction direction,
                                 std::string_view id) const
{
    const auto found = m_typesByKey.find({framing, direction, id});
    return found == m_typesByKey.end() ? nullptr : found->second;
}

std::size_t Catalog::KeyHash::operator()(const Key &key) const
{
    std::size_t hash = 0;
    for (const char c : key.id)
        hash = hash * 131 + static_cast<std::uint8_t>(c);
    return hash;
}

} // namespace Binnacle
