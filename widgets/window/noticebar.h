#pragma once

#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"

class QProgressBar;
class QPushButton;
class QToolButton;

namespace Binnacle {

// One line under the toolbar for what is wrong or under way, in place of message boxes. It is
// hidden while there is nothing to say.
class NoticeBar final : public QWidget
{
    Q_OBJECT

public:
    explicit NoticeBar(Monitor &monitor, QWidget *parent = nullptr);

    // Stays until it is dismissed or the link's status changes; a success times out.
    void announce(const QString &text, Tone tone);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void refresh();
    void dismiss();

    Monitor &m_monitor;
    ValueLabel *m_text;
    QProgressBar *m_progress;
    QPushButton *m_cancel;
    QToolButton *m_dismiss;
    QTimer m_expiry;
    QString m_announcement;
    Tone m_announcementTone = Tone::Normal;
    Tone m_tone = Tone::Normal;
    QString m_advice;
    bool m_isAdviceDismissed = false;
};

} // namespace Binnacle
