#pragma once

#include "core/logs/cursor/logclock.h"

#include <vector>

namespace Binnacle {

// Measures the real time between a log's ticks, where their time elapsed shortens a gap. It does
// not believe a clock that jumps while there is no fix, as one does after a restart.
class EpochTimer
{
public:
    struct Step
    {
        std::optional<UtcTime> time{}; // of the tick; counted on where it has none to believe
        Duration length{0}; // of the epoch before the tick
        Duration missing{0}; // between that epoch and the tick
        bool wentBack = false;
    };

    Step add(const Tick &tick);
    // The median of the latest steps.
    Duration interval() const { return m_interval; }

private:
    bool isBelievable(const Tick &tick, Duration sinceReference) const;
    Duration estimate(const Tick &tick) const;
    void split(Duration span, bool mayLackEpochs, Step &step);

    std::optional<Tick> m_last;
    std::optional<UtcTime> m_reference; // the last time that was believed
    Duration m_sinceReference{0};
    bool m_hasHadFix = false;
    std::vector<Duration> m_spans;
    Duration m_interval{1000};
};

} // namespace Binnacle
