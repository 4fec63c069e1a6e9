#pragma once

#include "widgets/common/theme.h"

#include <QWidget>

class QSystemTrayIcon;

namespace Binnacle {

class AlertCenter;
class HistoryFeed;
class ValueLabel;
struct Alert;

// One line for the alerts that have not been seen, which is hidden while there are none. It also
// tells the desktop of each.
class AlertBar final : public QWidget
{
    Q_OBJECT

public:
    explicit AlertBar(HistoryFeed &feed, QWidget *parent = nullptr);

    // Opens the dialog.
    QAction *action() const { return m_action; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void refresh();
    void notifyDesktop(const Alert &alert);
    void showDialog();

    HistoryFeed &m_feed;
    AlertCenter *m_center;
    QAction *m_action;
    ValueLabel *m_text;
    ValueLabel *m_more;
    QSystemTrayIcon *m_tray = nullptr;
    Tone m_tone = Tone::Normal;
};

} // namespace Binnacle
