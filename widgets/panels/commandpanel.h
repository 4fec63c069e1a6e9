#pragma once

#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QMenu;
class QPushButton;
class QStackedWidget;
class QToolButton;

namespace Binnacle {

class BytesPreview;
class CommandForm;

// Builds any command, from its form or from typed bytes, shows the frame, and sends it.
class CommandPanel final : public QWidget
{
    Q_OBJECT

public:
    static constexpr int LongestHistory = 30;

    explicit CommandPanel(Monitor &monitor, QWidget *parent = nullptr);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QWidget *createTypingPage();
    void fillCommands();
    // Null while a payload is being typed.
    const MessageType *chosenType() const;
    void showChosen(const QList<Assignment> &values);
    Result<StoredPacket> command() const;
    void refresh();
    void send();
    void remember(const StoredPacket &command);
    void recall(const StoredPacket &command);

    Monitor &m_monitor;
    std::vector<const MessageType *> m_commands;
    QList<StoredPacket> m_history; // the newest first
    qsizetype m_recalled = -1;
    QComboBox *m_chooser;
    QToolButton *m_historyButton;
    QMenu *m_historyMenu;
    QStackedWidget *m_pages;
    CommandForm *m_form;
    QLineEdit *m_typed;
    ValueLabel *m_hint;
    BytesPreview *m_preview;
    ValueLabel *m_message;
    QCheckBox *m_sendAnyway;
    QPushButton *m_send;
    bool m_isSending = false;
    bool m_showsOutcome = false; // until the next edit
};

} // namespace Binnacle
