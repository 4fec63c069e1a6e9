#include "core/logs/textbuffer.h"

#include <array>
#include <cmath>
#include <cstring>

namespace Binnacle {

namespace {

constexpr std::array PowersOfTen = [] {
    std::array<quint64, 20> powers{1};
    for (std::size_t i = 1; i < powers.size(); ++i)
        powers[i] = 10 * powers[i - 1];
    return powers;
}();

constexpr std::array DigitPairs = [] {
    std::array<char, 200> pairs{};
    for (std::size_t i = 0; i < 100; ++i) {
        pairs[2 * i] = static_cast<char>('0' + i / 10);
        pairs[2 * i + 1] = static_cast<char>('0' + i % 10);
    }
    return pairs;
}();

int digitsIn(quint64 value)
{
    std::size_t count = 1;
    while (count < PowersOfTen.size() && value >= PowersOfTen[count])
        ++count;
    return static_cast<int>(count);
}

// A sign, the whole part, a point and the decimals.
constexpr std::size_t LongestNumber = 2 * PowersOfTen.size() + 2;

// Writes the last `count` digits, and returns their end.
BINNACLE_INLINE char *writeDigits(char *first, quint64 value, int count)
{
    int left = count;
    for (; left >= 2; left -= 2, value /= 100)
        std::memcpy(first + left - 2, &DigitPairs[2 * (value % 100)], 2);
    if (left == 1)
        *first = static_cast<char>('0' + value % 10);
    return first + count;
}

BINNACLE_INLINE char *writeWhole(char *first, quint64 value)
{
    if (value < 10)
        return writeDigits(first, value, 1);
    if (value < 100)
        return writeDigits(first, value, 2);
    return value < 1000 ? writeDigits(first, value, 3) : writeDigits(first, value, digitsIn(value));
}

} // namespace

void TextBuffer::grow(std::size_t size)
{
    m_storage.resize(2 * (m_size + size));
}

void TextBuffer::addInteger(qint64 value, int leastDigits)
{
    const quint64 size = value < 0 ? 0 - static_cast<quint64>(value) : static_cast<quint64>(value);
    if (value < 0)
        *this << '-';
    const int count = std::max(digitsIn(size), leastDigits);
    writeDigits(extend(static_cast<std::size_t>(count)), size, count);
}

void TextBuffer::addHuge(double value, int decimals)
{
    *this << QByteArray::number(value, 'f', decimals).toStdString();
}

BINNACLE_INLINE void TextBuffer::addDecimal(double value, int decimals, bool keepsZeros)
{
    const quint64 unit = PowersOfTen.at(static_cast<std::size_t>(decimals));
    const double scaled = std::abs(value) * static_cast<double>(unit);
    if (!(scaled < 9e18)) {
        addHuge(value, keepsZeros ? decimals : 0);
        return;
    }
    auto steps = static_cast<quint64>(static_cast<qint64>(scaled));
    steps += scaled - static_cast<double>(static_cast<qint64>(steps)) >= 0.5 ? 1 : 0;
    const quint64 fraction = steps % unit;
    char *end = reserve(LongestNumber);
    if (value < 0 && steps != 0)
        *end++ = '-';
    end = writeWhole(end, steps / unit);
    if (decimals > 0 && (fraction != 0 || keepsZeros)) {
        *end = '.';
        end = writeDigits(end + 1, fraction, decimals);
        while (!keepsZeros && end[-1] == '0')
            --end;
    }
    endAt(end);
}

// With a constant number of decimals there is no division, and no loop.
void TextBuffer::addUsualDecimal(double value, int decimals, bool keepsZeros)
{
    if (decimals == 2)
        addDecimal(value, 2, keepsZeros);
    else if (decimals == 3)
        addDecimal(value, 3, keepsZeros);
    else if (decimals == 9)
        addDecimal(value, 9, keepsZeros);
    else
        addDecimal(value, decimals, keepsZeros);
}

void TextBuffer::addFixed(double value, int decimals)
{
    addUsualDecimal(value, decimals, true);
}

void TextBuffer::addShort(double value, int decimals)
{
    // Most angles and levels are small whole numbers.
    if (value >= 0 && value < 1000 && static_cast<int>(value) == value)
        endAt(writeWhole(reserve(3), static_cast<unsigned>(value)));
    else
        addUsualDecimal(value, decimals, false);
}

void TextBuffer::addTimeOfDay(const UtcTime &time)
{
    char *const text = extend(12);
    *writeDigits(text, static_cast<quint64>(time.hour()), 2) = ':';
    *writeDigits(text + 3, static_cast<quint64>(time.minute()), 2) = ':';
    *writeDigits(text + 6, static_cast<quint64>(time.second()), 2) = '.';
    writeDigits(text + 9, static_cast<quint64>(time.millisecond), 3);
}

void TextBuffer::addIsoTime(const UtcTime &time)
{
    if (time.date != m_lastDate) {
        int year = 0;
        int month = 0;
        int day = 0;
        time.date.getDate(&year, &month, &day);
        const std::size_t begin = m_size;
        addInteger(year, 4);
        *this << '-';
        addInteger(month, 2);
        *this << '-';
        addInteger(day, 2);
        m_lastDate = time.date;
        m_lastDateText = text().substr(begin);
    } else {
        *this << m_lastDateText;
    }
    *this << 'T';
    addTimeOfDay(time);
    *this << 'Z';
}

} // namespace Binnacle
