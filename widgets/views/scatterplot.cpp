#include "widgets/views/scatterplot.h"

#include "core/base/numbertext.h"
#include "core/base/valuescale.h"
#include "widgets/common/theme.h"
#include "widgets/views/canvas.h"

#include <QPainter>

namespace Binnacle {

namespace {

void paintScaleBar(QPainter &painter, const QRectF &area, const MapScale &scale,
                   const QPalette &palette)
{
    const double metres = roundStep(area.width() / 10 / scale.pixelsPerMetre);
    const QPointF left = area.bottomLeft() + QPointF(8, -7);
    const QPointF right = left + QPointF(metres * scale.pixelsPerMetre, 0);
    painter.setPen(colorOf(Tone::Muted, palette));
    painter.drawPolyline(QPolygonF{left - QPointF(0, 4), left, right, right - QPointF(0, 4)});
    painter.drawText(left + QPointF(3, -5), distanceText(metres));
    painter.drawText(area.adjusted(8, 3, -8, -3), Qt::AlignRight | Qt::AlignTop,
                     QStringLiteral("N ↑"));
}

void paintMarked(QPainter &painter, const PositionSpread::Summary &summary, const MapScale &scale,
                 std::optional<Duration> marked, const QPalette &palette)
{
    const auto after = std::ranges::upper_bound(summary.samples, marked.value_or(Duration::max()),
                                                {}, &PositionSpread::Sample::elapsed);
    if (after == summary.samples.begin())
        return;
    painter.setPen(QPen(palette.color(QPalette::Text), 1.5));
    painter.setBrush(lineColor(1, palette));
    painter.drawEllipse(scale(std::prev(after)->offset), 4, 4);
}

} // namespace

QString distanceText(double metres)
{
    if (metres >= 1000)
        return numberToText(metres / 1000, 1) + QStringLiteral(" km");
    return numberToText(metres, metres < 0.1 ? 3 : 2) + QStringLiteral(" m");
}

MapScale scatterScale(const QRectF &area, const PositionSpread::Summary &summary)
{
    // A few outliers must not shrink all the others to a dot.
    const double radius = std::max(1.6 * summary.r95, 0.01);
    return {area.center(), {}, (std::min(area.width(), area.height()) / 2 - 4) / radius};
}

MapScale trackScale(const QRectF &area, const PositionSpread::Summary &summary)
{
    QPolygonF track;
    for (const PositionSpread::Sample &sample : summary.samples)
        track << QPointF(sample.offset.x, sample.offset.y);
    const QRectF bounds = track.boundingRect();
    return {area.center(), bounds.center(),
            std::min((area.width() - 30) / std::max(bounds.width(), 0.01),
                     (area.height() - 40) / std::max(bounds.height(), 0.01))};
}

std::optional<Duration> fixNear(QPointF point, const PositionSpread::Summary &summary,
                                const MapScale &scale)
{
    std::optional<Duration> found;
    double nearest = 12;
    for (const auto &[elapsed, offset] : summary.samples) {
        if (const double pixels = QLineF(point, scale(offset)).length(); pixels < nearest) {
            nearest = pixels;
            found = elapsed;
        }
    }
    return found;
}

std::optional<TimeSpan> fixesWithin(const QRectF &box, const PositionSpread::Summary &summary,
                                    const MapScale &scale)
{
    std::optional<TimeSpan> span;
    for (const auto &[elapsed, offset] : summary.samples) {
        if (box.contains(scale(offset)))
            span = TimeSpan{span ? span->from : elapsed, elapsed};
    }
    return span;
}

void paintScatter(QPainter &painter, const QRectF &area, const PositionSpread::Summary &summary,
                  std::optional<Duration> marked, const QPalette &palette)
{
    const MapScale scale = scatterScale(area, summary);
    painter.setPen(gridColor(palette));
    painter.drawLine(QPointF(area.left(), area.center().y()),
                     QPointF(area.right(), area.center().y()));
    painter.drawLine(QPointF(area.center().x(), area.top()),
                     QPointF(area.center().x(), area.bottom()));

    QColor dot = lineColor(0, palette);
    dot.setAlphaF(summary.samples.size() > 2000 ? 0.25F : 0.6F);
    const qsizetype stride = summary.samples.size() / 6000 + 1;
    for (qsizetype i = 0; i < summary.samples.size(); i += stride)
        painter.fillRect(
            QRectF(scale(summary.samples.at(i).offset) - QPointF(1.2, 1.2), QSizeF(2.4, 2.4)), dot);

    painter.setBrush(Qt::NoBrush);
    for (const auto &[name, metres, style] :
         {std::tuple("CEP50", summary.cep50, Qt::SolidLine), {"R95", summary.r95, Qt::DashLine}}) {
        const double pixels = metres * scale.pixelsPerMetre;
        painter.setPen(QPen(palette.color(QPalette::Text), 1, style));
        painter.drawEllipse(area.center(), pixels, pixels);
        const double side =
            style == Qt::SolidLine ? pixels + painter.fontMetrics().ascent() : -pixels - 3;
        painter.drawText(area.center() + QPointF(3, side), name);
    }
    paintScaleBar(painter, area, scale, palette);
    paintMarked(painter, summary, scale, marked, palette);
}

void paintTrack(QPainter &painter, const QRectF &area, const PositionSpread::Summary &summary,
                std::optional<Duration> marked, const QPalette &palette)
{
    const MapScale scale = trackScale(area, summary);
    painter.setPen(QPen(lineColor(0, palette), 1));
    PolylinePainter line(painter);
    for (qsizetype i = 0; i < summary.samples.size(); ++i)
        line.add(scale(summary.samples.at(i).offset),
                 std::ranges::binary_search(summary.breaks, i));
    line.end();
    paintScaleBar(painter, area, scale, palette);
    paintMarked(painter, summary, scale, marked, palette);
}

} // namespace Binnacle
