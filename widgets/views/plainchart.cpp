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
    // With a fixed plot area, Qt Charts leaves the axes behind when the size changes.
    chart()->setMargins({6, fontMetrics().height() + 4, 8, 0});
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
    return {220, 7 * fontMetrics().height()};
}

void PlainChart::setCaption(const QString &caption, const QString &readout)
{
    setAccessibleName(caption);
    setAccessibleDescription(readout);
    viewport()->update();
}

void PlainChart::beginLines()
{
    m_linesInUse = 0;
    m_bars.clear();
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

void PlainChart::addErrorBars(const QList<QLineF> &bars, const QColor &color)
{
    for (const QLineF &bar : bars)
        m_bars.emplace_back(bar, color);
}

void PlainChart::endLines()
{
    while (m_lines.size() > m_linesInUse)
        delete m_lines.takeLast();
    viewport()->update();
}

void PlainChart::drawForeground(QPainter *painter, const QRectF & /*exposed*/)
{
    const QPointF cap(3, 0);
    for (const auto &[bar, color] : std::as_const(m_bars)) {
        const QPointF low = chart()->mapToPosition(bar.p1());
        const QPointF high = chart()->mapToPosition(bar.p2());
        painter->setPen(QPen(color, 1));
        painter->drawLines(
            QList<QLineF>{{low, high}, {low - cap, low + cap}, {high - cap, high + cap}});
    }
    // A hidden axis would not follow a change of size, so an empty chart is covered instead.
    if (!hasLines())
        painter->fillRect(rect(), palette().base());
    paintCaption(*painter, *this, accessibleName(), {}, accessibleDescription());
    if (!hasLines())
        paintEmptyNote(*painter, rect().adjusted(0, fontMetrics().height(), 0, 0), m_emptyNote,
                       palette());
}

} // namespace Binnacle
