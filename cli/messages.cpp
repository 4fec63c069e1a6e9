#include "cli/console.h"
#include "core/base/tr.h"
#include "core/logs/messagereference.h"
#include "core/logs/packetjson.h"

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

    if (parser.isSet("markdown")) {
        QStringList pages;
        for (const Family *family : *wanted)
            pages << messageReference(*family);
        return print(pages.join(u'\n').toUtf8());
    }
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
            [](QCommandLineParser &parser) {
                parser.addOption({"markdown", Tr::tr("Print a reference page instead.")});
            },
            listMessages};
}

} // namespace Binnacle::Cli
