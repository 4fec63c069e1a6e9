#include "core/analysis/skyplan.h"

#include "core/geodesy/dop.h"
#include "core/model/orbit.h"

namespace Binnacle {

LookAngle lookAngleOf(const Ephemeris &orbit, GpsTime time, const Geodetic &place)
{
    const Vector3 here = toEcef(place);
    return lookAngleOf(ecefToEnu(orbitSeenFrom(orbit, time, here).position - here, place));
}

SkyPlan SkyPlan::of(const Almanac &almanac, const Geodetic &place, UtcTime start, double mask)
{
    SkyPlan plan;
    const GpsTime first = toGps(start);
    std::vector<Ephemeris> orbits;
    for (const auto &[prn, known] : almanac.orbits) {
        Ephemeris orbit = known;
        orbit.toe.week +=
            WeeksPerEra * qRound(static_cast<double>(first.week - orbit.toe.week) / WeeksPerEra);
        orbit.toc = orbit.toe;
        plan.almanacAge = std::max(plan.almanacAge, (first - orbit.toe) / SecondsPerDay,
                                   [](double a, double b) { return std::abs(a) < std::abs(b); });
        if (orbit.health == 0)
            orbits.push_back(orbit);
    }

    plan.axis.add({.time = start});
    plan.axis.add({.elapsed = Length});
    for (Duration elapsed{0}; elapsed <= Length; elapsed += Step) {
        const GpsTime time = first + std::chrono::duration<double>(elapsed).count();
        std::vector<LookAngle> inView;
        for (const Ephemeris &orbit : orbits) {
            const LookAngle look = lookAngleOf(orbit, time, place);
            Series &elevation = plan.elevations[orbit.prn];
            if (look.elevation >= mask) {
                inView.push_back(look);
                elevation.add(elapsed, look.elevation);
            } else {
                elevation.interrupt();
            }
        }
        plan.satellites.add(elapsed, static_cast<double>(inView.size()));
        const Dop dop = inView.size() >= 4 ? dopOf(inView) : Dop();
        for (const auto &[series, value] :
             {std::pair(&plan.pdop, dop.position), {&plan.hdop, dop.horizontal}}) {
            series->add(elapsed, value);
            if (!value)
                series->interrupt();
        }
    }
    return plan;
}

} // namespace Binnacle
