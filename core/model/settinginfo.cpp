#include "core/model/settinginfo.h"

#include "core/base/numbertext.h"
#include "core/base/quantity.h"
#include "core/base/tr.h"
#include "core/geodesy/datum.h"
#include "core/model/textform.h"

#include <algorithm>
#include <cmath>

namespace Binnacle {

namespace {

constexpr int LastPrn = 32;

bool isUsableDatum(const std::optional<DatumParameters> &datum, bool takesRotations)
{
    return datum && Range{6300000, 6400000}.contains(datum->ellipsoid.semiMajorAxis)
           && Range{280, 320}.contains(datum->ellipsoid.inverseFlattening)
           && datum->shift.length() <= 10000
           && datum->rotation.length() <= (takesRotations ? 100 : 0)
           && std::abs(datum->scale) <= (takesRotations ? 1000 : 0);
}

bool isAllowed(const SettingInfo &info, const SettingValue &value)
{
    if (std::ranges::find(info.choices, value) != info.choices.end())
        return true;
    if (info.form != nullptr && info.form->isAllowed)
        return info.form->isAllowed(value);
    const auto isInRange = [&info](double number) {
        return std::ranges::any_of(info.ranges,
                                   [number](Range range) { return range.contains(number); });
    };
    const double *number = std::get_if<double>(&value);
    const QString *text = std::get_if<QString>(&value);
    switch (info.kind) {
    case SettingInfo::Kind::Number:
        return number != nullptr && isInRange(*number);
    case SettingInfo::Kind::Integer:
        return number != nullptr && isInRange(*number) && *number == std::floor(*number);
    case SettingInfo::Kind::Flag:
        return std::holds_alternative<bool>(value);
    case SettingInfo::Kind::Text:
        return text != nullptr && isInRange(static_cast<double>(text->size()))
               && std::ranges::all_of(*text, [](QChar c) { return c >= u' ' && c <= u'~'; });
    case SettingInfo::Kind::Satellites:
        return text != nullptr && satellitesFromText(*text);
    case SettingInfo::Kind::DatumDefinition:
        return text != nullptr
               && isUsableDatum(DatumParameters::fromText(*text), info.takesRotations);
    case SettingInfo::Kind::Choice:
        break;
    }
    return false;
}

Result<SettingValue> valueOfText(const SettingInfo &info, const QString &text)
{
    const bool isChoice = std::ranges::count(info.choices, SettingValue(text.toLower())) > 0;
    if (info.form != nullptr && info.form->read && !isChoice) {
        const Result<std::optional<SettingValue>> value = info.form->read(text);
        if (!value)
            return Error{value.error()};
        if (*value)
            return **value;
    }
    switch (info.kind) {
    case SettingInfo::Kind::Text:
        break;
    case SettingInfo::Kind::Satellites:
        if (const std::optional<quint32> mask = satellitesFromText(text))
            return SettingValue(satellitesToText(*mask));
        break;
    case SettingInfo::Kind::DatumDefinition: {
        const Result<std::optional<DatumParameters>> datum = DatumParameters::read(text);
        if (!datum)
            return Error{datum.error()};
        return SettingValue(*datum ? (*datum)->toText() : text);
    }
    case SettingInfo::Kind::Flag:
        if (const std::optional<bool> flag = parseFlag(text))
            return SettingValue(*flag);
        break;
    default:
        const Result<std::optional<double>> number =
            TypedQuantity{info.unit, [&info](double value) { return isAllowed(info, value); },
                          angleNamed(info.name)}
                .read(text);
        if (!number)
            return Error{number.error()};
        if (*number)
            return SettingValue(**number);
    }
    return SettingValue(text);
}

} // namespace

Result<SettingValue> SettingInfo::parse(const QString &text) const
{
    const QString plain = text.trimmed();
    const Result<SettingValue> typed = valueOfText(*this, plain);
    if (!typed)
        return Error{QStringLiteral("%1: %2").arg(name, typed.error())};
    SettingValue value = *typed;
    qsizetype index = 0;
    for (const SettingValue &choice : choices) {
        const QString choiceTitle = choiceTitles.value(index++);
        if (settingToText(choice).compare(plain, Qt::CaseInsensitive) == 0)
            return choice;
        if (!plain.isEmpty() && choiceTitle.compare(plain, Qt::CaseInsensitive) == 0
            && !isAllowed(*this, value))
            value = choice;
    }
    if (const std::optional<QString> why = whyNotAllowed(value))
        return Error{*why};
    return value;
}

std::optional<QString> SettingInfo::whyNotAllowed(const SettingValue &value) const
{
    if (isAllowed(*this, value))
        return std::nullopt;
    return Tr::tr("%1 cannot be “%2”; use %3")
        .arg(name, settingToText(value).left(60), allowedValues());
}

QString SettingInfo::allowedValues() const
{
    if (form != nullptr && form->allowedValues)
        return form->allowedValues();
    if (kind == Kind::Flag)
        return Tr::tr("true or false");
    if (kind == Kind::Satellites)
        return Tr::tr("PRNs from 1 to 32, such as 1-5,7, or none");
    if (kind == Kind::DatumDefinition) {
        return Tr::tr("a semi-major axis of 6300000 to 6400000 m, an inverse flattening of 280 to "
                      "320, and shifts X, Y and Z to WGS 84 of up to 10 km")
               + (takesRotations ? Tr::tr("; then, if wanted, rotations X, Y and Z of up to 100″ "
                                          "and a scale of up to 1000 ppm")
                                 : QString());
    }
    QStringList parts;
    for (const Range range : ranges) {
        parts << Tr::tr("%1 to %2")
                         .arg(numberToText(range.minimum, 9), numberToText(range.maximum, 9))
                     + (kind == Kind::Text ? Tr::tr(" printable ASCII characters") : unit);
    }
    for (const SettingValue &choice : choices)
        parts << settingToText(choice);
    const QString last = parts.isEmpty() ? QString() : parts.takeLast();
    return parts.isEmpty() ? last : Tr::tr("%1 or %2").arg(parts.join(u", "), last);
}

bool SettingInfo::areSame(const SettingValue &a, const SettingValue &b) const
{
    if (form != nullptr && form->areSame)
        return form->areSame(a, b, tolerance);
    if (kind == Kind::DatumDefinition) {
        const std::optional<DatumParameters> first = DatumParameters::fromText(settingToText(a));
        const std::optional<DatumParameters> second = DatumParameters::fromText(settingToText(b));
        // Two definitions are the same if they put points in the same places, to the tolerance in
        // metres.
        const auto agreeAt = [&](const Geodetic &point) {
            return (toEcef(first->toWgs84(point)) - toEcef(second->toWgs84(point))).length()
                   <= std::max(tolerance, 0.001);
        };
        return first && second ? agreeAt({0, 0}) && agreeAt({60, 90}) : a == b;
    }
    const double *first = std::get_if<double>(&a);
    const double *second = std::get_if<double>(&b);
    return first != nullptr && second != nullptr ? std::abs(*first - *second) <= tolerance : a == b;
}

QString SettingInfo::displayText(const SettingValue &value) const
{
    const qsizetype index = std::ranges::find(choices, value) - choices.begin();
    if (index < choiceTitles.size())
        return choiceTitles.at(index);
    if (const bool *flag = std::get_if<bool>(&value))
        return *flag ? Tr::tr("on") : Tr::tr("off");
    return settingToText(value) + (std::holds_alternative<double>(value) ? unit : QString());
}

const SettingInfo *findSetting(const std::vector<SettingInfo> &infos, const QString &name)
{
    const auto found = std::ranges::find(infos, name, &SettingInfo::name);
    return found == infos.end() ? nullptr : &*found;
}

QString satellitesToText(quint32 mask)
{
    const auto has = [mask](int prn) { return prn <= LastPrn && (mask >> (prn - 1) & 1) != 0; };
    QStringList runs;
    for (int prn = 1; prn <= LastPrn; ++prn) {
        if (!has(prn))
            continue;
        const int first = prn;
        while (has(prn + 1))
            ++prn;
        runs << (first == prn ? QString::number(prn) : QStringLiteral("%1-%2").arg(first).arg(prn));
    }
    return runs.isEmpty() ? QStringLiteral("none") : runs.join(u',');
}

std::optional<quint32> satellitesFromText(const QString &text)
{
    const QString plain = text.simplified().toLower().replace(u'–', u'-').replace(u';', u',');
    if (plain == u"none" || plain == u"all")
        return plain == u"all" ? 0xFFFFFFFF : 0;
    quint32 mask = 0;
    for (const QString &run : QString(plain)
                                  .replace(QStringLiteral(" - "), QStringLiteral("-"))
                                  .replace(u' ', u',')
                                  .split(u',', Qt::SkipEmptyParts)) {
        const int first = run.section(u'-', 0, 0).toInt();
        const int last = run.contains(u'-') ? run.section(u'-', 1).toInt() : first;
        if (first < 1 || last < first || last > LastPrn)
            return std::nullopt;
        for (int prn = first; prn <= last; ++prn)
            mask |= 1U << (prn - 1);
    }
    return mask != 0 ? std::optional(mask) : std::nullopt;
}

} // namespace Binnacle
