#pragma once

#include "core/logs/textbuffer.h"
#include "core/model/fix.h"

#include <cmath>

namespace Binnacle {

// Writes one NMEA sentence, field by field.
class SentenceText
{
public:
    SentenceText(TextBuffer &out, std::string_view talker, std::string_view id)
        : m_out(out)
        , m_start(out.text().size())
    {
        out << '$' << talker << id;
    }

    // How many more characters fit into the standard's 82.
    qint64 room() const { return 82 - 5 - std::ssize(m_out.text().substr(m_start)); }

    SentenceText &text(std::string_view text)
    {
        m_out << ',' << text;
        return *this;
    }
    SentenceText &number(std::optional<double> value, int decimals)
    {
        m_out << ',';
        if (value)
            m_out.addFixed(*value, decimals);
        return *this;
    }
    SentenceText &integer(std::optional<qint64> value, int digits = 1)
    {
        m_out << ',';
        if (value >= 0)
            m_out.addInteger(*value, digits);
        return *this;
    }
    SentenceText &time(const std::optional<EpochTime> &time)
    {
        if (!time)
            return text({});
        const UtcTime &utc = time->utc;
        const int millisecond = utc.millisecond % 1000;
        integer(utc.hour() * 10000 + utc.minute() * 100 + utc.second(), 6);
        m_out << '.';
        if (millisecond % 10 == 0)
            m_out.addInteger(millisecond / 10, 2);
        else
            m_out.addInteger(millisecond, 3);
        return *this;
    }
    SentenceText &position(const std::optional<LatLon> &position, int decimals)
    {
        if (!position)
            return text(",,,");
        angle(position->latitude, 2, decimals).text(position->latitude < 0 ? "S" : "N");
        return angle(position->longitude, 3, decimals).text(position->longitude < 0 ? "W" : "E");
    }

    void end()
    {
        constexpr std::string_view Digits = "0123456789ABCDEF";
        unsigned sum = 0;
        for (const char c : m_out.text().substr(m_start + 1))
            sum ^= static_cast<unsigned char>(c);
        m_out << '*' << Digits[sum >> 4] << Digits[sum & 15] << "\r\n";
    }

private:
    // Rounding the whole first keeps 59.999999 minutes from being written as 60.
    SentenceText &angle(double degrees, int digits, int decimals)
    {
        const qint64 unit = std::llround(std::pow(10, decimals));
        const qint64 steps = std::llround(std::abs(degrees) * 60 * static_cast<double>(unit));
        const qint64 minutes = steps / unit;
        integer(minutes / 60 * 100 + minutes % 60, digits + 2);
        m_out << '.';
        m_out.addInteger(steps % unit, decimals);
        return *this;
    }

    TextBuffer &m_out;
    std::size_t m_start;
};

} // namespace Binnacle
