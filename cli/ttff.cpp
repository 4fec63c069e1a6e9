#include "cli/sourcerun.h"
#include "core/base/tr.h"
#include "core/link/wholeoption.h"
#include "core/logs/jsonwriter.h"
#include "core/testing/startseries.h"

namespace Binnacle::Cli {

namespace {

void addTtffOptions(QCommandLineParser &parser)
{
    parser.addOptions({
        {"starts", Tr::tr("How many starts to time; 10 by default."), "N"},
        {"kind", Tr::tr("hot (the default), warm or cold."), "KIND"},
        {"limit",
         Tr::tr("A start fails with no fix by then; 60 for hot, 180 for warm and 900 for cold."),
         "SECONDS"},
        {"pause", Tr::tr("The least time with a fix before each start; 36, or 5 for cold."),
         "SECONDS"},
        {"no-spread",
         Tr::tr("Do not lengthen the pauses to spread the starts over the GPS frame.")},
        {{"o", "output"}, Tr::tr("Also save the starts as CSV."), "FILE"},
        {"force", Tr::tr("Also make starts that erase the almanac or unsaved settings.")},
    });
    addOptionsOfSource(parser);
}

Result<StartSeriesOptions> startSeriesFrom(const QCommandLineParser &parser)
{
    const std::optional<StartKind> kind =
        parser.isSet("kind") ? startKindFromName(parser.value("kind")) : StartKind::Hot;
    if (!kind) {
        return Error{Tr::tr("--kind cannot be “%1”; use hot, warm or cold")
                         .arg(parser.value("kind").left(60))};
    }
    StartSeriesOptions options{.kind = *kind};
    const qint64 longest = StartSeriesOptions::LongestTime.count();
    const Result<qint64> starts =
        wholeOption(parser, {"starts", "", 1, StartSeriesOptions::MostStarts}, options.starts);
    const Result<qint64> limit =
        wholeOption(parser, {"limit", "s", 1, longest}, options.limit.count());
    const Result<qint64> pause =
        wholeOption(parser, {"pause", "s", 0, longest}, options.pause.count());
    for (const Result<qint64> *number : {&starts, &limit, &pause}) {
        if (!*number)
            return Error{number->error()};
    }
    options.starts = static_cast<int>(*starts);
    options.limit = std::chrono::seconds(*limit);
    options.pause = std::chrono::seconds(*pause);
    options.isSpread = !parser.isSet("no-spread");
    options.hazards = parser.isSet("force") ? Hazards::Accept : Hazards::Refuse;
    return options;
}

ExitCode printStart(qsizetype number, const StartResult &result)
{
    TextBuffer out;
    JsonWriter json(out);
    json.object([&] {
        json.key("start").number(static_cast<double>(number), 0);
        json.key("time").string(result.time.toString(Qt::ISODateWithMs));
        json.key("result").string(result.kindName());
        json.key("seconds").number(result.seconds, 0);
        json.key("note").stringOrNull(result.note);
    });
    out << '\n';
    return print(toByteArray(out.text()));
}

ExitCode printStartStatistics(StartKind kind, const StartStatistics &statistics)
{
    TextBuffer out;
    JsonWriter json(out);
    json.object([&] {
        json.key("kind").string(startKindName(kind));
        json.key("starts").number(statistics.starts, 0);
        json.key("failures").number(statistics.failures, 0);
        json.key("shortest").number(statistics.shortest, 1);
        json.key("median").number(statistics.median, 1);
        json.key("percentile_95").number(statistics.percentile95, 1);
        json.key("longest").number(statistics.longest, 1);
    });
    out << '\n';
    return print(toByteArray(out.text()));
}

ExitCode concludeStarts(const StartSeriesOptions &options, const StartSeriesProgress &progress,
                        const QString &path)
{
    const StartStatistics statistics = StartStatistics::of(progress.results);
    if (statistics.starts == 0)
        return printError(Failure, progress.problem);
    const std::optional<Error> error =
        path.isEmpty() ? std::nullopt : saveStartResults(path, options.kind, progress.results);
    if (printStartStatistics(options.kind, statistics) != Success)
        return Failure;
    if (error)
        return printError(Failure, error->message);
    if (!progress.problem.isEmpty()) {
        return printError(Failure, Tr::tr("ended after %1 of %2 starts: %3")
                                       .arg(statistics.starts)
                                       .arg(options.starts)
                                       .arg(progress.problem));
    }
    if (statistics.failures == 0)
        return Success;
    return printError(
        Failure, Tr::tr("%1 of %2 starts failed").arg(statistics.failures).arg(statistics.starts));
}

ExitCode runStarts(const SourceCall &call, const StartSeriesOptions &options, const QString &path)
{
    using Stage = StartSeriesProgress::Stage;
    StartSeriesProgress last;
    SourceRun run(call, {.reconnects = false});
    const auto take = [&](const StartSeriesProgress &progress) {
        const StartSeriesProgress before = std::exchange(last, progress);
        if (progress.results.size() > before.results.size()
            && printStart(progress.results.size(), progress.results.last()) != Success)
            run.stop(Failure);
        if (progress.stage == Stage::Pausing && before.stage != Stage::Pausing) {
            note(Tr::tr("start %1 of %2 in %3 s")
                     .arg(progress.results.size() + 1)
                     .arg(options.starts)
                     .arg(progress.seconds));
        }
        if (progress.stage == Stage::Finished)
            run.stop(concludeStarts(options, progress, path));
    };
    const std::shared_ptr<Task> task = timeStarts(options, take);
    const ExitCode code = run.execJob([&](const Family &) { run.connection().start(task); });
    // The task must not outlast what it reports to.
    if (last.stage != Stage::Finished)
        run.connection().close();
    return code;
}

ExitCode timeToFirstFix(const QCommandLineParser &parser)
{
    if (parser.positionalArguments().size() != 1)
        return printUsageError(ttffVerb());
    const Result<SourceCall> call = SourceCall::from(parser);
    const Result<StartSeriesOptions> options = startSeriesFrom(parser);
    if (!call || !options)
        return printError(WrongCall, call ? options.error() : call.error());
    if (const std::optional<Error> error = call->checkToSend([&](const Family &family) {
            return hazardOfStart(options->kind, family, {}).failure();
        }))
        return printError(WrongCall, error->message);

    const QString path = parser.value("output");
    if (path == u"-" || (!path.isEmpty() && call->source.isSameFileAs(path)))
        return printError(WrongCall, Tr::tr("-o needs a file of its own"));
    if (const std::optional<Error> error =
            path.isEmpty() ? std::nullopt : checkStartResultsFile(path))
        return printError(Failure, error->message);
    return runStarts(*call, *options, path);
}

} // namespace

Verb ttffVerb()
{
    return {"ttff", "SOURCE --starts N [--kind hot|warm|cold]",
            Tr::tr("Times the first fix after each of N starts."), addTtffOptions, timeToFirstFix};
}

} // namespace Binnacle::Cli
