#pragma once

#include "core/session/clockremote.h"
#include "widgets/common/fittingdialog.h"
#include "widgets/common/monitor.h"

class QLineEdit;
class QPushButton;

namespace Binnacle {

class ValueLabel;

// Feeds chronyd or ntpd from the connected receiver. That goes on while it is hidden.
class ClockDialog final : public FittingDialog
{
    Q_OBJECT

public:
    ClockDialog(Monitor &monitor, QWidget *parent);

private:
    QLineEdit *createField(const char *name, const QString &placeholder);
    void toggle();
    std::optional<Error> start();
    void showRunning(bool isRunning);

    ClockRemote m_remote;
    QLineEdit *m_socket;
    QLineEdit *m_unit;
    QLineEdit *m_delay;
    QPushButton *m_toggle;
    ValueLabel *m_state;
    bool m_isRunning = false;
};

} // namespace Binnacle
