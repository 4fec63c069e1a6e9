#pragma once

#include "core/geodesy/datum.h"
#include "core/protocols/skytraq/skytraqrawreports.h"
#include "core/simulator/solution.h"

// Puts a simulated solution into binary reports. `time` is the solution's, as it is reported.
namespace Binnacle::SkyTraq {

NavigationData navigationDataOf(const Solution &solution, GpsTime time, const Datum &datum);
RawMeasurements measurementsOf(const Solution &solution, int issue);
ChannelStatus channelStatusOf(const Solution &solution, int issue);
NavigationState navigationStateOf(const Solution &solution, GpsTime time, int issue);
// The subframes that have just ended; none between the six-second marks.
std::vector<GpsSubframe> subframesOf(const Solution &solution);
// All zeros if the satellite's ephemeris has not come in.
EphemerisData ephemerisDataOf(const Solution &solution, int prn);

} // namespace Binnacle::SkyTraq
