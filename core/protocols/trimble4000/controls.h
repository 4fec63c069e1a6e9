#pragma once

#include "core/protocols/trimble4000/trimble4000messages.h"
#include "core/wire/packet.h"

#include <set>

namespace Binnacle::Trimble4000 {

// What the commands that carry several settings would carry. Little of it can be read, so it
// starts at the factory's values and follows what the receiver accepts.
struct Controls
{
    static constexpr int PortInUse = 0;

    int currentPort = 1;
    int portCount = SerialPorts;
    SetPositioning positioning{};
    SetTracking tracking{};
    SetRtcm rtcmInput{};
    SetRtcm rtcmOutput{.way = SetRtcm::Way::Output};
    std::array<SetPort, SerialPorts> ports{{{1}, {2}, {3}, {4}}};
    SetOutput raw{.port = PortInUse, .kind = SetOutput::SurveyData};
    int nmeaPort = PortInUse;
    std::set<int> sentences{}; // the kinds that are on
    bool hasPulse = true;
    int pulseEdge = SetOutput::RisingEdge;
    bool hasEvents = true;
    int eventEdge = SetOutput::RisingEdge;
    SetOutput::Action eventBeep = SetOutput::Action::Beep;
    SetAntenna antenna{};
    StationEntry reference{.index = ReferenceStation};
    std::optional<quint32> satellites{};
    // For the screen and the local coordinates output; positions stay WGS 84.
    int datum = 0;
    int zone = 0;
    SetOutput::Action power = SetOutput::Action::Off;

    int portOf(int port) const { return port == PortInUse ? currentPort : port; }
    SetPort &port(int number) { return ports.at(static_cast<std::size_t>(portOf(number) - 1)); }
    void noticeAccepted(const AnyMessage &command);
    void noticeReport(const Packet &packet);

    void noticeOutput(const SetOutput &output);
};

bool isReference(const TableEntry &entry);

} // namespace Binnacle::Trimble4000
