#include "core/model/setting.h"

#include "core/wire/numbertext.h"
#include "core/wire/tr.h"

#include <algorithm>
#include <cmath>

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
    line.baud = static_cast<int>(number(SettingName::Baud).value_or(line.baud));
    const Result<LineSettings> framed = line.withFraming(text(SettingName::Framing).value_or(""));
    return framed ? *framed : line;
}

Result<SettingValue> SettingInfo::parse(const QString &text) const
{
    QString plain = text.trimmed();
    if (!unit.isEmpty() && plain.endsWith(unit))
        plain.chop(unit.size());

    SettingValue value = plain;
    if (const std::optional<bool> flag = parseFlag(plain); flag && kind == Kind::Flag)
        value = *flag;
    else if (const std::optional<double> number = parseNumber(plain))
        value = *number;
    for (const SettingValue &choice : choices) {
        if (settingToText(choice).compare(plain, Qt::CaseInsensitive) == 0)
            value = choice;
    }
    if (const std::optional<QString> why = whyNotAllowed(value))
        return Error{*why};
    return value;
}

std::optional<QString> SettingInfo::whyNotAllowed(const SettingValue &value) const
{
    const double *number = std::get_if<double>(&value);
    const auto holdsIt = [number](Range range) { return range.contains(*number); };
    const bool isInRange = number != nullptr && std::ranges::any_of(ranges, holdsIt);
    if ((kind == Kind::Number && isInRange)
        || (kind == Kind::Integer && isInRange && *number == std::floor(*number))
        || (kind == Kind::Flag && std::holds_alternative<bool>(value))
        || std::ranges::find(choices, value) != choices.end()) {
        return std::nullopt;
    }
    return Tr::tr("%1 cannot be “%2”; use %3")
        .arg(name, settingToText(value).left(40), allowedValues());
}

QString SettingInfo::allowedValues() const
{
    if (kind == Kind::Flag)
        return Tr::tr("true or false");
    QStringList parts;
    for (const Range range : ranges)
        parts << Tr::tr("%1 to %2").arg(range.minimum).arg(range.maximum) + unit;
    for (const SettingValue &choice : choices)
        parts << settingToText(choice);
    const QString last = parts.isEmpty() ? QString() : parts.takeLast();
    return parts.isEmpty() ? last : Tr::tr("%1 or %2").arg(parts.join(u", "), last);
}

bool SettingInfo::areSame(const SettingValue &a, const SettingValue &b) const
{
    const double *first = std::get_if<double>(&a);
    const double *second = std::get_if<double>(&b);
    return first != nullptr && second != nullptr ? std::abs(*first - *second) <= tolerance : a == b;
}

const SettingInfo *findSetting(const std::vector<SettingInfo> &infos, const QString &name)
{
    const auto found = std::ranges::find(infos, name, &SettingInfo::name);
    return found == infos.end() ? nullptr : &*found;
}

QString settingToText(const SettingValue &value)
{
    if (const bool *flag = std::get_if<bool>(&value))
        return *flag ? QStringLiteral("true") : QStringLiteral("false");
    if (const double *number = std::get_if<double>(&value))
        return numberToText(*number, 6);
    return std::get<QString>(value);
}

} // namespace Binnacle
