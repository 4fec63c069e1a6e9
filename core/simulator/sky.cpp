#include "core/simulator/sky.h"

#include "core/model/orbit.h"
#include "core/wire/field.h"

#include <algorithm>
#include <array>

namespace Binnacle::Sky {

namespace {

constexpr double FullCircle = 2 * std::numbers::pi;
constexpr int SecondsPerSet = 7200;

struct Shell
{
    Constellation constellation;
    int firstNumber;
    int satellites;
    int planes;
    double semiMajorAxis;
    double inclination; // degrees
    double nodeDrift; // radians per second
};

constexpr std::array<Shell, 4> Shells{{
    {Constellation::Gps, 1, 32, 6, 26559710, 55, -8e-9},
    {Constellation::Glonass, 1, 24, 3, 25508000, 64.8, -7e-9},
    {Constellation::Galileo, 1, 27, 3, 29599800, 56, -5e-9},
    {Constellation::BeiDou, 19, 27, 3, 27906100, 55, -7e-9},
}};

const Shell *shellOf(Constellation constellation)
{
    const auto *found = std::ranges::find(Shells, constellation, &Shell::constellation);
    return found == Shells.end() ? nullptr : found;
}

// A fixed, evenly scattered number in -1..1 for each satellite and purpose.
double fixedOffset(int number, int purpose)
{
    return 2 * std::fmod(number * (std::numbers::phi + purpose * std::numbers::sqrt2), 1.) - 1;
}

} // namespace

std::vector<SatelliteId> satellitesOf(Constellation constellation)
{
    std::vector<SatelliteId> satellites;
    if (const Shell *shell = shellOf(constellation)) {
        for (int i = 0; i < shell->satellites; ++i)
            satellites.push_back({constellation, shell->firstNumber + i});
    }
    return satellites;
}

Ephemeris ephemerisOf(SatelliteId satellite, GpsTime time)
{
    const Shell *found = shellOf(satellite.constellation);
    const Shell &shell = found != nullptr ? *found : Shells.front();
    const int index = std::max(satellite.number - shell.firstNumber, 0);
    const int plane = index % shell.planes;
    const int place = index / shell.planes;
    const int perPlane = (shell.satellites - plane + shell.planes - 1) / shell.planes;

    Ephemeris set;
    set.prn = satellite.number;
    set.toe = GpsTime{time.week, 0} + std::round(time.seconds / SecondsPerSet) * SecondsPerSet;
    set.toc = set.toe;
    set.iode = set.iodc = (static_cast<int>(set.toe.seconds) / SecondsPerSet + 7 * index) % 240;
    set.af0 = 2e-4 * fixedOffset(satellite.number, 1);
    set.sqrtA = std::sqrt(shell.semiMajorAxis);
    set.eccentricity = 0.008 + 0.006 * fixedOffset(satellite.number, 2);
    set.i0 = (shell.inclination + 0.8 * fixedOffset(satellite.number, 3)) / DegreesPerRadian;
    set.omega = std::numbers::pi * fixedOffset(satellite.number, 4);
    set.omegaDot = shell.nodeDrift;

    const double elapsed = set.toe - GpsTime{};
    const double meanMotion = std::sqrt(EarthGravity / std::pow(shell.semiMajorAxis, 3));
    const double phase = FullCircle * (place + plane * 1.3 / shell.planes) / perPlane;
    const double node = FullCircle * plane / shell.planes + static_cast<int>(shell.constellation);
    set.m0 = std::remainder(phase - set.omega + meanMotion * elapsed, FullCircle);
    set.omega0 = std::remainder(
        node + shell.nodeDrift * elapsed - EarthRotation * (elapsed - set.toe.seconds), FullCircle);
    return set;
}

} // namespace Binnacle::Sky
