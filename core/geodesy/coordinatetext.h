#pragma once

#include "core/geodesy/coordinates.h"

#include <QList>

namespace Binnacle {

enum class CoordinateFormat { Degrees, DegreesMinutesSeconds, Utm, Ecef };

struct CoordinateText
{
    struct Part
    {
        QString label;
        QString value; // empty if this format cannot give it
    };

    QList<Part> parts;
    QString oneLine; // for pasting into a map or a spreadsheet; empty like the values
};

// A point whose height is NaN has no ECEF coordinates; with no point, only the labels are given.
CoordinateText coordinateText(const std::optional<Geodetic> &point, const Ellipsoid &ellipsoid,
                              CoordinateFormat format);

} // namespace Binnacle
