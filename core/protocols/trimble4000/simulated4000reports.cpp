#include "core/protocols/trimble4000/simulated4000reports.h"

#include "core/model/amplitudeunits.h"
#include "core/model/orbit.h"
#include "core/simulator/sky.h"

namespace Binnacle::Trimble4000::Reports {

namespace {

constexpr double L2Loss = 5; // dB

} // namespace

std::vector<SatelliteInView> trackedIn(const Solution &solution)
{
    std::vector<SatelliteInView> tracked = solution.satellites;
    std::erase_if(tracked, [](const SatelliteInView &view) { return !view.isTracked; });
    return tracked;
}

FixType fixTypeOf(const Solution &solution)
{
    if (!solution.hasFix())
        return FixType::OldOrNone;
    return solution.dimensions == 3 ? FixType::ThreeD : FixType::TwoD;
}

Position position(const Solution &solution, int week, bool isNew)
{
    const auto dop = [](std::optional<double> value) { return std::min(value.value_or(0), 999.9); };
    return {solution.position.latitude,
            solution.position.longitude,
            solution.position.height,
            qRound(solution.time.seconds),
            week,
            dop(solution.dop.position),
            dop(solution.dop.horizontal),
            dop(solution.dop.vertical),
            "C/A",
            solution.usedCount(),
            isNew ? fixTypeOf(solution) : FixType::OldOrNone};
}

PositionSatellites positionSatellites(const Solution &solution)
{
    PositionSatellites result{solution.position.latitude / DegreesPerRadian,
                              solution.position.longitude / DegreesPerRadian,
                              solution.position.height, solution.time.seconds};
    for (const SatelliteInView &view : solution.satellites) {
        if (view.isUsed)
            result.satellites.push_back(
                {view.id.number, Sky::ephemerisOf(view.id, solution.time).iode});
    }
    return result;
}

PositionRecord positionRecord(const Solution &solution)
{
    const Geodetic &at = solution.position;
    const Geodetic next = toGeodetic(toEcef(at) + enuToEcef(solution.velocity, at));
    PositionRecord record{at.latitude,
                          at.longitude,
                          at.height,
                          solution.clockBias,
                          solution.clockDrift * 1536 * 1.023e6 / SpeedOfLight,
                          solution.dop.position.value_or(0),
                          next.latitude - at.latitude,
                          std::remainder(next.longitude - at.longitude, 360),
                          solution.velocity.z,
                          solution.time.seconds};
    if (solution.hasFix())
        record.type =
            solution.dimensions == 3 ? PositionRecord::Type::ThreeD : PositionRecord::Type::TwoD;
    for (const SatelliteInView &view : solution.satellites) {
        if (view.isUsed) {
            record.channels.push_back(view.channel.value_or(0) + 1);
            record.prns.push_back(view.id.number);
        }
    }
    return record;
}

SatelliteLevels levels(const Solution &solution, const SetTracking &tracking)
{
    SatelliteLevels result;
    for (const SatelliteInView &view : trackedIn(solution)) {
        result.bands = tracking.isL2Active ? 2 : 1;
        result.satellites.push_back({view.id.number, qRound(view.look.azimuth),
                                     qRound(view.look.elevation), amplitudeUnitsOf(view.level),
                                     amplitudeUnitsOf(view.level - L2Loss)});
    }
    return result;
}

SurveyRecord surveyRecord(const Solution &solution, const SetTracking &tracking, RawFormat format)
{
    constexpr double L1Cycles = L1Frequency / SpeedOfLight; // to the metre
    constexpr double L2Cycles = L2Frequency / SpeedOfLight;
    SurveyRecord record{format, false, solution.time.seconds,
                        solution.clockBias / SpeedOfLight * 1000};
    for (const SatelliteInView &view : trackedIn(solution)) {
        const bool isNewLock = view.trackedSeconds < 1;
        record.satellites.push_back({
            .prn = view.id.number,
            .hasL2 = tracking.isL2Active,
            .hasL1Slip = isNewLock,
            .hasL2Slip = isNewLock && tracking.isL2Active,
            .isL1PhaseValid = true,
            .isL2RangeValid = tracking.isL2Active,
            .isL1Valid = true,
            .hasNewPosition = solution.hasFix(),
            .isL1PCode = tracking.hasL1PCode,
            .isL2PCode = tracking.isL2Active && !tracking.isL2Encrypted,
            .isL2Encrypted = tracking.isL2Active && tracking.isL2Encrypted,
            .isFromSsi = true,
            .elevation = qRound(view.look.elevation),
            .azimuth = qRound(view.look.azimuth),
            .l1Level = amplitudeUnitsOf(view.level),
            .l1Range = view.pseudorange,
            .l1Phase = -view.carrierRange * L1Cycles,
            .l1Doppler = -view.rangeRate * L1Cycles,
            .l2Level = amplitudeUnitsOf(view.level - L2Loss),
            .l2Phase = -view.carrierRange * L2Cycles,
            .iode = view.hasEphemeris ? Sky::ephemerisOf(view.id, solution.time).iode : 0,
            .l2Doppler = -view.rangeRate * L2Cycles,
        });
    }
    return record;
}

SvFlags flags(const Solution &solution, const SetTracking &tracking, quint32 enabled)
{
    SvFlags result{.almanac = 0xFFFFFFFF, .disabled = ~enabled};
    for (const SatelliteInView &view : trackedIn(solution)) {
        result.trackedL1 |= SvFlags::bitOf(view.id.number);
        result.ephemeris |= view.hasEphemeris ? SvFlags::bitOf(view.id.number) : 0;
    }
    result.trackedL2 = tracking.isL2Active ? result.trackedL1 : 0;
    result.pCodeL1 = tracking.hasL1PCode ? result.trackedL1 : 0;
    return result;
}

std::optional<SvDataReport> orbitData(const Solution &solution, GpsTime reported, GetSvData query)
{
    if (query.prn == 0)
        return std::nullopt;
    SvDataReport result{query.kind, query.prn};
    const Ephemeris orbit = Sky::ephemerisOf({Constellation::Gps, query.prn}, solution.time);
    if (query.kind == SvData::Ephemeris) {
        if ((flags(solution, {}, 0).ephemeris & SvFlags::bitOf(query.prn)) == 0)
            return std::nullopt;
        result.ephemeris = EphemerisData::of(orbit, reported);
        result.ephemeris.l2Codes = 1;
    } else if (query.kind == SvData::Almanac) {
        constexpr double Pi = std::numbers::pi;
        result.almanac = {static_cast<quint32>(reported - GpsTime()),
                          orbit.toe.week + reported.week - solution.time.week,
                          static_cast<quint32>(orbit.toe.seconds),
                          orbit.sqrtA,
                          orbit.eccentricity,
                          orbit.i0 / Pi,
                          orbit.omegaDot / Pi,
                          orbit.omega0 / Pi,
                          orbit.omega / Pi,
                          orbit.m0 / Pi};
    } else {
        // The simulated sky has no ionosphere.
        const auto leap = static_cast<double>(solution.leapSeconds);
        result.prn = 0;
        result.ionosphereUtc = {.leapSeconds = leap,
                                .futureLeapSeconds = leap,
                                .time = reported.seconds,
                                .week = reported.week % 256,
                                .leapWeek = reported.week % 256,
                                .leapDay = 7};
    }
    return result;
}

} // namespace Binnacle::Trimble4000::Reports
