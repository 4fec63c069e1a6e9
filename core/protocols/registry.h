#pragma once

#include "core/protocols/family.h"
#include "core/wire/catalog.h"

#include <list>
#include <map>

namespace Binnacle {

// The protocols and the families that are known, and how they belong together.
class Registry
{
public:
    // `standards` are the protocols that are no maker's own. Any other comes with the first family
    // that lists it.
    Registry(const std::vector<const Protocol *> &standards, std::vector<const Family *> families);
    ~Registry() = default;
    Q_DISABLE_COPY_MOVE(Registry)

    const std::vector<const Protocol *> &protocols() const { return m_protocols; }
    const std::vector<const Family *> &families() const { return m_families; }
    // These are null for an unknown name.
    const Protocol *findProtocol(const QString &name) const;
    const Family *findFamily(const QString &name) const;

    // What a receiver is taken for if it is only known to speak this protocol. For a standard that
    // no family lists first, that is a family with nothing else, which is not among families().
    const Family &familyOf(const Protocol &protocol) const { return *m_owners.at(&protocol); }
    // For the name of a family or of a protocol; null for any other.
    const Family *familyFor(const QString &name) const;
    // All that familyFor() takes.
    QStringList names() const;

    // The messages of the family's protocols and all sentences, which any receiver may mix in.
    // With null, everything.
    const Catalog &catalogFor(const Family *family) const;

private:
    const Family &standInFor(const Protocol &standard);
    void addCatalog(const Family *family);

    std::vector<const Protocol *> m_protocols;
    std::vector<const Family *> m_families;
    std::list<Family> m_standIns;
    std::map<const Protocol *, const Family *> m_owners;
    std::map<const Family *, Catalog> m_catalogs;
};

// Those that Binnacle is built with.
const Registry &registry();

} // namespace Binnacle
