#pragma once

#include "core/model/health.h"

namespace Binnacle {

// What a timing receiver is doing, in one word.
enum class ClockState {
    // Of a receiver that steers its oscillator.
    Locked,
    PowerUp,
    Holdover,
    ManualHoldover,
    Recovery,
    DiscipliningOff,
    // Of any other.
    PulseGood,
    PulseDoubtful,
    Unsteered, // it does not say how its pulse is
    // Of either.
    NoPulse,
};

ClockState clockStateOf(const TimingStatus &status);

} // namespace Binnacle
