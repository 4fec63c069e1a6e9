#pragma once

#include "core/protocols/tsip/looppackets.h"
#include "core/protocols/tsip/pulsepackets.h"

namespace Binnacle::Tsip {

// The settings that only timing receivers have; at first, those of a new ThunderBolt E.
struct TimingConfiguration
{
    PulseValues pulse{};
    PulseCondition condition{};
    TimeScales scales{};
    BroadcastMask broadcast{};
    SurveyValues survey{};
    std::optional<Geodetic> position{}; // while one is held
    LoopValues loop{};

    // What the model makes of bytes that the others reserve.
    bool hasTimeBaseInPulse = false;
    bool hasConstellations = false;
};

} // namespace Binnacle::Tsip
