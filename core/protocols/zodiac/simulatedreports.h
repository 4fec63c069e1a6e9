#pragma once

#include "core/geodesy/datum.h"
#include "core/protocols/zodiac/rockwellsentences.h"
#include "core/simulator/solution.h"

namespace Binnacle::Zodiac {

// Puts a simulated solution into the Zodiac's navigation reports.
struct ReportMaker
{
    const Solution &solution;
    GpsTime time; // as reported
    UtcTime utc;
    const Datum &datum;
    const ValidityRules &rules;

    GeodeticPosition geodeticPosition() const;
    EcefPosition ecefPosition() const;
    ReducedEcefPosition reducedEcefPosition() const;
    ChannelSummary channelSummary() const;
    ChannelSentence channelSentence() const;
    VisibleSatellites visibleSatellites() const;
    ChannelMeasurements channelMeasurements() const;
    MeasurementTimeMark measurementTimeMark() const;
    TimeMarkPulse nextPulse() const;

private:
    void fill(PositionStatus &status) const;
    int measurementSequence() const;
    DatumParameters parameters() const { return datum.parameters.value_or(DatumParameters()); }
};

} // namespace Binnacle::Zodiac
