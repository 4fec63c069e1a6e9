#include "widgets/views/plainchart.h"

#include "widgets/common/theme.h"
#include "widgets/views/canvas.h"

#include <QGraphicsLayout>
#include <QLineSeries>

namespace Binnacle {

PlainChart::PlainChart(QAbstractAxis *x, QAbstractAxis *y, QWidget *parent)
    : QChartView(parent)
    , m_x(x)
    , m_y(y)
{
    setFrameShape(QFrame::NoFrame);
    setRenderHint(QPainter::Antialiasing);
    setViewportUpdateMode(QGraphicsView::FullViewportUpdate);
    setFocusPolicy(Qt::NoFocus);
    chart()->legend()->hide();
    chart()->setBackgroundVisible(false);
    chart()->setMargins({});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->addAxis(x, Qt::AlignBottom);
    chart()->addAxis(y, Qt::AlignLeft);
    for (QAbstractAxis *axis : {x, y}) {
        axis->setLineVisible(false);
        axis->setTruncateLabels(false);
        axis->setLabelsFont(scaledFont(font(), 0.85));
    }
}

QSize PlainChart::minimumSizeHint() const
{
    return {220, qRound((3 + m_footerLines) * fontMetrics().height())};
}

void PlainChart::setCaption(const QString &caption, const QString &readout)
{
    m_caption = caption;
    m_readout = readout;
    setAccessibleName(caption);
    setAccessibleDescription(readout);
    viewport()->update();
}

void PlainChart::setFooterLines(double lines)
{
    m_footerLines = lines;
    placePlot();
}

void PlainChart::beginLines()
{
    m_linesInUse = 0;
    setBackgroundBrush(palette().base());
    for (QAbstractAxis *axis : {m_x, m_y}) {
        axis->setLabelsColor(colorOf(Tone::Muted, palette()));
        axis->setGridLineColor(gridColor(palette()));
    }
}

void PlainChart::addLine(const QList<QPointF> &points, const QPen &pen, bool hasDots)
{
    if (points.isEmpty())
        return;
    if (m_linesInUse == m_lines.size()) {
        m_lines << new QLineSeries;
        chart()->addSeries(m_lines.last());
        m_lines.last()->attachAxis(m_x);
        m_lines.last()->attachAxis(m_y);
    }
    QLineSeries &line = *m_lines.at(m_linesInUse++);
    line.setPen(pen);
    line.setMarkerSize(2.5);
    line.setPointsVisible(hasDots || points.size() == 1);
    line.replace(points);
}

void PlainChart::endLines()
{
    while (m_lines.size() > m_linesInUse)
        delete m_lines.takeLast();
    m_y->setVisible(hasLines());
    m_x->setVisible(hasLines());
    viewport()->update();
}

// Charts that stand above each other have to line up, whatever their labels.
void PlainChart::placePlot()
{
    const double line = fontMetrics().height();
    chart()->setPlotArea(QRectF(rect()).adjusted(8.5 * fontMetrics().averageCharWidth(),
                                                 1.55 * line, -line, -m_footerLines * line));
}

void PlainChart::resizeEvent(QResizeEvent *event)
{
    QChartView::resizeEvent(event);
    placePlot();
}

void PlainChart::drawForeground(QPainter *painter, const QRectF & /*exposed*/)
{
    QRectF strip(6, 1, width() - 14, fontMetrics().height());
    painter->setFont(scaledFont(font(), 0.92, QFont::DemiBold));
    painter->setPen(palette().color(QPalette::Text));
    painter->drawText(strip, Qt::AlignLeft | Qt::AlignVCenter, m_caption);
    strip.setLeft(strip.left() + painter->fontMetrics().horizontalAdvance(m_caption) + 12);
    painter->setFont(scaledFont(font(), 0.92));
    painter->drawText(
        strip, Qt::AlignRight | Qt::AlignVCenter,
        painter->fontMetrics().elidedText(m_readout, Qt::ElideRight, qRound(strip.width())));
    if (!hasLines())
        paintEmptyNote(*painter, QRectF(rect()).adjusted(0, strip.height(), 0, 0), m_emptyNote,
                       palette());
}

QColor lineColor(qsizetype index, const QPalette &palette)
{
    constexpr std::array Order{Constellation::Gps,     Constellation::Glonass,
                               Constellation::Galileo, Constellation::BeiDou,
                               Constellation::Qzss,    Constellation::NavIC};
    return colorOf(Order.at(static_cast<std::size_t>(index) % Order.size()), palette);
}

} // namespace Binnacle
