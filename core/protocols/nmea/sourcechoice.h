#pragma once

#include "core/protocols/nmea/sentences.h"

namespace Binnacle::Nmea {

// A multiplexer mixes the sentences of several devices, each with its own clock. This follows the
// one that has a fix, and a satellite receiver before any other.
class SourceChoice
{
public:
    // Whether another device than this talker is being followed.
    bool isOther(Talker talker) const;
    // Whether to use a position sentence. `second` is its time of day.
    bool accepts(Talker talker, bool hasFix, bool isOfOpenEpoch, std::optional<int> second);

private:
    std::optional<Talker> m_source;
    std::optional<int> m_otherSecond;
    int m_secondsUnheard = 0; // by the clocks of the others
};

} // namespace Binnacle::Nmea
