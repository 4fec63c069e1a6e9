#pragma once

#include "core/protocols/trimble4000/trimble4000messages.h"
#include "widgets/common/fittingdialog.h"
#include "widgets/common/monitor.h"
#include "widgets/common/question.h"

class QPushButton;

namespace Binnacle {

// A Trimble 4000's screen and keypad.
class FrontPanelDialog final : public FittingDialog
{
    Q_OBJECT

public:
    FrontPanelDialog(Monitor &monitor, QWidget *parent);

    const Trimble4000::Screen &shownScreen() const { return m_screen; }
    void done(int result) override;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    QPushButton *makeKey(Trimble4000::Key key, const QString &text, const QKeySequence &shortcut);
    QLayout *makeSoftKeys();
    QLayout *makeKeypad();
    QString whyUnusable(const MessageInfo &command) const;
    void refresh();
    void poll();
    void press(Trimble4000::Key key);
    void sendKey(Trimble4000::Key key);
    void setLocked(bool isLocked, const std::function<void()> &finished = {});
    bool unlockBefore(const std::function<void()> &leave);

    Monitor &m_monitor;
    Trimble4000::Screen m_screen;
    QWidget *m_display;
    QList<QPushButton *> m_keys;
    QPushButton *m_lock;
    QPushButton *m_unlock;
    Question *m_question = new Question;
    ValueLabel *m_state = makeMessageLabel();
    ValueLabel *m_message = makeMessageLabel();
    bool m_isPolling = false;
    int m_lockRequests = 0;
    bool m_mayBeLocked = false;
    bool m_hasTriedToUnlock = false; // on the way out, since the keys were locked
    bool m_isOtherSource = false;
};

} // namespace Binnacle
