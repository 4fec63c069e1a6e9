#include "core/protocols/skytraq/skytraqmodels.h"

#include "core/base/tr.h"
#include "core/protocols/skytraq/skytraqsettingtable.h"

namespace Binnacle::SkyTraq {

QString modelKeyOf(Generation generation)
{
    return generation == Generation::Venus6 ? QStringLiteral("venus6") : QStringLiteral("later");
}

std::optional<Generation> generationOf(const Identity &identity)
{
    for (const Generation generation : {Generation::Venus6, Generation::Later}) {
        if (identity.modelKey == modelKeyOf(generation))
            return generation;
    }
    return std::nullopt;
}

Capabilities capabilitiesFor(const Identity &identity)
{
    Capabilities model{.model = "SkyTraq", .saving = Saving::ByFlag};
    if (generationOf(identity) != Generation::Venus6)
        return model;
    for (const auto &row : settingTable().rows) {
        if (row.packet == SettingPacket::Pinning || row.packet == SettingPacket::PinningLimits)
            model.unsavedSettings[row.info.name] =
                Tr::tr("a Venus 6 has no way to store its pinning");
    }
    return model;
}

} // namespace Binnacle::SkyTraq
