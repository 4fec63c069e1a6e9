#include "core/wire/sentencecursor.h"

#include "core/base/calendar.h"

#include <array>
#include <charconv>

namespace Binnacle {

namespace {

BINNACLE_INLINE std::string_view withoutSpaces(std::string_view text)
{
    while (!text.empty() && text.front() == ' ')
        text.remove_prefix(1);
    while (!text.empty() && text.back() == ' ')
        text.remove_suffix(1);
    return text;
}

Q_NEVER_INLINE double longNumberFrom(std::string_view text)
{
    double value = Absent;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

// In a number, or in a word that stands for one, such as "nan" or "N/A".
bool canBeMeant(char c)
{
    return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z')
           || std::string_view(" +-./?#").find(c) != std::string_view::npos;
}

double secondsOfDayFrom(double packed)
{
    if (!(packed >= 0 && packed < 240000))
        return Absent;
    const auto whole = static_cast<int>(packed);
    const int minuteOfDay = whole / 10000 * 60 + whole / 100 % 100;
    const int lastSecond = minuteOfDay == 24 * 60 - 1 ? 60 : 59;
    if (whole / 100 % 100 > 59 || whole % 100 > lastSecond)
        return Absent;
    return minuteOfDay * 60 + (packed - (whole - whole % 100));
}

double julianDayFrom(double packed)
{
    if (!(packed >= 0))
        return Absent;
    const auto digits = static_cast<int>(packed);
    const int year = digits % 100;
    const QDate date =
        dateOf(year + (year >= 80 ? 1900 : 2000), digits / 100 % 100, digits / 10000);
    return date.isValid() ? static_cast<double>(date.toJulianDay()) : Absent;
}

double degreesFrom(double packed, std::string_view side, bool isLatitude)
{
    if (!(packed >= 0 && packed < 1e5) || side.size() != 1)
        return Absent;
    const double degrees = static_cast<int>(packed / 100);
    const double minutes = packed - degrees * 100;
    const double angle = degrees + minutes / 60;
    // Some receivers round 59.99996 minutes up to 60.
    if (minutes > 60 || angle > (isLatitude ? 90 : 180))
        return Absent;
    if (side.front() == (isLatitude ? 'N' : 'E'))
        return angle;
    return side.front() == (isLatitude ? 'S' : 'W') ? 0 - angle : Absent;
}

} // namespace

int SentenceCursor::fieldsLeft() const
{
    int count = 0;
    for (const char *block = m_comma; block <= m_end; block += Block) {
        std::uint8_t commas = 0; // a byte, so that the compiler compares many at once
        for (int i = 0; i < Block; ++i)
            commas = static_cast<std::uint8_t>(commas + (block[i] == ',' ? 1 : 0));
        count += commas;
    }
    return count - 1;
}

BINNACLE_INLINE SentenceCursor::Decimal SentenceCursor::scanDecimal(bool mayBeOmitted)
{
    static constexpr std::array Powers{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                       1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    if (!enterField(mayBeOmitted))
        return {};
    std::uint64_t mantissa = 0;
    const auto addDigits = [&mantissa](const char *at) {
        for (; digitOf(*at) <= 9; ++at)
            mantissa = mantissa * 10 + digitOf(*at);
        return at;
    };
    const char *begin = m_comma;
    while (*begin == ' ')
        ++begin;
    const bool isNegative = *begin == '-';
    const char *first = begin + (isNegative || *begin == '+' ? 1 : 0);
    const char *point = addDigits(first);
    const bool hasPoint = *point == '.';
    m_comma = hasPoint ? addDigits(point + 1) : point;

    Decimal decimal{{begin, m_comma}, static_cast<std::size_t>(point - begin)};
    const auto decimals = static_cast<std::size_t>(hasPoint ? m_comma - point - 1 : 0);
    const std::size_t digits = static_cast<std::size_t>(point - first) + decimals;
    // A number of up to 15 digits and its power of ten are both exact, so one division rounds
    // right.
    double value = Absent;
    if (digits >= Powers.size()) [[unlikely]]
        value = longNumberFrom({first, m_comma});
    else if (digits > 0)
        value = static_cast<double>(static_cast<std::int64_t>(mantissa)) / Powers[decimals];
    decimal.value = isNegative ? 0 - value : value;

    if (*m_comma != ',') [[unlikely]] {
        skipField();
        const std::string_view all = withoutSpaces({begin, m_comma});
        if (all.size() != decimal.text.size())
            return {all};
    }
    return decimal;
}

BINNACLE_INLINE double SentenceCursor::checked(double value, std::string_view text)
{
    // Receivers with no fix fill unknown positions and dates with zeros.
    if (std::isnan(value)
        && std::ranges::any_of(text, [](char c) { return c != '0' && c != '.'; })) {
        m_hasOddField = true;
        m_looksDamaged = m_looksDamaged || !std::ranges::all_of(text, canBeMeant);
    }
    return value;
}

// A time or a date may have been written as a number, without its leading zero.
BINNACLE_INLINE bool SentenceCursor::hasSixDigits(std::size_t length)
{
    m_hasOddField = m_hasOddField || length == 5;
    return length == 6 || length == 5;
}

BINNACLE_HOT double SentenceCursor::takeDecimal(bool mayBeOmitted)
{
    const Decimal decimal = scanDecimal(mayBeOmitted);
    return checked(decimal.value, decimal.text);
}

BINNACLE_HOT double SentenceCursor::takeHex(bool mayBeOmitted)
{
    const std::string_view text = withoutSpaces(take(mayBeOmitted));
    if (text.size() == 1 && hexDigit(text.front()) >= 0)
        return hexDigit(text.front());
    if (text.empty())
        return Absent;
    std::uint32_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, 16);
    return checked(error == std::errc() && end == text.data() + text.size() ? value : Absent, text);
}

BINNACLE_HOT double SentenceCursor::takeLetter(bool mayBeOmitted)
{
    const std::string_view text = withoutSpaces(take(mayBeOmitted));
    return text.size() == 1 ? static_cast<std::uint8_t>(text.front()) : checked(Absent, text);
}

BINNACLE_HOT double SentenceCursor::takeAngle(Wire wire, bool mayBeOmitted)
{
    const Decimal packed = scanDecimal(mayBeOmitted);
    const std::string_view side = withoutSpaces(take(false));
    // Some write the sign as well as the hemisphere.
    const bool isSignedTwice = packed.value < 0 && (side == "S" || side == "W");
    m_hasOddField = m_hasOddField || isSignedTwice;
    const std::size_t digits = wire == Wire::Latitude ? 4 : 5;
    m_looksDamaged = m_looksDamaged || (packed.value > 0 && packed.wholeLength < digits);
    const double size = isSignedTwice ? -packed.value : packed.value;
    return checked(degreesFrom(size, side, wire == Wire::Latitude), packed.text);
}

BINNACLE_HOT double SentenceCursor::takeTime(bool mayBeOmitted)
{
    const Decimal packed = scanDecimal(mayBeOmitted);
    return checked(hasSixDigits(packed.wholeLength) ? secondsOfDayFrom(packed.value) : Absent,
                   packed.text);
}

BINNACLE_HOT double SentenceCursor::takeDate(bool mayBeOmitted)
{
    const Decimal packed = scanDecimal(mayBeOmitted);
    return checked(hasSixDigits(packed.text.size()) ? julianDayFrom(packed.value) : Absent,
                   packed.text);
}

} // namespace Binnacle
