#include "core/logs/rinex/columns.h"

#include <QDateTime>

#include <charconv>
#include <cmath>

namespace Binnacle::Rinex {

namespace {

constexpr std::size_t LabelColumn = 60;

std::string flushRight(std::string_view text, int width)
{
    std::string field(static_cast<std::size_t>(width), ' ');
    if (text.size() <= field.size())
        field.replace(field.size() - text.size(), text.size(), text);
    return field;
}

} // namespace

std::string textField(const QString &text, int width)
{
    std::string field;
    for (const QChar character : text.leftJustified(width, u' ', true))
        field += character >= u' ' && character <= u'~' ? character.toLatin1() : '?';
    return field;
}

std::string integerField(qint64 value, int width, int leastDigits)
{
    TextBuffer digits;
    digits.addInteger(value, leastDigits);
    return flushRight(digits.text(), width);
}

std::string fixedField(double value, int width, int decimals)
{
    TextBuffer digits;
    if (std::isfinite(value))
        digits.addFixed(value, decimals);
    return flushRight(digits.text(), width);
}

std::string realField(double value, int width, int decimals, RinexVersion version)
{
    if (!(std::abs(value) < 1e99))
        return flushRight({}, width);
    // The exponent has two digits.
    value = std::abs(value) < 1e-98 ? 0 : value;
    std::array<char, 40> digits{};
    char *end =
        std::to_chars(digits.begin(), digits.end(), value, std::chars_format::scientific, decimals)
            .ptr;
    std::replace(digits.data(), end, 'e', version == RinexVersion::Two ? 'D' : 'E');
    return flushRight({digits.data(), end}, width);
}

std::string satelliteField(SatelliteId id)
{
    // SBAS satellites go by their PRN less 100.
    return id.letter() + integerField(id.number % 100, 2, 2);
}

void addLine(std::string_view line, TextBuffer &out)
{
    out << line.substr(0, line.find_last_not_of(' ') + 1) << '\n';
}

void addHeaderLine(const std::string &content, std::string_view label, TextBuffer &out)
{
    std::string line = content;
    line.resize(LabelColumn, ' ');
    addLine(line.append(label), out);
}

void addHeaderStart(RinexVersion version, const QString &type, const QString &system,
                    TextBuffer &out)
{
    addHeaderLine(fixedField(version == RinexVersion::Two ? 2.11 : 3.04, 9, 2) + textField({}, 11)
                      + textField(type, 20) + textField(system, 20),
                  "RINEX VERSION / TYPE", out);
    const QString now = QDateTime::currentDateTimeUtc().toString(u"yyyyMMdd hhmmss 'UTC'");
    addHeaderLine(textField("Binnacle " BINNACLE_VERSION, 40) + textField(now, 20),
                  "PGM / RUN BY / DATE", out);
}

CalendarTime::CalendarTime(GpsTime time)
{
    constexpr qint64 TicksPerSecond = 10'000'000;
    constexpr qint64 TicksPerMinute = 60 * TicksPerSecond;
    constexpr qint64 MinutesPerDay = SecondsPerDay / 60;
    const qint64 ticks = std::llround(time.seconds * TicksPerSecond);
    const qint64 minutes = ticks / TicksPerMinute;
    QDate(1980, 1, 6)
        .addDays(qint64{7} * time.week + minutes / MinutesPerDay)
        .getDate(&year, &month, &day);
    hour = static_cast<int>(minutes % MinutesPerDay / 60);
    minute = static_cast<int>(minutes % 60);
    second = static_cast<double>(ticks % TicksPerMinute) / TicksPerSecond;
}

std::string CalendarTime::toMinute(RinexVersion version) const
{
    const bool isOld = version == RinexVersion::Two;
    std::string text = isOld ? integerField(year % 100, 2, 2) : integerField(year, 4);
    for (const int part : {month, day, hour, minute})
        text += integerField(part, 3, isOld ? 1 : 2);
    return text;
}

} // namespace Binnacle::Rinex
