#pragma once

#include "core/model/fix.h"

namespace Binnacle {

// Where a fix is in WGS 84, whatever datum the receiver gave it in.
struct Wgs84Place
{
    enum class FromModel { Neither, HeightEllipsoid, HeightMsl };

    // These two are empty if only the receiver knows its datum's parameters.
    std::optional<LatLon> position;
    std::optional<double> heightEllipsoid;
    std::optional<double> heightMsl;
    // The kind of height that the receiver did not give, and that comes from the other by EGM96.
    FromModel fromModel = FromModel::Neither;

    // "msl", "ellipsoid", or empty.
    const char *fromModelName() const;
    // Its height is NaN if there is none.
    std::optional<Geodetic> point() const;

    static Wgs84Place of(const Fix &fix);
};

} // namespace Binnacle
