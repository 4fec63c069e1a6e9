#pragma once

#include "widgets/common/valuelabel.h"

#include <QFrame>

class QPushButton;

namespace Binnacle {

// Asks in place before something that cannot be undone. It is hidden until then.
class Question final : public QFrame
{
    Q_OBJECT

public:
    explicit Question(QWidget *parent = nullptr);

    // `confirmText` is the label of the confirming button. Cancel has the focus.
    void ask(const QString &text, const QString &confirmText, std::function<void()> go);
    void withdraw();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    ValueLabel *m_text = makeMessageLabel();
    QPushButton *m_yes;
    QPushButton *m_cancel;
    std::function<void()> m_onConfirmed;
};

} // namespace Binnacle
