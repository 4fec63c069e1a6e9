#pragma once

#include "core/protocols/interpreter.h"
#include "core/protocols/zodiac/rockwellsentences.h"
#include "core/protocols/zodiac/zodiaccommands.h"
#include "core/protocols/zodiac/zodiacrawfeed.h"

namespace Binnacle::Zodiac {

class ZodiacInterpreter final : public CopyableInterpreter<ZodiacInterpreter>
{
public:
    void interpret(const Packet &packet, StateBuilder &state) override;

private:
    bool interpretNavigation(const Packet &packet, StateBuilder &state);
    Fix &addStatus(const PositionStatus &status, StateBuilder &state);
    void add(const GeodeticPosition &report, StateBuilder &state);
    void add(const EcefPosition &report, StateBuilder &state);
    void add(const VisibleSatellites &report, StateBuilder &state);
    void rebuildSatellites(StateBuilder &state) const;
    void updateDop(StateBuilder &state);
    void useDatum(int index, StateBuilder &state);

    RawFeed m_raw;
    std::array<ChannelSummary::Channel, Channels> m_channels{};
    VisibleSatellites m_visible;
    double m_upTime = 0;
    Dop m_dop; // of the satellites in use; that of 1003 is the best that all visible ones allow
    std::optional<quint64> m_dopPrns; // a bit for each of those
    std::optional<DgpsStatus> m_dgps;
    std::shared_ptr<const Datum> m_datum;
    // No report gives these back, so they are known only from the command that defined them.
    std::array<std::optional<DatumParameters>, 5> m_userDatums;
};

} // namespace Binnacle::Zodiac
