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

Wgs84Place Wgs84Place::of(const Fix &fix)
{
    if (!fix.datum || !fix.position)
        return {fix.position, fix.heightEllipsoid};
    if (!fix.datum->parameters)
        return {};
    // A height that is 100 m off moves the result by about a centimetre.
    const Geodetic point =
        fix.datum->parameters->toWgs84({fix.position->latitude, fix.position->longitude,
                                        fix.heightEllipsoid.value_or(fix.heightMsl.value_or(0))});
    if (std::isnan(point.latitude))
        return {};
    return {LatLon{point.latitude, point.longitude},
            fix.heightEllipsoid ? std::optional(point.height) : std::nullopt};
}

} // namespace Binnacle
