#pragma once

#include "widgets/views/timechart.h"

#include <QTimer>

class QVBoxLayout;

namespace Binnacle {

// Plots above each other, with one range of time and one cursor. The wheel or + and - zoom, a
// drag pans, the arrow keys move the cursor, and a double click or Home shows all.
class ChartStack final : public QWidget
{
    Q_OBJECT

public:
    explicit ChartStack(QWidget *parent = nullptr);

    void display(const QList<TimePlot> &plots, const TimeAxis &axis);
    void setMarks(std::optional<Duration> cursor, std::optional<Duration> playhead);
    // Shown while there are no plots.
    void setEmptyNote(const QString &note);
    void showAll();
    TimeRangeShown range() const;
    // A row for each point of each curve.
    QByteArray csv() const;

Q_SIGNALS:
    void cursorMoved(std::optional<Binnacle::Duration> cursor);
    // By a click or Enter.
    void picked(Binnacle::Duration elapsed);

protected:
    void paintEvent(QPaintEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    Duration elapsedAt(double x) const;
    void zoom(double factor, Duration about);
    void setRange(TimeRangeShown range);
    void redraw();

    QVBoxLayout *m_layout;
    QString m_emptyNote;
    QList<TimeChart *> m_charts;
    QList<TimePlot> m_plots;
    TimeAxis m_axis;
    std::optional<TimeRangeShown> m_zoomed;
    std::optional<Duration> m_cursor;
    std::optional<Duration> m_playhead;
    std::optional<double> m_pressedAt;
    QTimer m_click; // until it is known to be no double click
    Duration m_clickedAt{0};
    bool m_hasDragged = false;
};

} // namespace Binnacle
