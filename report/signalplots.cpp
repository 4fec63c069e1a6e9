#include "core/base/tr.h"
#include "report/plotframe.h"
#include "report/plots.h"

#include <QtMath>

namespace Binnacle {

namespace {

constexpr double SkyRadius = 116;
constexpr QPointF Zenith(Paper::Width - 144, 34 + SkyRadius);
// The survey's own cells are too small to be read in print.
constexpr int SkyCellDegrees = 2 * SkySurvey::CellDegrees;

PlotAxis levelAxis(const Report &report)
{
    Statistic shown;
    for (int lowest = 0; lowest < 90; lowest += SkySurvey::CellDegrees) {
        const SkySurvey::Cell band = report.signalBetween(lowest, lowest + SkySurvey::CellDegrees);
        shown.add(band.mean().value_or(NAN) - band.deviation());
        shown.add(band.mean().value_or(NAN) + band.deviation());
    }
    if (report.levels.unit != LevelUnit::DbHz)
        return PlotAxis::fitting(0, shown.most(), 6, 1);
    // The usual range, so that two reports can be laid side by side.
    shown.add(20);
    shown.add(50);
    return PlotAxis::fitting(std::max(shown.least(), 0.), shown.most(), 8, 5);
}

void paintByElevation(QPainter &painter, const Report &report)
{
    constexpr int Step = SkySurvey::CellDegrees;
    PlotAxis degrees{0, 90};
    for (int mark = 0; mark <= 90; mark += 15)
        degrees.marks << PlotAxis::Mark{static_cast<double>(mark), QString::number(mark) + u'°'};
    const PlotFrame frame({46, 20, 300, 264}, degrees, levelAxis(report));
    frame.paint(painter, Tr::tr("Signal by elevation, %1").arg(levelUnitName(report.levels.unit)));
    for (int lowest = 0; lowest < 90; lowest += Step) {
        const SkySurvey::Cell band = report.signalBetween(lowest, lowest + Step);
        if (const std::optional<double> mean = band.mean()) {
            painter.fillRect(QRectF(frame.pointOf(lowest + 1, *mean + band.deviation()),
                                    frame.pointOf(lowest + Step - 1, *mean - band.deviation())),
                             Paper::PaleBlue);
            painter.setPen(QPen(Paper::Blue, 2, Qt::SolidLine, Qt::FlatCap));
            painter.drawLine(frame.pointOf(lowest + 0.5, *mean),
                             frame.pointOf(lowest + Step - 0.5, *mean));
        }
    }
}

QPointF skyPoint(double azimuth, double elevation)
{
    const double angle = qDegreesToRadians(azimuth);
    return Zenith + QPointF(std::sin(angle), -std::cos(angle)) * SkyRadius * (1 - elevation / 90);
}

// It darkens steadily, and so survives a printer with no colour.
QColor levelColor(qsizetype step, qsizetype steps)
{
    const float share = (static_cast<float>(step) + 0.5F) / static_cast<float>(steps);
    return QColor::fromHslF(0.5F + 0.11F * share, 0.62F, 0.95F - 0.78F * share);
}

void paintCross(QPainter &painter, QPointF middle)
{
    painter.setPen(QPen(Paper::Red, 1));
    painter.drawLine(middle + QPointF(-2, -2), middle + QPointF(2, 2));
    painter.drawLine(middle + QPointF(-2, 2), middle + QPointF(2, -2));
}

void paintSkyCell(QPainter &painter, const SkySurvey &sky, const PlotAxis &levels, int azimuth,
                  int elevation)
{
    SkySurvey::Cell cell;
    for (int i = 0; i < 4; ++i)
        cell.merge(sky.cell(azimuth / SkySurvey::CellDegrees + i / 2,
                            elevation / SkySurvey::CellDegrees + i % 2));
    if (cell.isMostlyUnheard()) {
        paintCross(painter,
                   skyPoint(azimuth + SkyCellDegrees / 2., elevation + SkyCellDegrees / 2.));
    } else if (const std::optional<double> mean = cell.mean()) {
        const qsizetype steps = levels.marks.size() - 1;
        const double share = (*mean - levels.from) / (levels.to - levels.from);
        const qsizetype step = qFloor(share * static_cast<double>(steps));
        painter.setPen(Qt::NoPen);
        painter.setBrush(levelColor(std::clamp<qsizetype>(step, 0, steps - 1), steps));
        painter.drawPolygon(
            QPolygonF({skyPoint(azimuth, elevation), skyPoint(azimuth + SkyCellDegrees, elevation),
                       skyPoint(azimuth + SkyCellDegrees, elevation + SkyCellDegrees),
                       skyPoint(azimuth, elevation + SkyCellDegrees)}));
    }
}

void paintSkyKey(QPainter &painter, const PlotAxis &levels)
{
    const qsizetype steps = levels.marks.size() - 1;
    QRectF box(Zenith.x() - SkyRadius - 10, Zenith.y() + SkyRadius + 21,
               140 / static_cast<double>(steps), 7);
    for (qsizetype i = 0; i <= steps; ++i, box.translate(box.width(), 0)) {
        if (i < steps)
            painter.fillRect(box, levelColor(i, steps));
        paintLabel(painter, box.bottomLeft() + QPointF(0, 8), Qt::AlignHCenter,
                   levels.marks.at(i).text, Paper::Muted);
    }
    const QString text = Tr::tr("Not tracked");
    const QPointF end(Paper::Width, box.center().y());
    paintLabel(painter, end, Qt::AlignRight, text, Paper::Muted);
    paintCross(painter, end - QPointF(labelWidth(text) + 7, 0));
}

void paintSky(QPainter &painter, const Report &report)
{
    const PlotAxis levels = levelAxis(report);
    paintPlotTitle(painter, {Zenith.x() - SkyRadius - 10, 13},
                   Tr::tr("Sky coverage, %1").arg(levelUnitName(report.levels.unit)));
    for (int azimuth = 0; azimuth < 360; azimuth += SkyCellDegrees) {
        for (int elevation = 0; elevation < 90; elevation += SkyCellDegrees)
            paintSkyCell(painter, report.history.sky, levels, azimuth, elevation);
    }
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(Paper::Muted, 0.5));
    for (const double radius : {SkyRadius, SkyRadius * 2 / 3, SkyRadius / 3})
        painter.drawEllipse(Zenith, radius, radius);
    painter.drawLine(skyPoint(0, 0), skyPoint(180, 0));
    painter.drawLine(skyPoint(90, 0), skyPoint(270, 0));
    double azimuth = 0;
    for (const QString &point : {Tr::tr("N"), Tr::tr("E"), Tr::tr("S"), Tr::tr("W")}) {
        paintLabel(painter, skyPoint(azimuth, -7), Qt::AlignHCenter, point, Paper::Ink);
        azimuth += 90;
    }
    paintSkyKey(painter, levels);
}

} // namespace

Document::Figure signalPlots(const Report &report)
{
    return {Tr::tr("Signal by elevation, and sky coverage"), 312, [&report](QPainter &painter) {
                paintByElevation(painter, report);
                paintSky(painter, report);
            }};
}

} // namespace Binnacle
