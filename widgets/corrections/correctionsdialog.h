#pragma once

#include "widgets/common/fittingdialog.h"
#include "widgets/common/monitor.h"

namespace Binnacle {

class CorrectionsForm;
class StationView;
class ValueLabel;

// Starts, stops and shows the session's relay of corrections, which goes on when this is closed.
class CorrectionsDialog final : public FittingDialog
{
    Q_OBJECT

public:
    explicit CorrectionsDialog(Monitor &monitor, QWidget *parent = nullptr);

private:
    void start();
    void refresh();
    void displayState();
    QString whyCannotStart(HandOn handOn) const;

    Monitor &m_monitor;
    CorrectionsForm *m_form;
    QPushButton *m_start;
    QPushButton *m_stop;
    ValueLabel *m_state;
    StationView *m_station;
    QString m_mistake; // in the form, when Start was last pressed
};

} // namespace Binnacle
