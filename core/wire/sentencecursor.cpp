#include "core/wire/sentencecursor.h"

#include "core/wire/calendar.h"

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
    // Eight bytes at a time: a byte of `commas` is 1 where the text has one.
    constexpr quint64 Ones = 0x0101010101010101;
    std::string_view rest = m_body.substr(m_comma);
    quint64 count = 0;
    for (; rest.size() >= 8; rest.remove_prefix(8)) {
        const quint64 other = qFromUnaligned<quint64>(rest.data()) ^ Ones * ',';
        const quint64 commas = ~(((other & Ones * 0x7F) + Ones * 0x7F) | other) >> 7 & Ones;
        count += commas * Ones >> 56;
    }
    for (const char character : rest)
        count += character == ',' ? 1 : 0;
    return static_cast<int>(count);
}

BINNACLE_INLINE SentenceCursor::Decimal SentenceCursor::scanDecimal(bool mayBeOmitted)
{
    static constexpr std::array Powers{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                       1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    if (!enterField(mayBeOmitted))
        return {};
    const auto at = [this](std::size_t place) { return place < size() ? m_body[place] : ','; };
    std::size_t begin = m_comma;
    while (at(begin) == ' ')
        ++begin;
    const bool isNegative = at(begin) == '-';
    const std::size_t first = begin + (isNegative || at(begin) == '+' ? 1 : 0);
    std::uint64_t mantissa = 0;
    const std::size_t point = addDigits(first, mantissa);
    const bool hasPoint = at(point) == '.';
    m_comma = hasPoint ? addDigits(point + 1, mantissa) : point;

    Decimal decimal{{m_body.data() + begin, m_comma - begin}, point - begin};
    const std::size_t decimals = hasPoint ? m_comma - point - 1 : 0;
    const std::size_t digits = point - first + decimals;
    // A number of up to 15 digits and its power of ten are both exact, so one division rounds
    // right.
    double value = Absent;
    if (digits >= Powers.size())
        std::from_chars(m_body.data() + first, m_body.data() + m_comma, value);
    else if (digits > 0)
        value = static_cast<double>(static_cast<std::int64_t>(mantissa)) / Powers[decimals];
    decimal.value = isNegative ? 0 - value : value;

    if (at(m_comma) != ',') {
        skipField();
        const std::string_view all = withoutSpaces(m_body.substr(begin, m_comma - begin));
        if (all.size() != decimal.text.size())
            return {all};
    }
    return decimal;
}

BINNACLE_INLINE double SentenceCursor::checked(double value, std::string_view text)
{
    // Receivers with no fix fill unknown positions and dates with zeros.
    if (std::isnan(value) && !text.empty() && m_problem == nullptr
        && text.find_first_not_of("0.") != std::string_view::npos)
        m_problem = "a field does not hold a possible value";
    return value;
}

double SentenceCursor::takeDecimal(bool mayBeOmitted)
{
    const Decimal decimal = scanDecimal(mayBeOmitted);
    return checked(decimal.value, decimal.text);
}

double SentenceCursor::takeHex(bool mayBeOmitted)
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

double SentenceCursor::takeLetter(bool mayBeOmitted)
{
    const std::string_view text = withoutSpaces(take(mayBeOmitted));
    return text.size() == 1 ? static_cast<std::uint8_t>(text.front()) : checked(Absent, text);
}

double SentenceCursor::takeAngle(Wire wire, bool mayBeOmitted)
{
    const Decimal packed = scanDecimal(mayBeOmitted);
    return checked(degreesFrom(packed.value, withoutSpaces(take(false)), wire == Wire::Latitude),
                   packed.text);
}

double SentenceCursor::takeTime(bool mayBeOmitted)
{
    const Decimal packed = scanDecimal(mayBeOmitted);
    return checked(packed.wholeLength == 6 ? secondsOfDayFrom(packed.value) : Absent, packed.text);
}

double SentenceCursor::takeDate(bool mayBeOmitted)
{
    const Decimal packed = scanDecimal(mayBeOmitted);
    return checked(packed.text.size() == 6 ? julianDayFrom(packed.value) : Absent, packed.text);
}

} // namespace Binnacle
