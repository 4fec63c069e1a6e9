#include "cli/wholesource.h"
#include "core/analysis/timing/phasefile.h"
#include "core/analysis/timing/stabilitytables.h"
#include "core/analysis/timing/stabilitytext.h"
#include "core/base/numbertext.h"
#include "core/base/tr.h"
#include "core/logs/export/exportrun.h"
#include "core/logs/jsonwriter.h"

namespace Binnacle::Cli {

namespace {

struct StabilityCall
{
    enum class Format { Json, Csv, Text, Phase, LongestPhase };

    Coverage coverage{};
    Format format = Format::Json;
    ClockInput input = ClockInput::Phase;
    std::optional<double> gain{};
};

void addStabilityOptions(QCommandLineParser &parser)
{
    parser.addOptions({
        {"format",
         Tr::tr("json (the default), csv or text for the tables; phase for Stable32, with gaps; "
                "longest-phase for TimeLab, without."),
         "F", "json"},
        {"input",
         Tr::tr("phase (the default) for the receiver's PPS offset, or frequency for its "
                "oscillator offset."),
         "INPUT", "phase"},
        {"gain", Tr::tr("The oscillator's gain in Hz/V, for a log that does not hold it."), "GAIN"},
        {{"o", "output"}, Tr::tr("Write to this file instead of stdout."), "FILE"},
    });
    addCoverageOptions(parser);
    addOptionsOfSource(parser);
}

template <class Choice>
Result<Choice> choiceFrom(const QCommandLineParser &parser, const QString &option,
                          const QStringList &names)
{
    const qsizetype index = names.indexOf(parser.value(option));
    if (index < 0)
        return Error{Tr::tr("--%1 is one of %2, not “%3”")
                         .arg(option, names.join(u", "), parser.value(option))};
    return static_cast<Choice>(index);
}

Result<StabilityCall> stabilityCallFrom(const QCommandLineParser &parser)
{
    const Result<Coverage> coverage = coverageFrom(parser);
    const auto format = choiceFrom<StabilityCall::Format>(
        parser, "format", {"json", "csv", "text", "phase", "longest-phase"});
    const auto input = choiceFrom<ClockInput>(parser, "input", {"phase", "frequency"});
    for (const std::optional<Error> &error :
         {coverage.failure(), format.failure(), input.failure()}) {
        if (error)
            return *error;
    }
    const std::optional<double> gain = parseNumber(parser.value("gain"));
    if (parser.isSet("gain") && !(gain && std::isnormal(*gain) && std::abs(*gain) <= 1e6))
        return Error{Tr::tr("--gain is a number of hertz per volt other than 0, such as -5")};
    return StabilityCall{*coverage, *format, *input, gain};
}

// It takes the gain from the receiver unless it was given.
SourceReader readerInto(TimingRecord &record, StabilityCall &call)
{
    const auto watcherOf = [&](const LogCursor &cursor) {
        return LogCursor::Watcher{.tick = [&record, &call, &cursor](const Tick &tick) {
            const Health &health = cursor.decoder().state().health();
            if (call.coverage.contains(tick.elapsed, tick.time))
                record.add(tick, health);
            else
                record.passOver(health);
        }};
    };
    return {watcherOf, [&call](const LogCursor &cursor) {
                if (!call.gain)
                    call.gain = oscillatorGainIn(cursor.decoder().state().reported().settings);
            }};
}

QString alignedColumns(const QList<QStringList> &rows)
{
    QStringList lines(rows.size());
    for (qsizetype column = 0; column < rows.first().size(); ++column) {
        const qsizetype start =
            column == 0 ? 0 : std::ranges::max(lines, {}, &QString::size).size() + 2;
        for (qsizetype i = 0; i < rows.size(); ++i)
            lines[i] = lines.at(i).leftJustified(start) + rows.at(i).at(column);
    }
    return lines.join(u'\n');
}

std::optional<Error> printStability(TextBuffer &out, const TimingRecord &record,
                                    const StabilityCall &call)
{
    using Format = StabilityCall::Format;
    const PhaseData data = phaseDataOf(record, call.input);
    if (data.stretches.empty())
        return Error{whyNoStability(data.summary)};
    if (const QString leftOut = leftOutText(data.summary); !leftOut.isEmpty())
        note(leftOut);
    if (call.format == Format::Phase || call.format == Format::LongestPhase) {
        const Result<QByteArray> file =
            phaseFileOf(data, call.format == Format::Phase ? PhaseFileKind::WithGaps
                                                           : PhaseFileKind::LongestPiece);
        if (file)
            out << std::string_view(file->constData(), static_cast<std::size_t>(file->size()));
        return file.failure();
    }

    const Stability stability(data);
    if (call.format == Format::Csv) {
        note(ownEstimateCaveat());
        out << stabilityCsv({&stability, 1}, AllDeviations).toStdString();
    } else if (call.format == Format::Text) {
        const QStringList parts{estimateTitle(call.input, data.summary.isClockFree),
                                alignedColumns(stabilityRows(stability)),
                                fitText(fitOscillator(record), call.gain), ownEstimateCaveat()};
        out << parts.join(u"\n\n").toStdString() << '\n';
    } else {
        JsonWriter json(out);
        json.object([&] {
            json.key("caveat").string(ownEstimateCaveat());
            writeStability(json, stability);
            json.key("fit").object(
                [&] { writeOscillatorFit(json, fitOscillator(record), call.gain); });
        });
        out << '\n';
    }
    return std::nullopt;
}

ExitCode analyseStability(const QCommandLineParser &parser)
{
    if (parser.positionalArguments().isEmpty())
        return printUsageError(stabilityVerb());
    const Result<SourceCall> source = callForAllArguments(parser);
    Result<StabilityCall> call = stabilityCallFrom(parser);
    if (!source || !call)
        return printError(WrongCall, source ? call.error() : source.error());
    const QString path = parser.value("output");
    if (const std::optional<Error> error = checkExportTarget(source->source, path))
        return printError(WrongCall, error->message);
    Output output(path);
    if (!output.error().isEmpty())
        return printError(Failure, output.error());

    if (source->source.isLive() && !source->duration)
        note(Tr::tr("gathering data; Ctrl+C ends that and prints the result"));
    TimingRecord record;
    Output nothingPrinted;
    const ExitCode code = readWholeSource(*source, readerInto(record, *call), nothingPrinted).code;
    if (code != Success)
        return code;
    if (record.isEmpty())
        return printError(Failure,
                          call->coverage.isWhole()
                              ? Tr::tr("the source holds no reports of a timing receiver")
                              : Tr::tr("no report of a timing receiver lies in that time"));
    if (const std::optional<Error> error = printStability(output.buffer(), record, *call))
        return printError(Failure, error->message);
    return output.commit() ? Success : printError(Failure, output.error());
}

} // namespace

Verb stabilityVerb()
{
    return {"stability", "SOURCE",
            Tr::tr("Prints a timing receiver's ADEV, MDEV, HDEV, TDEV, MTIE and ageing, or its "
                   "phase."),
            addStabilityOptions, analyseStability};
}

} // namespace Binnacle::Cli
