#include "cli/sourcerun.h"
#include "core/base/tr.h"
#include "core/console/exchangetext.h"
#include "core/console/typedcommand.h"
#include "core/logs/packetjson.h"
#include "core/session/timingeffects.h"

namespace Binnacle::Cli {

namespace {

using CommandBuilder = std::function<Result<TypedCommand>(const Family *)>;

void addSendOptions(QCommandLineParser &parser)
{
    parser.addOptions({
        {"hex", Tr::tr("In place of ID: send these bytes as they are."), "HEX"},
        {"text", Tr::tr("In place of ID: send this line as it is."), "LINE"},
        {"frame", Tr::tr("Add the framing and checksum to --hex or --text.")},
        {"line-end", Tr::tr("What ends --text: crlf (the default), cr, lf or none."), "END"},
        {"force", Tr::tr("Send --hex or --text even if it could erase data, cut the link or step "
                         "the pulse, and any command that could harm the oscillator.")},
    });
    addOptionsOfSource(parser);
}

bool isExactCall(const QCommandLineParser &parser)
{
    return parser.isSet("hex") || parser.isSet("text");
}

Result<CommandBuilder> builderFrom(const QCommandLineParser &parser)
{
    const QStringList words = parser.positionalArguments().mid(1);
    if (!isExactCall(parser)) {
        if (parser.isSet("frame") || parser.isSet("line-end"))
            return Error{Tr::tr("--frame and --line-end go with --hex or --text")};
        const Result<QList<Assignment>> assignments = assignmentsFrom(words.mid(1));
        if (!assignments)
            return Error{assignments.error()};
        return CommandBuilder([call = CommandCall{words.first(), *assignments}](
                                  const Family *family) { return namedCommand(family, call); });
    }
    const bool isHex = parser.isSet("hex");
    // The shell splits hex that was pasted without quotes, so more bytes may follow a single one.
    const Result<QByteArray> first = parseHex(parser.value("hex"));
    const bool takesWords = first && first->size() == 1;
    if (parser.values("hex").size() + parser.values("text").size() > 1
        || (!words.isEmpty() && !takesWords))
        return Error{
            Tr::tr("give one of ID, --hex and --text, with a value that has spaces in quotes")};
    const ExactInput input{isHex ? ExactInput::Form::Hex : ExactInput::Form::Text,
                           (QStringList{parser.value(isHex ? "hex" : "text")} + words).join(u' '),
                           parser.isSet("frame"), parser.value("line-end")};
    return CommandBuilder([input](const Family *family) { return exactCommand(family, input); });
}

ExitCode printOutcome(const Outcome &outcome, bool isExact)
{
    TextBuffer out;
    for (const StoredPacket &reply : outcome.replies.empty() ? outcome.heardAfter : outcome.replies)
        writePacketJson(reply, out);
    if (print(toByteArray(out.text())) != Success)
        return Failure;
    if (outcome.kind != Outcome::Kind::Answered)
        return printError(outcome.isSuccess() ? Success : Failure,
                          isExact ? remarkOn(outcome) : outcome.describe());
    if (isExact)
        note(Tr::tr("answered after %1").arg(delayText(outcome)));
    return Success;
}

void startSending(SourceRun &run, const Result<TypedCommand> &command, bool mayBeHazard)
{
    if (!command) {
        run.stop(printError(WrongCall, command.error()));
        return;
    }
    if (!command->hazard.isEmpty() && !mayBeHazard) {
        run.stop(printError(Failure, Tr::tr("not sent without --force. %1").arg(command->hazard)));
        return;
    }
    if (!command->hazard.isEmpty())
        note(command->hazard);
    if (command->isExact)
        note(Tr::tr("sending %1").arg(toHex(view(command->bytes))));
    command->sendThrough(
        run.conversation(),
        run.unlessInterrupted([&run, isExact = command->isExact](const Outcome &outcome) {
            run.stop(printOutcome(outcome, isExact));
        }));
}

ExitCode sendCommand(const QCommandLineParser &parser)
{
    const bool isExact = isExactCall(parser);
    if (parser.positionalArguments().size() < (isExact ? 1 : 2))
        return printUsageError(sendVerb());
    const Result<SourceCall> call = SourceCall::from(parser);
    const Result<CommandBuilder> build = builderFrom(parser);
    if (!call || !build)
        return printError(WrongCall, call ? build.error() : call.error());
    if (const std::optional<Error> error =
            call->checkToSend([&](const Family &family) { return (*build)(&family).failure(); }))
        return printError(WrongCall, error->message);

    SourceRun run(*call, {.isMonitoring = false, .reconnects = false});
    const auto start = [&](const Family *family) {
        Result<TypedCommand> command = (*build)(family);
        if (command)
            command->addEffect(family, run.conversation().state().identity());
        // Whoever names a command has said what it does, but may not know that it harms hardware.
        const bool isMeant = !isExact && command && !harmsHardware(command->hazard, *family);
        startSending(run, command, isMeant || parser.isSet("force"));
    };
    return isExact ? run.execAfterSearch(start)
                   : run.execJob([&start](const Family &family) { start(&family); });
}

} // namespace

Verb sendVerb()
{
    return {"send", "SOURCE ID [FIELD=VALUE...] | --hex HEX | --text LINE",
            Tr::tr("Sends a command, exact bytes or a line, or asks for a report, and prints the "
                   "reply as decode does."),
            addSendOptions, sendCommand};
}

} // namespace Binnacle::Cli
