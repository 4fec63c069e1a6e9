#pragma once

#include "core/model/measurementfeed.h"
#include "core/protocols/skytraq/skytraqrawreports.h"
#include "core/wire/packet.h"

namespace Binnacle::SkyTraq {

// Makes measurements of DC with DD, and of E0 and B1.
class RawFeed
{
public:
    void take(const Packet &packet, StateBuilder &state);

private:
    void add(const RawMeasurements &raw, StateBuilder &state);

    MeasurementFeed m_feed;
    std::optional<MeasurementTime> m_time; // until its DD has come
};

} // namespace Binnacle::SkyTraq
