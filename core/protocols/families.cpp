#include "core/protocols/families.h"

#include "core/protocols/nmea/nmeafamily.h"
#include "core/protocols/skytraq/skytraqfamily.h"
#include "core/protocols/trimble4000/trimble4000family.h"
#include "core/protocols/tsip/tsipfamily.h"
#include "core/protocols/zodiac/zodiacfamily.h"

#include <deque>

namespace Binnacle {

const std::vector<const Family *> &families()
{
    static const std::vector<const Family *> all{
        &Nmea::family(), &Zodiac::family(),      &SkyTraq::family(),
        &Tsip::family(), &Trimble4000::family(),
    };
    return all;
}

const Family *findFamily(const QString &name)
{
    const auto found = std::ranges::find(families(), name, &Family::name);
    return found == families().end() ? nullptr : *found;
}

const Family &genericFamily()
{
    return *families().front();
}

QStringList familyNames()
{
    QStringList names;
    for (const Family *family : families())
        names << family->name;
    return names;
}

namespace {

std::vector<MessageType> typesFor(const Family *wanted)
{
    std::vector<MessageType> types;
    for (const Family *family : families()) {
        for (const MessageType &type : family->messages) {
            if (wanted == nullptr || wanted == family
                || type.info->framing().syntax() == Syntax::Sentence) {
                types.push_back(type);
            }
        }
    }
    return types;
}

} // namespace

const Catalog &catalogFor(const Family *family)
{
    // One for each family, and then the one for none.
    static const std::deque<Catalog> catalogs = [] {
        std::deque<Catalog> built;
        for (const Family *each : families())
            built.emplace_back(typesFor(each), each->framing);
        built.emplace_back(typesFor(nullptr));
        return built;
    }();
    return catalogs.at(
        static_cast<std::size_t>(std::ranges::find(families(), family) - families().begin()));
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
