#pragma once

#include "core/model/gpstime.h"

#include <string>

namespace Binnacle {

// Builds output text. Numbers never follow the locale.
class TextBuffer
{
public:
    TextBuffer &operator<<(std::string_view text)
    {
        m_text += text;
        return *this;
    }
    TextBuffer &operator<<(char character)
    {
        m_text += character;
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

    std::string_view text() const { return m_text; }
    void clear() { m_text.clear(); }

private:
    std::string m_text;
};

} // namespace Binnacle
