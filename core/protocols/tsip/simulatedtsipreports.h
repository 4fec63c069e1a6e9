#pragma once

#include "core/model/amplitudeunits.h"
#include "core/protocols/tsip/fixreports.h"
#include "core/protocols/tsip/outputpackets.h"
#include "core/protocols/tsip/satellitereports.h"
#include "core/protocols/tsip/systemdata.h"
#include "core/simulator/solution.h"

namespace Binnacle::Tsip {

// A satellite's number in TSIP, which tells its constellation.
int prnOf(SatelliteId id);

// Puts a simulated solution into reports.
struct ReportMaker
{
    const Solution &solution;
    GpsTime time; // as the receiver reports it
    int utcOffset; // 0 until the receiver has learnt it
    const IoOptions &options;
    const Datum &datum;

    // In the scale that the options choose; negative with no fix.
    double timeOfFix() const;
    BiasAndTime biasAndTime() const { return {solution.clockBias, timeOfFix()}; }
    RateAndTime rateAndTime() const { return {solution.clockDrift, timeOfFix()}; }
    // In the datum, with the height that the options choose.
    Geodetic place() const;
    std::optional<UtmPosition> utm() const;
    FixedPointFix fixedPointFix() const;
    ExtendedFix extendedFix() const;

    Selection selection() const;
    double levelOf(const SatelliteInView &view) const;
    SignalLevels levels() const;
    TrackingStatus tracking(const SatelliteInView &view) const;
    GnssTrackingStatus gnssTracking(const SatelliteInView &view) const;
    RawMeasurement rawMeasurement(const SatelliteInView &view) const;
    SynchronisedMeasurements measurements() const;

    AlmanacData almanac(int prn) const;
    EphemerisData ephemeris(int prn) const;
    EphemerisStatus ephemerisStatus(int prn) const;
    HealthData healthPage() const;
    UtcData utc() const;
};

} // namespace Binnacle::Tsip
