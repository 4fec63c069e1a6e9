#include "core/model/gnssorbit.h"

#include "core/wire/field.h"

#include <algorithm>
#include <cmath>

namespace Binnacle {

namespace {

// What a constellation's navigation message can hold, where they differ.
struct KeplerLimits
{
    Range numbers;
    double clockOffset;
    double radiusCorrection;
};

constexpr KeplerLimits GpsLimits{{1, 32}, 1e-3, 1025};
constexpr KeplerLimits GalileoLimits{{1, 36}, 0.063, 1025};
constexpr KeplerLimits BeiDouLimits{{1, 63}, 1e-3, 2049};
constexpr KeplerLimits QzssLimits{{1, 10}, 1e-3, 1025};

bool areWithin(double limit, std::initializer_list<double> values)
{
    return std::ranges::all_of(values, [limit](double each) { return std::abs(each) < limit; });
}

bool isSecondOfWeek(double seconds)
{
    return Range{0, SecondsPerWeek}.contains(seconds);
}

bool isPossibleTime(GpsTime time)
{
    return isSecondOfWeek(time.seconds) && Range{0, 8 * WeeksPerEra}.contains(time.week);
}

bool fitsLimits(const BroadcastOrbit &orbit, const KeplerLimits &limits)
{
    const Ephemeris &set = orbit.set;
    return limits.numbers.contains(set.prn) && Range{4000, 8192}.contains(set.sqrtA)
           && Range{0, 0.5}.contains(set.eccentricity) && isSecondOfWeek(set.toe.seconds)
           && isSecondOfWeek(set.toc.seconds) && isPossibleTime(orbit.sentAt)
           && areWithin(7, {set.m0, set.omega0, set.i0, set.omega})
           && areWithin(limits.radiusCorrection, {set.crc, set.crs})
           && areWithin(limits.clockOffset, {set.af0})
           && areWithin(1e-3, {set.af1, set.af2, set.tgd, set.deltaN, set.omegaDot, set.iDot,
                               set.cuc, set.cus, set.cic, set.cis});
}

bool isPlausible(const StateVector &state)
{
    return Range{2e7, 5e7}.contains(state.position.length()) && state.velocity.length() < 1e4
           && state.acceleration.length() < 1
           && areWithin(2e-3, {state.clockOffset, state.clockDrift});
}

bool isPlausible(const KeplerOrbit &orbit)
{
    if (!areWithin(1e-3, {orbit.secondGroupDelay}))
        return false;
    switch (orbit.constellation) {
    case Constellation::Galileo:
        return fitsLimits(orbit.elements, GalileoLimits);
    case Constellation::BeiDou:
        return fitsLimits(orbit.elements, BeiDouLimits);
    case Constellation::Qzss:
        return fitsLimits(orbit.elements, QzssLimits);
    default:
        return false;
    }
}

bool isPlausible(const GlonassOrbit &orbit)
{
    const auto isPossibleUtc = [](const UtcTime &time) {
        return time.date.isValid() && isPossibleTime(toGps(time));
    };
    return Range{1, 32}.contains(orbit.slot) && isGlonassChannel(orbit.channel)
           && isPossibleUtc(orbit.time) && isPossibleUtc(orbit.sentAt) && isPlausible(orbit.state);
}

bool isPlausible(const SbasOrbit &orbit)
{
    return Range{120, 158}.contains(orbit.prn) && isPossibleTime(orbit.time)
           && isPossibleTime(orbit.sentAt) && isPlausible(orbit.state);
}

} // namespace

SatelliteId GnssOrbit::satellite() const
{
    return std::visit([](const auto &orbit) { return orbit.satellite(); }, content);
}

GpsTime GnssOrbit::sentAt() const
{
    if (const auto *kepler = as<KeplerOrbit>())
        return kepler->elements.sentAt;
    if (const auto *glonass = as<GlonassOrbit>())
        return toGps(glonass->sentAt);
    return std::get<SbasOrbit>(content).sentAt;
}

bool GnssOrbit::isEraKnown() const
{
    const auto *kepler = as<KeplerOrbit>();
    return kepler == nullptr || kepler->elements.isEraKnown;
}

void GnssOrbit::addWeeks(int weeks)
{
    if (auto *kepler = std::get_if<KeplerOrbit>(&content)) {
        kepler->elements.addWeeks(weeks);
    } else if (auto *glonass = std::get_if<GlonassOrbit>(&content)) {
        for (UtcTime *time : {&glonass->time, &glonass->sentAt})
            time->date = time->date.addDays(qint64{7} * weeks);
    } else if (auto *sbas = std::get_if<SbasOrbit>(&content)) {
        sbas->time.week += weeks;
        sbas->sentAt.week += weeks;
    }
}

bool isPossibleOrbit(const BroadcastOrbit &gpsOrbit)
{
    return fitsLimits(gpsOrbit, GpsLimits);
}

bool isPossibleOrbit(const GnssOrbit &orbit)
{
    return std::visit([](const auto &each) { return isPlausible(each); }, orbit.content);
}

} // namespace Binnacle
