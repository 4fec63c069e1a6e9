#include "cli/sourcerecording.h"
#include "core/base/tr.h"

namespace Binnacle::Cli {

namespace {

void addRecordOptions(QCommandLineParser &parser)
{
    addRecordingOptions(parser);
    addOptionsOfSource(parser);
}

ExitCode recordUntilEnd(const SourceCall &call, const RecordingOptions &options,
                        const QStringList &notes)
{
    SourceRun run(call, {});
    SourceRecording recording(options, call.source, notes);
    QObject::connect(&run.connection(), &Connection::passed, &run, [&](const Traffic &traffic) {
        if (!recording.add(traffic))
            run.stop(Failure);
    });

    const ExitCode code = run.exec();
    if (const std::optional<Error> error = recording.stop())
        return printError(Failure, error->message);
    if (code == Success && recording.status() != nullptr)
        note(Tr::tr("recorded %1 good packets in %2 bytes")
                 .arg(run.connection().status().counts.good)
                 .arg(recording.status()->bytes));
    return code;
}

ExitCode recordSource(const QCommandLineParser &parser)
{
    if (parser.positionalArguments().isEmpty())
        return printUsageError(recordVerb());
    const Result<SourceCall> call = callForAllArguments(parser);
    if (!call)
        return printError(WrongCall, call.error());
    const Result<RecordingOptions> options = recordingOptionsFrom(parser, call->source);
    if (!options)
        return printError(WrongCall, options.error());
    if (const std::optional<Error> error = checkNothingIsReplaced(*options))
        return printError(Failure, error->message);
    return recordUntilEnd(*call, *options, parser.values("note"));
}

} // namespace

Verb recordVerb()
{
    return {"record", "SOURCE -o FILE.pcapng",
            Tr::tr("Records all traffic in both directions, until --duration ends or Ctrl+C."),
            addRecordOptions, recordSource};
}

} // namespace Binnacle::Cli
