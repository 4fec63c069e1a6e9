#pragma once

#include "core/protocols/tsip/outputpackets.h"
#include "core/protocols/tsip/portpackets.h"
#include "core/protocols/tsip/timingconfiguration.h"
#include "core/wire/packet.h"

namespace Binnacle::Tsip {

// Settings that are read together. They are asked for, and written, in this order.
enum class Block {
    Masks,
    FixMode,
    Datum,
    Line,
    Io,
    Dgps,
    DgpsAge,
    Altitude,
    Filters,
    PositionFilter,
    AltitudeFilter,
    Solution,
    ClockSatellite,
    Enabled,
    HealthIgnored,
    Measurements,
    Nmea,
    Utm,
    ExtendedFix,
    CompactFix,
    Taip,
    OtherPort,
    Protocols,
};

// A receiver's settings as its packets hold them; at first, those of a new SVeeEight.
struct Configuration
{
    Configuration();

    // Keeps what a report says, and returns the blocks that it was about.
    std::vector<Block> take(const Packet &packet, const PortInUse &inUse);

    NavigationValues navigation;
    DatumValues datum;
    PortValues port;
    PortValues otherPort;
    IoOptions io;
    DgpsMode dgps{DgpsAutomatic};
    CorrectionAge dgpsAge;
    std::optional<double> altitude;
    Filters filters;
    PositionFilter positionFilter;
    AltitudeFilter altitudeFilter{10};
    SolutionMode solution;
    int clockSatellite = 0; // 0 is the highest
    quint32 enabled = ~0U; // bit 0 is PRN 1
    quint32 healthIgnored = 0;
    MeasurementOutput measurements;
    NmeaSchedule nmea;
    UtmOutput utm;
    AutomaticReport extendedFix;
    AutomaticReport compactFix{0};
    TaipValues taip;
    PortInUse portInUse; // which of the two `port` is
    TimingConfiguration timing{};
};

} // namespace Binnacle::Tsip
