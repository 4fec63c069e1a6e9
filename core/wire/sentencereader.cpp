#include "core/wire/fieldreader.h"

#include <QDate>

#include <array>
#include <charconv>

namespace Binnacle {

namespace {

// A number of up to 15 digits and its power of ten are both exact, so one division rounds right.
double readDecimal(std::string_view text)
{
    static constexpr std::array Powers{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                       1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const bool negative = text.front() == '-';
    if (negative || text.front() == '+')
        text.remove_prefix(1);

    std::uint64_t mantissa = 0;
    std::size_t point = std::string_view::npos;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto digit = static_cast<unsigned>(text[i] - '0');
        if (digit <= 9)
            mantissa = mantissa * 10 + digit;
        else if (text[i] == '.' && point == std::string_view::npos)
            point = i;
        else
            return Absent;
    }
    const bool hasPoint = point != std::string_view::npos;
    const std::size_t digits = text.size() - (hasPoint ? 1 : 0);
    double value = Absent;
    if (digits >= Powers.size())
        std::from_chars(text.data(), text.data() + text.size(), value);
    else if (digits > 0)
        value = static_cast<double>(mantissa) / Powers[hasPoint ? digits - point : 0];
    return negative ? 0 - value : value;
}

double readHexNumber(std::string_view text)
{
    std::uint32_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, 16);
    return error == std::errc() && end == text.data() + text.size() ? value : Absent;
}

double readTime(std::string_view text)
{
    const double packed = readDecimal(text);
    if (!(packed >= 0 && packed < 240000) || text.substr(0, text.find('.')).size() != 6)
        return Absent;
    const auto whole = static_cast<int>(packed);
    const int minuteOfDay = whole / 10000 * 60 + whole / 100 % 100;
    const int lastSecond = minuteOfDay == 24 * 60 - 1 ? 60 : 59;
    if (whole / 100 % 100 > 59 || whole % 100 > lastSecond)
        return Absent;
    return minuteOfDay * 60 + (packed - (whole - whole % 100));
}

double readDate(std::string_view text)
{
    const double packed = readDecimal(text);
    if (text.size() != 6 || !(packed >= 0))
        return Absent;
    const auto digits = static_cast<int>(packed);
    const int year = digits % 100;
    const QDate date(year + (year >= 80 ? 1900 : 2000), digits / 100 % 100, digits / 10000);
    return date.isValid() ? static_cast<double>(date.toJulianDay()) : Absent;
}

std::string_view withoutSpaces(std::string_view text)
{
    while (!text.empty() && text.front() == ' ')
        text.remove_prefix(1);
    while (!text.empty() && text.back() == ' ')
        text.remove_suffix(1);
    return text;
}

} // namespace

SentenceReader::SentenceReader(ByteView body)
    : m_input{asText(body), std::min(asText(body).find(','), body.size())}
{
    m_sentence = &m_input;
}

int SentenceReader::remaining() const
{
    return static_cast<int>(std::ranges::count(m_input.body.substr(m_input.comma), ','));
}

const char *SentenceReader::finish(bool hadChecksum)
{
    // With no checksum, missing fields are the only sign that bytes were lost.
    if (m_endedEarly && !hadChecksum)
        reject("cut short, and without a checksum");
    return m_problem;
}

std::string_view SentenceReader::take(bool mayBeOmitted)
{
    if (m_input.comma == m_input.body.size()) {
        m_endedEarly = m_endedEarly || !mayBeOmitted;
        m_span = {m_input.comma, m_input.comma};
        return {};
    }
    const std::size_t begin = m_input.comma + 1;
    std::size_t end = begin;
    while (end < m_input.body.size() && m_input.body[end] != ',')
        ++end;
    m_input.comma = end;
    m_span = {begin, m_input.comma};
    return {m_input.body.data() + begin, m_input.comma - begin};
}

double SentenceReader::readAngle(std::string_view text, Wire wire)
{
    const std::size_t begin = m_span.begin;
    const std::string_view side = withoutSpaces(take(false));
    m_span.begin = begin;
    if (text.empty())
        return Absent;

    const bool isLatitude = wire == Wire::Latitude;
    const double packed = readDecimal(text);
    const double degrees = std::floor(packed / 100);
    const double minutes = packed - degrees * 100;
    const double angle = degrees + minutes / 60;
    // Some receivers round 59.99996 minutes up to 60.
    if (!(packed >= 0 && minutes <= 60 && angle <= (isLatitude ? 90 : 180)) || side.size() != 1)
        return Absent;
    if (side.front() == (isLatitude ? 'N' : 'E'))
        return angle;
    return side.front() == (isLatitude ? 'S' : 'W') ? 0 - angle : Absent;
}

void SentenceReader::visitNumber(double &value, Slot slot, const Field &field)
{
    switch (slot.wire) {
    case Wire::Implied:
        return;
    case Wire::Bits:
        value = static_cast<double>(m_word >> slot.firstBit & ((1U << slot.bitCount) - 1))
                * field.scale;
        return;
    case Wire::Talker:
        m_span = {0, std::min<std::size_t>(2, m_input.body.size())};
        value = m_input.body.size() < 2 ? Absent : m_input.body[0] << 8 | m_input.body[1];
        return;
    default:
        break;
    }

    const std::string_view text = withoutSpaces(take(field.mayBeOmitted));
    if (slot.wire == Wire::Latitude || slot.wire == Wire::Longitude)
        value = readAngle(text, slot.wire);
    else if (text.empty())
        value = Absent;
    else if (slot.wire == Wire::Hex)
        value = readHexNumber(text);
    else if (slot.wire == Wire::Letter)
        value = text.size() == 1 ? static_cast<std::uint8_t>(text.front()) : Absent;
    else if (slot.wire == Wire::Time)
        value = readTime(text);
    else if (slot.wire == Wire::Date)
        value = readDate(text);
    else
        value = readDecimal(text);

    // Receivers with no fix fill unknown positions and dates with zeros.
    if (std::isnan(value) && text.find_first_not_of("0.") != std::string_view::npos)
        reject("a field does not hold a possible value");
}

void SentenceReader::visitText(QByteArray &value, int /*size*/, const Field &field)
{
    const std::string_view text = take(field.mayBeOmitted);
    value.clear();
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool isEscape = text[i] == '^' && i + 2 < text.size() && hexDigit(text[i + 1]) >= 0
                              && hexDigit(text[i + 2]) >= 0;
        if (isEscape) {
            value += static_cast<char>(hexDigit(text[i + 1]) << 4 | hexDigit(text[i + 2]));
            i += 2;
        } else {
            value += text[i];
        }
    }
}

void SentenceReader::visitBytes(QByteArray &value, int size, const Field &field)
{
    visitText(value, size, field);
}

void SentenceReader::visitFiller(int size, std::uint8_t /*value*/, const char * /*name*/)
{
    const std::size_t begin = std::min(m_input.comma + 1, m_input.body.size());
    for (int i = 0; i < size; ++i)
        take(false);
    m_span.begin = begin;
}

void SentenceReader::beginWord(Wire wire)
{
    double value = 0;
    visitNumber(value, {wire}, {});
    m_word = Detail::Member<std::uint32_t>::make(value);
}

} // namespace Binnacle
