#pragma once

#include "core/geodesy/vector3.h"
#include "core/model/ephemeris.h"

namespace Binnacle {

inline constexpr double SpeedOfLight = 299792458;
inline constexpr double EarthGravity = 3.986005e14; // GM, as GPS defines it
inline constexpr double EarthRotation = 7.2921151467e-5; // radians per second
inline constexpr double L1Frequency = 1575.42e6;
inline constexpr double L2Frequency = 1227.60e6;
inline constexpr double L1Wavelength = SpeedOfLight / L1Frequency;

struct OrbitState
{
    Vector3 position; // earth-fixed
    double clockOffset; // seconds ahead of GPS time, with relativity and without group delay
};

OrbitState orbitAt(const Ephemeris &ephemeris, GpsTime time);

// Where the satellite was when it sent what reaches `receiver` at `time`, on the axes of `time`.
OrbitState orbitSeenFrom(const Ephemeris &ephemeris, GpsTime time, const Vector3 &receiver);

} // namespace Binnacle
