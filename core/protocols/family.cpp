#include "core/protocols/family.h"

#include "core/wire/tr.h"

namespace Binnacle {

std::optional<Error> checkSettings(const Family &family, const QStringList &names,
                                   const Settings &values)
{
    QStringList known;
    for (const SettingInfo &info : family.settings)
        known << info.name;
    for (const QString &name : names) {
        const SettingInfo *info = findSetting(family.settings, name);
        if (known.isEmpty())
            return Error{
                Tr::tr("%1 has no commands for settings such as %2").arg(family.title, name), true};
        if (info == nullptr)
            return Error{Tr::tr("%1 has no setting “%2”; it has %3")
                             .arg(family.title, name, known.join(u", ")),
                         true};
        const SettingValue *value = values.find(name);
        if (const auto why = value != nullptr ? info->whyNotAllowed(*value) : std::nullopt)
            return Error{*why};
    }
    return std::nullopt;
}

} // namespace Binnacle
