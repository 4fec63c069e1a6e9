#include "widgets/common/selectiongesture.h"

#include "widgets/common/theme.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>

namespace Binnacle {

void SelectionGesture::setSelection(const std::optional<TimeSelection> &selection)
{
    const bool isSame = selection && m_selection && selection->from == m_selection->from
                        && selection->to == m_selection->to;
    m_selection = selection;
    if (!isSame && !m_pressed)
        end();
}

std::optional<TimeSelection> SelectionGesture::shown(const TimeAxis &axis) const
{
    if (!isDragging())
        return m_selection;
    const Duration precision = 2 * m_pressed->perPixel;
    return selectionBetween(axis, m_fixed.value_or(roundPlace(axis, m_pressed->elapsed, precision)),
                            roundPlace(axis, m_moving, precision));
}

std::optional<Duration> SelectionGesture::endOpposite(const Pointer &pointer) const
{
    if (!m_selection)
        return std::nullopt;
    const Duration toFirst = std::chrono::abs(pointer.elapsed - m_selection->from);
    const Duration toLast = std::chrono::abs(pointer.elapsed - m_selection->to);
    if (std::min(toFirst, toLast) > 4 * pointer.perPixel)
        return std::nullopt;
    return toFirst < toLast ? m_selection->to : m_selection->from;
}

void SelectionGesture::press(const Pointer &pointer)
{
    m_pressed = pointer;
    m_fixed = endOpposite(pointer);
    m_hasMoved = false;
}

void SelectionGesture::move(const Pointer &pointer)
{
    if (!m_pressed)
        return;
    // Five minutes of a night are only a few pixels wide.
    const int least = std::min(QApplication::startDragDistance(), 4);
    m_hasMoved = m_hasMoved || std::abs(pointer.x - m_pressed->x) >= least;
    m_moving = pointer.elapsed;
}

Qt::CursorShape SelectionGesture::shapeAt(const Pointer &pointer) const
{
    return isDragging() || endOpposite(pointer) ? Qt::SizeHorCursor : Qt::ArrowCursor;
}

void SelectionGesture::end()
{
    m_pressed.reset();
    m_fixed.reset();
}

std::optional<Duration> SelectionGesture::stepOf(const QKeyEvent &event, Duration step,
                                                 Duration length)
{
    if (!event.modifiers().testFlag(Qt::ShiftModifier))
        return std::nullopt;
    switch (event.key()) {
    case Qt::Key_Left:
        return -step;
    case Qt::Key_Right:
        return step;
    case Qt::Key_Home:
        return -length;
    case Qt::Key_End:
        return length;
    default:
        return std::nullopt;
    }
}

std::optional<TimeSelection> SelectionGesture::extend(const TimeAxis &axis, Duration start,
                                                      Duration step)
{
    if (!m_selection || !m_fixed)
        m_fixed = m_moving = start;
    const Duration precision = std::chrono::abs(step) / 2;
    m_moving = std::clamp(roundPlace(axis, m_moving + step, precision), Duration(0), axis.length());
    m_selection = selectionBetween(axis, *m_fixed, m_moving);
    return m_selection;
}

void paintSelection(QPainter &painter, const QRectF &box, const QRectF &plot,
                    const QPalette &palette)
{
    QColor tint = palette.color(QPalette::Highlight);
    const QColor edge = blend(tint, palette.color(QPalette::Text), 0.25);
    tint.setAlphaF(0.16F);
    painter.fillRect(box & plot, tint);
    for (const double x : {box.left(), box.right()}) {
        if (x >= plot.left() - 1 && x <= plot.right() + 1)
            painter.fillRect(QRectF(std::round(x) - 1, box.top(), 2, box.height()), edge);
    }
}

} // namespace Binnacle
