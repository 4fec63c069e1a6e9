#include "core/protocols/skytraq/simulatedskytraqreports.h"

#include "core/model/orbit.h"
#include "core/simulator/sky.h"

namespace Binnacle::SkyTraq {

namespace {

Dilutions dilutionsOf(const Dop &dop)
{
    const auto capped = [](std::optional<double> value) {
        return std::min(value.value_or(0), 99.99);
    };
    return {capped(dop.geometric), capped(dop.position), capped(dop.horizontal),
            capped(dop.vertical), capped(dop.time)};
}

} // namespace

NavigationData navigationDataOf(const Solution &solution, GpsTime time, const Datum &datum)
{
    using Mode = NavigationData::Mode;
    const Geodetic point = datum.parameters && !datum.isWgs84()
                               ? datum.parameters->fromWgs84(solution.position)
                               : solution.position;
    const Mode plainMode = solution.dimensions == 3 ? Mode::ThreeD : Mode::TwoD;
    const Mode fixMode = solution.isDifferential ? Mode::Differential : plainMode;
    return {solution.hasFix() ? fixMode : Mode::None,
            solution.usedCount(),
            time,
            point.latitude,
            point.longitude,
            point.height,
            solution.position.height - solution.geoidHeight,
            dilutionsOf(solution.dop),
            toEcef(solution.position),
            enuToEcef(solution.velocity, solution.position)};
}

RawMeasurements measurementsOf(const Solution &solution, int issue)
{
    RawMeasurements raw{issue};
    for (const SatelliteInView &seen : solution.satellites) {
        if (!seen.isTracked)
            continue;
        raw.measurements.push_back({.satellite = seen.id.number,
                                    .level = qRound(seen.level),
                                    .pseudorange = seen.pseudorange,
                                    .carrier = seen.carrierRange / L1Wavelength,
                                    .doppler = -seen.rangeRate / L1Wavelength,
                                    .hasPseudorange = true,
                                    .hasDoppler = true,
                                    .hasCarrier = true,
                                    .mayHaveSlipped = seen.trackedSeconds < 1});
    }
    return raw;
}

ChannelStatus channelStatusOf(const Solution &solution, int issue)
{
    ChannelStatus status{issue};
    for (const SatelliteInView &seen : solution.satellites) {
        if (!seen.channel)
            continue;
        // The flags that real channels show: searching, tracking, and with an ephemeris.
        const int flags = seen.hasEphemeris ? 0xF : (seen.isTracked ? 0x3 : 0x1);
        status.channels.push_back(
            {.channel = *seen.channel,
             .satellite = seen.id.number,
             .hasAlmanac = true,
             .hasEphemeris = seen.hasEphemeris,
             .isHealthy = seen.isHealthy,
             .accuracyIndex = seen.hasEphemeris ? 0 : ChannelStatus::UnknownAccuracy,
             .level = qRound(seen.level),
             .elevation = qRound(seen.look.elevation),
             .azimuth = qRound(seen.look.azimuth) % 360,
             .trackingFlags = flags,
             .isInPlainFix = seen.isUsed,
             .isInDifferentialFix = seen.isUsed && solution.isDifferential});
    }
    return status;
}

NavigationState navigationStateOf(const Solution &solution, GpsTime time, int issue)
{
    // The codes for no fix, 2D and 3D are the dimensions.
    return {issue,
            solution.isDifferential ? NavigationState::Mode::Differential
                                    : static_cast<NavigationState::Mode>(solution.dimensions),
            time,
            toEcef(solution.position),
            enuToEcef(solution.velocity, solution.position),
            solution.clockBias,
            solution.clockDrift,
            dilutionsOf(solution.dop)};
}

std::vector<GpsSubframe> subframesOf(const Solution &solution)
{
    std::vector<GpsSubframe> reports;
    if (qRound(solution.time.seconds * 1000) % (SecondsPerSubframe * 1000) != 0)
        return reports;
    const GpsTime during = solution.time + -SecondsPerSubframe / 2.;
    for (const SatelliteInView &seen : solution.satellites) {
        if (seen.trackedSeconds < SecondsPerSubframe)
            continue;
        const Subframe subframe = subframeAt(Sky::ephemerisOf(seen.id, during), during);
        reports.push_back(
            {seen.id.number, subframeNumber(subframe), toByteArray(ByteView(subframe))});
    }
    return reports;
}

EphemerisData ephemerisDataOf(const Solution &solution, int prn)
{
    const SatelliteId id{Constellation::Gps, prn};
    const auto seen = std::ranges::find(solution.satellites, id, &SatelliteInView::id);
    if (seen == solution.satellites.end() || !seen->hasEphemeris)
        return {prn};
    return EphemerisData::of(prn,
                             packSubframes(Sky::ephemerisOf(id, solution.time), solution.time));
}

} // namespace Binnacle::SkyTraq
