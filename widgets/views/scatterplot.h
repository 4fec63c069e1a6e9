#pragma once

#include "core/analysis/positionspread.h"

#include <QPalette>
#include <QRectF>

class QPainter;

namespace Binnacle {

// Positions to scale, north up. `marked` is the time of the one to circle; by default the last.
void paintScatter(QPainter &painter, const QRectF &area, const PositionSpread::Summary &summary,
                  std::optional<Duration> marked, const QPalette &palette);
void paintTrack(QPainter &painter, const QRectF &area, const PositionSpread::Summary &summary,
                std::optional<Duration> marked, const QPalette &palette);

// "0.85 m", "12.5 km"
QString distanceText(double metres);

} // namespace Binnacle
