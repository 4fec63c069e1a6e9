#pragma once

#include "core/protocols/trimble4000/trimble4000messages.h"
#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"

#include <QDialog>

class QPushButton;

namespace Binnacle {

// A Trimble 4000's screen and keypad.
class FrontPanelDialog final : public QDialog
{
    Q_OBJECT

public:
    FrontPanelDialog(Monitor &monitor, QWidget *parent);

    const Trimble4000::Screen &shownScreen() const { return m_screen; }
    void done(int result) override;

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    QWidget *makeKeypad();
    QString whyUnusable(const MessageInfo &command) const;
    void refresh();
    void poll();
    void press(Trimble4000::Key key);
    void setLocked(bool isLocked);

    Monitor &m_monitor;
    Trimble4000::Screen m_screen;
    QWidget *m_display;
    QWidget *m_keypad;
    QPushButton *m_lock;
    QPushButton *m_unlock;
    ValueLabel *m_state = makeMessageLabel();
    ValueLabel *m_message = makeMessageLabel();
    bool m_isPolling = false;
    bool m_mayBeLocked = false;
    bool m_isClosing = false;
    bool m_isOtherSource = false;
};

} // namespace Binnacle
