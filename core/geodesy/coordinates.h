#pragma once

#include "core/geodesy/vector3.h"

#include <QString>

#include <optional>

namespace Binnacle {

struct Ellipsoid
{
    double semiMajorAxis = 6378137;
    double inverseFlattening = 298.257223563;

    // As PROJ parameters.
    QString definition() const;
};

struct Geodetic
{
    double latitude = 0; // degrees
    double longitude = 0;
    double height = 0; // metres above the ellipsoid
};

struct Utm
{
    int zone;
    char band;
    double easting;
    double northing;
};

struct LookAngle
{
    double azimuth = 0; // degrees
    double elevation = 0;
};

// Both give NaN for a point that is none.
Vector3 toEcef(const Geodetic &point, const Ellipsoid &ellipsoid = {});
Geodetic toGeodetic(const Vector3 &ecef, const Ellipsoid &ellipsoid = {});

// Empty beyond 80° S and 84° N.
std::optional<Utm> toUtm(const Geodetic &point, const Ellipsoid &ellipsoid = {});

// The height of sea level above the WGS 84 ellipsoid by EGM96; empty if PROJ lacks that grid.
std::optional<double> geoidHeight(const Geodetic &point);

// Turns a direction between earth-fixed axes and east, north and up at `origin`.
Vector3 ecefToEnu(const Vector3 &direction, const Geodetic &origin);
Vector3 enuToEcef(const Vector3 &direction, const Geodetic &origin);

LookAngle lookAngleOf(const Vector3 &enu);

} // namespace Binnacle
