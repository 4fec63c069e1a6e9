#pragma once

#include "core/logs/export/exportjob.h"
#include "widgets/common/fittingdialog.h"
#include "widgets/common/monitor.h"

class QProgressBar;

namespace Binnacle {

class ExportForm;
class ValueLabel;

// Exports the open log, or the live connection so far, while monitoring goes on. Closing it
// cancels an export that is under way.
class ExportDialog final : public FittingDialog
{
    Q_OBJECT

public:
    explicit ExportDialog(Monitor &monitor, QWidget *parent = nullptr);

    // The first and last time in the log, as the range that is offered.
    void setTimeSpan(UtcTime first, UtcTime last);
    // What follows the choice of a file.
    void exportTo(const QString &path);

    void reject() override;

private:
    void takeSource();
    void chooseFile();
    void start(const Source &source, const QString &log, const ExportOptions &options,
               const QString &path);
    void showResult(const ExportOptions &options, const QString &path);
    void updateControls();

    Monitor &m_monitor;
    std::unique_ptr<ExportJob> m_job;
    QTimer m_progressTimer;
    ValueLabel *m_source;
    ExportForm *m_form;
    ValueLabel *m_state;
    QProgressBar *m_progress;
    QPushButton *m_start;
    QPushButton *m_cancel;
};

// Empty if the session has something to export.
QString whyCannotExport(const Session &session);

} // namespace Binnacle
