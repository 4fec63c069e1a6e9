#include "core/protocols/family.h"

#include "core/base/tr.h"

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

} // namespace

Settings factorySettings(const Family &family)
{
    Settings settings;
    for (const SettingInfo &info : family.settings)
        settings.set(info.name, info.factoryValue);
    return settings;
}

Result<PositionChange> accuratePositionFor(const Family &family, const Geodetic &position,
                                           const ReceiverState &receiver)
{
    if (family.accuratePositionByModel)
        return family.accuratePositionByModel(position, receiver);
    if (family.accuratePosition)
        return family.accuratePosition(position, receiver.settings);
    return Error{Tr::tr("%1 has no command for an accurate position").arg(family.title)};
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
