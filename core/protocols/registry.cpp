#include "core/protocols/registry.h"

#include "core/protocols/nmea/nmeafamily.h"

namespace Binnacle {

Registry::Registry(const std::vector<const Protocol *> &standards,
                   std::vector<const Family *> families)
    : m_protocols(standards)
    , m_families(std::move(families))
{
    for (const Protocol *standard : standards) {
        const auto owner = std::ranges::find(
            m_families, standard, [](const Family *family) { return family->protocols.front(); });
        m_owners[standard] = owner != m_families.end() ? *owner : &standInFor(*standard);
    }
    for (const Family *family : m_families) {
        for (const Protocol *protocol : family->protocols) {
            if (m_owners.emplace(protocol, family).second)
                m_protocols.push_back(protocol);
        }
    }
    addCatalog(nullptr);
    for (const Family *family : m_families)
        addCatalog(family);
    for (const Family &family : m_standIns)
        addCatalog(&family);
}

const Family &Registry::standInFor(const Protocol &standard)
{
    return m_standIns.emplace_back(makeFamily({.name = standard.name,
                                               .title = standard.title,
                                               .createDriver = Nmea::family().createDriver,
                                               .factoryLines = Nmea::family().factoryLines,
                                               .protocols = {&standard, &Nmea::protocol()}}));
}

void Registry::addCatalog(const Family *family)
{
    std::vector<MessageType> types;
    for (const Protocol *protocol : m_protocols) {
        const bool isSpoken =
            family == nullptr || std::ranges::count(family->protocols, protocol) > 0;
        for (const MessageType &type : protocol->messages) {
            if (isSpoken || type.info->framing().syntax() == Syntax::Sentence)
                types.push_back(type);
        }
    }
    m_catalogs.try_emplace(family, std::move(types), family != nullptr ? family->framing : nullptr);
}

const Protocol *Registry::findProtocol(const QString &name) const
{
    const auto found = std::ranges::find(m_protocols, name, &Protocol::name);
    return found == m_protocols.end() ? nullptr : *found;
}

const Family *Registry::findFamily(const QString &name) const
{
    const auto found = std::ranges::find(m_families, name, &Family::name);
    return found == m_families.end() ? nullptr : *found;
}

const Family *Registry::familyFor(const QString &name) const
{
    if (const Family *family = findFamily(name))
        return family;
    const Protocol *protocol = findProtocol(name);
    return protocol != nullptr ? &familyOf(*protocol) : nullptr;
}

QStringList Registry::names() const
{
    QStringList names;
    for (const Family *family : m_families)
        names << family->name;
    for (const Protocol *protocol : m_protocols)
        names << protocol->name;
    names.removeDuplicates();
    return names;
}

const Catalog &Registry::catalogFor(const Family *family) const
{
    return m_catalogs.at(m_catalogs.contains(family) ? family : nullptr);
}

} // namespace Binnacle
