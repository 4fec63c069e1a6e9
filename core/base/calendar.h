#pragma once

#include <QDate>

#include <chrono>

namespace Binnacle {

// QDate(year, month, day) for the years 1 to 9999, inline, since every epoch has a date.
constexpr QDate dateOf(int year, int month, int day)
{
    constexpr qint64 UnixEpochDay = 2440588;
    if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1 || day > 31)
        return {};
    const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
    if (!date.ok())
        return {};
    return QDate::fromJulianDay(UnixEpochDay
                                + std::chrono::sys_days(date).time_since_epoch().count());
}

} // namespace Binnacle
