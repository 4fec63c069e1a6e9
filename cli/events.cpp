#include "cli/wholesource.h"
#include "core/base/controlcharacters.h"
#include "core/base/tr.h"
#include "core/logs/jsonwriter.h"
#include "core/report/eventstream.h"
#include "core/report/reporttext.h"

namespace Binnacle::Cli {

namespace {

void addEventsOptions(QCommandLineParser &parser)
{
    parser.addOption({"text", Tr::tr("Print lines to read instead of JSON.")});
    addCoverageOptions(parser);
    addOptionsOfSource(parser);
}

void printEvent(TextBuffer &out, const Event &event, bool isText)
{
    if (isText) {
        out << QStringLiteral("%1  %2  %3")
                   .arg(momentText(event.time, event.elapsed).leftJustified(19),
                        QString::fromLatin1(eventLevelName(event.severity)).leftJustified(7),
                        withControlsEscaped(event.text))
                   .toStdString();
    } else {
        JsonWriter json(out);
        writeEvent(json, event);
    }
    out << '\n';
}

ExitCode printEvents(const QCommandLineParser &parser)
{
    if (parser.positionalArguments().isEmpty())
        return printUsageError(eventsVerb());
    const Result<SourceCall> call = callForAllArguments(parser);
    const Result<Coverage> coverage = coverageFrom(parser);
    if (!call || !coverage)
        return printError(WrongCall, call ? coverage.error() : call.error());

    Output output;
    bool hasPrinted = false;
    EventStream events(
        *coverage, call->hasEnd() ? EventStream::Delivery::Complete : EventStream::Delivery::Prompt,
        [&, isText = parser.isSet("text")](const Event &event) {
            printEvent(output.buffer(), event, isText);
            hasPrinted = true;
        });
    const SourceReader reader{[&events](const LogCursor &cursor) { return events.watcher(cursor); },
                              [&events](const LogCursor &) { events.finish(); }};
    const ExitCode code = readWholeSource(*call, reader, output).code;
    if (!output.commit() && code == Success)
        return printError(Failure, output.error());
    if (code == Success && !hasPrinted)
        note(coverage->isWhole() ? Tr::tr("there are no events")
                                 : Tr::tr("no event lies in that time"));
    return code;
}

} // namespace

Verb eventsVerb()
{
    return {"events", "SOURCE",
            Tr::tr("Prints a JSON line for each lost fix, gap, alarm, restart and note."),
            addEventsOptions, printEvents};
}

} // namespace Binnacle::Cli
