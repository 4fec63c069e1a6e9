#include "cli/sourcerun.h"
#include "core/base/tr.h"
#include "core/logs/packetjson.h"

namespace Binnacle::Cli {

namespace {

void addDecodeOptions(QCommandLineParser &parser)
{
    parser.addOption({"commands", Tr::tr("Read the bytes as sent to a receiver.")});
    addOptionsOfSource(parser);
}

ExitCode decodeSource(const QCommandLineParser &parser)
{
    if (parser.positionalArguments().size() != 1)
        return printUsageError(decodeVerb());
    Result<SourceCall> call = SourceCall::from(parser);
    if (!call)
        return printError(WrongCall, call.error());
    const Direction direction = parser.isSet("commands") ? Direction::Command : Direction::Report;
    // A source of commands is not a receiver, and must not be polled.
    call->source.isListenOnly = call->source.isListenOnly || direction == Direction::Command;

    Output output;
    SourceRun run(*call, {.direction = direction});
    run.setPacketSink([&](const Packet &packet) {
        if (packet.direction == direction)
            writePacketJson(StoredPacket(packet), output.buffer());
    });
    return run.execInto(output);
}

} // namespace

Verb decodeVerb()
{
    return {"decode", "SOURCE [--commands]", Tr::tr("Prints a JSON line for each packet."),
            addDecodeOptions, decodeSource};
}

} // namespace Binnacle::Cli
