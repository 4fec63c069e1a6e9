#pragma once

#include "core/wire/framing.h"

#include <unordered_map>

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
    const Framing *chosenFraming() const { return m_chosen; }
    const std::vector<const Framing *> &framingsStartingWith(std::uint8_t byte) const
    {
        return m_framingsByByte[byte];
    }
    const MessageType *find(const Framing *framing, Direction direction, std::string_view id) const;

private:
    struct Key
    {
        const Framing *framing;
        Direction direction;
        std::string_view id;

        bool operator==(const Key &other) const = default;
    };
    struct KeyHash
    {
        std::size_t operator()(const Key &key) const;
    };

    std::vector<MessageType> m_types;
    const Framing *m_chosen;
    std::array<std::vector<const Framing *>, 256> m_framingsByByte;
    std::unordered_map<Key, const MessageType *, KeyHash> m_typesByKey;
};

} // namespace Binnacle
