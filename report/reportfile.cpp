#include "report/reportfile.h"

#include "core/base/tr.h"
#include "core/logs/export/exportrun.h"
#include "core/report/reportjson.h"
#include "report/reportdocument.h"
#include "report/writers.h"

#include <QFileInfo>

namespace Binnacle {

namespace {

Result<QByteArray> bytesOf(const Report &report, ReportFormat format)
{
    if (format == ReportFormat::Json)
        return reportToJson(report);
    if (format == ReportFormat::Html)
        return toHtml(documentOf(report));
    return toPdf(documentOf(report));
}

} // namespace

QString extensionOf(ReportFormat format)
{
    static constexpr std::array Extensions{"pdf", "html", "json"};
    return QString::fromLatin1(Extensions.at(static_cast<std::size_t>(format)));
}

Result<ReportFormat> reportFormatOf(const QString &path)
{
    const QString extension = QFileInfo(path).suffix().toLower();
    for (const ReportFormat format : {ReportFormat::Pdf, ReportFormat::Html, ReportFormat::Json}) {
        if (extension == extensionOf(format))
            return format;
    }
    if (extension == u"htm")
        return ReportFormat::Html;
    return Error{Tr::tr("the name of a report has to end in .pdf, .html or .json")};
}

std::optional<Error> ReportFile::open(const QString &path, const Source &source)
{
    const Result<ReportFormat> format = reportFormatOf(path);
    if (!format)
        return format.failure();
    if (std::optional<Error> error = checkExportTarget(source, path))
        return error;
    m_format = *format;
    m_output.emplace(path, OutputFile::Options{extensionOf(m_format)});
    return m_output->error().isEmpty() ? std::nullopt : std::optional(Error{m_output->error()});
}

std::optional<Error> ReportFile::write(const Report &report)
{
    const Result<QByteArray> bytes = bytesOf(report, m_format);
    if (!bytes)
        return bytes.failure();
    m_output->buffer() << bytes->toStdString();
    return m_output->commit() ? std::nullopt : std::optional(Error{m_output->error()});
}

} // namespace Binnacle
