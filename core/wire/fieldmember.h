#pragma once

#include "core/wire/field.h"
#include "core/wire/inlining.h"
#include "core/wire/wholenumber.h"

#include <cmath>
#include <type_traits>

namespace Binnacle {

// For what has no use for the last digits, such as a plot. Absent if there is no number.
inline double roundedToDouble(std::optional<WholeNumber> number)
{
    return number ? number->toDouble() : Absent;
}

namespace Detail {

// Converts between a field's value and the member of a message that holds it. A value that the
// member cannot hold becomes the nearest that it can.
template <class T>
struct Member
{
    static constexpr bool IsOptional = false;
    static constexpr bool Is64BitInteger = !std::is_floating_point_v<T> && sizeof(T) == 8;

    static double get(T value) { return static_cast<double>(value); }
    static T make(double number)
    {
        if constexpr (std::is_floating_point_v<T>) {
            return number;
        } else if constexpr (std::is_enum_v<T>) {
            return static_cast<T>(Member<std::underlying_type_t<T>>::make(number));
        } else {
            using Limits = std::numeric_limits<T>;
            if (number >= static_cast<double>(Limits::max()))
                return Limits::max();
            if (number > static_cast<double>(Limits::lowest()))
                return static_cast<T>(number);
            return std::isnan(number) ? T{} : Limits::lowest();
        }
    }
    BINNACLE_INLINE static T scaled(std::int64_t steps, double scale)
    {
        if constexpr (std::is_integral_v<T>) {
            if (scale == 1)
                return saturated<T>(steps);
        }
        return make(static_cast<double>(steps) * scale);
    }

    static std::optional<WholeNumber> getWhole(T value)
    {
        if constexpr (std::is_enum_v<T>)
            return WholeNumber(static_cast<std::underlying_type_t<T>>(value));
        else
            return WholeNumber(value);
    }
    static T makeWhole(std::optional<WholeNumber> number)
    {
        if constexpr (std::is_integral_v<T>)
            return number ? number->to<T>() : T{};
        else if constexpr (std::is_enum_v<T>)
            return static_cast<T>(Member<std::underlying_type_t<T>>::makeWhole(number));
        else
            return make(roundedToDouble(number));
    }
};

template <>
struct Member<WholeNumber>
{
    static constexpr bool Is64BitInteger = false;

    static WholeNumber make(double number) { return WholeNumber::nearest(number); }
    static WholeNumber scaled(std::int64_t steps, double /*scale*/) { return WholeNumber(steps); }
    static WholeNumber makeWhole(std::optional<WholeNumber> number) { return *number; }
};

template <class T>
struct Member<std::optional<T>>
{
    static constexpr bool IsOptional = true;
    static constexpr bool Is64BitInteger = Member<T>::Is64BitInteger;

    static double get(std::optional<T> value) { return value ? Member<T>::get(*value) : Absent; }
    static std::optional<T> make(double number)
    {
        return std::isnan(number) ? std::nullopt : std::optional(Member<T>::make(number));
    }
    BINNACLE_INLINE static std::optional<T> scaled(std::int64_t steps, double scale)
    {
        return Member<T>::scaled(steps, scale);
    }

    static std::optional<WholeNumber> getWhole(std::optional<T> value)
    {
        return value ? Member<T>::getWhole(*value) : std::nullopt;
    }
    static std::optional<T> makeWhole(std::optional<WholeNumber> number)
    {
        return number ? std::optional(Member<T>::makeWhole(number)) : std::nullopt;
    }
};

} // namespace Detail

} // namespace Binnacle
