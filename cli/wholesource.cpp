#include "cli/wholesource.h"

#include "core/base/tr.h"

#include <QDeadlineTimer>

#include <cstdio>

namespace Binnacle::Cli {

namespace {

SourceReader withTrace(SourceReader reader)
{
    reader.watcher = [plain = reader.watcher](const LogCursor &cursor) {
        LogCursor::Watcher watcher = plain(cursor);
        watcher.packet = [next = watcher.packet](const Packet &packet, const LogCursor &at) {
            std::fprintf(stderr, "%s\n", qPrintable(traceLine(packet)));
            next(packet, at);
        };
        return watcher;
    };
    return reader;
}

SourceEnd readStored(const SourceCall &call, const SourceReader &reader, Output &output)
{
    const QDeadlineTimer deadline =
        call.duration ? QDeadlineTimer(*call.duration) : QDeadlineTimer(QDeadlineTimer::Forever);
    const Result<QStringList> warnings =
        playStoredLog(call.source, call.isTracing ? withTrace(reader) : reader, [&](double) {
            return !deadline.hasExpired() && (output.buffer().text().empty() || output.flush());
        });
    if (!warnings)
        return {printError(Failure, output.error().isEmpty() ? warnings.error() : output.error())};
    std::ranges::for_each(*warnings, note);
    return {Success, *warnings};
}

// It is decoded a second time, as a log is, so that its recording would give the same.
SourceEnd readStream(const SourceCall &call, const SourceReader &reader, Output &output)
{
    const Source &source = call.source;
    LogCursor cursor(0, source.family, source.date, source.checksums);
    const LogCursor::Watcher watcher = reader.watcher(cursor);
    SourceEnd end;
    SourceRun run(call, {});
    QObject::connect(&run.connection(), &Connection::passed, &run,
                     [&](const Traffic &traffic) { cursor.play(traffic, watcher); });
    QObject::connect(&run.connection(), &Connection::warned, &run,
                     [&end](const QString &warning) { end.warnings << warning; });
    end.code = run.execInto(output);
    if (end.code == Success && run.wasCutShort() && call.hasEnd())
        end.code = printError(Failure, Tr::tr("stopped before the end of the log"));
    cursor.finish(watcher);
    reader.finish(cursor);
    return end;
}

} // namespace

void addCoverageOptions(QCommandLineParser &parser)
{
    parser.addOptions({
        {"from", Tr::tr("Begin at this UTC time: 2026-12-20T12:00:00, 2026-12-20 or 12:00:00."),
         "TIME"},
        {"to", Tr::tr("End with this time."), "TIME"},
    });
}

Result<Coverage> coverageFrom(const QCommandLineParser &parser)
{
    const Result<TimeRange> range = TimeRange::fromText(parser.value("from"), parser.value("to"));
    return range ? Result(Coverage{*range}) : Error{range.error()};
}

SourceEnd readWholeSource(const SourceCall &call, const SourceReader &reader, Output &output)
{
    return call.isStoredLog() ? readStored(call, reader, output) : readStream(call, reader, output);
}

} // namespace Binnacle::Cli
