#include "widgets/views/chartstack.h"

#include "widgets/views/canvas.h"
#include "widgets/views/historyview.h"

#include <QPainter>
#include <QVBoxLayout>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

constexpr Duration NarrowestZoom = 2s;

} // namespace

ChartStack::ChartStack(QWidget *parent)
    : QWidget(parent)
    , m_layout(new QVBoxLayout(this))
{
    m_layout->setContentsMargins({});
    m_layout->setSpacing(0);
    m_click.setSingleShot(true);
    m_click.callOnTimeout(this, [this] { Q_EMIT picked(m_clickedAt); });
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Plots over time"));
    setAccessibleDescription(tr("Scroll to zoom, drag to pan, double-click to show all"));
}

void ChartStack::enableSelecting()
{
    m_canSelect = true;
    setAccessibleDescription(
        tr("Drag to select, scroll to zoom, Ctrl+drag to pan, double-click to show all"));
}

void ChartStack::display(const QList<TimePlot> &plots, const TimeAxis &axis)
{
    if (m_zoomed && m_zoomed->from >= axis.length())
        m_zoomed.reset();
    m_plots = plots;
    m_axis = axis;
    while (m_charts.size() > plots.size())
        delete m_charts.takeLast();
    while (m_charts.size() < plots.size()) {
        m_charts << new TimeChart;
        m_layout->addWidget(m_charts.last());
        m_charts.last()->show();
    }
    for (int i = 0; i < plots.size(); ++i)
        m_layout->setStretch(i, 4 * plots.at(i).stretch + (i + 1 == plots.size() ? 1 : 0));
    m_layout->activate();
    redraw();
}

TimeSpan ChartStack::range() const
{
    return m_zoomed.value_or(TimeSpan{0ms, std::max<Duration>(m_axis.length(), 1s)});
}

void ChartStack::redraw()
{
    int margin = 0;
    m_samples.clear();
    for (qsizetype i = 0; i < m_charts.size(); ++i) {
        m_charts.at(i)->display(m_plots.at(i), m_axis, range(), i + 1 == m_charts.size());
        margin = std::max(margin, m_charts.at(i)->marginNeeded());
        m_samples << m_charts.at(i)->sampleTimes();
    }
    std::ranges::sort(m_samples);
    for (TimeChart *chart : std::as_const(m_charts))
        chart->setMargin(margin);
    setMarks(m_cursor, m_playhead);
    showSelection();
}

void ChartStack::setSelection(const std::optional<TimeSelection> &selection)
{
    m_gesture.setSelection(selection);
    showSelection();
}

std::optional<TimeSelection> ChartStack::draggedSelection() const
{
    return m_gesture.isDragging() ? m_gesture.shown(m_axis) : std::nullopt;
}

void ChartStack::showSelection()
{
    for (TimeChart *chart : std::as_const(m_charts))
        chart->setSelection(m_gesture.shown(m_axis));
}

void ChartStack::setMarks(std::optional<Duration> cursor, std::optional<Duration> playhead)
{
    m_cursor = cursor;
    m_playhead = playhead;
    for (TimeChart *chart : std::as_const(m_charts))
        chart->setMarks(cursor, playhead);
}

void ChartStack::setEmptyNote(const QString &note)
{
    m_emptyNote = note;
    update();
}

void ChartStack::paintEvent(QPaintEvent * /*event*/)
{
    if (!m_charts.isEmpty())
        return;
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    paintEmptyNote(painter, rect(), m_emptyNote, palette());
}

void ChartStack::showAll()
{
    m_zoomed.reset();
    redraw();
    Q_EMIT zoomed(std::nullopt);
}

void ChartStack::setRange(TimeSpan range)
{
    const Duration length = std::max<Duration>(range.length(), NarrowestZoom);
    if (length >= m_axis.length()) {
        showAll();
        return;
    }
    const Duration from = std::clamp<Duration>(range.from, 0ms, m_axis.length() - length);
    m_zoomed = {from, from + length};
    redraw();
    Q_EMIT zoomed(TimeSpan{from, from + length});
}

void ChartStack::zoom(double factor, Duration about)
{
    factor = std::max(factor, std::chrono::duration<double>(NarrowestZoom) / range().length());
    setRange({about - std::chrono::round<Duration>((about - range().from) * factor),
              about + std::chrono::round<Duration>((range().to - about) * factor)});
}

void ChartStack::pan(Duration shift)
{
    setRange({range().from + shift, range().to + shift});
}

void ChartStack::resizeEvent(QResizeEvent * /*event*/)
{
    redraw();
}

QByteArray ChartStack::csv() const
{
    return plotsAsCsv(m_plots, m_axis);
}

QByteArray plotsAsCsv(const QList<TimePlot> &plots, const TimeAxis &axis)
{
    CsvTable table("time,elapsed,quantity,name,unit,mean,least,most,count");
    for (const TimePlot &plot : plots) {
        const int decimals = plot.decimals + 3;
        for (const Curve &curve : plot.curves) {
            for (const Series::Point &point : curve.series.points())
                table.row()
                    .add(isoTimeAt(axis, point.elapsed))
                    .add(inSeconds(point.elapsed), 3)
                    .add(plot.key)
                    .add(curve.name)
                    .add(plot.unit)
                    .add(point.mean(), decimals)
                    .add(point.least, decimals)
                    .add(point.most, decimals)
                    .add(point.count, 0);
        }
    }
    return table.text();
}

} // namespace Binnacle
