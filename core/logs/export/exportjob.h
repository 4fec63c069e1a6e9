#pragma once

#include "core/logs/export/exportrun.h"

#include <QThread>

#include <atomic>

namespace Binnacle {

// Exports a log on a thread of its own. Unless it finishes, the file at `path` stays as it was.
class ExportJob final : public QThread
{
    Q_OBJECT

public:
    // What lies between two times of the history's axis.
    struct Span
    {
        Duration from{0};
        Duration to{0};
        QDate date{}; // that the source was opened with
        std::optional<UtcTime> timeAtStart{}; // as the window has it
    };

    // `log` is the file that holds what came from `source`.
    ExportJob(Source source, QString log, ExportOptions options, QString path);
    // Cancels, and waits.
    ~ExportJob() override;
    Q_DISABLE_COPY_MOVE(ExportJob)

    // Before it starts: exports only that.
    void select(const Span &span) { m_span = span; }
    void cancel() { m_isCancelled = true; }
    bool isCancelled() const { return m_isCancelled; }
    // From 0 to 1.
    double progress() const { return m_progress; }
    // Once finished() has been emitted.
    const Result<ExportSummary> &result() const { return m_result; }

private:
    void run() override { m_result = exportLog(); }
    Result<ExportSummary> exportLog();
    Source log() const;
    Result<ExportOptions> completeOptions() const;

    const Source m_source;
    const QString m_log;
    const ExportOptions m_options;
    const QString m_path;
    std::optional<Span> m_span;
    std::atomic<bool> m_isCancelled = false;
    std::atomic<double> m_progress = 0;
    Result<ExportSummary> m_result = Error{};
};

} // namespace Binnacle
