#include "core/model/place.h"

#include "core/wire/field.h"

namespace Binnacle {

const char *Wgs84Place::fromModelName() const
{
    if (fromModel == FromModel::Neither)
        return "";
    return fromModel == FromModel::HeightMsl ? "msl" : "ellipsoid";
}

std::optional<Geodetic> Wgs84Place::point() const
{
    if (!position)
        return std::nullopt;
    return Geodetic{position->latitude, position->longitude, heightEllipsoid.value_or(Absent)};
}

Wgs84Place Wgs84Place::of(const Fix &fix)
{
    Wgs84Place place{fix.position, fix.heightEllipsoid, fix.heightMsl};
    if (!fix.position)
        return place;
    Geodetic point{fix.position->latitude, fix.position->longitude,
                   fix.heightEllipsoid.value_or(fix.heightMsl.value_or(0))};
    if (fix.datum) {
        // A height that is 100 m off moves the result by about a centimetre.
        point = fix.datum->parameters ? fix.datum->parameters->toWgs84(point) : Geodetic{Absent};
        if (std::isnan(point.latitude))
            return {{}, {}, fix.heightMsl};
        place.position = LatLon{point.latitude, point.longitude};
        place.heightEllipsoid = fix.heightEllipsoid ? std::optional(point.height) : std::nullopt;
    }

    const bool lacksOne = place.heightEllipsoid.has_value() != place.heightMsl.has_value();
    if (const std::optional<double> geoid = lacksOne ? geoidHeight(point) : std::nullopt) {
        place.fromModel = place.heightMsl ? FromModel::HeightEllipsoid : FromModel::HeightMsl;
        if (place.heightMsl)
            place.heightEllipsoid = *place.heightMsl + *geoid;
        else
            place.heightMsl = point.height - *geoid;
    }
    return place;
}

} // namespace Binnacle
