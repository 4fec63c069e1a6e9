#pragma once

#include "core/wire/bits.h"

#include <cstdint>
#include <limits>
#include <numbers>
#include <optional>
#include <span>

namespace Binnacle {

// How a number is written in a message.
enum class Wire : std::uint8_t {
    U8,
    I8,
    U16,
    I16,
    U32,
    I32,
    U48,
    I48,
    F32,
    F64,
    Bits, // the slot tells how many, and where
    Implied, // has no bytes: the message's length tells it
    // The rest are text.
    Integer,
    Decimal,
    Hex,
    Letter, // its character code
    Talker, // two character codes, the first in the high byte
    Latitude, // ddmm.mm and a hemisphere, as degrees
    Longitude,
    Time, // hhmmss.ss, as seconds of the day
    Date, // ddmmyy, as a Julian day
};

// Numbers travel between a description and its visitor as doubles, or from a 64-bit member as a
// WholeNumber. This double stands for an empty optional.
inline constexpr double Absent = std::numeric_limits<double>::quiet_NaN();

inline constexpr int RestOfBody = -1; // as a size

inline constexpr double DegreesPerRadian = 180 / std::numbers::pi;
inline constexpr double MetresPerSecondPerKnot = 1852. / 3600;

struct Range
{
    double minimum = 1;
    double maximum = 0;

    constexpr bool isSet() const { return minimum <= maximum; }
    constexpr bool contains(double value, double slack = 0) const
    {
        return isSet() && value >= minimum - slack && value <= maximum + slack;
    }
};

struct Label
{
    int value;
    const char *text;
};

// What a field means. A value is allowed if it is in a range or has a label; with neither given,
// whatever fits the wire type is.
struct Field
{
    const char *name = "";
    const char *unit = "";
    double scale = 1; // value = wire value * scale
    Range range{};
    Range secondRange{};
    std::span<const Label> labels{};
    std::uint8_t digits = 0; // text: the least digits before the point
    std::uint8_t decimals = 0; // text: the least digits after it
    char padding = '\0'; // fills fixed-size text
    bool showAsHex = false;
    bool mayBeOmitted = false; // sentences: older versions end before this field
    std::uint8_t width = 0; // of an Integer or Decimal in a binary message, in characters
    bool hasSign = false; // likewise: a plus sign is written too
    bool mayBeInFeet = false; // sentences: it is read as metres if the next field is an F
    // Binary integers: the wire value that stands for an empty optional. All 64 bits set is -1.
    std::optional<std::int64_t> noValue{};
};

// Where a number sits, and what kind of member holds it.
struct Slot
{
    enum class Place : std::uint8_t {
        InWord, // from `firstBit` of the enclosing word
        Packed, // the next bits, the most significant first
        Padding, // the bits that are left of a byte
        Bytes, // the next bytes, in the message's byte order
    };
    enum class Sign : std::uint8_t { None, TwosComplement, SignAndMagnitude };

    Wire wire = Wire::U8;
    std::uint8_t firstBit = 0;
    std::uint8_t bitCount = 0;
    bool isFlag = false;
    bool isOptional = false;
    bool isCount = false; // of the list that follows, or a mask with a bit for each of its items
    Place place = Place::InWord; // of Wire::Bits
    Sign sign = Sign::None; // of those that are in no word

    constexpr bool isInWord() const { return wire == Wire::Bits && place == Place::InWord; }
    // Bits that are in no word.
    constexpr bool hasOwnBits() const { return wire == Wire::Bits && place != Place::InWord; }
};

constexpr std::int64_t bitsOf(std::uint64_t word, Slot slot)
{
    return static_cast<std::int64_t>(word >> slot.firstBit & allOnes(slot.bitCount));
}

// The wire value that stands for an empty optional. In a word it is all ones, unless the field
// names another.
constexpr std::optional<std::int64_t> noValueOf(Slot slot, const Field &field)
{
    if (!slot.isOptional)
        return std::nullopt;
    if (slot.isInWord() && !field.noValue)
        return static_cast<std::int64_t>(allOnes(slot.bitCount));
    return field.noValue;
}

// The size in bytes of a binary type; 0 for the others.
constexpr int sizeOf(Wire wire)
{
    switch (wire) {
    case Wire::U8:
    case Wire::I8:
        return 1;
    case Wire::U16:
    case Wire::I16:
        return 2;
    case Wire::U32:
    case Wire::I32:
    case Wire::F32:
        return 4;
    case Wire::U48:
    case Wire::I48:
        return 6;
    case Wire::F64:
        return 8;
    default:
        return 0;
    }
}

constexpr bool isSigned(Wire wire)
{
    return wire == Wire::I8 || wire == Wire::I16 || wire == Wire::I32 || wire == Wire::I48;
}

// Whether the wire value is a whole number of `Field::scale`.
constexpr bool isCounted(Wire wire)
{
    return wire != Wire::F32 && wire != Wire::F64 && wire != Wire::Decimal && wire != Wire::Latitude
           && wire != Wire::Longitude && wire != Wire::Time;
}

// Whether users read and type the value as text rather than as a number.
constexpr bool isSpelt(Wire wire)
{
    return wire == Wire::Letter || wire == Wire::Talker || wire == Wire::Time || wire == Wire::Date;
}

} // namespace Binnacle
