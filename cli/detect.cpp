#include "cli/sourcerun.h"
#include "core/base/tr.h"
#include "core/logs/jsonwriter.h"
#include "core/protocols/receivername.h"
#include "core/session/identifytask.h"

namespace Binnacle::Cli {

namespace {

// A file's first packets may be a few sentences from before a switch to binary.
constexpr qint64 EnoughPackets = 5000;

ExitCode printDetection(const LinkStatus &status, const Family &family, const Identity &identity)
{
    TextBuffer out;
    JsonWriter json(out);
    json.object([&] {
        json.key("protocol").string(family.name);
        json.key("baud").number(status.line ? std::optional(status.line->baud) : std::nullopt, 0);
        json.key("framing").stringOrNull(status.line ? status.line->framing() : QString());
        const bool wasAsked = status.canSend && !family.probes.empty();
        json.key("answers").flag(
            wasAsked ? std::optional(status.phase != LinkStatus::Phase::NoAnswer) : std::nullopt);
        json.key("identity").object([&] {
            json.key("family").string(familyOfReceiver(identity, &family)->title);
            json.key("model").stringOrNull(identity.model);
            json.key("firmware").stringOrNull(identity.firmware);
            json.key("firmware_date").stringOrNull(identity.firmwareDate);
            json.key("serial_number").stringOrNull(identity.serialNumber);
            json.key("channels").number(identity.channels, 0);
        });
    });
    out << '\n';
    return print(toByteArray(out.text()));
}

ExitCode detectFile(SourceRun &run)
{
    QObject::connect(&run.connection(), &Connection::changed, &run, [&run] {
        if (run.connection().status().counts.good >= EnoughPackets)
            run.connection().close();
    });
    if (const ExitCode code = run.exec(); code != Success)
        return code;
    const Family *family = run.conversation().decoder().mainFamily();
    if (family == nullptr)
        return printError(Failure, Tr::tr("every packet is damaged"));
    return printDetection(run.connection().status(), *family,
                          run.conversation().state().identity());
}

ExitCode detectReceiver(SourceRun &run)
{
    return run.execJob([&run](const Family &family) {
        const auto finish = [&run, &family,
                             status = run.connection().status()](const Identity &identity) {
            if (status.counts.good == 0)
                run.connection().close();
            else
                run.stop(printDetection(status, family, identity));
        };
        run.connection().start(identifyReceiver(finish));
    });
}

ExitCode detectSource(const QCommandLineParser &parser)
{
    if (parser.positionalArguments().isEmpty())
        return printUsageError(detectVerb());
    const Result<SourceCall> call = callForAllArguments(parser);
    if (!call)
        return printError(WrongCall, call.error());
    SourceRun run(*call, {.reconnects = false, .alwaysDetects = true});
    return call->source.isLive() ? detectReceiver(run) : detectFile(run);
}

} // namespace

Verb detectVerb()
{
    return {
        "detect", "SOURCE",
        Tr::tr("Detects the protocol, baud rate, framing and identity of a receiver or a file."),
        addOptionsOfSource, detectSource};
}

} // namespace Binnacle::Cli
