#include "core/model/gpstime.h"

#include "core/base/calendar.h"
#include "core/wire/inlining.h"

#include <QDateTime>

#include <algorithm>
#include <array>
#include <cmath>

namespace Binnacle {

namespace {

constexpr qint64 GpsEpochDay = 2444245; // 1980-01-06 as a Julian day
constexpr int LastMinute = 24 * 60 - 1;

// The days that began right after a leap second.
constexpr std::array LeapDays{dateOf(1981, 7, 1), dateOf(1982, 7, 1), dateOf(1983, 7, 1),
                              dateOf(1985, 7, 1), dateOf(1988, 1, 1), dateOf(1990, 1, 1),
                              dateOf(1991, 1, 1), dateOf(1992, 7, 1), dateOf(1993, 7, 1),
                              dateOf(1994, 7, 1), dateOf(1996, 1, 1), dateOf(1997, 7, 1),
                              dateOf(1999, 1, 1), dateOf(2006, 1, 1), dateOf(2009, 1, 1),
                              dateOf(2012, 7, 1), dateOf(2015, 7, 1), dateOf(2017, 1, 1)};

int minuteOfDay(int millisecond)
{
    return std::min(millisecond / 60000, LastMinute);
}

qint64 millisecondsOf(GpsTime time)
{
    return qint64{time.week} * SecondsPerWeek * 1000 + qRound64(time.seconds * 1000);
}

BINNACLE_INLINE UtcTime subtractLeapSeconds(qint64 gpsMilliseconds, int leapSeconds)
{
    const qint64 total = gpsMilliseconds - qint64{1000} * leapSeconds;
    const qint64 day = total / MillisecondsPerDay - (total % MillisecondsPerDay < 0 ? 1 : 0);
    const UtcTime time{QDate::fromJulianDay(GpsEpochDay + day),
                       static_cast<int>(total - day * MillisecondsPerDay)};
    // The old count, in the first second of a day that has a new one, is the leap second itself.
    if (time.millisecond < 1000 && leapSecondsOn(time.date) == leapSeconds + 1
        && leapSecondsOn(time.date.addDays(-1)) == leapSeconds) {
        return {time.date.addDays(-1), MillisecondsPerDay + time.millisecond};
    }
    return time;
}

} // namespace

GpsTime GpsTime::operator+(double offset) const
{
    if (seconds + offset >= 0 && seconds + offset < SecondsPerWeek)
        return {week, seconds + offset};
    const double weeks = std::floor((seconds + offset) / SecondsPerWeek);
    return {week + static_cast<int>(weeks), seconds + offset - weeks * SecondsPerWeek};
}

double GpsTime::operator-(const GpsTime &other) const
{
    return static_cast<double>(week - other.week) * SecondsPerWeek + (seconds - other.seconds);
}

int UtcTime::hour() const
{
    return minuteOfDay(millisecond) / 60;
}

int UtcTime::minute() const
{
    return minuteOfDay(millisecond) % 60;
}

int UtcTime::second() const
{
    return millisecond / 1000 - minuteOfDay(millisecond) * 60;
}

QString UtcTime::timeText() const
{
    return QString::asprintf("%02d:%02d:%02d.%03d", hour(), minute(), second(), millisecond % 1000);
}

QString UtcTime::toIso() const
{
    return date.isValid() ? date.toString(Qt::ISODate) + u'T' + timeText() + u'Z' : QString();
}

UtcTime UtcTime::fromParts(QDate date, int hour, int minute, double second)
{
    const int millisecond = (hour * 60 + minute) * 60000 + qRound(second * 1000);
    if (millisecond < MillisecondsPerDay)
        return {date, millisecond};
    const bool hasLeapSecond =
        second >= 60 || (date.isValid() && leapSecondsOn(date.addDays(1)) > leapSecondsOn(date));
    const int dayLength = MillisecondsPerDay + (hasLeapSecond ? 1000 : 0);
    return millisecond < dayLength ? UtcTime{date, millisecond}
                                   : UtcTime{date.addDays(1), millisecond - dayLength};
}

UtcTime UtcTime::fromDateTime(const QDateTime &time)
{
    const QDateTime utc = time.toUTC();
    return {utc.date(), utc.time().msecsSinceStartOfDay()};
}

std::chrono::milliseconds timeBetween(const UtcTime &from, const UtcTime &to)
{
    const qint64 withinDay = to.millisecond - from.millisecond;
    const bool hasDates = from.date.isValid() && to.date.isValid();
    const qint64 days = hasDates ? to.date.toJulianDay() - from.date.toJulianDay()
                                 : -withinDay / (MillisecondsPerDay / 2);
    // A day that has shown its leap second is that much longer.
    const qint64 leap = days > 0 && from.millisecond >= MillisecondsPerDay ? 1000 : 0;
    return std::chrono::milliseconds(days * MillisecondsPerDay + withinDay + leap);
}

int leapSecondsOn(QDate date)
{
    return static_cast<int>(std::ranges::upper_bound(LeapDays, date, std::less<>())
                            - LeapDays.begin());
}

QDate firstDayWithLeapSeconds(int count)
{
    if (count <= 0)
        return QDate::fromJulianDay(GpsEpochDay);
    return LeapDays.at(std::min(static_cast<std::size_t>(count), LeapDays.size()) - 1);
}

UtcTime toUtc(GpsTime time, int leapSeconds)
{
    return subtractLeapSeconds(millisecondsOf(time), leapSeconds);
}

UtcTime toUtc(GpsTime time, std::optional<int> leapSeconds)
{
    const qint64 milliseconds = millisecondsOf(time);
    if (leapSeconds)
        return subtractLeapSeconds(milliseconds, *leapSeconds);

    // The GPS day starts early, so the count of its date may not be in force yet.
    const int count = leapSecondsOn(subtractLeapSeconds(milliseconds, 0).date);
    const UtcTime utc = subtractLeapSeconds(milliseconds, count);
    const int inForce = leapSecondsOn(utc.date);
    return inForce == count ? utc : subtractLeapSeconds(milliseconds, inForce);
}

GpsTime toGps(UtcTime time, std::optional<int> leapSeconds)
{
    const qint64 days = time.date.toJulianDay() - GpsEpochDay;
    return GpsTime{static_cast<int>(days / 7), 0}
           + (static_cast<double>(days % 7) * SecondsPerDay + time.millisecond / 1000.
              + (leapSeconds ? *leapSeconds : leapSecondsOn(time.date)));
}

} // namespace Binnacle
