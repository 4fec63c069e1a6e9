#pragma once

#include "report/reportjob.h"
#include "widgets/common/fittingdialog.h"
#include "widgets/common/monitor.h"

class QComboBox;
class QLineEdit;
class QPlainTextEdit;
class QProgressBar;

namespace Binnacle {

class ValueLabel;

// Writes a report of the selection, the log or the connection so far, while monitoring goes on.
// Closing it cancels one that is under way.
class ReportDialog final : public FittingDialog
{
    Q_OBJECT

public:
    explicit ReportDialog(Monitor &monitor, QWidget *parent = nullptr);

    // What follows the choice of a file, whose extension decides the format.
    void saveTo(const QString &path);

    void reject() override;

private:
    QWidget *createForm();
    QLayout *createFooter();
    void takeSource();
    void showCoverage();
    void updateControls();
    // Says why if there are none.
    std::optional<ReportOptions> checkedOptions();
    void chooseFile();
    void start(const ReportJob::Request &request);
    void showResult();
    void openResult();

    Monitor &m_monitor;
    std::unique_ptr<ReportJob> m_job;
    QTimer m_progressTimer;
    QString m_written; // the last report's path
    ValueLabel *m_source;
    ValueLabel *m_coverage;
    QComboBox *m_format;
    QLineEdit *m_title;
    QPlainTextEdit *m_note;
    QLineEdit *m_reference;
    QWidget *m_form = nullptr;
    ValueLabel *m_state;
    QProgressBar *m_progress;
    QPushButton *m_save;
    QPushButton *m_cancel;
    QPushButton *m_open;
};

// Empty if the session has something to report on.
QString whyCannotReport(const Session &session);

} // namespace Binnacle
