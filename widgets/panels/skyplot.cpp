#include "widgets/panels/skyplot.h"

#include "core/base/numbertext.h"
#include "widgets/common/theme.h"

#include <QPainter>
#include <QPainterPath>

#include <set>

namespace Binnacle {

namespace {

QPainterPath polygonIn(const QRectF &area, int corners, double firstAngle, double size)
{
    QPolygonF polygon;
    for (int i = 0; i <= corners; ++i)
        polygon << area.center()
                       + QLineF::fromPolar(size * area.width() / 2, firstAngle + 360. * i / corners)
                             .p2();
    QPainterPath path;
    path.addPolygon(polygon);
    path.closeSubpath();
    return path;
}

// The shape says what the colour says.
QPainterPath shapeOf(Constellation constellation, const QRectF &area)
{
    QPainterPath path;
    switch (constellation) {
    case Constellation::Gps:
        path.addEllipse(area);
        return path;
    case Constellation::Glonass:
        return polygonIn(area, 4, 45, 1.26);
    case Constellation::Galileo:
        return polygonIn(area, 6, 90, 1.1);
    case Constellation::BeiDou:
        return polygonIn(area, 4, 90, 1.25);
    case Constellation::Qzss:
        return polygonIn(area, 5, 90, 1.15);
    case Constellation::NavIC:
        return polygonIn(area, 5, 270, 1.15);
    default:
        path.addRoundedRect(area.adjusted(-area.width() / 6, area.height() / 8, area.width() / 6,
                                          -area.height() / 8),
                            4, 4);
        return path;
    }
}

// Pushes markers that overlap apart, so that every number can be read.
void spread(std::vector<SatelliteView::Mark> &marks)
{
    for (int round = 0; round < 12; ++round) {
        for (auto first = marks.begin(); first != marks.end(); ++first) {
            for (auto second = first + 1; second != marks.end(); ++second) {
                const QLineF between(first->area.center(), second->area.center());
                const double room = first->area.width() * 1.04;
                if (between.dx() * between.dx() + between.dy() * between.dy() >= room * room)
                    continue;
                const double overlap = room - between.length();
                const QPointF push = QLineF::fromPolar(overlap / 2, between.angle()).p2();
                first->area.translate(-push);
                second->area.translate(push);
            }
        }
    }
}

} // namespace

SkyPlot::SkyPlot(Monitor &monitor, QWidget *parent)
    : SatelliteView(monitor, SettingName::ElevationMask, parent)
{
    setAccessibleName(tr("Sky plot"));
}

double SkyPlot::maskAt(QPointF point) const
{
    return 90 * (1 - QLineF(horizon().center(), point).length() / (horizon().width() / 2));
}

bool SkyPlot::isOnMask(QPointF point) const
{
    const double degreesPerPixel = 180 / horizon().width();
    return shownMask()
           && std::abs(maskAt(point) - std::max(shownMask().value_or(0), 0.))
                  <= 4 * degreesPerPixel;
}

QRectF SkyPlot::horizon() const
{
    // The compass letters go round it, and the legend's corners have to stay clear.
    const double margin = fontMetrics().height() * 1.25;
    const double radius = std::min(width(), height()) / 2. - margin;
    return {width() / 2. - radius, height() / 2. - radius, 2 * radius, 2 * radius};
}

QPointF SkyPlot::pointOf(double azimuth, double elevation) const
{
    return horizon().center()
           + QLineF::fromPolar(horizon().width() / 2 * (1 - elevation / 90), 90 - azimuth).p2();
}

double SkyPlot::markerRadius() const
{
    const double crowding = monitor().state().satellites.size() > 20 ? 0.85 : 1;
    return std::clamp(horizon().width() / 24, fontMetrics().height() * 0.62,
                      fontMetrics().height() * 0.95)
           * crowding;
}

std::vector<SatelliteView::Mark> SkyPlot::marks() const
{
    std::vector<Mark> shown;
    const double radius = markerRadius();
    for (const Satellite &satellite : monitor().state().satellites) {
        if (satellite.hasDirection() && (satellite.elevation >= 0 || satellite.isTracked())) {
            const QPointF centre = pointOf(*satellite.azimuth, std::max(*satellite.elevation, 0.));
            shown.push_back(
                {satellite, {centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)}});
        }
    }
    spread(shown);
    return shown;
}

// Markers push each other aside, so the plot is one patch. Less than half a pixel is no move.
std::vector<SatelliteView::Patch> SkyPlot::patches() const
{
    const double stepsPerDegree = horizon().width() / 90 * devicePixelRatio();
    // The selected one may have set, and left only its trail.
    std::size_t look = qHash(monitor().selection().value_or(SatelliteId()).rank());
    for (const Satellite &satellite : monitor().state().satellites) {
        const double elevation = satellite.elevation.value_or(0);
        const double out = (90 - elevation) * stepsPerDegree;
        const double along = std::round(out) * qDegreesToRadians(satellite.azimuth.value_or(0));
        look = qHashMulti(0, look, appearanceHash(satellite), satellite.hasDirection(),
                          elevation >= 0, qRound(out), qRound(along));
    }
    return {{rect(), look}};
}

void SkyPlot::paint(QPainter &painter, const QRegion & /*dirty*/)
{
    std::vector<Mark> shown = marks();
    painter.drawPixmap(0, 0, backdrop(painter));
    if (!m_trails.empty())
        painter.drawPixmap(0, 0, trailsPicture(painter));
    paintLegend(painter, shown);
    if (shown.empty()) {
        const bool hasSatellites = !monitor().state().satellites.empty();
        paintEmptyText(painter, horizon().adjusted(20, 0, -20, 0),
                       hasSatellites ? tr("The receiver has not reported satellite positions")
                                     : tr("No satellites yet"));
    }

    // The most important are drawn last, on top.
    std::ranges::stable_sort(shown, {}, [this](const Mark &mark) {
        return std::tuple(isSelected(mark.satellite), mark.satellite.isUsed,
                          mark.satellite.isTracked());
    });
    for (const Mark &mark : shown)
        paintSatellite(painter, mark);
}

// The dome takes longer to paint than all else in the window, and seldom changes.
const QPixmap &SkyPlot::backdrop(const QPainter &model)
{
    const BackdropKey look{
        size(), devicePixelRatio(), palette().cacheKey(), palette().currentColorGroup(),
        font(), shownMask()};
    if (std::exchange(m_backdropKey, look) == look)
        return m_backdrop;
    m_backdrop = QPixmap((QSizeF(size()) * look.pixelRatio).toSize());
    m_backdrop.setDevicePixelRatio(look.pixelRatio);
    m_trailsPicture = {};
    m_backdrop.fill(palette().color(QPalette::Base));
    QPainter painter(&m_backdrop);
    painter.setRenderHints(model.renderHints());
    painter.setFont(model.font());
    paintGrid(painter);
    if (look.mask)
        paintMask(painter, *look.mask);
    return m_backdrop;
}

void SkyPlot::paintGrid(QPainter &painter) const
{
    const QColor base = palette().color(QPalette::Base);
    const QColor line = blend(base, palette().color(QPalette::Text), 0.16);
    const QRectF outer = horizon();
    QRadialGradient dome(outer.center(), outer.width() / 2);
    dome.setColorAt(0, blend(base, palette().color(QPalette::Highlight), 0.13));
    dome.setColorAt(1, blend(base, palette().color(QPalette::Highlight), 0.03));
    painter.setPen(QPen(blend(base, palette().color(QPalette::Text), 0.42), 1.2));
    painter.setBrush(dome);
    painter.drawEllipse(outer);

    painter.setBrush(Qt::NoBrush);
    painter.setPen(line);
    for (const double share : {1 / 6., 1 / 3.})
        painter.drawEllipse(outer.center(), outer.width() * share, outer.width() * share);
    for (int azimuth = 0; azimuth < 360; azimuth += 30)
        painter.drawLine(pointOf(azimuth, 0), pointOf(azimuth, azimuth % 90 == 0 ? 90 : 60));

    const double lineHeight = painter.fontMetrics().height();
    painter.setPen(colorOf(Tone::Muted, palette()));
    for (const int elevation : {30, 60})
        texts().drawCentred(painter,
                            pointOf(0, elevation) + QPointF(lineHeight * 0.95, lineHeight * 0.6),
                            QStringLiteral("%1°").arg(elevation));
    painter.save();
    painter.setFont(scaledFont(font(), 1, QFont::DemiBold));
    const QStringList compass{tr("N"), tr("E"), tr("S"), tr("W")};
    for (int i = 0; i < compass.size(); ++i)
        texts().drawCentred(
            painter, pointOf(90 * i, 0) + QLineF::fromPolar(lineHeight * 0.8, 90 - 90 * i).p2(),
            compass.at(i));
    painter.restore();
}

void SkyPlot::setTrails(const SkySurvey::Trails &trails, Duration start, Duration end)
{
    if (!trails.empty() || !m_trails.empty())
        update();
    m_trails = trails;
    m_trailsStart = start;
    m_trailsEnd = end;
    m_trailsPicture = {};
}

// Hours of trails are thousands of lines, and change less often than the satellites move.
const QPixmap &SkyPlot::trailsPicture(const QPainter &model)
{
    const std::optional<SatelliteId> &selection = monitor().selection();
    if (std::exchange(m_selectionOfTrails, selection) == selection && !m_trailsPicture.isNull())
        return m_trailsPicture;
    m_trailsPicture = QPixmap(m_backdrop.size());
    m_trailsPicture.setDevicePixelRatio(m_backdrop.devicePixelRatio());
    m_trailsPicture.fill(Qt::transparent);
    QPainter painter(&m_trailsPicture);
    painter.setRenderHints(model.renderHints());
    paintTrails(painter);
    return m_trailsPicture;
}

void SkyPlot::paintTrails(QPainter &painter) const
{
    for (const auto &[id, trail] : m_trails) {
        const bool isChosen = monitor().selection() == id;
        const QColor color = blend(palette().color(QPalette::Base),
                                   colorOf(id.constellation, palette()), isChosen ? 1 : 0.5);
        const auto first =
            std::ranges::lower_bound(trail, m_trailsStart, {}, &SkySurvey::TrailPoint::elapsed);
        for (qsizetype i = std::max<qsizetype>(first - trail.begin(), 1);
             i < trail.size() && trail.at(i).elapsed <= m_trailsEnd; ++i) {
            const SkySurvey::TrailPoint &from = trail.at(i - 1);
            const SkySurvey::TrailPoint &to = trail.at(i);
            const QLineF step(pointOf(from.azimuth, from.elevation),
                              pointOf(to.azimuth, to.elevation));
            // A long step is from where the satellite set to where it rose.
            if (step.length() > horizon().width() / 12)
                continue;
            painter.setPen(QPen(color, isChosen ? 2.4 : 1.4, Qt::SolidLine, Qt::FlatCap));
            if (to.isTracked)
                painter.drawLine(step);
            else
                painter.drawPoint(step.p2());
        }
    }
}

void SkyPlot::paintMask(QPainter &painter, double mask) const
{
    QColor color = colorOf(Tone::Warning, palette());
    const double radius = horizon().width() / 2 * (1 - std::clamp(mask, 0., 90.) / 90);
    painter.setPen(QPen(color, 1.2, Qt::DashLine));
    painter.drawEllipse(horizon().center(), radius, radius);
    painter.setPen(color);
    painter.drawText(rect().adjusted(6, 4, -6, -4), Qt::AlignRight | Qt::AlignBottom,
                     tr("mask %1°").arg(numberToText(mask, 1)));

    QPainterPath ring;
    ring.addEllipse(horizon());
    ring.addEllipse(horizon().center(), radius, radius);
    color.setAlpha(36);
    painter.fillPath(ring, color);
}

QColor SkyPlot::paintMarker(QPainter &painter, const QRectF &area, Constellation shape,
                            const QColor &color, TrackingState standing) const
{
    const QColor base = palette().color(QPalette::Base);
    const QColor muted = colorOf(Tone::Muted, palette());
    if (standing == TrackingState::Used)
        painter.setPen(QPen(base, 1));
    else
        painter.setPen(standing == TrackingState::Tracked ? QPen(color, 2)
                                                          : QPen(muted, 1, Qt::DotLine));
    painter.setBrush(standing == TrackingState::Used ? color : base);
    painter.drawPath(shapeOf(shape, area));
    painter.setBrush(Qt::NoBrush);
    if (standing == TrackingState::Used)
        return textColorOn(color);
    return standing == TrackingState::Tracked ? palette().color(QPalette::Text) : muted;
}

void SkyPlot::paintSatellite(QPainter &painter, const Mark &mark) const
{
    const Satellite &satellite = mark.satellite;
    const TrackingState tracking =
        satellite.isTracked() ? TrackingState::Tracked : TrackingState::Visible;
    painter.setOpacity(opacityOfValues() * (wouldBeExcluded(satellite) ? 0.55 : 1));
    if (isSelected(satellite)) {
        painter.setPen(QPen(palette().color(QPalette::Text), 2));
        painter.drawEllipse(mark.area.adjusted(-5, -5, 5, 5));
    }
    const Constellation constellation = satellite.id.constellation;
    painter.setPen(paintMarker(painter, mark.area, constellation, colorOf(constellation, palette()),
                               satellite.isUsed ? TrackingState::Used : tracking));

    QFont number = scaledFont(font(), 1, QFont::DemiBold);
    number.setPixelSize(qRound(mark.area.height() * 0.52));
    painter.setFont(number);
    texts().drawCentred(painter, mark.area.center(), QString::number(satellite.id.number));
    if (wouldBeExcluded(satellite))
        paintCross(painter, mark.area);
}

void SkyPlot::paintLegend(QPainter &painter, const std::vector<Mark> &shown) const
{
    const double line = painter.fontMetrics().height();
    const auto addEntry = [&](double top, bool isOnRight, const QString &text, Constellation shape,
                              const QColor &color, TrackingState standing) {
        const double size = line * 0.66;
        paintMarker(painter,
                    {isOnRight ? width() - 7 - size : 7, top + (line - size) / 2, size, size},
                    shape, color, standing);
        painter.setPen(colorOf(Tone::Muted, palette()));
        texts().draw(painter, QRectF(size + 12, top, width() - 2 * (size + 12), line),
                     isOnRight ? Qt::AlignRight : Qt::AlignLeft, text);
    };

    const QColor neutral = colorOf(Tone::Muted, palette());
    addEntry(height() - 4 - 3 * line, false, tr("used"), Constellation::Gps, neutral,
             TrackingState::Used);
    addEntry(height() - 4 - 2 * line, false, tr("tracked"), Constellation::Gps, neutral,
             TrackingState::Tracked);
    addEntry(height() - 4 - line, false, tr("in view"), Constellation::Gps, neutral,
             TrackingState::Visible);

    std::set<Constellation> present;
    for (const Mark &mark : shown)
        present.insert(mark.satellite.id.constellation);
    int index = 0;
    for (const Constellation constellation : present) {
        const int row = index / 2;
        addEntry(4 + row * line, index % 2 == 1, constellationName(constellation), constellation,
                 colorOf(constellation, palette()), TrackingState::Used);
        ++index;
    }
}

} // namespace Binnacle
