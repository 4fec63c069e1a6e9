#include "report/plotframe.h"

#include "core/base/valuescale.h"
#include "report/style.h"

namespace Binnacle {

namespace {

constexpr int LabelPixels = 10;

} // namespace

PlotAxis PlotAxis::fitting(double least, double most, int mostSteps, double finest)
{
    const ValueScale scale = ValueScale::fitting(least, most, mostSteps, finest);
    PlotAxis axis{scale.bottom, scale.top()};
    for (const QString &text : scale.labels())
        axis.marks << Mark{scale.bottom + static_cast<double>(axis.marks.size()) * scale.step,
                           text};
    return axis;
}

PlotFrame::PlotFrame(const QRectF &area, PlotAxis x, PlotAxis y)
    : m_area(area)
    , m_x(std::move(x))
    , m_y(std::move(y))
{}

double PlotFrame::xOf(double value) const
{
    return m_area.left()
           + m_area.width() * std::clamp((value - m_x.from) / (m_x.to - m_x.from), 0., 1.);
}

QPointF PlotFrame::pointOf(double x, double y) const
{
    return {xOf(x),
            m_area.bottom()
                - m_area.height() * std::clamp((y - m_y.from) / (m_y.to - m_y.from), 0., 1.)};
}

void PlotFrame::paint(QPainter &painter, const QString &title) const
{
    double lastEnd = -1e9;
    for (const PlotAxis::Mark &mark : m_x.marks) {
        const double x = xOf(mark.value);
        painter.setPen(QPen(Paper::Rule, 0.6));
        painter.drawLine(QPointF(x, m_area.top()), QPointF(x, m_area.bottom() + 3));
        const double width = labelWidth(mark.text);
        const double start = std::clamp(x - width / 2, 0., Paper::Width - width);
        if (start < lastEnd + 6)
            continue;
        paintLabel(painter, {start, m_area.bottom() + 11}, Qt::AlignLeft, mark.text, Paper::Muted);
        lastEnd = start + width;
    }
    for (const PlotAxis::Mark &mark : m_y.marks) {
        const double y = pointOf(m_x.from, mark.value).y();
        painter.setPen(QPen(Paper::Rule, 0.6));
        painter.drawLine(QPointF(m_area.left() - 3, y), QPointF(m_area.right(), y));
        paintLabel(painter, {m_area.left() - 6, y}, Qt::AlignRight, mark.text, Paper::Muted);
    }
    painter.setPen(QPen(Paper::Muted, 0.6));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(m_area);
    paintPlotTitle(painter, m_area.topLeft() - QPointF(0, 7), title);
}

void PlotFrame::paintKey(QPainter &painter, const QStringList &names) const
{
    QPointF end = m_area.topRight() - QPointF(0, 10);
    for (qsizetype i = names.size() - 1; i >= 0 && !names.at(i).isEmpty(); --i) {
        paintLabel(painter, end, Qt::AlignRight, names.at(i), Paper::Muted);
        end.rx() -= labelWidth(names.at(i)) + 5;
        painter.setPen(penOfLine(i));
        painter.drawLine(end - QPointF(18, 0), end);
        end.rx() -= 30;
    }
}

QPen penOfLine(qsizetype index)
{
    return index == 0 ? QPen(Paper::Blue, 1.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin)
                      : QPen(Paper::Amber, 1.2, Qt::DashLine, Qt::RoundCap, Qt::RoundJoin);
}

double labelWidth(const QString &text)
{
    return QFontMetricsF(Paper::font(LabelPixels)).horizontalAdvance(text);
}

void paintLabel(QPainter &painter, QPointF anchor, Qt::Alignment side, const QString &text,
                const QColor &color)
{
    const double share = side == Qt::AlignLeft ? 0 : side == Qt::AlignRight ? 1 : 0.5;
    painter.setFont(Paper::font(LabelPixels));
    painter.setPen(color);
    painter.drawText(anchor + QPointF(-share * labelWidth(text), 0.36 * LabelPixels), text);
}

void paintPlotTitle(QPainter &painter, QPointF start, const QString &title)
{
    painter.setFont(Paper::font(LabelPixels, true));
    painter.setPen(Paper::Ink);
    painter.drawText(start, title);
}

} // namespace Binnacle
