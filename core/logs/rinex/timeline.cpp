#include "core/logs/rinex/timeline.h"

namespace Binnacle::Rinex {

GpsTime Timeline::timeAt(const Mark &mark) const
{
    return {mark.time.week + m_weeksToAdd.at(mark.run), mark.time.seconds};
}

void Timeline::moveRunNear(GpsTime time)
{
    if (m_last)
        m_weeksToAdd.back() = nearestTimeAt(m_last->time.seconds, time).week - m_last->time.week;
    m_hasWeek = true;
}

void Timeline::suggest(GpsTime time)
{
    if (m_last && !m_hasWeek)
        moveRunNear(time);
}

void Timeline::confirm(GpsTime time)
{
    if (!std::exchange(m_isRunConfirmed, true)) {
        moveRunNear(time);
    } else if (m_last) {
        // Nobody joins logs that are whole eras apart to the day: the earlier era is the wrong one.
        constexpr double SecondsPerEra = double{WeeksPerEra} * SecondsPerWeek;
        const double step = time - timeAt(*m_last);
        if (std::abs(std::remainder(step, SecondsPerEra)) < SecondsPerDay) {
            const int weeks = static_cast<int>(std::lround(step / SecondsPerEra)) * WeeksPerEra;
            time.week -= std::min(weeks, 0);
            for (int &toAdd : m_weeksToAdd)
                toAdd += std::max(weeks, 0);
        }
    }
    m_last = {m_weeksToAdd.size() - 1, {time.week - m_weeksToAdd.back(), time.seconds}};
}

Timeline::Mark Timeline::place(GpsTime time, WeekSource source)
{
    if (source == WeekSource::Receiver) {
        confirm(time);
        return *m_last;
    }
    // After a new connection the receiver has yet to name its week again.
    if (std::exchange(m_isRunConfirmed, false))
        m_weeksToAdd.push_back(m_weeksToAdd.back());
    m_last = {m_weeksToAdd.size() - 1, nearestTimeAt(time.seconds, m_last ? m_last->time : time)};
    if (source == WeekSource::Assumed && m_weeksToAdd.size() == 1)
        moveRunNear(time);
    return *m_last;
}

} // namespace Binnacle::Rinex
