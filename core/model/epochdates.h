#pragma once

#include "core/model/erarule.h"

namespace Binnacle {

// The time of a message that gives no week.
struct TimeOfWeek
{
    double seconds = 0;
    bool isUtc = false; // else GPS time

    // In the week that puts it nearest to `other`, which has a date.
    EpochTime near(const EpochTime &other) const;
};

// From one time of day to another, the shorter way round the clock.
inline int stepInDay(int fromMillisecond, int toMillisecond)
{
    const int step = toMillisecond - fromMillisecond;
    return std::abs(step) < MillisecondsPerDay / 2
               ? step
               : static_cast<int>(timeBetween({{}, fromMillisecond}, {{}, toMillisecond}).count());
}

// A time of day with the date of an epoch before it, or after it, across midnight too.
EpochTime timeAfter(const EpochTime &earlier, int millisecond);
EpochTime timeBefore(const EpochTime &later, int millisecond);

// Whether the date is the one from which the calendar of a cold receiver runs.
bool isStartUpDate(QDate date);

// The dates that a receiver has given, for the epochs that have none.
class EpochDates
{
public:
    // Of a fix, or of a receiver that has not said that it has none.
    void noteSure(const EpochTime &time);
    // Without a fix, a receiver's clock may be anywhere.
    void noteDoubtful(const EpochTime &time) { m_doubtful = time; }
    std::optional<EpochTime> carriedTo(int millisecond) const;

    // Until the receiver gives a date, epochs count on from this, or else from the user's date.
    void assume(const EpochTime &time) { m_assumed = time; }
    std::optional<EpochTime> assumedAt(int millisecond, QDate userDate) const;
    std::optional<EpochTime> assumedAt(TimeOfWeek time, QDate userDate) const;

    void forgetReceiver();

private:
    std::optional<EpochTime> m_sure;
    std::optional<EpochTime> m_doubtful;
    std::optional<EpochTime> m_assumed;
};

} // namespace Binnacle
