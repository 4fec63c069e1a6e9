#include "core/session/timingeffects.h"

#include "core/base/tr.h"
#include "core/protocols/families.h"
#include "core/wire/codec.h"
#include "core/wire/splitter.h"

namespace Binnacle {

namespace {

QString joinedOnce(QStringList sentences)
{
    sentences.removeAll(QString());
    sentences.removeDuplicates();
    return sentences.join(u' ');
}

} // namespace

QString effectOf(const Settings &changes, const Family &family, const Identity &identity)
{
    if (changes.isEmpty())
        return {};
    const Capabilities model = capabilitiesOf(family, identity);
    QStringList effects;
    for (const SettingInfo &info : family.settings) {
        if (changes.contains(info.name) && !model.lackingSettings.contains(info.name))
            effects << model.effects.value(info.name, info.effect);
    }
    return joinedOnce(effects);
}

QString effectOf(const ActionInfo &action, const Family &family, const Identity &identity)
{
    return capabilitiesOf(family, identity).effects.value(action.name, action.effect);
}

QString effectOf(const QList<QByteArray> &frames, const Family &family, const Identity &identity)
{
    if (!family.effect)
        return {};
    QStringList effects;
    for (const StoredPacket &command :
         splitAll(catalogFor(&family), Direction::Command, frames.join())) {
        const std::unique_ptr<AnyMessage> message = decode(command);
        if (message && command.framing == family.framing)
            effects << family.effect({command, view(command.frame), message.get()}, identity);
    }
    return joinedOnce(effects);
}

bool harmsHardware(const QString &hazard, const Family &family)
{
    return std::ranges::any_of(family.settings, [&hazard](const SettingInfo &info) {
        return !info.warning.isEmpty() && hazard.contains(info.warning);
    });
}

QString leaveOutSite(Settings &profile, const Settings &reported, const Family &family)
{
    QStringList notes;
    for (const SettingInfo &info : family.settings) {
        const SettingValue *value = info.isOfOneSite ? profile.find(info.name) : nullptr;
        if (value == nullptr)
            continue;
        const SettingValue *present = reported.find(info.name);
        if (*value != info.factoryValue
            && (present == nullptr || !info.areSame(*present, *value))) {
            notes << Tr::tr("The profile's %1 is left out, since it holds only where the profile "
                            "was made. If the antenna is still there, set it to %2 yourself.")
                         .arg(info.name, settingToText(*value));
        }
        profile.remove(info.name);
    }
    return notes.join(u' ');
}

} // namespace Binnacle
