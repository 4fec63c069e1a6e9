#pragma once

#include "core/protocols/interpreter.h"
#include "core/protocols/trimble4000/trimble4000messages.h"
#include "core/protocols/trimble4000/trimble4000rawfeed.h"

namespace Binnacle::Trimble4000 {

class CollectorInterpreter final : public CopyableInterpreter<CollectorInterpreter>
{
public:
    void interpret(const Packet &packet, StateBuilder &state) override;

private:
    void take(const Position &position, const RtcmPosition *rtcm, StateBuilder &state);
    void take(const ReceiverStatus &status, StateBuilder &state);
    void take(const SatelliteLevels &levels, StateBuilder &state);
    void take(const SvDataReport &data, StateBuilder &state);
    void take(const SurveyRecord &record, StateBuilder &state);
    void take(const PositionRecord &record, StateBuilder &state);
    void reportSupplies(Status status, StateBuilder &state);

    // The epoch at this second of the week; null if a later one is already open.
    Fix *fixAt(double seconds, StateBuilder &state);
    EpochTime timeAt(double seconds, StateBuilder &state);
    Satellite &listed(int prn, StateBuilder &state) const;
    void keepOnly(quint32 tracked, StateBuilder &state);
    void markUsed(quint32 used, StateBuilder &state);

    RawFeed m_raw;
    std::optional<GpsTime> m_reference; // a recent time with its week, as reported
    std::optional<double> m_epochSeconds;
    std::optional<std::pair<int, LatLon>> m_lastPosition; // and its second
    std::optional<int> m_leapSeconds;
    std::optional<SvFlags> m_flags;
    std::optional<ReceiverStatus> m_status;
    quint32 m_tracked = 0; // bit 0 is PRN 1
    quint32 m_used = 0;
    bool m_hasUsedList = false;
    bool m_hasFix = false;
};

} // namespace Binnacle::Trimble4000
