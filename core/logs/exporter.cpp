#include "core/logs/exporter.h"

#include "core/logs/csvexporter.h"
#include "core/logs/jsonlinesexporter.h"

namespace Binnacle {

QStringList exportFormats()
{
    return {QStringLiteral("csv"), QStringLiteral("jsonl")};
}

std::unique_ptr<Exporter> createExporter(const QString &format)
{
    if (format == u"csv")
        return std::make_unique<CsvExporter>();
    if (format == u"jsonl")
        return std::make_unique<JsonLinesExporter>();
    return nullptr;
}

} // namespace Binnacle
