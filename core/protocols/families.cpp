#include "core/protocols/families.h"

#include "core/protocols/nmea/nmeafamily.h"
#include "core/protocols/registry.h"

namespace Binnacle {

#define FAMILY(Name)                                                                               \
    namespace Name {                                                                               \
    const Family &family();                                                                        \
    }
#include "core/protocols/families.inc"
#undef FAMILY

const Registry &registry()
{
    static const std::vector<const Family *> all{
#define FAMILY(Name) &Name::family(), // NOLINT(bugprone-macro-parentheses): it is a namespace
#include "core/protocols/families.inc"
#undef FAMILY
    };
    static const std::vector<const Protocol *> standards{&Nmea::protocol()};
    static const Registry instance(standards, all);
    return instance;
}

const std::vector<const Family *> &families()
{
    return registry().families();
}

const Family *findFamily(const QString &name)
{
    return registry().findFamily(name);
}

const Family &genericFamily()
{
    return Nmea::family();
}

QStringList familyNames()
{
    QStringList names;
    for (const Family *family : families())
        names << family->name;
    return names;
}

const Catalog &catalogFor(const Family *family)
{
    return registry().catalogFor(family);
}

const SimulatedModel *findSimulatedModel(const QString &name)
{
    const Family *family = familyOfModel(name);
    return family != nullptr ? &*std::ranges::find(family->models, name, &SimulatedModel::name)
                             : nullptr;
}

const Family *familyOfModel(const QString &name)
{
    for (const Family *family : families()) {
        if (std::ranges::find(family->models, name, &SimulatedModel::name) != family->models.end())
            return family;
    }
    return nullptr;
}

QStringList simulatedModelNames()
{
    QStringList names;
    for (const Family *family : families()) {
        for (const SimulatedModel &model : family->models)
            names << model.name;
    }
    return names;
}

} // namespace Binnacle
