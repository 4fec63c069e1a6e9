#include "widgets/views/timechart.h"

#include "core/analysis/eventlog.h"
#include "widgets/common/theme.h"
#include "widgets/common/timelabels.h"
#include "widgets/views/canvas.h"

#include <QPainter>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// More curves than this are named beside the cursor, and not above the plot.
constexpr qsizetype FewCurves = 3;

// A point beyond the range counts only if a line leads from it into the range.
void dropUnjoinedEnds(QList<Series::Point> &points, TimeSpan range)
{
    if (!points.isEmpty() && points.last().elapsed > range.to && points.last().followsBreak)
        points.removeLast();
    if (!points.isEmpty() && points.first().last < range.from
        && (points.size() == 1 || points.at(1).followsBreak))
        points.removeFirst();
}

} // namespace

TimeChart::TimeChart(QWidget *parent)
    : QWidget(parent)
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

QSize TimeChart::minimumSizeHint() const
{
    return {220, qRound((2.6 + footerLines()) * fontMetrics().height())};
}

void TimeChart::display(const TimePlot &plot, const TimeAxis &axis, TimeSpan range, bool hasLabels)
{
    m_plot = plot;
    m_axis = axis;
    m_range = range;
    if (std::exchange(m_hasLabels, hasLabels) != hasLabels)
        updateGeometry();
    choosePoints();
    setAccessibleName(caption());
    updateReadout();
}

void TimeChart::choosePoints()
{
    const int columns = std::max(1, width() / (m_plot.curves.size() > FewCurves ? 4 : 1));
    m_shown.clear();
    m_limits.reset();
    m_meansOver.reset();
    for (const Curve &curve : std::as_const(m_plot.curves)) {
        m_shown << curve.series.pointsBetween(m_range.from, m_range.to, columns);
        dropUnjoinedEnds(m_shown.last(), m_range);
        for (const Series::Point &point : std::as_const(m_shown.last())) {
            const auto [least, most] = m_limits.value_or(std::pair(point.least, point.most));
            m_limits = {std::min(least, point.least), std::max(most, point.most)};
            if (point.count > 1)
                m_meansOver = std::max({m_meansOver.value_or(100ms), curve.series.resolution(),
                                        m_range.length() / columns});
        }
    }
}

void TimeChart::setMarks(std::optional<Duration> cursor, std::optional<Duration> playhead)
{
    if (cursor == m_cursor && playhead == m_playhead)
        return;
    m_cursor = cursor;
    m_playhead = playhead;
    updateReadout();
}

void TimeChart::setSelection(const std::optional<TimeSelection> &selection)
{
    m_selection = selection;
    update();
}

QList<Duration> TimeChart::sampleTimes() const
{
    if (m_meansOver)
        return {};
    QList<Duration> times;
    for (const QList<Series::Point> &points : m_shown)
        std::ranges::transform(points, std::back_inserter(times), &Series::Point::elapsed);
    return times;
}

void TimeChart::updateReadout()
{
    const Duration at = m_cursor.value_or(m_playhead.value_or(m_axis.length()));
    constexpr std::array Dashes{"—", "– –", "···"};
    QStringList values;
    bool isMean = false;
    for (qsizetype i = 0; i < m_plot.curves.size(); ++i) {
        const Curve &curve = m_plot.curves.at(i);
        const std::optional<Series::Point> point = curve.series.readingAt(at);
        if (!point || curve.isFaint)
            continue;
        isMean = isMean || point->count > 1;
        const bool needsKey = m_plot.curves.size() > 1 && m_plot.curves.size() <= FewCurves;
        values << QStringLiteral("%1 %2 %3")
                      .arg(needsKey ? QString::fromUtf8(Dashes.at(static_cast<std::size_t>(i)))
                                    : QString(),
                           curve.name, QString::number(point->mean(), 'f', m_plot.decimals))
                      .trimmed();
    }
    const QString readout = values.join(QStringLiteral("    "));
    setAccessibleDescription(isMean ? tr("mean: %1").arg(readout) : readout);
    update();
}

QString TimeChart::caption() const
{
    return m_plot.unit.isEmpty() ? m_plot.title : m_plot.title + QStringLiteral(", ") + m_plot.unit;
}

// The bands of many curves would hide each other.
bool TimeChart::hasBands() const
{
    return std::ranges::count(m_plot.curves, false, &Curve::isFaint) <= FewCurves;
}

QString TimeChart::resolutionNote() const
{
    if (!m_meansOver)
        return {};
    return (hasBands() ? tr("mean and range over %1") : tr("means over %1"))
        .arg(lengthText(*m_meansOver));
}

int TimeChart::marginNeeded() const
{
    const QFontMetrics metrics(scaledFont(font(), 0.85));
    int widest = 7 * metrics.averageCharWidth();
    for (const QString &label : scale().labels())
        widest = std::max(widest, metrics.horizontalAdvance(label));
    return widest + 12;
}

void TimeChart::setMargin(int margin)
{
    if (std::exchange(m_margin, margin) != margin)
        update();
}

QRectF TimeChart::plotArea() const
{
    const int line = fontMetrics().height();
    return rect().adjusted(m_margin, qRound(1.55 * line), -line, -qRound(footerLines() * line));
}

ValueScale TimeChart::scale() const
{
    if (!m_limits)
        return {};
    const int room = qRound(plotArea().height()) / (fontMetrics().height() + 1);
    return ValueScale::fitting(m_limits->first, m_limits->second, std::min(room, 6),
                               std::pow(10., -m_plot.decimals));
}

Duration TimeChart::elapsedAt(double x) const
{
    const QRectF plot = plotArea();
    return m_range.from
           + std::chrono::round<Duration>(m_range.length()
                                          * ((x - plot.left()) / std::max(plot.width(), 1.)));
}

QPen TimeChart::penOf(qsizetype curve) const
{
    constexpr std::array Styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine};
    const bool isFew = m_plot.curves.size() <= FewCurves;
    QColor color = lineColor(curve, palette());
    if (m_plot.curves.at(curve).isFaint)
        color = blend(palette().color(QPalette::Base), color, 0.2);
    // A line of one pixel is drawn many times faster than a wider one.
    return {color, 1, isFew ? Styles.at(static_cast<std::size_t>(curve)) : Qt::SolidLine};
}

void TimeChart::paintAxes(QPainter &painter, const Mapping &map) const
{
    const QRectF &plot = map.plot;
    const QFont small = scaledFont(font(), 0.85);
    const TimeLabels times(m_axis, m_range.from, m_range.to, plot, small);
    painter.setFont(small);
    painter.setPen(colorOf(Tone::Muted, palette()));
    if (m_hasLabels)
        times.paint(painter, width());
    if (!m_limits)
        return;
    painter.setPen(gridColor(palette()));
    for (const double x : times.marks())
        painter.drawLine(QLineF(x, plot.top(), x, plot.bottom()));

    const QStringList labels = map.scale.labels();
    const double line = painter.fontMetrics().height();
    const bool isCramped = plot.height() / map.scale.steps < line;
    for (int i = 0; i <= map.scale.steps; ++i) {
        const double y = std::floor(map.y(map.scale.bottom + i * map.scale.step)) + 0.5;
        painter.setPen(gridColor(palette()));
        painter.drawLine(QLineF(plot.left(), y, plot.right(), y));
        painter.setPen(colorOf(Tone::Muted, palette()));
        // The lowest label keeps clear of the first time.
        const double top = y - line / 2 - (i == 0 && m_hasLabels ? 3 : 0);
        if (!isCramped || i % map.scale.steps == 0)
            painter.drawText(QRectF(0, top, plot.left() - 6, line),
                             Qt::AlignRight | Qt::AlignVCenter, labels.at(i));
    }
}

// Each point's part reaches to the next point, in whole pixels, so that the parts neither overlap
// nor leave seams.
void TimeChart::paintBand(QPainter &painter, const Mapping &map, qsizetype curve) const
{
    const QList<Series::Point> &points = m_shown.at(curve);
    QList<QRectF> parts;
    for (qsizetype i = 0; i < points.size(); ++i) {
        const Series::Point &point = points.at(i);
        if (point.most <= point.least)
            continue;
        const bool isJoined = i + 1 < points.size() && !points.at(i + 1).followsBreak;
        const double left = std::floor(map.x(point.elapsed));
        const double right = std::floor(map.x(isJoined ? points.at(i + 1).elapsed : point.last));
        parts << QRectF(QPointF(left, map.y(point.most)),
                        QPointF(std::max(right, left + 1), map.y(point.least)));
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(Qt::NoPen);
    painter.setBrush(blend(palette().color(QPalette::Base), penOf(curve).color(), 0.3));
    painter.drawRects(parts);
}

// A mean that is wide enough to see is level over its time, so that it does not look like a sample.
void TimeChart::paintCurve(QPainter &painter, const Mapping &map, qsizetype curve) const
{
    constexpr double WideEnough = 6;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(penOf(curve));
    PolylinePainter line(painter);
    for (const Series::Point &point : m_shown.at(curve)) {
        const double left = map.x(point.elapsed);
        const double right = map.x(point.last);
        const double y = map.y(point.mean());
        const bool isWide = right - left >= WideEnough;
        line.add({isWide ? left : (left + right) / 2, y}, point.followsBreak);
        if (isWide)
            line.add({right, y});
    }
    line.end();
}

void TimeChart::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setRenderHint(QPainter::Antialiasing);
    const Mapping map{plotArea(), m_range, scale()};
    paintAxes(painter, map);
    paintGaps(painter, map);
    paintCaption(painter, *this, caption(), resolutionNote(), accessibleDescription());
    if (!m_limits) {
        const bool hasAny = std::ranges::any_of(
            m_plot.curves, [](const Curve &curve) { return !curve.series.points().isEmpty(); });
        const QString note =
            hasAny ? tr("No data in this time range") : tr("The receiver has not reported this");
        paintMarks(painter, map);
        painter.fillRect(painter.boundingRect(map.plot, Qt::AlignCenter, note) & map.plot,
                         palette().base());
        paintEmptyNote(painter, map.plot, note, palette());
        return;
    }

    painter.setClipRect(map.plot.adjusted(-1, -2, 1, 2));
    const auto paintEach = [&](bool isFaint, auto paint) {
        for (qsizetype i = 0; i < m_shown.size(); ++i) {
            if (m_plot.curves.at(i).isFaint == isFaint)
                (this->*paint)(painter, map, i);
        }
    };
    paintEach(true, &TimeChart::paintCurve);
    if (hasBands())
        paintEach(false, &TimeChart::paintBand);
    paintEach(false, &TimeChart::paintCurve);
    painter.setClipping(false);
    paintEach(false, &TimeChart::paintSamples);

    paintMarks(painter, map);
    if (m_plot.curves.size() > FewCurves)
        paintNames(painter, map);
}

} // namespace Binnacle
