#include "core/model/setting.h"

#include "core/base/numbertext.h"

#include <algorithm>

namespace Binnacle {

void Settings::set(const QString &name, const SettingValue &value)
{
    const auto found = std::ranges::find(m_settings, name, &Setting::name);
    if (found == m_settings.end())
        m_settings.push_back({name, value});
    else
        found->value = value;
}

void Settings::remove(const QString &name)
{
    std::erase_if(m_settings, [&name](const Setting &setting) { return setting.name == name; });
}

const SettingValue *Settings::find(const QString &name) const
{
    const auto found = std::ranges::find(m_settings, name, &Setting::name);
    return found == m_settings.end() ? nullptr : &found->value;
}

QStringList Settings::names() const
{
    QStringList result;
    for (const Setting &setting : m_settings)
        result << setting.name;
    return result;
}

LineSettings Settings::appliedTo(LineSettings line) const
{
    return line.with(static_cast<int>(number(SettingName::Baud).value_or(line.baud)),
                     text(SettingName::Framing).value_or(""));
}

QString settingToText(const SettingValue &value)
{
    if (const bool *flag = std::get_if<bool>(&value))
        return *flag ? QStringLiteral("true") : QStringLiteral("false");
    if (const double *number = std::get_if<double>(&value))
        return numberToText(*number, 9);
    return std::get<QString>(value);
}

} // namespace Binnacle
