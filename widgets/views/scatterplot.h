#pragma once

#include "core/analysis/positionspread.h"
#include "core/analysis/timespan.h"

#include <QPalette>
#include <QRectF>

class QPainter;

namespace Binnacle {

// From metres east and north to the screen.
struct MapScale
{
    QPointF middle;
    QPointF centre; // metres
    double pixelsPerMetre;

    QPointF operator()(const Vector3 &offset) const
    {
        return middle + QPointF(offset.x - centre.x(), centre.y() - offset.y) * pixelsPerMetre;
    }
};

MapScale scatterScale(const QRectF &area, const PositionSpread::Summary &summary);
MapScale trackScale(const QRectF &area, const PositionSpread::Summary &summary);

// The time of the fix that is drawn nearest, if one is within a few pixels.
std::optional<Duration> fixNear(QPointF point, const PositionSpread::Summary &summary,
                                const MapScale &scale);
// From the first to the last of the fixes that are drawn in the box.
std::optional<TimeSpan> fixesWithin(const QRectF &box, const PositionSpread::Summary &summary,
                                    const MapScale &scale);

// Positions to scale, north up. `marked` is the time of the one to circle; by default the last.
void paintScatter(QPainter &painter, const QRectF &area, const PositionSpread::Summary &summary,
                  std::optional<Duration> marked, const QPalette &palette);
void paintTrack(QPainter &painter, const QRectF &area, const PositionSpread::Summary &summary,
                std::optional<Duration> marked, const QPalette &palette);

// "0.85 m", "12.5 km"
QString distanceText(double metres);

} // namespace Binnacle
