#pragma once

#include "core/model/measurementfeed.h"
#include "core/wire/packet.h"

namespace Binnacle::Tsip {

// Makes measurements of 6F and 58.
class RawFeed
{
public:
    void take(const Packet &packet, LevelUnit unit, StateBuilder &state);

private:
    MeasurementFeed m_feed;
};

} // namespace Binnacle::Tsip
