#pragma once

#include "core/analysis/timespan.h"
#include "core/replay/replaystatus.h"
#include "widgets/common/selectiongesture.h"

#include <QAbstractSlider>

namespace Binnacle {

// A whole log as a band, whose height and colour show the fix, with the place being played.
// A click or a drag of the handle seeks; any other drag, or Shift with an arrow key, selects.
class TimelineSlider final : public QAbstractSlider
{
    Q_OBJECT

public:
    explicit TimelineSlider(QWidget *parent = nullptr);

    void display(const ReplayStatus &status);
    void setSelection(const std::optional<TimeSelection> &selection);
    // What the charts show of the log, if that is not all of it, and their cursor.
    void setZoom(const std::optional<TimeSpan> &zoom);
    void setTimeCursor(std::optional<Duration> cursor);
    int xOf(Duration elapsed) const;
    QSize sizeHint() const override;

Q_SIGNALS:
    void sought(Binnacle::Duration elapsed);
    void stepped(bool isForward);
    void selected(const std::optional<Binnacle::TimeSelection> &selection);
    void cursorMoved(std::optional<Binnacle::Duration> cursor);

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    QRect band() const;
    Duration length() const;
    Duration elapsedAt(int x) const;
    SelectionGesture::Pointer pointerAt(int x) const;
    bool isOnHandle(const QMouseEvent &event) const;
    void seekTo(int x);
    void takeAction(int action);
    QString toolTipAt(int x) const;
    void paintBand(QPainter &painter) const;
    void paintTimes(QPainter &painter) const;
    void paintRanges(QPainter &painter) const;

    std::shared_ptr<const LogSummary> m_log;
    Duration m_elapsed{0};
    SelectionGesture m_gesture;
    std::optional<TimeSpan> m_zoom;
    std::optional<Duration> m_cursor;
};

} // namespace Binnacle
