#include "widgets/common/selectiongesture.h"
#include "widgets/common/theme.h"
#include "widgets/views/timechart.h"

#include <QPainter>

namespace Binnacle {

// A long gap is shortened on the axis, so its real length is written in it.
void TimeChart::paintGaps(QPainter &painter, const Mapping &map) const
{
    const QColor muted = colorOf(Tone::Muted, palette());
    const QBrush hatch(blend(palette().color(QPalette::Base), muted, 0.4), Qt::BDiagPattern);
    painter.setFont(scaledFont(font(), 0.85));
    painter.setPen(muted);
    const QList<TimeAxis::Gap> &gaps = m_axis.gaps();
    for (auto gap = std::ranges::upper_bound(gaps, m_range.from, {}, &TimeAxis::Gap::to);
         gap != gaps.end() && gap->from < m_range.to; ++gap) {
        const QRectF box = map.plot
                           & QRectF(QPointF(map.x(gap->from), map.plot.top()),
                                    QPointF(map.x(gap->to), map.plot.bottom()));
        if (box.width() < 1)
            continue;
        painter.fillRect(box, hatch);
        if (!m_hasLabels)
            continue;
        const TimeSelection ends{
            gap->from, gap->to, {m_axis.timeAt(gap->from), m_axis.timeAt(gap->to)}};
        const QString text = tr("Gap of %1").arg(selectionLengthText(ends));
        QRectF label(QPointF(), painter.fontMetrics().size(0, text) + QSize(6, 0));
        label.moveCenter(box.center());
        if (m_limits && label.width() <= box.width()) {
            painter.fillRect(label, palette().base());
            painter.drawText(label, Qt::AlignCenter, text);
        }
    }
}

void TimeChart::paintSamples(QPainter &painter, const Mapping &map, qsizetype curve) const
{
    constexpr double FarApart = 8;
    const QList<Series::Point> &points = m_shown.at(curve);
    painter.setPen(Qt::NoPen);
    painter.setBrush(penOf(curve).color());
    for (qsizetype i = 0; i < points.size(); ++i) {
        const Series::Point &point = points.at(i);
        const double x = map.x(point.elapsed);
        const bool isCrowded =
            (i > 0 && x - map.x(points.at(i - 1).last) < FarApart)
            || (i + 1 < points.size() && map.x(points.at(i + 1).elapsed) - x < FarApart);
        if (point.count == 1 && !isCrowded && m_range.contains(point.elapsed))
            painter.drawEllipse(QPointF(x, map.y(point.least)), 2.2, 2.2);
    }
}

void TimeChart::paintMarks(QPainter &painter, const Mapping &map) const
{
    const QRectF &plot = map.plot;
    if (m_selection)
        paintSelection(painter,
                       {QPointF(map.x(m_selection->from), plot.top()),
                        QPointF(map.x(m_selection->to), plot.bottom())},
                       plot, palette());
    for (const auto &[mark, style] :
         {std::pair(m_playhead, Qt::SolidLine), {m_cursor, Qt::DashLine}}) {
        painter.setPen(QPen(palette().color(QPalette::Text), 1, style));
        if (mark && m_range.contains(*mark))
            painter.drawLine(QLineF(map.x(*mark), plot.top(), map.x(*mark), plot.bottom()));
    }
}

// Colours repeat among many curves, so each one's name stands where it meets the cursor.
void TimeChart::paintNames(QPainter &painter, const Mapping &map) const
{
    const Duration at = std::clamp(m_cursor.value_or(m_range.to), m_range.from, m_range.to);
    painter.setFont(scaledFont(font(), 0.8));
    QList<QRectF> taken;
    for (qsizetype i = 0; i < m_plot.curves.size(); ++i) {
        const Curve &curve = m_plot.curves.at(i);
        const std::optional<Series::Point> point = curve.series.pointAt(at);
        if (!point || curve.isFaint)
            continue;
        QRectF box(QPointF(), painter.fontMetrics().size(0, curve.name) + QSize(4, -2));
        box.moveCenter({map.x(at), map.y(point->mean())});
        const double shift = (map.x(at) > width() / 2. ? -1 : 1) * (box.width() + 1);
        box.translate(shift / 2, 0);
        while (std::ranges::any_of(taken,
                                   [&box](const QRectF &other) { return other.intersects(box); }))
            box.translate(shift, 0);
        if (box.left() < map.plot.left() || box.right() > width())
            continue;
        taken << box;
        painter.fillRect(box, penOf(i).color());
        painter.setPen(textColorOn(penOf(i).color()));
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, curve.name);
    }
}

} // namespace Binnacle
