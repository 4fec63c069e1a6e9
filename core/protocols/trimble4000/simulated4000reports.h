#pragma once

#include "core/protocols/trimble4000/trimble4000messages.h"
#include "core/simulator/solution.h"

// A simulated solution in the 4000's reports.
namespace Binnacle::Trimble4000::Reports {

std::vector<SatelliteInView> trackedIn(const Solution &solution);
FixType fixTypeOf(const Solution &solution);

Position position(const Solution &solution, int week, bool isNew);
PositionSatellites positionSatellites(const Solution &solution);
PositionRecord positionRecord(const Solution &solution);
SatelliteLevels levels(const Solution &solution, const SetTracking &tracking);
SurveyRecord surveyRecord(const Solution &solution, const SetTracking &tracking, RawFormat format);
SvFlags flags(const Solution &solution, const SetTracking &tracking, quint32 enabled);
// Empty if the receiver has no such data. `reported` is the time as the receiver tells it.
std::optional<SvDataReport> orbitData(const Solution &solution, GpsTime reported, GetSvData query);

} // namespace Binnacle::Trimble4000::Reports
