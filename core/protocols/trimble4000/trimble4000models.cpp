#include "core/protocols/trimble4000/trimble4000models.h"

#include "core/protocols/trimble4000/capabilities.h"
#include "core/protocols/trimble4000/trimble4000settingtable.h"

namespace Binnacle::Trimble4000 {

namespace {

// A value whose command needs all that the setting can need.
SettingValue mostDemanding(const SettingInfo &info)
{
    if (info.kind == SettingInfo::Kind::Flag)
        return true;
    if (info.name.startsWith(u"rate-") || info.name.endsWith(u"-port"))
        return 1.;
    return info.name == u"l2-tracking" ? SettingValue("off") : info.factoryValue;
}

QString whySettingLacking(const CollectorTable::Row &row, const Identity &identity)
{
    // Only the options tell the masks, and which port this is.
    if (row.packet != SettingPacket::Antenna) {
        const bool isLocal = row.info.page == SettingPage::Datum;
        if (QString why = whyLacking(isLocal ? GetLocal::Info : GetOptions::Info, identity);
            !why.isEmpty())
            return why;
    }

    Controls controls;
    controls.tracking.isL2Encrypted = false;
    controls.raw.action = SetOutput::Action::On;
    const Settings trial{{row.info.name, mostDemanding(row.info)}};
    const auto &commandsFor = settingTable().packet(row.packet).commands;
    const Result<CommandList> commands =
        commandsFor ? commandsFor({settingTable().changed(controls, trial), {}, trial})
                    : Result(CommandList());
    return commands && !commands->empty() ? whyLackingAsSet(*commands->back(), identity)
                                          : QString();
}

} // namespace

Capabilities capabilitiesFor(const Identity &identity)
{
    Capabilities receiver{.model = identity.model, .saving = Saving::Always};
    for (const CollectorTable::Row &row : settingTable().rows) {
        if (const QString why = whySettingLacking(row, identity); !why.isEmpty())
            receiver.lackingSettings[row.info.name] = why;
    }
    return receiver;
}

} // namespace Binnacle::Trimble4000
