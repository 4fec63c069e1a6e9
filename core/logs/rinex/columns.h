#pragma once

#include "core/logs/rinex/rinexexporter.h"

// The fixed-width fields of RINEX. Those that are too wide for their place come out blank.
namespace Binnacle::Rinex {

// Cut or padded to the width, with "?" for all but printable ASCII.
std::string textField(const QString &text, int width);
std::string integerField(qint64 value, int width, int leastDigits = 1);
std::string fixedField(double value, int width, int decimals);
// With an exponent, which version 2 marks by D.
std::string realField(double value, int width, int decimals, RinexVersion version);
// "G07", "S33"
std::string satelliteField(SatelliteId id);

// Without its blanks at the end.
void addLine(std::string_view line, TextBuffer &out);
void addHeaderLine(const std::string &content, std::string_view label, TextBuffer &out);
// The first two lines of any file.
void addHeaderStart(RinexVersion version, const QString &type, const QString &system,
                    TextBuffer &out);

// GPS time as a calendar has it, rounded to 100 ns.
struct CalendarTime
{
    explicit CalendarTime(GpsTime time);

    // As a record begins, up to the minute: "2005 04 02 00 00", or "05  4  2  0  0" in version 2.
    std::string toMinute(RinexVersion version) const;

    int year = 0;
    int month = 0;
    int day = 0;
    int hour = 0;
    int minute = 0;
    double second = 0;
};

} // namespace Binnacle::Rinex
