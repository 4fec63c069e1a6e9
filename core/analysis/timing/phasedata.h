#pragma once

#include "core/analysis/timing/timingrecord.h"

#include <vector>

namespace Binnacle {

// Which of the receiver's two offsets the phase is taken from.
enum class ClockInput { Phase, Frequency };

// What is known of it, and what had to be left out.
struct PhaseSummary
{
    ClockInput input = ClockInput::Phase;
    bool isClockFree = false;
    bool hasLostStart = false;
    qint64 used = 0; // seconds, as are the next two
    qint64 missing = 0;
    qint64 leftOut = 0; // not measured, or alone between two breaks
    qint64 breaks = 0;
    qint64 steps = 0; // of the phase; each makes a break
};

// A clock's phase, in stretches between which it may have jumped.
struct PhaseData
{
    struct Stretch
    {
        qint64 second = 0; // of its first value, as in TimingRecord
        std::optional<UtcTime> time{};
        std::vector<double> phases{}; // in seconds, one a second; NaN where one is missing
    };

    std::vector<Stretch> stretches{};
    PhaseSummary summary{};
};

PhaseData phaseDataOf(const TimingRecord &record, ClockInput input);

} // namespace Binnacle
