#include "core/model/erarule.h"

#include "core/wire/inlining.h"

#include <cmath>

namespace Binnacle {

namespace {

constexpr int HostToleranceDays = 30;
constexpr int MostLeapSeconds = 60;
// Receivers can show a new count from the day it is announced.
constexpr int LeapNoticeDays = 366;

int nearestEras(QDate reported, QDate wanted)
{
    return static_cast<int>(std::lround(static_cast<double>(reported.daysTo(wanted)) / DaysPerEra));
}

// The count, or 0 if there is none to believe.
int believable(const std::optional<int> &leapSeconds)
{
    return leapSeconds > 0 && leapSeconds <= MostLeapSeconds ? *leapSeconds : 0;
}

} // namespace

int EraRule::erasToAdd(QDate reported, const std::optional<int> &leapSeconds) const
{
    if (!reported.isValid())
        return 0;
    if (userDate.isValid())
        return nearestEras(reported, userDate);
    if (hostDate.isValid()) {
        const int eras = nearestEras(reported, hostDate);
        const qint64 daysOff = reported.addDays(eras * DaysPerEra).daysTo(hostDate);
        return eras > 0 && std::abs(daysOff) <= HostToleranceDays ? eras : 0;
    }
    const int count = believable(leapSeconds);
    const qint64 daysTooEarly = count > 0 ? firstDayWithLeapSeconds(count).toJulianDay()
                                                - reported.toJulianDay() - LeapNoticeDays
                                          : 0;
    return daysTooEarly > 0 ? static_cast<int>((daysTooEarly + DaysPerEra - 1) / DaysPerEra) : 0;
}

BINNACLE_HOT EpochTime EraRule::fromUtc(UtcTime reported,
                                        const std::optional<int> &leapSeconds) const
{
    const int eras = erasToAdd(reported.date, leapSeconds);
    const int count = believable(leapSeconds);
    // The receiver made this UTC with its own count, so only that count leads back to GPS time.
    EpochTime time{{eras == 0 ? reported.date : reported.date.addDays(eras * DaysPerEra),
                    reported.millisecond},
                   eras};
    if (count == leapSeconds)
        time.leapSeconds = count;
    time.isUtcConfirmed = count > 0 || !leapSeconds;
    return time;
}

BINNACLE_HOT EpochTime EraRule::fromGps(GpsTime reported,
                                        const std::optional<int> &leapSeconds) const
{
    const int eras = erasToAdd(toUtc(reported, 0).date, leapSeconds);
    const int count = believable(leapSeconds);
    reported.week += eras * WeeksPerEra;
    if (count == 0)
        return {toUtc(reported), eras, std::nullopt, !leapSeconds};
    const UtcTime utc = toUtc(reported, count);
    // A count that is polled is still the old one for a while after a leap second.
    constexpr int Awhile = 15 * 60 * 1000;
    if (utc.millisecond < Awhile && leapSecondsOn(utc.date) == count + 1
        && leapSecondsOn(utc.date.addDays(-1)) == count)
        return {toUtc(reported, count + 1), eras, count + 1, true};
    return {{utc.date, utc.millisecond}, eras, count, true};
}

} // namespace Binnacle
