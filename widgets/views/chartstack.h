#pragma once

#include "widgets/common/selectiongesture.h"
#include "widgets/views/timechart.h"

#include <QTimer>

class QVBoxLayout;

namespace Binnacle {

// Plots above each other, with one range of time and one cursor. The wheel or + and - zoom, a
// drag selects or pans, the arrow keys move the cursor, and a double click or Home shows all.
class ChartStack final : public QWidget
{
    Q_OBJECT

public:
    explicit ChartStack(QWidget *parent = nullptr);

    void display(const QList<TimePlot> &plots, const TimeAxis &axis);
    void setMarks(std::optional<Duration> cursor, std::optional<Duration> playhead);
    // Shown while there are no plots.
    void setEmptyNote(const QString &note);
    // Until this is called, a plain drag pans.
    void enableSelecting();
    void setSelection(const std::optional<TimeSelection> &selection);
    // What is being dragged, until the button is released.
    std::optional<TimeSelection> draggedSelection() const;
    // Shows at the next display().
    void setZoom(const std::optional<TimeSpan> &zoom) { m_zoomed = zoom; }
    void showAll();
    TimeSpan range() const;
    QByteArray csv() const;

Q_SIGNALS:
    void cursorMoved(std::optional<Binnacle::Duration> cursor);
    // By a click or Enter.
    void picked(Binnacle::Duration elapsed);
    void selected(const std::optional<Binnacle::TimeSelection> &selection);
    // By the user. Empty for all.
    void zoomed(const std::optional<Binnacle::TimeSpan> &zoom);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

    // In chartstackinput.cpp.
    void wheelEvent(QWheelEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    Duration elapsedAt(double x) const;
    SelectionGesture::Pointer pointerAt(double x) const;
    // The sample that is near, or else the same time.
    Duration snapped(Duration elapsed) const;
    bool isPanning(const QMouseEvent &event) const;
    void moveCursor(Duration from, Duration step);
    void showCursorAt(Duration elapsed);
    void zoom(double factor, Duration about);
    void pan(Duration shift);
    void setRange(TimeSpan range);
    void redraw();
    void showSelection();

    QVBoxLayout *m_layout;
    QString m_emptyNote;
    QList<TimeChart *> m_charts;
    QList<TimePlot> m_plots;
    TimeAxis m_axis;
    std::optional<TimeSpan> m_zoomed;
    std::optional<Duration> m_cursor;
    std::optional<Duration> m_playhead;
    QList<Duration> m_samples; // of the charts that show no means, in order
    SelectionGesture m_gesture;
    std::optional<double> m_pannedFrom;
    QTimer m_click; // until it is known to be no double click
    Duration m_clickedAt{0};
    bool m_hasPanned = false;
    bool m_canSelect = false;
};

// A row for each point of each curve.
QByteArray plotsAsCsv(const QList<TimePlot> &plots, const TimeAxis &axis);

} // namespace Binnacle
