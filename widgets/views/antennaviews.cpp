#include "widgets/views/antennaviews.h"

#include "core/base/valuescale.h"
#include "widgets/views/canvas.h"
#include "widgets/views/plainchart.h"

#include <QPainterPath>
#include <QValueAxis>

namespace Binnacle {

namespace {

constexpr int CellSize = SkySurvey::CellDegrees;

// Five stops of viridis, whose lightness rises evenly for every kind of colour vision.
QColor heatColor(double share)
{
    constexpr std::array<QRgb, 5> Stops{0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};
    const double place = std::clamp(share, 0., 0.9999) * (Stops.size() - 1);
    const auto stop = static_cast<std::size_t>(place);
    return blend(Stops.at(stop), Stops.at(stop + 1), place - std::floor(place));
}

QRectF circleAt(const QRectF &horizon, double elevation)
{
    const double inset = horizon.width() / 2 * elevation / 90;
    return horizon.adjusted(inset, inset, -inset, -inset);
}

void forEachCell(const SkySurvey &sky,
                 const std::function<void(int, int, const SkySurvey::Cell &)> &visit)
{
    for (int sector = 0; sector < SkySurvey::Sectors; ++sector) {
        for (int ring = 0; ring < SkySurvey::Rings; ++ring) {
            if (const SkySurvey::Cell cell = sky.cell(sector, ring); cell.heard + cell.unheard > 0)
                visit(sector * CellSize, ring * CellSize, cell);
        }
    }
}

void addCell(CsvTable &table, const SkySurvey::Cell &cell, LevelUnit unit)
{
    table.add(cell.mean(), 2)
        .add(cell.heard > 0 ? std::optional(cell.deviation()) : std::nullopt, 2)
        .add(levelUnitName(unit))
        .add(static_cast<double>(cell.heard), 0)
        .add(static_cast<double>(cell.unheard), 0);
}

QValueAxis *elevationAxis()
{
    auto *axis = new QValueAxis;
    axis->setRange(0, 90);
    axis->setTickCount(7);
    axis->setLabelFormat(QStringLiteral("%.0f"));
    return axis;
}

} // namespace

SkyMapView::SkyMapView(HistoryFeed &feed, QWidget *parent)
    : HistoryView(feed, "sky-map", parent)
    , m_canvas(new Canvas(tr("Signal by direction"), std::bind_front(&SkyMapView::paint, this),
                          std::bind_front(&SkyMapView::describe, this)))
{
    addControl(new ValueLabel(tr("Full coverage needs a day of data"), Tone::Muted), 1);
    addRestartButton();
    setPicture(m_canvas);
}

void SkyMapView::refresh()
{
    std::vector<double> means;
    forEachCell(history().sky, [&means](int, int, const SkySurvey::Cell &cell) {
        if (const std::optional<double> mean = cell.mean())
            means.push_back(*mean);
    });
    if (means.empty())
        means.push_back(0);
    m_weakest = std::floor(std::ranges::min(means));
    m_strongest = std::max(std::ceil(std::ranges::max(means)), m_weakest + 2);
    m_canvas->update();
}

QRectF SkyMapView::horizonIn(const QRectF &area) const
{
    const double line = fontMetrics().height();
    const QRectF room = area.adjusted(line, 1.1 * line, -line, -2.5 * line);
    const double size = std::min(room.width(), room.height());
    return {room.center() - QPointF(size, size) / 2, QSizeF(size, size)};
}

void SkyMapView::paintCells(QPainter &painter, const QRectF &horizon) const
{
    forEachCell(history().sky, [&](int azimuth, int elevation, const SkySurvey::Cell &cell) {
        QPainterPath path;
        path.arcMoveTo(circleAt(horizon, elevation), 90 - azimuth);
        path.arcTo(circleAt(horizon, elevation), 90 - azimuth, -CellSize);
        if (elevation + CellSize < 90)
            path.arcTo(circleAt(horizon, elevation + CellSize), 90 - azimuth - CellSize, CellSize);
        else
            path.lineTo(horizon.center());
        if (cell.isMostlyUnheard()) {
            const QPointF centre = path.boundingRect().center();
            const double arm = std::max(1.5, horizon.width() / 130);
            painter.setPen(QPen(colorOf(Tone::Fault, palette()), 1.1));
            painter.drawLine(centre - QPointF(arm, arm), centre + QPointF(arm, arm));
            painter.drawLine(centre - QPointF(arm, -arm), centre + QPointF(arm, -arm));
        } else {
            const QColor color =
                heatColor((cell.mean().value_or(0) - m_weakest) / (m_strongest - m_weakest));
            painter.setPen(QPen(color, 0.6));
            painter.setBrush(color);
            painter.drawPath(path);
        }
    });
}

void SkyMapView::paintKey(QPainter &painter, const QRectF &area) const
{
    const double line = painter.fontMetrics().height();
    QRectF row(6, area.bottom() - line - 3, area.width() - 12, line);
    const auto write = [&](const QString &text) {
        painter.drawText(row, Qt::AlignLeft, text);
        row.setLeft(row.left() + painter.fontMetrics().horizontalAdvance(text) + 5);
    };
    painter.setPen(colorOf(Tone::Muted, palette()));
    write(QString::number(m_weakest));
    const QRectF bar(row.left(), row.top() + line / 5, area.width() / 5, line * 3 / 5);
    QLinearGradient scale(bar.topLeft(), bar.topRight());
    for (const double share : {0., 0.25, 0.5, 0.75, 1.})
        scale.setColorAt(share, heatColor(share));
    painter.fillRect(bar, scale);
    row.setLeft(bar.right() + 5);
    write(QString::number(m_strongest) + u' ' + levelUnitName(history().sky.unit()));
    painter.setPen(colorOf(Tone::Fault, palette()));
    painter.drawText(row, Qt::AlignRight, tr("× not tracked"));
}

void SkyMapView::paint(QPainter &painter, const QRectF &area) const
{
    if (history().sky.isEmpty()) {
        paintEmptyNote(
            painter, area,
            emptyNote(tr("No satellite has been tracked at a known azimuth and elevation")),
            palette());
        return;
    }
    const QRectF horizon = horizonIn(area);
    paintCells(painter, horizon);
    painter.setBrush(Qt::NoBrush);
    QColor grid = colorOf(Tone::Muted, palette());
    grid.setAlpha(90);
    painter.setPen(grid);
    for (const int elevation : {0, 30, 60})
        painter.drawEllipse(circleAt(horizon, elevation));
    const QStringList compass{tr("N"), tr("E"), tr("S"), tr("W")};
    for (int i = 0; i < compass.size(); ++i) {
        QLineF spoke =
            QLineF::fromPolar(horizon.width() / 2, 90 - 90 * i).translated(horizon.center());
        painter.setPen(grid);
        painter.drawLine(spoke);
        spoke.setLength(spoke.length() + fontMetrics().height() * 0.55);
        painter.setPen(colorOf(Tone::Muted, palette()));
        painter.drawText(QRectF(spoke.p2() - QPointF(20, 20), QSizeF(40, 40)), Qt::AlignCenter,
                         compass.at(i));
    }
    paintKey(painter, area);
}

QString SkyMapView::describe(QPointF point, const QRectF &area) const
{
    const QRectF horizon = horizonIn(area);
    const QLineF ray(horizon.center(), point);
    const int ring = qFloor(90 * (1 - 2 * ray.length() / horizon.width()) / CellSize);
    const int sector = qFloor(450 - ray.angle()) % 360 / CellSize;
    if (ring < 0 || ring >= SkySurvey::Rings)
        return {};
    const SkySurvey::Cell cell = history().sky.cell(sector, ring);
    QString text = tr("Azimuth %1°, elevation %2°: tracked %3 times, missed %4 times")
                       .arg(sector * CellSize)
                       .arg(ring * CellSize)
                       .arg(cell.heard)
                       .arg(cell.unheard);
    if (const std::optional<double> mean = cell.mean())
        text += QStringLiteral("\n%1 %2")
                    .arg(*mean, 0, 'f', 1)
                    .arg(levelUnitName(history().sky.unit()));
    return text;
}

QByteArray SkyMapView::csv() const
{
    CsvTable table("azimuth,elevation,mean,deviation,unit,heard,missed");
    forEachCell(history().sky, [&](int azimuth, int elevation, const SkySurvey::Cell &cell) {
        addCell(table.row().add(azimuth, 0).add(elevation, 0), cell, history().sky.unit());
    });
    return table.text();
}

ElevationView::ElevationView(HistoryFeed &feed, QWidget *parent)
    : HistoryView(feed, "signal-by-elevation", parent)
    , m_level(new QValueAxis)
    , m_chart(new PlainChart(elevationAxis(), m_level))
{
    m_level->setLabelFormat(QStringLiteral("%.0f"));
    addControl(new ValueLabel(tr("Mean and standard deviation"), Tone::Muted), 1);
    setPicture(m_chart);
}

void ElevationView::refresh()
{
    QList<QPointF> means;
    QList<QPointF> lows;
    QList<QPointF> highs;
    for (int degree = 0; degree < 90; ++degree) {
        const SkySurvey::Cell cell = history().sky.atElevation(degree);
        if (const std::optional<double> mean = cell.mean()) {
            means << QPointF(degree + 0.5, *mean);
            lows << QPointF(degree + 0.5, *mean - cell.deviation());
            highs << QPointF(degree + 0.5, *mean + cell.deviation());
        }
    }
    if (!means.isEmpty()) {
        const double low = std::ranges::min(lows, {}, &QPointF::y).y();
        const double high = std::ranges::max(highs, {}, &QPointF::y).y();
        const ValueScale scale = ValueScale::fitting(low, high, 5, 1);
        m_level->setRange(scale.bottom, scale.top());
        m_level->setTickCount(scale.steps + 1);
    }
    const QColor color = lineColor(0, palette());
    m_chart->setCaption(means.isEmpty() ? QString() : levelUnitName(history().sky.unit()),
                        tr("by elevation in degrees"));
    m_chart->setEmptyNote(
        emptyNote(tr("No satellite has been tracked at a known azimuth and elevation")));
    m_chart->beginLines();
    m_chart->addLine(lows, QPen(color, 1, Qt::DotLine));
    m_chart->addLine(highs, QPen(color, 1, Qt::DotLine));
    m_chart->addLine(means, QPen(color, 1.8), means.size() < 30);
    m_chart->endLines();
}

QByteArray ElevationView::csv() const
{
    CsvTable table("elevation,mean,deviation,unit,heard,missed");
    for (int degree = 0; degree < 90; ++degree)
        addCell(table.row().add(degree, 0), history().sky.atElevation(degree),
                history().sky.unit());
    return table.text();
}

} // namespace Binnacle
