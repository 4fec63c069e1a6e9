#include "core/protocols/family.h"

#include "core/base/tr.h"

#include <map>

namespace Binnacle {

namespace {

Error noSuchSetting(const Family &family, const QString &name)
{
    if (family.settings.empty())
        return {Tr::tr("%1 has no commands for settings such as %2").arg(family.title, name), true};
    QStringList similar;
    for (const SettingInfo &info : family.settings) {
        if (name.size() > 2 && (info.name.contains(name) || name.contains(info.name)))
            similar << info.name;
    }
    const QString hint =
        similar.isEmpty() ? Tr::tr("“binnacle-cli settings %1” lists them").arg(family.name)
                          : Tr::tr("did you mean %1?").arg(similar.mid(0, 4).join(Tr::tr(" or ")));
    return {Tr::tr("%1 has no setting “%2”; %3").arg(family.title, name.left(40), hint), true};
}

// Fills the members that go by the enumerators of Action.
void enumerateActions(Family &family)
{
    const std::map<Action, QString> names{
        {Action::SelfTest, ActionName::SelfTest},
        {Action::HotStart, ActionName::HotStart},
        {Action::WarmStart, ActionName::WarmStart},
        {Action::ColdStart, ActionName::ColdStart},
        {Action::FactoryReset, ActionName::FactoryReset},
        {Action::GivePositionAndTime, ActionName::GivePositionAndTime}};
    std::map<Action, ActionInfo::Commands> commands;
    for (const auto &[action, name] : names) {
        if (const ActionInfo *info = findAction(family, name)) {
            family.actions.push_back(action);
            commands[action] = info->commands;
        }
    }
    if (commands.empty())
        return;
    family.commandsFor = [commands, title = family.title](Action action, const Whereabouts &known) {
        return commands.contains(action) ? commands.at(action)(known)
                                         : Error{Tr::tr("%1 has no command for this").arg(title)};
    };
}

} // namespace

Family makeFamily(Family family)
{
    const Protocol &first = *family.protocols.at(0);
    family.framing = first.framing;
    family.messages = first.messages;
    family.createInterpreter = first.createInterpreter;
    family.keepsEveryChange = capabilitiesOf(family, {}).saving == Saving::Always;
    enumerateActions(family);
    if (family.hazard) {
        family.hazardOf = [hazard = family.hazard,
                           effect = family.effect](const AnyMessage &message) {
            const Packet command{
                {.direction = Direction::Command, .status = PacketStatus::Ok}, {}, &message};
            const QString text = hazard(command);
            return text.isEmpty() && effect ? effect(command, {}) : text;
        };
    }
    if (family.accuratePositionFor) {
        family.accuratePosition = [changeFor = family.accuratePositionFor](const Geodetic &position,
                                                                           const Settings &known) {
            ReceiverState unknownModel;
            unknownModel.settings = known;
            return changeFor(position, unknownModel);
        };
    }
    return family;
}

Capabilities capabilitiesOf(const Family &family, const Identity &identity)
{
    return family.capabilitiesFor ? family.capabilitiesFor(identity) : Capabilities{family.title};
}

const ActionInfo *findAction(const Family &family, const QString &name)
{
    const auto found = std::ranges::find(family.actionInfos, name, &ActionInfo::name);
    return found == family.actionInfos.end() ? nullptr : &*found;
}

QString whyUnavailable(const ActionInfo &action, const Family &family, const Identity &identity)
{
    return capabilitiesOf(family, identity).lackingActions.value(action.name);
}

Settings factorySettings(const Family &family)
{
    Settings settings;
    for (const SettingInfo &info : family.settings)
        settings.set(info.name, info.factoryValue);
    return settings;
}

std::optional<Error> checkSettings(const Family &family, const QStringList &names,
                                   const Settings &values)
{
    for (const QString &name : names) {
        const SettingInfo *info = findSetting(family.settings, name);
        if (info == nullptr)
            return noSuchSetting(family, name);
        const SettingValue *value = values.find(name);
        if (const auto why = value != nullptr ? info->whyNotAllowed(*value) : std::nullopt)
            return Error{*why};
    }
    return std::nullopt;
}

} // namespace Binnacle
