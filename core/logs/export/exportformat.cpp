#include "core/logs/export/exportformat.h"

#include "core/base/tr.h"
#include "core/logs/formats/csvexporter.h"
#include "core/logs/formats/geojsonexporter.h"
#include "core/logs/formats/gpxexporter.h"
#include "core/logs/formats/jsonlinesexporter.h"
#include "core/logs/formats/kmlexporter.h"
#include "core/logs/formats/messageexporter.h"
#include "core/logs/formats/nmeaexporter.h"
#include "core/logs/formats/rawexporter.h"
#include "core/logs/formats/recordingexporter.h"

#include <QFileInfo>

namespace Binnacle {

namespace {

template <class T>
std::unique_ptr<Exporter> createPlain(const ExportOptions & /*options*/)
{
    return std::make_unique<T>();
}

std::unique_ptr<Exporter> createMessageTable(const ExportOptions &options)
{
    return std::make_unique<MessageExporter>(options.message);
}

std::unique_ptr<Exporter> createRecording(const ExportOptions &options)
{
    return std::make_unique<RecordingExporter>(options);
}

template <RinexKind Kind>
std::unique_ptr<Exporter> createRinex(const ExportOptions &options)
{
    return createRinexExporter(Kind, options.rinexVersion);
}

const ExportFormat *formatWith(QString ExportFormat::*member, const QString &text)
{
    const auto found = std::ranges::find(exportFormats(), text.trimmed().toLower(), member);
    return found != exportFormats().end() ? &*found : nullptr;
}

} // namespace

const std::vector<ExportFormat> &exportFormats()
{
    using enum ExportFormat::Content;
    static const std::vector<ExportFormat> Formats{
        {"csv", "csv", Tr::tr("Fixes (CSV)"),
         Tr::tr("A row for each fix, in WGS 84, for spreadsheets and scripts."), Fixes,
         createPlain<CsvExporter>},
        {"satellites", "csv", Tr::tr("Satellites (CSV)"),
         Tr::tr("A row for each satellite in each epoch, with its direction and level."), Epochs,
         createPlain<SatelliteCsvExporter>},
        {"message", "csv", Tr::tr("One message's fields (CSV)"),
         Tr::tr("A row for each packet of one message, as the receiver sent it."), Message,
         createMessageTable},
        {"jsonl", "jsonl", Tr::tr("JSON Lines"),
         Tr::tr("A line for each epoch, with its fix and its satellites."), Epochs,
         createPlain<JsonLinesExporter>},
        {"gpx", "gpx", Tr::tr("GPX 1.1"),
         Tr::tr("A track for map programs and handhelds. Heights are above sea level."), Fixes,
         createPlain<GpxExporter>},
        {"kml", "kml", Tr::tr("KML"),
         Tr::tr("A track for Google Earth. Heights are above sea level."), Fixes,
         createPlain<KmlExporter>},
        {"geojson", "geojson", Tr::tr("GeoJSON"),
         Tr::tr("A track for GIS and web maps. Heights are above the ellipsoid."), Fixes,
         createPlain<GeoJsonExporter>},
        {"nmea", "nmea", Tr::tr("NMEA 0183"),
         Tr::tr("Standard sentences from any protocol, with corrected dates."), Epochs,
         createPlain<NmeaExporter>},
        {"raw", "bin", Tr::tr("Raw bytes"), Tr::tr("What the receiver sent, byte for byte."), Bytes,
         createPlain<RawExporter>},
        {"rinex-obs", "obs", Tr::tr("RINEX observations"),
         Tr::tr("Ranges and carrier phases, if the receiver's raw output was on."), Measurements,
         createRinex<RinexKind::Observations>},
        {"rinex-nav", "nav", Tr::tr("RINEX navigation"),
         Tr::tr("The satellites' orbits, to go with the observations."), Measurements,
         createRinex<RinexKind::Navigation>},
        {"pcapng", "pcapng", Tr::tr("Recording (pcapng)"),
         Tr::tr("Opens in Binnacle with the same fixes and dates."), Bytes, createRecording},
    };
    return Formats;
}

QStringList exportFormatNames()
{
    QStringList names;
    for (const ExportFormat &format : exportFormats())
        names << format.name;
    return names;
}

const ExportFormat *findExportFormat(const QString &name)
{
    return formatWith(&ExportFormat::name, name);
}

const ExportFormat *exportFormatOfFile(const QString &path)
{
    const QString extension = QFileInfo(path).suffix();
    const ExportFormat *format = formatWith(&ExportFormat::extension, extension);
    return format != nullptr ? format : findExportFormat(extension);
}

} // namespace Binnacle
