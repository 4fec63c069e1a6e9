#include "cli/console.h"
#include "core/logs/packetjson.h"
#include "core/wire/tr.h"

namespace Binnacle::Cli {

namespace {

ExitCode listMessages(const QCommandLineParser &parser)
{
    const QStringList arguments = parser.positionalArguments();
    if (arguments.size() > 1)
        return complainOfUsage(messagesVerb());
    const Result<std::vector<const Family *>> wanted = familiesFrom(arguments.value(0));
    if (!wanted)
        return complain(WrongCall, wanted.error());

    TextBuffer out;
    for (const Family *family : *wanted) {
        for (const MessageType &type : family->messages)
            writeMessageJson(type, out);
    }
    return print(toByteArray(out.text()));
}

} // namespace

Verb messagesVerb()
{
    return {"messages", "[P]", Tr::tr("Prints a JSON line for each message, with its fields."),
            nullptr, listMessages};
}

} // namespace Binnacle::Cli
