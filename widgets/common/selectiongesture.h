#pragma once

#include "core/analysis/selectionends.h"

#include <QRectF>

class QKeyEvent;
class QPainter;
class QPalette;

namespace Binnacle {

// Selects a time on an axis by a drag, which may move one end of the last selection, or by Shift
// with the arrow keys, Home or End.
class SelectionGesture
{
public:
    struct Pointer
    {
        double x = 0;
        Duration elapsed{0};
        Duration perPixel{0};
    };

    void setSelection(const std::optional<TimeSelection> &selection);
    // What is being dragged, or else the selection.
    std::optional<TimeSelection> shown(const TimeAxis &axis) const;

    void press(const Pointer &pointer);
    void move(const Pointer &pointer);
    bool isPressed() const { return m_pressed.has_value(); }
    // Once it is more than a click.
    bool isDragging() const { return m_pressed && m_hasMoved; }
    Qt::CursorShape shapeAt(const Pointer &pointer) const;
    // The next press or key begins a new selection.
    void end();

    // Empty unless the key extends a selection.
    static std::optional<Duration> stepOf(const QKeyEvent &event, Duration step, Duration length);
    // The first step begins at `start`.
    std::optional<TimeSelection> extend(const TimeAxis &axis, Duration start, Duration step);
    Duration movingEnd() const { return m_moving; }

private:
    // If the pointer is on one end of the selection, the other.
    std::optional<Duration> endOpposite(const Pointer &pointer) const;

    std::optional<TimeSelection> m_selection;
    std::optional<Pointer> m_pressed;
    std::optional<Duration> m_fixed; // of the keys, or while an end is dragged
    Duration m_moving{0};
    bool m_hasMoved = false;
};

// A tint between two lines, as far as they lie in `plot`.
void paintSelection(QPainter &painter, const QRectF &box, const QRectF &plot,
                    const QPalette &palette);

} // namespace Binnacle
