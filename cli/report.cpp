#include "cli/wholesource.h"
#include "core/base/tr.h"
#include "core/geodesy/typedcoordinates.h"
#include "core/logs/export/exportrun.h"
#include "core/report/reportbuilder.h"
#include "report/reportfile.h"

namespace Binnacle::Cli {

namespace {

void addReportOptions(QCommandLineParser &parser)
{
    parser.addOptions({
        {{"o", "output"}, Tr::tr("The file to write; its extension chooses the format."), "FILE"},
        {"reference",
         Tr::tr("Measure from this known WGS 84 position instead of the mean. The height is above "
                "the ellipsoid."),
         "LAT,LON[,HEIGHT]"},
        {"title", Tr::tr("The report's title."), "TEXT"},
        {"note", Tr::tr("A paragraph below the title; may be repeated."), "TEXT"},
    });
    addCoverageOptions(parser);
    addOptionsOfSource(parser);
}

Result<ReportOptions> reportOptionsFrom(const QCommandLineParser &parser)
{
    const Result<Coverage> coverage = coverageFrom(parser);
    if (!coverage)
        return Error{coverage.error()};
    ReportOptions options{.coverage = *coverage,
                          .title = parser.value("title").trimmed(),
                          .note = parser.values("note").join(u'\n')};
    if (parser.isSet("reference")) {
        const Result<Geodetic> place = parsePlace(parser.value("reference"));
        if (!place)
            return Error{Tr::tr("--reference: %1").arg(place.error())};
        options.reference = *place;
    }
    if (const std::optional<Error> error = options.check())
        return *error;
    return options;
}

bool reportNeedsFonts(const QCommandLineParser &parser)
{
    const Result<ReportFormat> format = reportFormatOf(parser.value("output"));
    return format && *format != ReportFormat::Json;
}

ExitCode writeReport(const SourceCall &call, const ReportOptions &options, const QString &path)
{
    ReportFile file;
    if (const std::optional<Error> error = file.open(path, call.source))
        return printError(Failure, error->message);
    if (call.source.isLive() && !call.duration)
        note(Tr::tr("gathering data; Ctrl+C ends that and writes the report"));
    ReportBuilder builder(call.source, options);
    Output nothingPrinted;
    const SourceEnd end = readWholeSource(call, builder.reader(), nothingPrinted);
    if (end.code != Success)
        return end.code;
    const Result<Report> report = builder.take(end.warnings);
    const std::optional<Error> error = report ? file.write(*report) : report.failure();
    return error ? printError(Failure, error->message) : Success;
}

ExitCode reportOnSource(const QCommandLineParser &parser)
{
    // Elsewhere several files are one log. Here two sources are kept for a comparison.
    if (parser.positionalArguments().size() > 1)
        return printError(WrongCall, Tr::tr("report takes one source and cannot compare two yet; "
                                            "to read several files as one log, name their folder"));
    const QString path = parser.value("output");
    if (parser.positionalArguments().isEmpty() || path.isEmpty())
        return printUsageError(reportVerb());
    const Result<SourceCall> call = SourceCall::from(parser);
    const Result<ReportOptions> options = reportOptionsFrom(parser);
    if (!call || !options)
        return printError(WrongCall, call ? options.error() : call.error());
    for (const std::optional<Error> &error :
         {reportFormatOf(path).failure(), checkExportTarget(call->source, path)}) {
        if (error)
            return printError(WrongCall, error->message);
    }
    return writeReport(*call, *options, path);
}

} // namespace

Verb reportVerb()
{
    return {.name = "report",
            .arguments = "SOURCE -o FILE.pdf|html|json",
            .summary =
                Tr::tr("Writes a report: availability, scatter, signals, timing and events."),
            .addOptions = addReportOptions,
            .run = reportOnSource,
            .needsFonts = reportNeedsFonts};
}

} // namespace Binnacle::Cli
