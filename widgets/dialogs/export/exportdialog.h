#pragma once

#include "core/logs/export/exportjob.h"
#include "widgets/common/fittingdialog.h"
#include "widgets/common/monitor.h"

class QProgressBar;

namespace Binnacle {

class ExportForm;
class ValueLabel;

// Exports the open log, the live connection so far, or the selected time of either, while
// monitoring goes on. Closing it cancels an export that is under way.
class ExportDialog final : public FittingDialog
{
    Q_OBJECT

public:
    explicit ExportDialog(Monitor &monitor, QWidget *parent = nullptr);

    Monitor &monitor() const { return m_monitor; }
    // The first and last time in the log, as the range that is offered.
    void setTimeSpan(UtcTime first, UtcTime last);
    // Goes straight to the choice of a file for a recording of the selected time.
    void saveSelection();
    // What follows the choice of a file.
    void exportTo(const QString &path);

    void reject() override;

private:
    void takeSource();
    void chooseFile();
    void takeSelection();
    std::optional<TimeSelection> selection() const;
    void start(std::unique_ptr<ExportJob> job, const ExportOptions &options, const QString &path,
               bool isOfSelection);
    void showResult(const ExportOptions &options, const QString &path, bool isOfSelection);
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
