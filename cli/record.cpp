#include "cli/sourcerun.h"
#include "core/base/filename.h"
#include "core/base/tr.h"
#include "core/logs/recording/recorder.h"

#include <QRegularExpression>

namespace Binnacle::Cli {

namespace {

void addRecordOptions(QCommandLineParser &parser)
{
    parser.addOption({{"o", "output"}, Tr::tr("The file to write."), "FILE.pcapng"});
    parser.addOption({"rotate",
                      Tr::tr("Begin a new file, named by its time, each hour or day (UTC), or at "
                             "a size such as 500kB, 100MB or 1GiB."),
                      "hour|day|SIZE"});
    parser.addOption({"note", Tr::tr("Put a note at the start; may be repeated."), "TEXT"});
    parser.addOption({"force", Tr::tr("Replace the file if it exists.")});
    addOptionsOfSource(parser);
}

std::optional<qint64> sizeFrom(const QString &text)
{
    static const QRegularExpression pattern(
        QStringLiteral(R"(^(\d{1,12}(?:\.\d+)?) *(?:([kmg])(i?))?b?$)"));
    const QRegularExpressionMatch match = pattern.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const qsizetype power =
        match.captured(2).isEmpty() ? 0 : QStringView(u" kmg").indexOf(match.captured(2));
    const double unit = std::pow(match.captured(3).isEmpty() ? 1000 : 1024, power);
    return std::llround(std::min(match.captured(1).toDouble() * unit, 1e18));
}

Result<RecordingOptions> recordingOptionsFrom(const QCommandLineParser &parser)
{
    using Rotation = RecordingOptions::Rotation;
    RecordingOptions options{.path = parser.value("output"), .overwrites = parser.isSet("force")};
    if (options.path.isEmpty() || options.path == u"-")
        return Error{Tr::tr("name the file to record to, with -o FILE.pcapng")};
    if (const std::optional<Error> error = Extension::check(options.path, Extension::Recording))
        return cannotWrite(options.path, *error);
    if (!parser.isSet("rotate"))
        return options;
    const QString rotation = parser.value("rotate").trimmed().toLower();
    if (rotation == u"hour" || rotation == u"day") {
        options.rotation = rotation == u"hour" ? Rotation::Hourly : Rotation::Daily;
        return options;
    }
    options.rotation = Rotation::BySize;
    options.fileSize = sizeFrom(rotation).value_or(0);
    if (options.fileSize < RecordingOptions::SmallestFileSize)
        return Error{Tr::tr("--rotate takes hour, day or a size of at least %1kB, not “%2”")
                         .arg(RecordingOptions::SmallestFileSize / 1000)
                         .arg(parser.value("rotate"))};
    return options;
}

ExitCode recordUntilEnd(const SourceCall &call, const RecordingOptions &options,
                        const QStringList &notes)
{
    SourceRun run(call, {});
    // A source that does not open leaves no file, and replaces none.
    std::optional<Recorder> recorder;
    int filesTold = 0;
    QString lossTold;
    const auto record = [&](const Traffic &traffic) {
        if (!recorder) {
            recorder.emplace(options, call.source.toString(), traffic.hostTime);
            for (const QString &text : notes)
                recorder->add({Traffic::Kind::Note, text.toUtf8(), traffic.hostTime});
        }
        recorder->add(traffic);
        const RecordingStatus &status = recorder->status();
        if (status.state == RecordingStatus::State::Failed) {
            run.stop(Failure);
            return;
        }
        if (std::exchange(lossTold, status.loss) != status.loss)
            note(status.loss);
        if (std::exchange(filesTold, status.files) != status.files)
            note(Tr::tr("recording to %1").arg(status.path));
    };
    QObject::connect(&run.connection(), &Connection::passed, &run, record);

    const ExitCode code = run.exec();
    if (!recorder)
        return code;
    recorder->stop();
    const RecordingStatus &status = recorder->status();
    if (status.state == RecordingStatus::State::Failed)
        return printError(Failure, status.problem);
    if (code == Success)
        note(Tr::tr("recorded %1 good packets in %2 bytes")
                 .arg(run.connection().status().counts.good)
                 .arg(status.bytes));
    return code;
}

ExitCode recordSource(const QCommandLineParser &parser)
{
    if (parser.positionalArguments().isEmpty())
        return printUsageError(recordVerb());
    const Result<SourceCall> call = callForAllArguments(parser);
    const Result<RecordingOptions> options = recordingOptionsFrom(parser);
    if (!call || !options)
        return printError(WrongCall, call ? options.error() : call.error());

    if (call->source.isSameFileAs(options->path))
        return printError(WrongCall,
                          Tr::tr("%1 is the source; record to another file").arg(options->path));
    if (isRegularFile(options->path) && !options->overwrites
        && options->rotation == RecordingOptions::Rotation::None) {
        return printError(
            Failure,
            Tr::tr("%1 exists; name another file, or replace it with --force").arg(options->path));
    }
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
