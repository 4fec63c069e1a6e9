#include "cli/sourcerun.h"
#include "core/base/tr.h"
#include "core/logs/export/exportrun.h"

namespace Binnacle::Cli {

namespace {

using Content = ExportFormat::Content;

void addExportOptions(QCommandLineParser &parser)
{
    parser.addOptions({
        {"format",
         Tr::tr("%1. By default the output file's extension, or csv.")
             .arg(exportFormatNames().join(u", ")),
         "F"},
        {{"o", "output"}, Tr::tr("Write to this file instead of stdout."), "FILE"},
        {"from", Tr::tr("Begin at this UTC time: 2026-12-20T12:00:00, 2026-12-20 or 12:00:00."),
         "TIME"},
        {"to", Tr::tr("End with this time."), "TIME"},
        {"message", Tr::tr("Write a table of this message's fields, such as GGA or tsip:8F-20."),
         "ID"},
        {"rinex-version", Tr::tr("3 (the default) or 2.11."), "VERSION", "3"},
    });
    addOptionsOfSource(parser);
}

Result<ExportOptions> exportOptionsFrom(const QCommandLineParser &parser)
{
    ExportOptions options{exportFormatOfFile(parser.value("output"))};
    if (parser.isSet("format"))
        options.format = findExportFormat(parser.value("format"));
    else if (parser.isSet("message") || options.format == nullptr)
        options.format = findExportFormat(parser.isSet("message") ? "message" : "csv");
    if (options.format == nullptr)
        return Error{Tr::tr("there is no format “%1”; use %2")
                         .arg(parser.value("format"), exportFormatNames().join(u", "))};

    options.message = parser.value("message").trimmed();
    if (options.format->name == u"csv" && !options.message.isEmpty())
        options.format = findExportFormat("message");
    if ((options.format->content == Content::Message) == options.message.isEmpty())
        return Error{Tr::tr("--format message and --message ID go together; “binnacle-cli "
                            "messages” lists the ids")};

    const QString version = parser.value("rinex-version").trimmed().replace(u',', u'.');
    if (version == u"2.11" || version == u"2")
        options.rinexVersion = RinexVersion::Two;
    else if (version != u"3" && version != u"3.04")
        return Error{Tr::tr("--rinex-version cannot be “%1”; use 3 or 2.11").arg(version)};

    const Result<TimeRange> range = TimeRange::fromText(parser.value("from"), parser.value("to"));
    if (!range)
        return Error{range.error()};
    options.range = *range;
    return options;
}

ExitCode exportSource(const QCommandLineParser &parser)
{
    if (parser.positionalArguments().isEmpty())
        return printUsageError(exportVerb());
    const Result<SourceCall> call = callForAllArguments(parser);
    Result<ExportOptions> options = exportOptionsFrom(parser);
    if (!call || !options)
        return printError(WrongCall, call ? options.error() : call.error());
    options->source = call->source;
    const QString path = parser.value("output");
    if (const std::optional<Error> error = checkExportTarget(call->source, path))
        return printError(WrongCall, error->message);
    const QString &extension = options->format->extension;
    if (const std::optional<Error> error = Extension::check(path, extension))
        return printError(WrongCall, cannotWrite(path, *error).message);

    const OutputFile::Mode mode =
        call->source.isLive() ? OutputFile::Mode::AsItComes : OutputFile::Mode::Whole;
    Output output(path, {.extension = extension, .mode = mode, .waitsForReader = true});
    SourceRun run(*call, {});
    if (options->format->content == Content::Bytes)
        run.acceptAnyBytes();
    ExportRun exportRun(*options, run.conversation().state(), output);
    run.setPacketSink([&exportRun](const Packet &packet) { exportRun.addPacket(packet); });
    QObject::connect(&run.connection(), &Connection::passed, &run,
                     [&exportRun](const Traffic &traffic) { exportRun.addTraffic(traffic); });
    const ExitCode code = run.execInto(output);

    // An interrupted log is a failure, but output to a stream is still closed properly.
    const bool isPartial = run.wasCutShort() && call->hasEnd();
    if (code != Success && (!isPartial || output.isRevocable() || !output.error().isEmpty()))
        return code;
    if (isPartial && output.isRevocable())
        return printError(
            Failure, Tr::tr("stopped before the end of the log; %1 was not written").arg(path));
    const Result<ExportSummary> summary =
        exportRun.finish(run.conversation().decoder().mainFamily());
    if (code != Success)
        return code;
    if (!summary)
        return printError(Failure, summary.error());
    for (const QString &warning : summary->warnings)
        note(warning);
    return isPartial ? printError(Failure, Tr::tr("stopped before the end of the log")) : Success;
}

} // namespace

Verb exportVerb()
{
    return {"export", "SOURCE --format F [-o FILE]",
            Tr::tr("Writes a log or a receiver's output in a format that other programs read."),
            addExportOptions, exportSource};
}

} // namespace Binnacle::Cli
