#include "cli/sourcerun.h"
#include "core/base/tr.h"
#include "core/logs/packetjson.h"
#include "core/protocols/commands.h"

namespace Binnacle::Cli {

namespace {

ExitCode printOutcome(const Outcome &outcome)
{
    TextBuffer out;
    for (const StoredPacket &reply : outcome.replies)
        writePacketJson(reply, out);
    if (print(toByteArray(out.text())) != Success)
        return Failure;
    if (outcome.kind == Outcome::Kind::Answered)
        return Success;
    return printError(outcome.isSuccess() ? Success : Failure, outcome.describe());
}

ExitCode sendCommand(const QCommandLineParser &parser)
{
    const QStringList arguments = parser.positionalArguments();
    if (arguments.size() < 2)
        return printUsageError(sendVerb());
    const Result<SourceCall> call = SourceCall::from(parser);
    const Result<QList<Assignment>> assignments = assignmentsFrom(arguments.mid(2));
    if (!call || !assignments)
        return printError(WrongCall, call ? assignments.error() : call.error());
    const auto build = [&](const Family &family) {
        return buildCommand(family, {arguments.at(1), *assignments}, Purpose::Sending);
    };
    if (const std::optional<Error> error =
            call->checkToSend([&](const Family &family) { return build(family).failure(); }))
        return printError(WrongCall, error->message);

    SourceRun run(*call, {.isMonitoring = false, .reconnects = false});
    return run.execJob([&](const Family &family) {
        const Result<QByteArray> frame = build(family);
        const Result<StoredPacket> command =
            frame ? checkCommand(family, *frame) : Error{frame.error()};
        if (!command) {
            run.stop(printError(WrongCall, command.error()));
            return;
        }
        if (const QString hazard = hazardOf(*command); !hazard.isEmpty())
            note(hazard);
        run.conversation().send(*frame, run.unlessInterrupted([&run](const Outcome &outcome) {
            run.stop(printOutcome(outcome));
        }));
    });
}

} // namespace

Verb sendVerb()
{
    return {"send", "SOURCE ID [FIELD=VALUE...]",
            Tr::tr("Sends a command, or asks for a report, and prints the reply as decode does."),
            addOptionsOfSource, sendCommand};
}

} // namespace Binnacle::Cli
