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

} // namespace

void TextBuffer::grow(std::size_t size)
{
    m_storage.resize(2 * (m_size + size));
}

// The last `count` digits.
Q_ALWAYS_INLINE void TextBuffer::addDigits(quint64 value, int count)
{
    char *const first = extend(static_cast<std::size_t>(count));
    for (; count >= 2; count -= 2, value /= 100)
        std::memcpy(first + count - 2, &DigitPairs[2 * (value % 100)], 2);
    if (count == 1)
        *first = static_cast<char>('0' + value % 10);
}

void TextBuffer::addInteger(qint64 value, int leastDigits)
{
    const quint64 size = value < 0 ? 0 - static_cast<quint64>(value) : static_cast<quint64>(value);
    if (value < 0)
        *this << '-';
    addDigits(size, std::max(digitsIn(size), leastDigits));
}

Q_ALWAYS_INLINE void TextBuffer::addDecimal(double value, int decimals, bool keepsZeros)
{
    const quint64 unit = PowersOfTen.at(static_cast<std::size_t>(decimals));
    const double scaled = std::abs(value) * static_cast<double>(unit);
    if (!(scaled < 9e18)) {
        *this << QByteArray::number(value, 'f', keepsZeros ? decimals : 0).toStdString();
        return;
    }
    auto steps = static_cast<quint64>(static_cast<qint64>(scaled));
    steps += scaled - static_cast<double>(static_cast<qint64>(steps)) >= 0.5 ? 1 : 0;
    auto whole = static_cast<quint64>(static_cast<qint64>(std::abs(value)));
    quint64 fraction = steps - std::min(steps, whole * unit);
    if (fraction >= unit) {
        fraction = 0;
        ++whole;
    }
    if (value < 0 && steps != 0)
        *this << '-';
    addDigits(whole, digitsIn(whole));
    if (decimals == 0 || (fraction == 0 && !keepsZeros))
        return;
    *this << '.';
    addDigits(fraction, decimals);
    while (!keepsZeros && m_storage[m_size - 1] == '0')
        --m_size;
}

void TextBuffer::addFixed(double value, int decimals)
{
    addDecimal(value, decimals, true);
}

void TextBuffer::addShort(double value, int decimals)
{
    // Most angles and levels are small whole numbers.
    if (value >= 0 && value < 1000 && static_cast<int>(value) == value)
        addDigits(static_cast<unsigned>(value), value >= 100 ? 3 : (value >= 10 ? 2 : 1));
    else
        addDecimal(value, decimals, false);
}

void TextBuffer::addTimeOfDay(const UtcTime &time)
{
    addDigits(static_cast<quint64>(time.hour()), 2);
    *this << ':';
    addDigits(static_cast<quint64>(time.minute()), 2);
    *this << ':';
    addDigits(static_cast<quint64>(time.second()), 2);
    *this << '.';
    addDigits(static_cast<quint64>(time.millisecond), 3);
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
