#include "cli/console.h"
#include "core/logs/packetjson.h"
#include "core/protocols/families.h"
#include "core/wire/tr.h"

namespace Binnacle::Cli {

namespace {

ExitCode listMessages(const QCommandLineParser &parser)
{
    const QStringList arguments = parser.positionalArguments();
    if (arguments.size() > 1)
        return complainOfUsage(messagesVerb());
    std::vector<const Family *> wanted = families();
    if (!arguments.isEmpty()) {
        const Result<const Family *> family = familyFrom(arguments.first());
        if (!family)
            return complain(WrongCall, family.error());
        wanted = {*family};
    }

    TextBuffer out;
    for (const Family *family : wanted) {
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
