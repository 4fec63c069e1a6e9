#include "core/protocols/tsip/tsipcapabilities.h"

#include "core/base/tr.h"
#include "core/protocols/actioninfo.h"
#include "core/protocols/tsip/timingactions.h"
#include "core/protocols/tsip/timingtable.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/protocols/tsip/tsiprequests.h"
#include "core/protocols/tsip/tsipsettingtable.h"

namespace Binnacle::Tsip {

namespace {

std::optional<QString> whySettingLacking(const Model &model, const Identity &identity,
                                         const TsipTable::Row &row)
{
    const QString &name = row.info.name;
    if (name == UserDatumName && identity.firmware == u"7.74")
        return Tr::tr("firmware 7.74 has no user-defined datum; choose one from the list");
    // On an unknown model these can at least be read.
    if (&model != &unlistedModel() && model.reservedSettings.contains(name))
        return model.whyNot(name);
    if (name == SettingName::OscillatorGain && model.lackingSettings.contains(name))
        return Tr::tr("a %1 measures the gain by itself").arg(model.title);
    if (model.lackingSettings.contains(name)
        || (name == SettingName::Constellations && !model.hasConstellations))
        return model.whyNot(name);
    return whyLacking(model, row.packet);
}

void addLackingActions(const Model &model, Capabilities::Reasons &lacking)
{
    if (model.isTiming)
        lacking[ActionName::SelfTest] =
            model.whyNot(Tr::tr("a self-test; the command would only restart it"));
    if (!model.hasWarmStart)
        lacking[ActionName::WarmStart] =
            model.whyNot(Tr::tr("a warm start; use a hot or a cold one"));
    if (const QString why = whyLacking(model, InitialLla::Info); !why.isEmpty())
        lacking[ActionName::GivePositionAndTime] = why;
}

} // namespace

std::optional<QString> whyLacking(const Model &model, Block block)
{
    if (block == Block::OtherPort && !model.hasSecondPort)
        return Tr::tr("a %1 has only one port").arg(model.title);
    const QByteArray id = commandIdOf(queryOf(model, block));
    if (isTimingBlock(block) && !model.isTiming
        && (block != TimingBlock::Pulse || !model.takes(id)))
        return model.whyNot(Tr::tr("the settings of a timing receiver"));
    if (id == ConfigureLoop::Info.id && !model.steersOscillator)
        return Tr::tr("a %1 has no steered oscillator").arg(model.title);
    if (!model.takes(id))
        return model.whyNot(Tr::tr("packet %1").arg(QLatin1String(id)));
    return std::nullopt;
}

const QByteArray &queryOf(const Model &model, Block block)
{
    const bool isInPulse = block == TimingBlock::PulseScale && model.hasTimeBaseInPulse;
    return settingTable().packet(isInPulse ? TimingBlock::Pulse : block).query;
}

Capabilities capabilitiesOfModel(const Model &model, const Identity &identity)
{
    Capabilities has{.model = model.title, .speeds = model.speeds};
    if (&model != &anyModel())
        addLackingActions(model, has.lackingActions);
    if (model.saving != Model::Saving::Unknown) {
        has.saving = Saving::ByCommand;
        has.saveCommand = model.saving == Model::Saving::With8E26 ? *encode(SaveSettings{})
                                                                  : *encode(SaveSegment{});
    }
    for (const TsipTable::Row &row : settingTable().rows) {
        if (const std::optional<QString> why = whySettingLacking(model, identity, row))
            has.lackingSettings[row.info.name] = *why;
        if (row.packet == Block::Enabled || row.packet == Block::HealthIgnored)
            has.unsavedSettings[row.info.name] = Tr::tr("the receiver forgets it at every reset");
    }
    addTimingCapabilities(model, has);
    return has;
}

Capabilities capabilitiesFor(const Identity &identity)
{
    return capabilitiesOfModel(identity.modelKey.isEmpty() ? anyModel() : modelOf(identity),
                               identity);
}

} // namespace Binnacle::Tsip
