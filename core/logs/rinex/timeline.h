#pragma once

#include "core/model/measurement.h"

namespace Binnacle::Rinex {

// Dates epochs in hindsight: a log can name its week, or prove its era, after the first of them.
class Timeline
{
public:
    // A time within a run of epochs whose weeks can still move, all together.
    struct Mark
    {
        std::size_t run = 0;
        GpsTime time;

        bool operator==(const Mark &other) const = default;
    };

    Mark place(GpsTime time, WeekSource source);
    // The receiver's own time, at this point of the log.
    void confirm(GpsTime time);
    // A time from elsewhere, which counts only while there is no other.
    void suggest(GpsTime time);

    bool hasWeek() const { return m_hasWeek; }
    // By all that is known so far.
    GpsTime timeAt(const Mark &mark) const;

private:
    void moveRunNear(GpsTime time);

    std::vector<int> m_weeksToAdd{0}; // for each run
    std::optional<Mark> m_last;
    bool m_isRunConfirmed = false;
    bool m_hasWeek = false;
};

} // namespace Binnacle::Rinex
