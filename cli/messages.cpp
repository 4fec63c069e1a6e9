#include "cli/console.h"
#include "core/base/tr.h"
#include "core/logs/messagereference.h"
#include "core/logs/packetjson.h"
#include "core/protocols/registry.h"

namespace Binnacle::Cli {

namespace {

// With no name, all of them; for a family or a model, its first.
Result<std::vector<const Protocol *>> protocolsFrom(const QString &name)
{
    if (name.isEmpty())
        return registry().protocols();
    if (const Protocol *protocol = registry().findProtocol(name.trimmed().toLower()))
        return std::vector{protocol};
    const Result<const Family *> family = familyFrom(name);
    return family ? Result(std::vector{(*family)->protocols.front()}) : Error{family.error()};
}

ExitCode listMessages(const QCommandLineParser &parser)
{
    const QStringList arguments = parser.positionalArguments();
    if (arguments.size() > 1)
        return printUsageError(messagesVerb());
    const Result<std::vector<const Protocol *>> wanted = protocolsFrom(arguments.value(0));
    if (!wanted)
        return printError(WrongCall, wanted.error());

    if (parser.isSet("markdown")) {
        QStringList pages;
        for (const Protocol *protocol : *wanted)
            pages << messageReference(*protocol);
        return print(pages.join(u'\n').toUtf8());
    }
    TextBuffer out;
    for (const Protocol *protocol : *wanted) {
        for (const MessageType &type : protocol->messages)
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
