#pragma once

#include "core/protocols/tsip1/tsip1reports.h"
#include "core/protocols/tsip1/tsip1settingtable.h"
#include "core/simulator/freeclock.h"
#include "core/simulator/selfsurvey.h"
#include "core/simulator/simulatedreceiver.h"

namespace Binnacle::Tsip1 {

// A RES 720 on its port A. It has surveyed its position already, unless it starts cold.
class SimulatedRes720 final : public SimulatedReceiver
{
public:
    explicit SimulatedRes720(const SimulationOptions &options);

protected:
    void powerUp() override;
    void onEpoch(const Solution &current) override;
    void onCommand(const Packet &packet) override;

private:
    // In simulatedres720.cpp.
    void refuseClassicPackets(ByteView noise);
    void obey(const Header &header, const Packet &packet);
    bool answerQuery(const Packet &packet);
    void takeSettings(const Packet &packet);
    void setPort(const PortValues &wanted);
    void applyTrackingRules();
    void sendSettings(const Packet &command);

    // In simulatedres720reports.cpp.
    void sendOutput(OutputValues::Output output);
    void sendSentences();
    TimeReport timeReport() const;
    PositionReport positionReport() const;
    Alarms alarms() const;
    StatusReport statusReport() const;
    std::vector<SignalReport> signalReports() const;
    bool isTracking() const;

    Configuration m_settings;
    PortValues m_otherPort;
    OutputValues m_otherOutput;
    FreeClock m_clock;
    SelfSurvey m_survey;
    std::vector<SignalReport> m_signals; // of this second
    bool m_hasTime = true; // and a position, both from its first fix
    int m_secondsToAlmanac = 0; // of tracking
};

} // namespace Binnacle::Tsip1
