#include "widgets/views/chartstack.h"

#include <QApplication>
#include <QWheelEvent>

namespace Binnacle {

using namespace std::chrono_literals;

Duration ChartStack::elapsedAt(double x) const
{
    return m_charts.isEmpty() ? 0ms : m_charts.first()->elapsedAt(x);
}

SelectionGesture::Pointer ChartStack::pointerAt(double x) const
{
    return {x, std::clamp(elapsedAt(x), range().from, range().to), elapsedAt(x + 1) - elapsedAt(x)};
}

Duration ChartStack::snapped(Duration elapsed) const
{
    const auto distance = [elapsed](Duration sample) { return std::chrono::abs(sample - elapsed); };
    const auto nearest = std::ranges::min_element(m_samples, {}, distance);
    const Duration reach = std::max<Duration>(8 * pointerAt(0).perPixel, 500ms);
    return nearest != m_samples.end() && distance(*nearest) <= reach ? *nearest : elapsed;
}

void ChartStack::wheelEvent(QWheelEvent *event)
{
    const QPointF notches = QPointF(event->angleDelta()) / 120;
    const bool isSideways = std::abs(notches.x()) > std::abs(notches.y());
    if (isSideways || event->modifiers().testFlag(Qt::ShiftModifier))
        pan(std::chrono::round<Duration>(range().length() * (notches.x() + notches.y()) / -10));
    else
        zoom(std::pow(0.7, notches.y()), pointerAt(event->position().x()).elapsed);
    Q_EMIT cursorMoved(snapped(pointerAt(event->position().x()).elapsed));
}

bool ChartStack::isPanning(const QMouseEvent &event) const
{
    const bool isOnTimes =
        !m_charts.isEmpty()
        && event.position().y() > m_charts.last()->y() + m_charts.last()->plotArea().bottom();
    return !m_canSelect || isOnTimes || event.button() == Qt::MiddleButton
           || event.modifiers().testFlag(Qt::ControlModifier);
}

void ChartStack::mousePressEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton)
        return;
    m_click.stop();
    m_hasPanned = false;
    if (isPanning(*event))
        m_pannedFrom = event->position().x();
    else
        m_gesture.press(pointerAt(event->position().x()));
}

void ChartStack::mouseMoveEvent(QMouseEvent *event)
{
    const double x = event->position().x();
    if (m_pannedFrom
        && (m_hasPanned || std::abs(x - *m_pannedFrom) > QApplication::startDragDistance())) {
        m_hasPanned = true;
        pan(elapsedAt(*std::exchange(m_pannedFrom, x)) - elapsedAt(x));
    }
    const SelectionGesture::Pointer pointer = pointerAt(x);
    m_gesture.move(pointer);
    if (m_gesture.isDragging())
        showSelection();
    if (m_pannedFrom)
        setCursor(Qt::ClosedHandCursor);
    else if (m_zoomed && !m_gesture.isPressed() && isPanning(*event))
        setCursor(Qt::OpenHandCursor);
    else
        setCursor(m_gesture.shapeAt(pointer));
    Q_EMIT cursorMoved(snapped(pointer.elapsed));
}

void ChartStack::mouseReleaseEvent(QMouseEvent *event)
{
    const bool isClick = event->button() == Qt::LeftButton && !m_hasPanned
                         && (m_pannedFrom || m_gesture.isPressed());
    const bool isDrag = m_gesture.isDragging();
    const std::optional<TimeSelection> dragged = draggedSelection();
    m_pannedFrom.reset();
    m_gesture.end();
    unsetCursor();
    if (isDrag) {
        Q_EMIT selected(dragged);
        showSelection();
    } else if (isClick) {
        m_clickedAt = snapped(pointerAt(event->position().x()).elapsed);
        Q_EMIT cursorMoved(m_clickedAt);
        m_click.start(QApplication::doubleClickInterval());
    }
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

void ChartStack::showCursorAt(Duration elapsed)
{
    if (!range().contains(elapsed))
        pan(elapsed - std::clamp(elapsed, range().from, range().to));
    Q_EMIT cursorMoved(elapsed);
}

// By at least one sample.
void ChartStack::moveCursor(Duration from, Duration step)
{
    Duration next = snapped(std::clamp<Duration>(from + step, 0ms, m_axis.length()));
    const auto [first, after] = std::ranges::equal_range(m_samples, from);
    if (step > 0ms && next <= from && after != m_samples.end())
        next = *after;
    else if (step < 0ms && next >= from && first != m_samples.begin())
        next = *std::prev(first);
    m_gesture.end();
    showCursorAt(next);
}

void ChartStack::keyPressEvent(QKeyEvent *event)
{
    const Duration at =
        std::clamp(m_cursor.value_or(m_playhead.value_or(range().to)), range().from, range().to);
    const Duration step = range().length() / 50;
    if (const std::optional<Duration> more =
            SelectionGesture::stepOf(*event, step, m_axis.length());
        more && m_canSelect) {
        Q_EMIT selected(m_gesture.extend(m_axis, at, *more));
        showCursorAt(m_gesture.movingEnd());
        return;
    }
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        return zoom(0.5, at);
    case Qt::Key_Minus:
        return zoom(2, at);
    case Qt::Key_Home:
        return showAll();
    case Qt::Key_Left:
        return moveCursor(at, -step);
    case Qt::Key_Right:
        return moveCursor(at, step);
    case Qt::Key_PageUp:
        return pan(-range().length() / 2);
    case Qt::Key_PageDown:
        return pan(range().length() / 2);
    case Qt::Key_Return:
    case Qt::Key_Enter:
        Q_EMIT picked(at);
        return;
    case Qt::Key_Escape:
        event->setAccepted(m_gesture.isPressed());
        m_gesture.end();
        return showSelection();
    default:
        QWidget::keyPressEvent(event);
    }
}

} // namespace Binnacle
