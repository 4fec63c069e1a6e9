#pragma once

#include "widgets/alerts/alertcenter.h"
#include "widgets/common/fittingdialog.h"

class QPushButton;

namespace Binnacle {

class AlertList;
class HistoryFeed;
class LogTrial;
class RulesForm;
class ValueLabel;

// The alerts so far, and their rules, which can be tried on an open log.
class AlertsDialog final : public FittingDialog
{
    Q_OBJECT

public:
    AlertsDialog(AlertCenter &center, const HistoryFeed &feed, QWidget *parent);

private:
    void showAlerts();
    void showSource();
    void check();
    void tryOnLog();
    void showTrial();

    AlertCenter &m_center;
    ValueLabel *m_heading;
    AlertList *m_list;
    RulesForm *m_form;
    ValueLabel *m_message;
    QPushButton *m_try;
    QPushButton *m_copy;
    QPushButton *m_ok = nullptr;
    LogTrial *m_trial = nullptr;
};

} // namespace Binnacle
