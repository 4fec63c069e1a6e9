#include "widgets/views/timechart.h"

#include "widgets/common/theme.h"
#include "widgets/views/canvas.h"

#include <QValueAxis>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// More curves than this are named beside the cursor, and not above the plot.
constexpr qsizetype FewCurves = 3;

Duration clockStep(Duration least)
{
    constexpr auto Steps = std::to_array<Duration>(
        {1s, 2s, 5s, 10s, 30s, 1min, 2min, 5min, 10min, 30min, 1h, 2h, 3h, 6h, 12h});
    const auto *step = std::ranges::lower_bound(Steps, least);
    return step != Steps.end() ? *step : std::chrono::ceil<std::chrono::days>(least);
}

QPointF chartPoint(Duration elapsed, double value)
{
    return {static_cast<double>(elapsed.count()), value};
}

} // namespace

TimeChart::TimeChart(QWidget *parent)
    : TimeChart(new QValueAxis, new QValueAxis, parent)
{}

TimeChart::TimeChart(QValueAxis *x, QValueAxis *y, QWidget *parent)
    : PlainChart(x, y, parent)
    , m_time(x)
    , m_values(y)
{
    // The times are the receiver's, which may jump, so they are drawn here.
    x->setLabelsVisible(false);
    x->setGridLineVisible(false);
    setEmptyNote(tr("The receiver has not reported this"));
    setAttribute(Qt::WA_TransparentForMouseEvents);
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

void TimeChart::addCurve(qsizetype index, const QList<Series::Point> &points)
{
    constexpr int MostPieces = 12;
    // The longest breaks are shown; each piece costs a series of its own.
    std::vector<Duration> breaks;
    for (qsizetype i = 1; i < points.size(); ++i) {
        if (points[i].followsBreak)
            breaks.push_back(points[i].elapsed - points[i - 1].elapsed);
    }
    std::ranges::sort(breaks, std::greater<>());
    const Duration tooShort = std::ssize(breaks) > MostPieces ? breaks[MostPieces] : 0ms;

    QList<QPointF> means;
    QList<QPointF> extremes;
    const auto endPiece = [&] {
        if (m_plot.curves.size() <= FewCurves && extremes.size() > means.size())
            addLine(extremes,
                    QPen(blend(palette().color(QPalette::Base), penOf(index).color(), 0.35), 1));
        addLine(means, penOf(index));
        means.clear();
        extremes.clear();
    };
    for (qsizetype i = 0; i < points.size(); ++i) {
        const Series::Point &point = points[i];
        if (i > 0 && point.followsBreak && point.elapsed - points[i - 1].elapsed > tooShort)
            endPiece();
        means << chartPoint(point.elapsed, point.mean());
        extremes << chartPoint(point.elapsed, point.least);
        if (point.most > point.least)
            extremes << chartPoint(point.elapsed, point.most);
    }
    endPiece();
}

void TimeChart::fitValues(double least, double most)
{
    const int intervals =
        std::clamp(qRound(chart()->plotArea().height()) / (fontMetrics().height() + 4), 2, 6);
    const double step =
        roundStep(std::max({(most - least) / (intervals - 0.5), std::pow(10., -m_plot.decimals),
                            std::abs(most) * 1e-12}));
    const double bottom = std::floor(least / step) * step;
    const int steps = std::max(1, qCeil((most - bottom) / step));
    const bool isLong = std::max(std::abs(least), std::abs(most)) >= 1e6;
    m_values->setTickCount(steps + 1);
    m_values->setLabelFormat(
        isLong ? QStringLiteral("%.3g")
               : QStringLiteral("%.%1f").arg(std::max(0, qCeil(-std::log10(step) - 1e-9))));
    m_values->setRange(bottom, bottom + steps * step);
}

void TimeChart::display(const TimePlot &plot, const TimeAxis &axis, TimeRangeShown range,
                        bool hasLabels)
{
    m_plot = plot;
    m_axis = axis;
    m_range = range;
    m_hasLabels = hasLabels;
    setFooterLines(hasLabels ? 1.5 : 0.5);

    const int columns = width() / (plot.curves.size() > FewCurves ? 4 : 1);
    QList<QList<Series::Point>> shown;
    std::optional<std::pair<double, double>> limits;
    for (const Curve &curve : plot.curves) {
        shown << curve.series.pointsBetween(range.from, range.to, columns);
        for (const Series::Point &point : std::as_const(shown.last())) {
            const auto [least, most] = limits.value_or(std::pair(point.least, point.most));
            limits = {std::min(least, point.least), std::max(most, point.most)};
        }
    }
    m_time->setRange(static_cast<double>(range.from.count()),
                     static_cast<double>(range.to.count()));
    if (limits)
        fitValues(limits->first, limits->second);
    beginLines();
    for (const bool isFaint : {true, false}) {
        for (qsizetype i = 0; i < shown.size(); ++i) {
            if (plot.curves.at(i).isFaint == isFaint)
                addCurve(i, shown.at(i));
        }
    }
    endLines();
    setMarks(m_cursor, m_playhead);
}

void TimeChart::setMarks(std::optional<Duration> cursor, std::optional<Duration> playhead)
{
    m_cursor = cursor;
    m_playhead = playhead;
    const Duration at = cursor.value_or(playhead.value_or(m_axis.length()));
    constexpr std::array Dashes{"—", "– –", "···"};
    QStringList values;
    for (qsizetype i = 0; i < m_plot.curves.size(); ++i) {
        const Curve &curve = m_plot.curves.at(i);
        const std::optional<Series::Point> point = curve.series.pointAt(at);
        if (!point || curve.isFaint)
            continue;
        const bool needsKey = m_plot.curves.size() > 1 && m_plot.curves.size() <= FewCurves;
        values << QStringLiteral("%1 %2 %3")
                      .arg(needsKey ? QString::fromUtf8(Dashes.at(static_cast<std::size_t>(i)))
                                    : QString(),
                           curve.name, QString::number(point->mean(), 'f', m_plot.decimals))
                      .trimmed();
    }
    setCaption(m_plot.unit.isEmpty() ? m_plot.title
                                     : m_plot.title + QStringLiteral(", ") + m_plot.unit,
               values.join(QStringLiteral("    ")));
}

double TimeChart::xOf(Duration elapsed) const
{
    const QRectF plot = chart()->plotArea();
    return plot.left()
           + plot.width() * static_cast<double>((elapsed - m_range.from).count())
                 / static_cast<double>(m_range.length().count());
}

Duration TimeChart::elapsedAt(double x) const
{
    const QRectF plot = chart()->plotArea();
    return m_range.from
           + std::chrono::round<Duration>(m_range.length()
                                          * ((x - plot.left()) / std::max(plot.width(), 1.)));
}

void TimeChart::drawBackground(QPainter *painter, const QRectF &exposed)
{
    painter->fillRect(exposed, palette().base());
    const QRectF plot = chart()->plotArea();
    painter->setFont(scaledFont(font(), 0.85));
    const int room =
        painter->fontMetrics().horizontalAdvance(QStringLiteral("0000-00-00 00:00:00"));
    const Duration step = clockStep(m_range.length() * room / std::max(qRound(plot.width()), room));
    const Duration clock(m_axis.timeAt(m_range.from).value_or(UtcTime()).millisecond);
    std::optional<QDate> lastDate;
    for (Duration at = m_range.from + (step - clock % step) % step; at <= m_range.to; at += step) {
        const double x = std::round(xOf(at)) + 0.5;
        painter->setPen(gridColor(palette()));
        if (hasLines())
            painter->drawLine(QPointF(x, plot.top()), QPointF(x, plot.bottom()));
        const std::optional<UtcTime> time = m_axis.timeAt(at);
        QString text = time && lastDate == time->date ? clockText(*time) : m_axis.textAt(at);
        if (time && step >= 1min)
            text.chop(3);
        lastDate = time.value_or(UtcTime()).date;
        const double half = painter->fontMetrics().horizontalAdvance(text) / 2.;
        painter->setPen(colorOf(Tone::Muted, palette()));
        if (m_hasLabels && m_axis.length() > 0ms)
            painter->drawText(QPointF(std::min(x - half, width() - 2 * half - 2),
                                      plot.bottom() + 4 + painter->fontMetrics().ascent()),
                              text);
    }
}

// Colours repeat among many curves, so each one's name stands where it meets the cursor.
void TimeChart::paintNames(QPainter &painter) const
{
    const Duration at = m_cursor.value_or(m_range.to);
    painter.setFont(scaledFont(font(), 0.8));
    QList<QRectF> taken;
    for (qsizetype i = 0; i < m_plot.curves.size(); ++i) {
        const Curve &curve = m_plot.curves.at(i);
        const std::optional<Series::Point> point = curve.series.pointAt(at);
        if (!point || curve.isFaint)
            continue;
        QRectF box(QPointF(), painter.fontMetrics().size(0, curve.name) + QSize(4, -2));
        box.moveCenter(chart()->mapToPosition(chartPoint(at, point->mean())));
        const double shift = (xOf(at) > width() / 2. ? -1 : 1) * (box.width() + 1);
        box.translate(shift / 2, 0);
        while (std::ranges::any_of(taken,
                                   [&box](const QRectF &other) { return other.intersects(box); }))
            box.translate(shift, 0);
        taken << box;
        painter.fillRect(box, penOf(i).color());
        painter.setPen(inkOn(penOf(i).color()));
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, curve.name);
    }
}

void TimeChart::drawForeground(QPainter *painter, const QRectF &exposed)
{
    PlainChart::drawForeground(painter, exposed);
    if (!hasLines())
        return;
    const QRectF plot = chart()->plotArea();
    for (const auto &[mark, style] :
         {std::pair(m_playhead, Qt::SolidLine), {m_cursor, Qt::DashLine}}) {
        painter->setPen(QPen(palette().color(QPalette::Text), 1, style));
        if (mark && *mark >= m_range.from && *mark <= m_range.to)
            painter->drawLine(QPointF(xOf(*mark), plot.top()), QPointF(xOf(*mark), plot.bottom()));
    }
    if (m_plot.curves.size() > FewCurves)
        paintNames(*painter);
}

} // namespace Binnacle
