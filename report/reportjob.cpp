#include "report/reportjob.h"

#include "core/report/reportbuilder.h"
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
    ReportBuilder builder(m_request.source, m_request.options);
    if (m_request.openUntil)
        builder.setEnd(*m_request.openUntil);
    const Result<QStringList> warnings = playStoredLog(log, builder.reader(), [this](double done) {
        m_progress = done;
        return !m_isCancelled;
    });
    if (!warnings)
        return Error{warnings.error()};
    // A recording that is still growing may well end in mid-block.
    const Result<Report> report = builder.take(isStored ? *warnings : QStringList());
    if (!report || m_isCancelled)
        return Error{report.error()};
    if (const std::optional<Error> error = file.write(*report))
        return *error;
    return report->findings;
}

} // namespace Binnacle
