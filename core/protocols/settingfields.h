#pragma once

#include "core/protocols/settingtable.h"

#include <cmath>

// The usual ways in which packets hold a setting. A `place` finds the member in the family's
// values: a pointer to it, at() for a member of a member, or a function that returns a reference.
namespace Binnacle::Fields {

template <class Part, class Inner>
auto at(Part part, Inner inner)
{
    return [=](auto &values) -> auto &
    {
        return std::invoke(inner, std::invoke(part, values));
    };
}

template <class Values, class Place>
using TypeAt = std::remove_reference_t<std::invoke_result_t<Place, Values &>>;

// Any code but `off` counts as on.
template <class Values, class Place>
SettingField<Values> flag(Place place, TypeAt<Values, Place> off, TypeAt<Values, Place> on)
{
    return {[=](Values &values) { return std::invoke(place, values) != off; },
            [=](Values &values, const SettingValue &value) {
                std::invoke(place, values) = std::get<bool>(value) ? on : off;
            }};
}

// It is read to `decimals`, since further digits would be those of the float or of the scale.
template <class Values, class Place>
SettingField<Values> number(Place place, std::optional<int> decimals = {})
{
    return {[=](Values &values) {
                const auto exact = static_cast<double>(std::invoke(place, values));
                const double steps = std::pow(10., decimals.value_or(0));
                return decimals ? std::round(exact * steps) / steps : exact;
            },
            [=](Values &values, const SettingValue &value) {
                std::invoke(place, values) =
                    static_cast<TypeAt<Values, Place>>(std::get<double>(value));
            }};
}

struct Option
{
    template <class Code>
    Option(Code itsCode, SettingValue itsValue, QString itsTitle = {})
        : code(static_cast<int>(itsCode))
        , value(std::move(itsValue))
        , title(std::move(itsTitle))
    {}

    int code;
    SettingValue value;
    QString title; // empty in all options, if their values are plain words
};
using Options = std::vector<Option>;

// Of options with the same value, the first is the one that is sent.
template <class Values>
SettingField<Values> coded(const std::function<int(Values &)> &codeOf,
                           const std::function<void(Values &, int)> &setCode,
                           const Options &options)
{
    return {[=](Values &values) {
                const auto found = std::ranges::find(options, codeOf(values), &Option::code);
                return found != options.end() ? std::optional(found->value) : std::nullopt;
            },
            [=](Values &values, const SettingValue &value) {
                if (const auto found = std::ranges::find(options, value, &Option::value);
                    found != options.end())
                    setCode(values, found->code);
            }};
}

template <class Values, class Place>
SettingField<Values> choice(Place place, const Options &options)
{
    return coded<Values>(
        [=](Values &values) { return static_cast<int>(std::invoke(place, values)); },
        [=](Values &values, int code) {
            std::invoke(place, values) = static_cast<TypeAt<Values, Place>>(code);
        },
        options);
}

// Bit 0 is PRN 1.
template <class Values, class Place>
SettingField<Values> satellites(Place place)
{
    return {[=](Values &values) { return satellitesToText(std::invoke(place, values)); },
            [=](Values &values, const SettingValue &value) {
                quint32 &bits = std::invoke(place, values);
                bits = satellitesFromText(settingToText(value)).value_or(bits);
            }};
}

template <class Values, class Place>
SettingField<Values> text(Place place)
{
    return {[=](Values &values) { return QString::fromLatin1(std::invoke(place, values)); },
            [=](Values &values, const SettingValue &value) {
                std::invoke(place, values) = settingToText(value).toLatin1();
            }};
}

// A choice between these options, with no name yet.
SettingInfo choiceOf(const Options &options);

} // namespace Binnacle::Fields
