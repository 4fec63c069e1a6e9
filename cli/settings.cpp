#include "cli/console.h"
#include "core/base/tr.h"
#include "core/logs/jsonwriter.h"

namespace Binnacle::Cli {

namespace {

ExitCode listSettings(const QCommandLineParser &parser)
{
    if (parser.positionalArguments().size() > 1)
        return printUsageError(settingsVerb());
    const Result<std::vector<const Family *>> wanted =
        familiesFrom(parser.positionalArguments().value(0));
    if (!wanted)
        return printError(WrongCall, wanted.error());

    TextBuffer out;
    for (const Family *family : *wanted) {
        for (const SettingInfo &info : family->settings) {
            JsonWriter json(out);
            json.object([&] {
                json.key("protocol").string(family->name);
                json.key("name").string(info.name);
                json.key("group").string(info.group);
                json.key("title").string(info.title);
                json.key("explanation").string(info.explanation);
                json.key("values").string(info.allowedValues());
                json.key("factory").setting(info.factoryValue);
                json.key("readable").flag(info.canBeRead);
                json.key("effect").stringOrNull(info.effect);
                json.key("warning").stringOrNull(info.warning);
            });
            out << '\n';
        }
    }
    return print(toByteArray(out.text()));
}

} // namespace

Verb settingsVerb()
{
    return {"settings", "[P]", Tr::tr("Prints a JSON line for each setting that get and set know."),
            nullptr, listSettings};
}

} // namespace Binnacle::Cli
