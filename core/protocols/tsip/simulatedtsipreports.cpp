#include "core/protocols/tsip/simulatedtsipreports.h"

#include "core/model/orbit.h"
#include "core/simulator/sky.h"
#include "core/wire/codec.h"

namespace Binnacle::Tsip {

namespace {

constexpr double MetresPerMillisecond = SpeedOfLight / 1000;
constexpr int ChipsPerMillisecond = 1023;
constexpr int BadHealth = 2; // in 5C
constexpr int AlmanacStep = 4096; // seconds
constexpr double BestAccuracy = 2; // metres, for index 0

struct Numbering
{
    int system;
    int offset; // added to a satellite's own number
};

Numbering numberingOf(Constellation constellation)
{
    if (constellation == Constellation::Glonass)
        return {GnssTrackingStatus::Glonass, 64};
    if (constellation == Constellation::Galileo)
        return {GnssTrackingStatus::Galileo, 96};
    if (constellation == Constellation::BeiDou)
        return {GnssTrackingStatus::BeiDou, 200};
    return {GnssTrackingStatus::Gps, 0};
}

Ephemeris broadcastBy(int prn, GpsTime time)
{
    return Sky::ephemerisOf({Constellation::Gps, prn}, time);
}

DerivedOrbit derivedFrom(const Ephemeris &set)
{
    const double axis = set.sqrtA * set.sqrtA;
    return {axis, std::sqrt(EarthGravity / std::pow(axis, 3)) + set.deltaN,
            std::sqrt(1 - set.eccentricity * set.eccentricity),
            set.omega0 - EarthRotation * set.toe.seconds, set.omegaDot - EarthRotation};
}

} // namespace

int prnOf(SatelliteId id)
{
    return numberingOf(id.constellation).offset + id.number;
}

double ReportMaker::timeOfFix() const
{
    return solution.hasFix() ? (time + (options.isUtc ? -utcOffset : 0)).seconds : -1;
}

Geodetic ReportMaker::place() const
{
    Geodetic point =
        datum.isWgs84() ? solution.position : datum.parameters->fromWgs84(solution.position);
    if (options.isOutputMsl)
        point.height = solution.position.height - solution.geoidHeight;
    return point;
}

std::optional<UtmPosition> ReportMaker::utm() const
{
    const Geodetic point = place();
    const std::optional<Utm> grid = toUtm(point, datum.parameters->ellipsoid);
    return grid ? std::optional(UtmPosition{biasAndTime(), *grid, point.height}) : std::nullopt;
}

FixedPointFix ReportMaker::fixedPointFix() const
{
    FixedPointFix fix{time, utcOffset, solution.position, solution.velocity};
    const double fastest = -FixedPointFix::VelocityOverflow - FixedPointFix::VelocityStep;
    fix.isVelocityCoarse = solution.velocity.length() > fastest;
    for (double *part : {&fix.velocity.x, &fix.velocity.y, &fix.velocity.z}) {
        *part /= fix.isVelocityCoarse ? 4 : 1;
        if (std::abs(*part) > fastest)
            *part = FixedPointFix::VelocityOverflow;
    }
    fix.hasNoFix = !solution.hasFix();
    fix.isDifferential = solution.isDifferential;
    fix.is2D = solution.dimensions == 2;
    return fix;
}

ExtendedFix ReportMaker::extendedFix() const
{
    ExtendedFix fix{fixedPointFix()};
    fix.position.longitude += fix.position.longitude < 0 ? 360 : 0;
    fix.datumPlusOne = datum.index + 1;
    for (const int prn : selection().prns)
        fix.satellites.append({prn, 0, broadcastBy(prn, solution.time).iode});
    fix.satellitesUsed = static_cast<int>(fix.satellites.size());
    return fix;
}

Selection ReportMaker::selection() const
{
    const Dop &dop = solution.dop;
    Selection result{solution.dimensions == 2 ? Horizontal : FullPosition,
                     false,
                     {dop.position.value_or(0), dop.horizontal.value_or(0),
                      dop.vertical.value_or(0), dop.time.value_or(0)}};
    for (const SatelliteInView &view : solution.satellites) {
        if (view.isUsed)
            result.prns << prnOf(view.id);
    }
    return result;
}

double ReportMaker::levelOf(const SatelliteInView &view) const
{
    if (!view.isTracked)
        return 0;
    return options.isDbHz ? view.level : amplitudeUnitsOf(view.level);
}

SignalLevels ReportMaker::levels() const
{
    SignalLevels report;
    for (const SatelliteInView &view : solution.satellites) {
        if (view.channel)
            report.satellites.append({prnOf(view.id), levelOf(view)});
    }
    return report;
}

TrackingStatus ReportMaker::tracking(const SatelliteInView &view) const
{
    TrackingStatus report{{prnOf(view.id), view.channel.value_or(0),
                           view.isTracked ? Tracking::Acquired : Tracking::NeverAcquired,
                           view.hasEphemeris, levelOf(view), view.isTracked ? time.seconds : -1,
                           view.look}};
    report.badData = view.isHealthy ? 0 : BadHealth;
    report.collecting = view.isTracked && !view.hasEphemeris;
    return report;
}

GnssTrackingStatus ReportMaker::gnssTracking(const SatelliteInView &view) const
{
    GnssTrackingStatus report{tracking(view), view.isUsed, view.isUsed,
                              numberingOf(view.id.constellation).system};
    report.ephemerisFlag = view.isUsed ? 1 : 0;
    report.level = view.level;
    return report;
}

RawMeasurement ReportMaker::rawMeasurement(const SatelliteInView &view) const
{
    const double range = view.pseudorange - (options.isRawFiltered ? 0.8 * view.rangeNoise : 0);
    const double chips = std::fmod(range / MetresPerMillisecond, 1) * ChipsPerMillisecond;
    return {view.id.number, 1000, levelOf(view), chips, -view.rangeRate / L1Wavelength,
            time.seconds};
}

SynchronisedMeasurements ReportMaker::measurements() const
{
    SynchronisedMeasurements report;
    report.receiveTime = time.seconds * 1000;
    report.clockOffset = solution.clockBias / MetresPerMillisecond;
    for (const SatelliteInView &view : solution.satellites) {
        // The phase falls as the range grows.
        if (view.isTracked) {
            report.satellites.push_back(
                {view.id.number,
                 view.trackedSeconds < 1,
                 true,
                 solution.hasFix(),
                 {std::round(view.look.azimuth), std::round(view.look.elevation)},
                 levelOf(view),
                 view.pseudorange,
                 std::trunc(-view.carrierRange / L1Wavelength),
                 -view.rangeRate / L1Wavelength});
        }
    }
    report.length = 23 + 27 * static_cast<int>(report.satellites.size());
    if (const Result<QByteArray> frame = encode(report))
        report.checksum = SynchronisedMeasurements::checksumOf(view(*frame));
    return report;
}

AlmanacData ReportMaker::almanac(int prn) const
{
    // An almanac's reference time is coarser than that of an ephemeris.
    Ephemeris set = broadcastBy(prn, solution.time);
    const int steps = static_cast<int>(set.toe.seconds) / AlmanacStep;
    const double shift = steps * AlmanacStep - set.toe.seconds;
    set.m0 = std::remainder(set.m0 + derivedFrom(set).meanMotion * shift, 2 * std::numbers::pi);
    set.omega0 += set.omegaDot * shift;
    set.toe.seconds += shift;
    return {steps,
            set.health,
            {set.eccentricity, set.toe.seconds, set.i0, set.omegaDot, set.sqrtA, set.omega0,
             set.omega, set.m0},
            set.af0,
            set.af1,
            derivedFrom(set),
            time.seconds,
            time.week,
            time.week + set.toe.week - solution.time.week};
}

EphemerisData ReportMaker::ephemeris(int prn) const
{
    const Ephemeris set = broadcastBy(prn, solution.time);
    return {set, time.seconds, time.week, 1, 0, BestAccuracy, 0, derivedFrom(set)};
}

EphemerisStatus ReportMaker::ephemerisStatus(int prn) const
{
    const Ephemeris set = broadcastBy(prn, solution.time);
    return {prn, time.seconds, set.health, set.iode, set.toe.seconds, 0, BestAccuracy};
}

HealthData ReportMaker::healthPage() const
{
    const int toa = almanac(1).rawToa;
    return {time.week % 256, {}, toa, toa, time.week};
}

UtcData ReportMaker::utc() const
{
    // The last leap second came at the end of the day before the count began.
    const GpsTime leap = toGps({firstDayWithLeapSeconds(solution.leapSeconds).addDays(-1)}, 0);
    return {0,
            0,
            utcOffset,
            almanac(1).orbit.toa,
            time.week,
            leap.week,
            static_cast<int>(leap.seconds) / SecondsPerDay + 1,
            utcOffset};
}

} // namespace Binnacle::Tsip
