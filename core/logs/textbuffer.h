#pragma once

#include "core/model/gpstime.h"
#include "core/wire/inlining.h"

#include <string>
#include <utility>

namespace Binnacle {

// Builds output text. Numbers never follow the locale.
class TextBuffer
{
public:
    BINNACLE_INLINE TextBuffer &operator<<(std::string_view text)
    {
        std::char_traits<char>::copy(extend(text.size()), text.data(), text.size());
        return *this;
    }
    BINNACLE_INLINE TextBuffer &operator<<(char character)
    {
        *extend(1) = character;
        return *this;
    }

    void addInteger(qint64 value, int leastDigits = 1);
    // With exactly this many decimals.
    void addFixed(double value, int decimals);
    // With at most this many, and no zeros at the end.
    void addShort(double value, int decimals);
    // "23:59:60.000"
    void addTimeOfDay(const UtcTime &time);
    // "2016-12-31T23:59:60.000Z"; the date has to be known.
    void addIsoTime(const UtcTime &time);

    std::string_view text() const { return {m_storage.data(), m_size}; }
    void clear() { m_size = 0; }

private:
    BINNACLE_INLINE char *reserve(std::size_t size)
    {
        if (size > m_storage.size() - m_size)
            grow(size);
        return m_storage.data() + m_size;
    }
    BINNACLE_INLINE char *extend(std::size_t size)
    {
        char *const start = reserve(size);
        m_size += size;
        return start;
    }
    void endAt(const char *end) { m_size = static_cast<std::size_t>(end - m_storage.data()); }
    void grow(std::size_t size);
    void addHuge(double value, int decimals);
    void addDecimal(double value, int decimals, bool keepsZeros);
    void addUsualDecimal(double value, int decimals, bool keepsZeros);

    std::string m_storage; // longer than the text, since appending to a string is far slower
    std::size_t m_size = 0;
    QDate m_lastDate;
    std::string m_lastDateText;
};

} // namespace Binnacle
