#pragma once

#include "core/logs/export/output.h"
#include "core/report/report.h"
#include "core/source/source.h"

namespace Binnacle {

enum class ReportFormat { Pdf, Html, Json };

QString extensionOf(ReportFormat format);
// By its extension.
Result<ReportFormat> reportFormatOf(const QString &path);

// A report's file. It is opened first, so that a mistake shows before a long log is read, and
// appears only once it is complete.
class ReportFile
{
public:
    std::optional<Error> open(const QString &path, const Source &source);
    // All formats but JSON need a QGuiApplication.
    std::optional<Error> write(const Report &report);

private:
    ReportFormat m_format = ReportFormat::Pdf;
    std::optional<Output> m_output;
};

} // namespace Binnacle
