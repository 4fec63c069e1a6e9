#include "widgets/views/chartstack.h"

#include "widgets/views/canvas.h"
#include "widgets/views/historyview.h"

#include <QApplication>
#include <QPainter>
#include <QVBoxLayout>
#include <QWheelEvent>

namespace Binnacle {

using namespace std::chrono_literals;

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

void ChartStack::display(const QList<TimePlot> &plots, const TimeAxis &axis)
{
    // A view that is zoomed in on the end stays with it.
    if (m_zoomed && m_zoomed->to >= m_axis.length())
        m_zoomed = {axis.length() - m_zoomed->length(), axis.length()};
    if (axis.length() < m_axis.length())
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

TimeRangeShown ChartStack::range() const
{
    return m_zoomed.value_or(TimeRangeShown{0ms, std::max<Duration>(m_axis.length(), 1s)});
}

void ChartStack::redraw()
{
    int margin = 0;
    for (qsizetype i = 0; i < m_charts.size(); ++i) {
        m_charts.at(i)->display(m_plots.at(i), m_axis, range(), i + 1 == m_charts.size());
        margin = std::max(margin, m_charts.at(i)->marginNeeded());
    }
    for (TimeChart *chart : std::as_const(m_charts))
        chart->setMargin(margin);
    setMarks(m_cursor, m_playhead);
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
}

void ChartStack::setRange(TimeRangeShown range)
{
    const Duration length = std::max<Duration>(range.length(), 5s);
    if (length >= m_axis.length()) {
        showAll();
        return;
    }
    const Duration from = std::clamp<Duration>(range.from, 0ms, m_axis.length() - length);
    m_zoomed = {from, from + length};
    redraw();
}

void ChartStack::zoom(double factor, Duration about)
{
    setRange({about - std::chrono::round<Duration>((about - range().from) * factor),
              about + std::chrono::round<Duration>((range().to - about) * factor)});
}

Duration ChartStack::elapsedAt(double x) const
{
    return m_charts.isEmpty() ? 0ms : m_charts.first()->elapsedAt(x);
}

void ChartStack::wheelEvent(QWheelEvent *event)
{
    zoom(std::pow(0.7, event->angleDelta().y() / 120.), elapsedAt(event->position().x()));
}

void ChartStack::mousePressEvent(QMouseEvent *event)
{
    m_hasDragged = false;
    if (event->button() == Qt::LeftButton)
        m_pressedAt = event->position().x();
}

void ChartStack::mouseMoveEvent(QMouseEvent *event)
{
    const double x = event->position().x();
    if (m_pressedAt
        && (m_hasDragged || std::abs(x - *m_pressedAt) > QApplication::startDragDistance())) {
        m_hasDragged = true;
        const Duration shift = elapsedAt(*m_pressedAt) - elapsedAt(x);
        m_pressedAt = x;
        setRange({range().from + shift, range().to + shift});
    }
    Q_EMIT cursorMoved(std::clamp(elapsedAt(x), range().from, range().to));
}

void ChartStack::mouseReleaseEvent(QMouseEvent *event)
{
    if (!std::exchange(m_pressedAt, std::nullopt) || m_hasDragged)
        return;
    m_clickedAt = elapsedAt(event->position().x());
    m_click.start(QApplication::doubleClickInterval());
}

void ChartStack::mouseDoubleClickEvent(QMouseEvent * /*event*/)
{
    m_click.stop();
    showAll();
}

void ChartStack::leaveEvent(QEvent * /*event*/)
{
    Q_EMIT cursorMoved(std::nullopt);
}

void ChartStack::keyPressEvent(QKeyEvent *event)
{
    const Duration at =
        std::clamp(m_cursor.value_or(m_playhead.value_or(range().to)), range().from, range().to);
    const auto moveBy = [this, at](Duration step) {
        const Duration next = std::clamp<Duration>(at + step, 0ms, m_axis.length());
        if (next < range().from || next > range().to)
            setRange({range().from + step, range().to + step});
        Q_EMIT cursorMoved(next);
    };
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        return zoom(0.5, at);
    case Qt::Key_Minus:
        return zoom(2, at);
    case Qt::Key_Home:
        return showAll();
    case Qt::Key_Left:
        return moveBy(-range().length() / 50);
    case Qt::Key_Right:
        return moveBy(range().length() / 50);
    case Qt::Key_Return:
    case Qt::Key_Enter:
        Q_EMIT picked(at);
        return;
    default:
        QWidget::keyPressEvent(event);
    }
}

void ChartStack::resizeEvent(QResizeEvent * /*event*/)
{
    redraw();
}

QByteArray ChartStack::csv() const
{
    CsvTable table("time,elapsed,quantity,name,unit,mean,least,most,count");
    for (const TimePlot &plot : m_plots) {
        const int decimals = plot.decimals + 3;
        for (const Curve &curve : plot.curves) {
            for (const Series::Point &point : curve.series.points())
                table.row()
                    .add(isoTimeAt(m_axis, point.elapsed))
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
