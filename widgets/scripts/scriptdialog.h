#pragma once

#include "core/scripts/scriptcheck.h"
#include "core/scripts/scriptresult.h"
#include "widgets/common/fittingdialog.h"
#include "widgets/common/monitor.h"

#include <QElapsedTimer>

class QLineEdit;
class QPushButton;

namespace Binnacle {

class Question;
class StepList;
class TaskRemote;
class ValueLabel;

// Opens a script, shows its mistakes, and runs it. Closing the dialog stops the script.
class ScriptDialog final : public FittingDialog
{
    Q_OBJECT

public:
    explicit ScriptDialog(Monitor &monitor, QWidget *parent = nullptr);

    void openScript(const QString &path);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void layOut();
    void browse();
    // Reads the file again, since it may have been edited. Empty if it cannot be read.
    std::optional<ScriptMistakes> reload();
    void showMistakes(const ScriptMistakes &mistakes);
    void run();
    void start();
    void take(const ScriptResult &result);
    void showDetail();
    void updateButtons();

    Monitor &m_monitor;
    TaskRemote *m_remote;
    QLineEdit *m_path;
    QPushButton *m_browse;
    QPushButton *m_run;
    QPushButton *m_stop;
    StepList *m_steps;
    ValueLabel *m_detail;
    ValueLabel *m_summary;
    Question *m_question;
    Script m_script;
    bool m_isRunning = false;
    bool m_hasResult = false;
    int m_runningLine = 0;
    QElapsedTimer m_stepClock;
    QTimer m_ticker;
};

} // namespace Binnacle
