#include "core/model/epochdates.h"

#include "core/base/calendar.h"

namespace Binnacle {

namespace {

constexpr int LatestMessage = 3600 * 1000; // how far out of order a time can come, in milliseconds

EpochTime movedTo(EpochTime time, int days, int millisecond)
{
    if (days != 0)
        time.utc.date = time.utc.date.addDays(days);
    time.utc.millisecond = millisecond;
    return time;
}

} // namespace

EpochTime TimeOfWeek::near(const EpochTime &other) const
{
    EpochTime time = other;
    const GpsTime inWeek = nearestTimeAt(seconds, toGps(other.utc, other.leapSeconds));
    const bool hasCount = other.leapSeconds > 0;
    time.utc =
        isUtc ? toUtc(inWeek, 0) : toUtc(inWeek, hasCount ? other.leapSeconds : std::nullopt);
    return time;
}

EpochTime timeAfter(const EpochTime &earlier, int millisecond)
{
    const int step = millisecond - earlier.utc.millisecond;
    if (step > MillisecondsPerDay - LatestMessage)
        return movedTo(earlier, -1, millisecond);
    return movedTo(earlier, step <= -(MillisecondsPerDay / 2 + 1000) ? 1 : 0, millisecond);
}

EpochTime timeBefore(const EpochTime &later, int millisecond)
{
    const int step = later.utc.millisecond - millisecond;
    if (step > MillisecondsPerDay - LatestMessage)
        return movedTo(later, 1, millisecond);
    return movedTo(later, step < -LatestMessage ? -1 : 0, millisecond);
}

bool isStartUpDate(QDate date)
{
    constexpr QDate Limit = dateOf(1980, 2, 1);
    return date.isValid() && date < Limit;
}

void EpochDates::noteSure(const EpochTime &time)
{
    m_sure = time;
    m_doubtful.reset();
    m_assumed.reset();
}

std::optional<EpochTime> EpochDates::carriedTo(int millisecond) const
{
    // A clock that was wrong jumps when the satellites set it.
    constexpr int LongestStep = 10000;
    if (m_doubtful && !isStartUpDate(m_doubtful->reportedDate())
        && std::abs(stepInDay(m_doubtful->utc.millisecond, millisecond)) <= LongestStep)
        return timeAfter(*m_doubtful, millisecond);
    return m_sure ? std::optional(timeAfter(*m_sure, millisecond)) : std::nullopt;
}

std::optional<EpochTime> EpochDates::assumedAt(int millisecond, QDate userDate) const
{
    if (m_assumed)
        return timeAfter(*m_assumed, millisecond);
    return userDate.isValid() ? std::optional(EpochTime{{userDate, millisecond}}) : std::nullopt;
}

std::optional<EpochTime> EpochDates::assumedAt(TimeOfWeek time, QDate userDate) const
{
    if (m_assumed)
        return time.near(*m_assumed);
    if (!userDate.isValid())
        return std::nullopt;
    return time.near({{userDate, MillisecondsPerDay / 2}});
}

void EpochDates::forgetReceiver()
{
    m_sure.reset();
    m_doubtful.reset();
}

} // namespace Binnacle
