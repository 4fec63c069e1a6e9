#pragma once

#include "core/geodesy/coordinatetext.h"
#include "core/geodesy/datum.h"
#include "core/geodesy/epsgsystem.h"

namespace Binnacle {

// What the host can give a position in, without touching the receiver: a datum from a family's
// table, or an EPSG system. One of the two is set.
struct ReferenceSystem
{
    std::shared_ptr<const Datum> datum; // has parameters
    std::shared_ptr<const EpsgSystem> epsg;

    QString name() const { return epsg ? epsg->name() : datum->name; }
    // An EPSG system has its own axes, whatever the format. The height may be NaN.
    CoordinateText describe(const std::optional<Geodetic> &wgs84, CoordinateFormat format) const;

    // "wgs84", "zodiac:131" or "EPSG:27700".
    static Result<ReferenceSystem> fromText(const QString &text);
};

} // namespace Binnacle
