#include "core/geodesy/coordinates.h"

#include "core/geodesy/projection.h"
#include "core/wire/field.h"

#include <algorithm>
#include <array>

namespace Binnacle {

namespace {

constexpr Vector3 Nowhere{Absent, Absent, Absent};

const Projection &cartesian(const Ellipsoid &ellipsoid)
{
    return Projection::cached(QStringLiteral("+proj=cart ") + ellipsoid.definition());
}

int utmZone(const Geodetic &point)
{
    const double longitude = point.longitude;
    // South-west Norway and Svalbard have zones of their own widths.
    if (point.latitude >= 56 && point.latitude < 64 && longitude >= 3 && longitude < 12)
        return 32;
    if (point.latitude >= 72 && longitude >= 0 && longitude < 42)
        return 31 + 2 * static_cast<int>((longitude + 3) / 12);
    return std::clamp(static_cast<int>((longitude + 180) / 6), 0, 59) + 1;
}

std::array<Vector3, 3> enuAxes(const Geodetic &origin)
{
    const double sinLatitude = std::sin(origin.latitude / DegreesPerRadian);
    const double cosLatitude = std::cos(origin.latitude / DegreesPerRadian);
    const double sinLongitude = std::sin(origin.longitude / DegreesPerRadian);
    const double cosLongitude = std::cos(origin.longitude / DegreesPerRadian);
    return {{{-sinLongitude, cosLongitude, 0},
             {-sinLatitude * cosLongitude, -sinLatitude * sinLongitude, cosLatitude},
             {cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude}}};
}

} // namespace

QString Ellipsoid::definition() const
{
    return QString::asprintf("+a=%.4f +rf=%.9f", semiMajorAxis, inverseFlattening);
}

Vector3 toEcef(const Geodetic &point, const Ellipsoid &ellipsoid)
{
    return cartesian(ellipsoid)
        .forward({point.longitude, point.latitude, point.height})
        .value_or(Nowhere);
}

Geodetic toGeodetic(const Vector3 &ecef, const Ellipsoid &ellipsoid)
{
    const Vector3 point = cartesian(ellipsoid).inverse(ecef).value_or(Nowhere);
    return {point.y, point.x, point.z};
}

std::optional<Utm> toUtm(const Geodetic &point, const Ellipsoid &ellipsoid)
{
    if (!Range{-80, 84}.contains(point.latitude) || !Range{-181, 181}.contains(point.longitude))
        return std::nullopt;
    const int zone = utmZone(point);
    const QString definition =
        QStringLiteral("+proj=utm +zone=%1 %2").arg(zone).arg(ellipsoid.definition())
        + (point.latitude < 0 ? QStringLiteral(" +south") : QString());
    const std::optional<Vector3> grid =
        Projection::cached(definition).forward({point.longitude, point.latitude, 0});
    if (!grid)
        return std::nullopt;
    constexpr std::string_view Bands = "CDEFGHJKLMNPQRSTUVWXX";
    return Utm{zone, Bands.at(static_cast<std::size_t>((point.latitude + 80) / 8)), grid->x,
               grid->y};
}

std::optional<double> geoidHeight(const Geodetic &point)
{
    // A timing receiver gives the same position for ever.
    thread_local std::pair<double, double> lastPlace{NAN, NAN};
    thread_local std::optional<double> height;
    if (const std::pair place(point.latitude, point.longitude);
        std::exchange(lastPlace, place) == place)
        return height;
    const std::optional<Vector3> shifted =
        Projection::cached(QStringLiteral("+proj=vgridshift +grids=egm96_15.gtx +multiplier=1"))
            .forward({point.longitude, point.latitude, 0});
    return height = shifted ? std::optional(shifted->z) : std::nullopt;
}

Vector3 ecefToEnu(const Vector3 &direction, const Geodetic &origin)
{
    const auto [east, north, up] = enuAxes(origin);
    return {east.dot(direction), north.dot(direction), up.dot(direction)};
}

Vector3 enuToEcef(const Vector3 &direction, const Geodetic &origin)
{
    const auto [east, north, up] = enuAxes(origin);
    return east * direction.x + north * direction.y + up * direction.z;
}

LookAngle lookAngleOf(const Vector3 &enu)
{
    return {std::fmod(std::atan2(enu.x, enu.y) * DegreesPerRadian + 360, 360),
            std::atan2(enu.z, std::hypot(enu.x, enu.y)) * DegreesPerRadian};
}

} // namespace Binnacle
