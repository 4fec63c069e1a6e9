#pragma once

#include "core/protocols/interpreter.h"
#include "core/protocols/tsip/configuration.h"
#include "core/protocols/tsip/fixassembler.h"
#include "core/protocols/tsip/portpackets.h"
#include "core/protocols/tsip/satellitelist.h"
#include "core/protocols/tsip/timinginterpreter.h"
#include "core/protocols/tsip/tsipfamily.h"
#include "core/protocols/tsip/tsipmodels.h"
#include "core/protocols/tsip/tsiprawfeed.h"

namespace Binnacle::Tsip {

class TsipInterpreter final : public CopyableInterpreter<TsipInterpreter>
{
public:
    void interpret(const Packet &packet, StateBuilder &state) override;

private:
    void noteCommand(const Packet &packet);
    void noticeRestart(int status, Health &health);
    void interpretOther(const Packet &packet, StateBuilder &state);
    bool interpretNavigation(const Packet &packet, StateBuilder &state);
    void add(const ExtendedFix &fix, StateBuilder &state);
    void add(const SupplementalTiming &timing, StateBuilder &state);
    void followModel(const Identity &identity);
    bool interpretStatus(const Packet &packet, StateBuilder &state);
    void interpretSettings(const Packet &packet, StateBuilder &state);

    QString m_familyName = family().name;
    FixAssembler m_fixes;
    SatelliteList m_satellites;
    RawFeed m_raw;
    PortInUse m_port;
    Configuration m_configuration;
    bool m_isVersionAsked = false;
    bool m_mayHaveStarted = false;
    std::optional<SupplementalTiming> m_lastTiming; // the one that the health was made from
    bool m_hasTimingReports = false;
    bool m_hasComponentVersion = false;
    ModelFinder m_model;
    TimingInterpreter m_timing;
};

} // namespace Binnacle::Tsip
