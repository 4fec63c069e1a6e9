#pragma once

#include "core/wire/catalog.h"
#include "core/wire/inlining.h"

namespace Binnacle {

// Messages of one catalog to decode into, which are used again and again.
class MessagePool
{
public:
    // It is the same one for a type each time, until that is kept.
    BINNACLE_INLINE AnyMessage &spare(const Catalog &catalog, const MessageType &type)
    {
        if (m_byType.empty())
            m_byType.resize(catalog.types().size());
        auto &[messages, kept] = m_byType[catalog.indexOf(type)];
        if (kept == messages.size())
            messages.push_back(type.create());
        return *messages[kept];
    }
    // For older programs: the last spare one of the type lasts until release(), in core/compat.
    void keep(const Catalog &catalog, const MessageType &type)
    {
        ++m_byType[catalog.indexOf(type)].kept;
    }
    void release();

private:
    struct OfType
    {
        std::vector<std::unique_ptr<AnyMessage>> messages;
        std::size_t kept = 0;
    };

    std::vector<OfType> m_byType;
};

} // namespace Binnacle
