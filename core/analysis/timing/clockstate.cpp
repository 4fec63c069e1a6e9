#include "core/analysis/timing/clockstate.h"

namespace Binnacle {

ClockState clockStateOf(const TimingStatus &status)
{
    if (status.disciplining && !status.isClockFree) {
        switch (*status.disciplining) {
        case Disciplining::Locked:
            return status.pulse == PulseState::Absent ? ClockState::NoPulse : ClockState::Locked;
        case Disciplining::PowerUp:
            return ClockState::PowerUp;
        case Disciplining::Holdover:
            return ClockState::Holdover;
        case Disciplining::ManualHoldover:
            return ClockState::ManualHoldover;
        case Disciplining::Recovery:
            return ClockState::Recovery;
        case Disciplining::Off:
            return ClockState::DiscipliningOff;
        }
    }
    if (status.isInHoldover())
        return ClockState::Holdover;
    if (!status.pulse)
        return ClockState::Unsteered;
    if (status.pulse == PulseState::Absent)
        return ClockState::NoPulse;
    return status.pulse == PulseState::Good ? ClockState::PulseGood : ClockState::PulseDoubtful;
}

} // namespace Binnacle
