#pragma once

#include <QDate>
#include <QString>

#include <chrono>
#include <cmath>
#include <optional>

namespace Binnacle {

inline constexpr int SecondsPerDay = 86400;
inline constexpr int SecondsPerWeek = 7 * SecondsPerDay;
inline constexpr int MillisecondsPerDay = 1000 * SecondsPerDay;
inline constexpr int WeeksPerEra = 1024;
inline constexpr qint64 DaysPerEra = qint64{7} * WeeksPerEra;

struct GpsTime
{
    int week = 0; // counted from 1980, with no rollover
    double seconds = 0; // of the week

    GpsTime operator+(double offset) const;
    double operator-(const GpsTime &other) const;
    auto operator<=>(const GpsTime &other) const = default;
};

// This second of the week that puts it nearest to `near`.
inline GpsTime nearestTimeAt(double seconds, GpsTime near)
{
    return {near.week + static_cast<int>(std::lround((near.seconds - seconds) / SecondsPerWeek)),
            seconds};
}

// From one time of the week to another, the shorter way round.
inline double stepInWeek(double from, double to)
{
    const double step = to - from;
    return std::abs(step) < SecondsPerWeek / 2. ? step : std::remainder(step, SecondsPerWeek);
}

// QDateTime cannot hold second 60, so a day with a leap second is simply one second longer here.
struct UtcTime
{
    QDate date; // null while unknown
    int millisecond = 0; // of the day

    bool operator==(const UtcTime &other) const = default;

    int hour() const;
    int minute() const;
    int second() const;
    // "23:59:60.000"
    QString timeText() const;
    // "2016-12-31T23:59:60.000Z"; empty while the date is unknown.
    QString toIso() const;

    // Rounds to milliseconds, which may carry into the next day.
    static UtcTime fromParts(QDate date, int hour, int minute, double second);
    static UtcTime fromDateTime(const QDateTime &time);
};

// Without both dates, the shorter way round the clock.
std::chrono::milliseconds timeBetween(const UtcTime &from, const UtcTime &to);

// GPS minus UTC from the built-in table.
int leapSecondsOn(QDate date);
// The earliest day on which GPS minus UTC can have been `count`.
QDate firstDayWithLeapSeconds(int count);

// With no count given, these use the built-in table.
UtcTime toUtc(GpsTime time, std::optional<int> leapSeconds = std::nullopt);
UtcTime toUtc(GpsTime time, int leapSeconds);
GpsTime toGps(UtcTime time, std::optional<int> leapSeconds = std::nullopt);

} // namespace Binnacle
