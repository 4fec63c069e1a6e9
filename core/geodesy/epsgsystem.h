#pragma once

#include "core/base/result.h"
#include "core/geodesy/coordinates.h"

#include <QList>

#include <memory>

namespace Binnacle {

// A coordinate system from PROJ's EPSG database. An object belongs to one thread.
class EpsgSystem
{
public:
    struct Entry
    {
        int code;
        QString name;
        QString area;
    };

    struct Coordinate
    {
        QString axis; // "Easting"
        double value;
        QString unit; // "metre"

        bool isInDegrees() const { return unit.startsWith(u"degree"); }
        bool isAngle() const { return isInDegrees() || unit == u"grad"; }
        // As against grads, feet, links and the like.
        bool isInUsualUnit() const { return isInDegrees() || unit == u"metre"; }
    };

    ~EpsgSystem();
    Q_DISABLE_COPY_MOVE(EpsgSystem)

    // Fails for a system to which PROJ knows no real transformation from WGS 84.
    static Result<std::shared_ptr<const EpsgSystem>> create(int code);
    // The geographic, projected and geocentric systems that are still in use.
    static QList<Entry> all();

    const QString &name() const { return m_name; }
    bool covers(const Geodetic &wgs84) const;
    // In the system's own order of axes; empty if the point cannot be put in it.
    QList<Coordinate> fromWgs84(const Geodetic &point) const;

private:
    struct Handles;

    EpsgSystem();

    std::unique_ptr<Handles> m_handles;
    QString m_name;
    QList<Coordinate> m_axes;
    double m_west = -180;
    double m_south = -90;
    double m_east = 180;
    double m_north = 90;
};

} // namespace Binnacle
