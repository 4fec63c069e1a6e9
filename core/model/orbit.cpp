#include "core/model/orbit.h"

namespace Binnacle {

OrbitState orbitAt(const Ephemeris &ephemeris, GpsTime time)
{
    const double e = ephemeris.eccentricity;
    const double axis = ephemeris.sqrtA * ephemeris.sqrtA;
    const double elapsed = time - ephemeris.toe;
    const double meanMotion = std::sqrt(EarthGravity / (axis * axis * axis)) + ephemeris.deltaN;
    const double meanAnomaly = ephemeris.m0 + meanMotion * elapsed;

    // Newton's method on Kepler's equation; navigation orbits are nearly round.
    double anomaly = meanAnomaly;
    for (int i = 0; i < 4; ++i)
        anomaly -= (anomaly - e * std::sin(anomaly) - meanAnomaly) / (1 - e * std::cos(anomaly));

    const double argument =
        ephemeris.omega
        + std::atan2(std::sqrt(1 - e * e) * std::sin(anomaly), std::cos(anomaly) - e);
    const double sine = std::sin(2 * argument);
    const double cosine = std::cos(2 * argument);
    const double latitude = argument + ephemeris.cus * sine + ephemeris.cuc * cosine;
    const double radius =
        axis * (1 - e * std::cos(anomaly)) + ephemeris.crs * sine + ephemeris.crc * cosine;
    const double inclination =
        ephemeris.i0 + ephemeris.iDot * elapsed + ephemeris.cis * sine + ephemeris.cic * cosine;
    const double node = ephemeris.omega0 + (ephemeris.omegaDot - EarthRotation) * elapsed
                        - EarthRotation * ephemeris.toe.seconds;

    const double x = radius * std::cos(latitude);
    const double y = radius * std::sin(latitude);
    const double clockAge = time - ephemeris.toc;
    const double relativity = -2 * std::sqrt(EarthGravity) * ephemeris.sqrtA * e * std::sin(anomaly)
                              / (SpeedOfLight * SpeedOfLight);
    return {{x * std::cos(node) - y * std::cos(inclination) * std::sin(node),
             x * std::sin(node) + y * std::cos(inclination) * std::cos(node),
             y * std::sin(inclination)},
            ephemeris.af0 + (ephemeris.af1 + ephemeris.af2 * clockAge) * clockAge + relativity};
}

OrbitState orbitSeenFrom(const Ephemeris &ephemeris, GpsTime time, const Vector3 &receiver)
{
    double flightTime = 0.075;
    OrbitState state{};
    for (int i = 0; i < 3; ++i) {
        state = orbitAt(ephemeris, time + -flightTime);
        const double turn = EarthRotation * flightTime;
        const Vector3 then = state.position;
        state.position = {then.x * std::cos(turn) + then.y * std::sin(turn),
                          then.y * std::cos(turn) - then.x * std::sin(turn), then.z};
        flightTime = (state.position - receiver).length() / SpeedOfLight;
    }
    return state;
}

} // namespace Binnacle
