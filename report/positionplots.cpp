#include "core/base/tr.h"
#include "core/report/reporttext.h"
#include "report/plotframe.h"
#include "report/plots.h"

#include <QPainterPath>
#include <QSet>

namespace Binnacle {

namespace {

constexpr double MapSide = 264;
constexpr double MapFigureHeight = MapSide + 44;
constexpr QRectF LeftMap(46, 20, MapSide, MapSide);

// One dot for each place that has a fix, so that no stray one is lost among a million. Returns how
// many lie outside.
qint64 paintFixes(QPainter &painter, const PlotFrame &frame, const QRectF &metres,
                  const QList<PositionSpread::Sample> &samples, const QColor &color)
{
    constexpr double Spacing = 1.5;
    qint64 outside = 0;
    QSet<QPoint> taken;
    QPainterPath dots;
    for (const PositionSpread::Sample &sample : samples) {
        if (!metres.contains(sample.offset.x, sample.offset.y)) {
            ++outside;
            continue;
        }
        const QPointF dot = frame.pointOf(sample.offset.x, sample.offset.y);
        if (const QPoint cell = (dot / Spacing).toPoint(); !taken.contains(cell)) {
            taken << cell;
            dots.moveTo(dot);
            dots.lineTo(dot + QPointF(0.1, 0));
        }
    }
    painter.strokePath(dots,
                       QPen(color, samples.size() < 1000 ? 3.2 : 2, Qt::SolidLine, Qt::RoundCap));
    return outside;
}

void paintScatter(QPainter &painter, const Report &report)
{
    const PositionSpread::Summary &spread = *report.positions.spread;
    // One wild fix must not shrink all the others to a dot.
    const double wanted = std::max(std::min(report.positions.farthest, 3 * spread.r95), 1e-3);
    const double reach = PlotAxis::fitting(0, wanted, 4, 1e-3).to;
    const PlotAxis axis = PlotAxis::fitting(-reach, reach, 8, 1e-3);
    const PlotFrame frame(LeftMap, axis, axis);
    frame.paint(painter, Tr::tr("East and north, m"));
    const qint64 outside =
        paintFixes(painter, frame, QRectF(QPointF(axis.from, axis.from), QPointF(axis.to, axis.to)),
                   spread.samples, QColor(0x4f, 0x9b, 0xcf));
    painter.setBrush(Qt::NoBrush);
    for (const auto &[radius, style] :
         {std::pair(spread.cep50, Qt::SolidLine), std::pair(spread.r95, Qt::DashLine)}) {
        painter.setPen(QPen(Paper::Ink, 1, style));
        painter.drawEllipse(QRectF(frame.pointOf(-radius, radius), frame.pointOf(radius, -radius)));
    }
    if (outside > 0)
        paintLabel(painter, LeftMap.topRight() - QPointF(0, 10), Qt::AlignRight,
                   Tr::tr("%1 outside").arg(outside), Paper::Muted);
}

void paintDistribution(QPainter &painter, const Report &report)
{
    const PositionSpread::Summary &spread = *report.positions.spread;
    std::vector<double> distances;
    for (const PositionSpread::Sample &sample : spread.samples)
        distances.push_back(std::hypot(sample.offset.x, sample.offset.y));
    std::ranges::sort(distances);
    const PlotAxis metres =
        PlotAxis::fitting(0, std::min(distances.back(), 2 * spread.r95), 5, 1e-3);
    const PlotFrame frame(LeftMap.translated(Paper::Width - 12 - LeftMap.right(), 0), metres,
                          PlotAxis::fitting(0, 100, 5, 1));
    frame.paint(painter, Tr::tr("Per cent of fixes within a distance, m"));

    QPainterPath curve(frame.pointOf(0, 0));
    const auto count = static_cast<double>(distances.size());
    for (std::size_t i = 0; i < distances.size() && distances[i] <= metres.to; ++i) {
        const QPointF next = frame.pointOf(distances[i], 100 * static_cast<double>(i + 1) / count);
        if ((next - curve.currentPosition()).manhattanLength() < 0.7 && i + 1 < distances.size())
            continue;
        curve.lineTo(next.x(), curve.currentPosition().y());
        curve.lineTo(next);
    }
    painter.strokePath(curve, QPen(Paper::Blue, 1.4));

    const auto mark = [&](double radius, int percent, Qt::PenStyle style) {
        const QPointF point = frame.pointOf(radius, percent);
        painter.setPen(QPen(Paper::Ink, 1, style));
        painter.drawLine(point, frame.pointOf(0, percent));
        const QString text = QStringLiteral("CEP%1 %2").arg(percent).arg(metresText(radius));
        const bool fits = point.x() + 6 + labelWidth(text) < frame.area().right();
        paintLabel(painter, point + (fits ? QPointF(6, 9) : QPointF(-12, 9)),
                   fits ? Qt::AlignLeft : Qt::AlignRight, text, Paper::Ink);
    };
    mark(spread.cep50, 50, Qt::SolidLine);
    mark(spread.r95, 95, Qt::DashLine);
}

// Its ends are not round, so that both axes can have one scale.
PlotAxis axisAbout(double middle, double length, int mostSteps)
{
    PlotAxis axis = PlotAxis::fitting(middle - length / 2, middle + length / 2, mostSteps, 1e-2);
    axis.from = middle - length / 2;
    axis.to = middle + length / 2;
    axis.marks.removeIf([&axis](const PlotAxis::Mark &mark) {
        return mark.value < axis.from || mark.value > axis.to;
    });
    return axis;
}

void paintTrack(QPainter &painter, const QList<PositionSpread::Sample> &samples)
{
    constexpr QRectF Area(76, 20, Paper::Width - 77, MapSide);
    Statistic east;
    Statistic north;
    for (const PositionSpread::Sample &sample : samples) {
        east.add(sample.offset.x);
        north.add(sample.offset.y);
    }
    const double scale = 1.2
                         * std::max({(east.most() - east.least()) / Area.width(),
                                     (north.most() - north.least()) / Area.height(), 1e-2});
    const PlotAxis x = axisAbout((east.least() + east.most()) / 2, scale * Area.width(), 12);
    const PlotAxis y = axisAbout((north.least() + north.most()) / 2, scale * Area.height(), 7);
    const PlotFrame frame(Area, x, y);
    frame.paint(painter, Tr::tr("East and north, m"));
    paintFixes(painter, frame, QRectF(QPointF(x.from, y.from), QPointF(x.to, y.to)), samples,
               Paper::Blue);
    const QPointF start = frame.pointOf(samples.first().offset.x, samples.first().offset.y);
    painter.setPen(QPen(Paper::Ink, 1.2));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(start, 5, 5);
    paintLabel(painter, start + QPointF(8, -8), Qt::AlignLeft, Tr::tr("Start"), Paper::Ink);
}

} // namespace

Document::Figure scatterPlots(const Report &report)
{
    return {Tr::tr("Position plot"), MapFigureHeight,
            [&report](QPainter &painter) {
                paintScatter(painter, report);
                paintDistribution(painter, report);
            },
            true};
}

Document::Figure trackPlot(const Report &report)
{
    return {Tr::tr("Track"), MapFigureHeight,
            [&report](QPainter &painter) { paintTrack(painter, report.positions.spread->samples); },
            true};
}

} // namespace Binnacle
