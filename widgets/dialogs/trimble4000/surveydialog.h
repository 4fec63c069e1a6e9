#pragma once

#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"

#include <QDialog>

class QPushButton;

namespace Binnacle {

// Runs a survey on a Trimble 4000.
class SurveyDialog final : public QDialog
{
    Q_OBJECT

public:
    SurveyDialog(Monitor &monitor, QWidget *parent);

private:
    // A button that sends the command which `make` returns.
    template <class Make>
    QPushButton *commandButton(const char *name, const QString &text, Make make);
    void send(const Result<QByteArray> &frame);

    Monitor &m_monitor;
    ValueLabel *m_message = makeMessageLabel();
    bool m_isSending = false;
};

} // namespace Binnacle
