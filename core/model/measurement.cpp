#include "core/model/measurement.h"

#include <string_view>

namespace Binnacle {

SignalCode signalOf(Constellation constellation, RangingCode code)
{
    const bool isOnSecondBand = code >= RangingCode::L2Civil;
    if (constellation == Constellation::BeiDou && isOnSecondBand)
        return {'7', 'I'};
    if (constellation == Constellation::BeiDou || code == RangingCode::L1Civil)
        return primarySignal(constellation);
    return {isOnSecondBand ? '2' : '1',
            std::string_view("CPCPWN").at(static_cast<std::size_t>(code))};
}

RangingCode nearestRangingCode(Constellation constellation, SignalCode signal)
{
    const bool hasPreciseCode =
        constellation == Constellation::Gps || constellation == Constellation::Glonass;
    const char attribute = hasPreciseCode ? signal.attribute : 'C';
    const bool isEncrypted = attribute == 'W' || attribute == 'Y' || attribute == 'D';
    if (signal.band == primarySignal(constellation).band)
        return attribute == 'P' || isEncrypted ? RangingCode::L1Precise : RangingCode::L1Civil;
    if (attribute == 'N')
        return RangingCode::L2Squared;
    if (isEncrypted)
        return RangingCode::L2Encrypted;
    return attribute == 'P' ? RangingCode::L2Precise : RangingCode::L2Civil;
}

void Observation::completeSignal()
{
    // An older program may have changed the code of an observation that had both.
    const bool isRelabelled = code != RangingCode::L1Civil && !signal.isEmpty()
                              && code != nearestRangingCode(satellite.constellation, signal);
    if (signal.isEmpty() || isRelabelled)
        signal = signalOf(satellite.constellation, code);
    else
        code = nearestRangingCode(satellite.constellation, signal);
    // Squaring the carrier loses its sign.
    hasHalfCycleAmbiguity = hasHalfCycleAmbiguity || signal.attribute == 'N';
}

} // namespace Binnacle
