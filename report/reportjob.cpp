#include "report/reportjob.h"

#include "core/logs/export/logselection.h"
#include "core/report/reportbuilder.h"
#include "core/source/logfiles.h"
#include "report/reportfile.h"

namespace Binnacle {

ReportJob::ReportJob(Request request)
    : m_request(std::move(request))
{
    setObjectName(QStringLiteral("report"));
}

ReportJob::~ReportJob()
{
    cancel();
    wait();
}

// A selection goes by the time elapsed, which is right only while the log begins where it did.
Result<Coverage> ReportJob::coverageIn(const Source &log, bool isStartLost) const
{
    const Coverage &coverage = m_request.options.coverage;
    if (!coverage.selection)
        return coverage;
    const TimeSelection &selection = *coverage.selection;
    if (isStartLost && selection.times.from && selection.times.to)
        return Coverage{selection.times};
    if (isStartLost)
        return Error{tr("the start of this connection is no longer kept, and the selection has no "
                        "times by which to find it")};
    if (isJoinedLog(log) && selection.times.from) {
        const Result<LogSelection> found = LogSelection::find(
            log, log, selection.from, selection.to, [this] { return !m_isCancelled; });
        if (!found || !found->canBeginAt(*selection.times.from))
            return Error{
                tr("the log has changed since it was opened; open it again, and select anew")};
    }
    return coverage;
}

Result<QList<Finding>> ReportJob::writeReport()
{
    ReportFile file;
    if (const std::optional<Error> error = file.open(m_request.path, m_request.source))
        return *error;
    Source log = m_request.source;
    const bool isStored = log.isStoredLog();
    if (!isStored) {
        log.kind = Source::Kind::File;
        log.location = m_request.log;
    }
    const bool isStartLost = hasLostItsStart(m_request.source, log);
    const Result<Coverage> coverage = coverageIn(log, isStartLost);
    if (!coverage)
        return Error{coverage.error()};
    ReportOptions options = m_request.options;
    options.coverage = *coverage;
    ReportBuilder builder(m_request.source, options);
    if (m_request.openUntil)
        builder.setEnd(*m_request.openUntil);
    const Result<QStringList> warnings = playStoredLog(log, builder.reader(), [this](double done) {
        m_progress = done;
        return !m_isCancelled;
    });
    if (!warnings)
        return Error{warnings.error()};
    // A recording that is still growing may well end in mid-block.
    QStringList remarks = isStored ? *warnings : QStringList();
    if (isStartLost)
        remarks << tr("the start of this connection is no longer kept, and is not in the report");
    const Result<Report> report = builder.take(remarks);
    if (!report || m_isCancelled)
        return Error{report.error()};
    if (const std::optional<Error> error = file.write(*report))
        return *error;
    return report->findings;
}

} // namespace Binnacle
