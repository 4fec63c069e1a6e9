#pragma once

#include "core/model/gpstime.h"

namespace Binnacle {

// A GPS broadcast orbit and clock (IS-GPS-200), in metres, seconds and radians.
struct Ephemeris
{
    int prn = 0;
    int iode = 0;
    int iodc = 0;
    int health = 0;
    int accuracyIndex = 0;
    GpsTime toe; // the orbit's reference time
    GpsTime toc; // the clock's
    double af0 = 0;
    double af1 = 0;
    double af2 = 0;
    double tgd = 0;
    double sqrtA = 0;
    double eccentricity = 0;
    double m0 = 0;
    double deltaN = 0;
    double omega0 = 0; // longitude of the ascending node at the start of the week
    double omegaDot = 0;
    double i0 = 0;
    double iDot = 0;
    double omega = 0; // argument of perigee
    double cuc = 0;
    double cus = 0;
    double crc = 0;
    double crs = 0;
    double cic = 0;
    double cis = 0;
};

} // namespace Binnacle
