#include "widgets/common/timelabels.h"

#include <QPainter>

namespace Binnacle {

TimeLabels::TimeLabels(const TimeAxis &axis, Duration from, Duration to, const QRectF &plot,
                       const QFont &font)
    : m_from(from)
    , m_to(to)
    , m_plot(plot)
    , m_font(font)
{
    const int widest =
        QFontMetrics(m_font).horizontalAdvance(QStringLiteral("0000-00-00 00:00:00"));
    if (axis.length() > Duration(0))
        m_labels = axis.labelsBetween(from, to, qCeil(plot.width() / widest));
    // Where two would overlap, the one with a date stays.
    std::ranges::stable_partition(m_labels, &TimeAxis::Label::hasDate);
}

double TimeLabels::xOf(Duration elapsed) const
{
    const double share = static_cast<double>((elapsed - m_from).count())
                         / static_cast<double>((m_to - m_from).count());
    return std::floor(m_plot.left() + m_plot.width() * share) + 0.5;
}

QList<double> TimeLabels::marks() const
{
    QList<double> marks;
    for (const TimeAxis::Label &label : m_labels)
        marks << xOf(label.elapsed);
    return marks;
}

void TimeLabels::paint(QPainter &painter, double room) const
{
    painter.setFont(m_font);
    const QFontMetricsF metrics(m_font);
    const double top = m_plot.bottom() + 3;
    QList<QRectF> taken;
    for (const TimeAxis::Label &label : m_labels) {
        const double x = xOf(label.elapsed);
        const double width = metrics.horizontalAdvance(label.text);
        const QRectF box(std::max(1., std::min(x - width / 2, room - width - 1)), top,
                         width + metrics.averageCharWidth(), metrics.height());
        if (std::ranges::any_of(taken, [&box](const QRectF &each) { return each.intersects(box); }))
            continue;
        taken << box;
        painter.drawLine(QLineF(x, m_plot.bottom(), x, top));
        painter.drawText(box.topLeft() + QPointF(0, metrics.ascent()), label.text);
    }
}

} // namespace Binnacle
