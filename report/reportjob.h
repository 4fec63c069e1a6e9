#pragma once

#include "core/report/report.h"
#include "core/source/source.h"

#include <QThread>

#include <atomic>

namespace Binnacle {

// Writes a report on a thread of its own. Unless it finishes, the file stays as it was.
class ReportJob final : public QThread
{
    Q_OBJECT

public:
    struct Request
    {
        Source source;
        QString log; // the recording of what came from it, unless it is a stored log itself
        std::optional<qint64> openUntil; // the host's time, if it is still connected
        ReportOptions options;
        QString path;
    };

    explicit ReportJob(Request request);
    ~ReportJob() override;
    Q_DISABLE_COPY_MOVE(ReportJob)

    const Request &request() const { return m_request; }
    void cancel() { m_isCancelled = true; }
    bool isCancelled() const { return m_isCancelled; }
    // From 0 to 1.
    double progress() const { return m_progress; }
    // The findings, once finished() has been emitted.
    const Result<QList<Finding>> &result() const { return m_result; }

private:
    void run() override { m_result = writeReport(); }
    Result<Coverage> coverageIn(const Source &log, bool isStartLost) const;
    Result<QList<Finding>> writeReport();

    const Request m_request;
    std::atomic<bool> m_isCancelled = false;
    std::atomic<double> m_progress = 0;
    Result<QList<Finding>> m_result = Error{};
};

} // namespace Binnacle
