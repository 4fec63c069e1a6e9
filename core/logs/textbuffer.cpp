#include "core/logs/textbuffer.h"

#include <array>
#include <charconv>
#include <cmath>

namespace Binnacle {

void TextBuffer::addInteger(qint64 value, int leastDigits)
{
    std::array<char, 24> digits{};
    const char *end = std::to_chars(digits.begin(), digits.end(), value).ptr;
    const auto size = static_cast<int>(end - digits.data());
    if (size < leastDigits)
        m_text.append(static_cast<std::size_t>(leastDigits - size), '0');
    m_text.append(digits.data(), static_cast<std::size_t>(size));
}

void TextBuffer::addFixed(double value, int decimals)
{
    qint64 unit = 1;
    for (int i = 0; i < decimals; ++i)
        unit *= 10;
    const double scaled = std::round(std::abs(value) * static_cast<double>(unit));
    if (!(scaled < 9e18)) {
        m_text += QByteArray::number(value, 'f', decimals).toStdString();
        return;
    }
    const auto whole = static_cast<qint64>(scaled);
    if (value < 0 && whole != 0)
        m_text += '-';
    addInteger(whole / unit);
    if (decimals > 0) {
        m_text += '.';
        addInteger(whole % unit, decimals);
    }
}

void TextBuffer::addShort(double value, int decimals)
{
    addFixed(value, decimals);
    if (decimals == 0)
        return;
    while (m_text.back() == '0')
        m_text.pop_back();
    if (m_text.back() == '.')
        m_text.pop_back();
}

void TextBuffer::addTimeOfDay(const UtcTime &time)
{
    addInteger(time.hour(), 2);
    m_text += ':';
    addInteger(time.minute(), 2);
    m_text += ':';
    addInteger(time.second(), 2);
    m_text += '.';
    addInteger(time.millisecond % 1000, 3);
}

void TextBuffer::addIsoTime(const UtcTime &time)
{
    int year = 0;
    int month = 0;
    int day = 0;
    time.date.getDate(&year, &month, &day);
    addInteger(year, 4);
    m_text += '-';
    addInteger(month, 2);
    m_text += '-';
    addInteger(day, 2);
    m_text += 'T';
    addTimeOfDay(time);
    m_text += 'Z';
}

} // namespace Binnacle
