#pragma once

#include "core/console/typedcommand.h"
#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"

class QCheckBox;
class QComboBox;
class QPushButton;

namespace Binnacle {

class BytesPreview;
class CommandForm;
class CommandLine;
class HistoryButton;
class Transcript;

// The console: shows the bytes of the typed line, sends them, and lists the replies. A command's
// form writes that line.
class CommandPanel final : public QWidget
{
    Q_OBJECT

public:
    explicit CommandPanel(Monitor &monitor, QWidget *parent = nullptr);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void layOut();
    void connectHistory();
    void addTranscriptActions();
    void useFamily(const Family *family);
    // Null while no form is shown.
    const MessageType *chosenType() const;
    void showForm(const QList<Assignment> &values = {});
    void closeForm();
    void arrangeForm();
    void recall(const QString &line);

    void readLine();
    void fitPreview();
    // Why the line cannot be sent just now; empty if it can.
    QString whyDisabled() const;
    void refresh();
    void describeLine();
    void send();
    void finish(const QString &line, const Outcome &outcome);

    Monitor &m_monitor;
    const Family *m_family = nullptr; // null while the protocol is unknown
    std::vector<const MessageType *> m_commands;
    Result<TypedCommand> m_command = Error{}; // of the line
    std::vector<StoredPacket> m_packets; // of its bytes
    QString m_whyDisabled;
    Transcript *m_transcript;
    CommandForm *m_form;
    ValueLabel *m_message;
    QCheckBox *m_sendAnyway;
    BytesPreview *m_preview;
    QComboBox *m_chooser;
    CommandLine *m_line;
    HistoryButton *m_history;
    QPushButton *m_send;
};

} // namespace Binnacle
