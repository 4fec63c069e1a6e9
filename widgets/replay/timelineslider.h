#pragma once

#include "core/replay/replaystatus.h"

#include <QAbstractSlider>

namespace Binnacle {

// A whole log as a band, whose height and colour show the fix, with the place being played.
class TimelineSlider final : public QAbstractSlider
{
    Q_OBJECT

public:
    explicit TimelineSlider(QWidget *parent = nullptr);

    void display(const ReplayStatus &status);
    QSize sizeHint() const override;

Q_SIGNALS:
    void sought(Binnacle::Duration elapsed);
    void stepped(bool isForward);

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    QRect band() const;
    Duration length() const;
    Duration elapsedAt(int x) const;
    int xOf(Duration elapsed) const;
    void seekTo(int x);
    void takeAction(int action);
    QString toolTipAt(int x) const;
    void paintBand(QPainter &painter) const;
    void paintTimes(QPainter &painter) const;

    std::shared_ptr<const LogSummary> m_log;
    Duration m_elapsed{0};
};

} // namespace Binnacle
