#include "cli/sourcerun.h"
#include "core/base/tr.h"
#include "core/logs/profile.h"

#include <map>

namespace Binnacle::Cli {

namespace {

ExitCode printSettings(const SettingResults &results, const Family &family, bool isProfile)
{
    Settings settings;
    std::map<QString, QStringList> leftOut; // by reason
    for (const SettingResult &result : results) {
        // A profile holds what can be read, but a setting that was asked for by name has to come.
        if (result.value)
            settings.set(result.name, *result.value);
        else if (result.kind == SettingResult::Kind::Failed || !isProfile)
            return printError(
                Failure, Tr::tr("cannot read %1: %2")
                             .arg(isProfile ? Tr::tr("the settings") : result.name, result.detail));
        else if (result.kind == SettingResult::Kind::Unavailable)
            leftOut[result.detail] << result.name;
    }
    for (const auto &[why, names] : leftOut) {
        note(Tr::tr("left out %1: %2").arg(names.join(u", "), why));
    }
    return print(settingsToJson(settings, isProfile ? &family : nullptr));
}

ExitCode getSettings(const QCommandLineParser &parser)
{
    QStringList names = parser.positionalArguments();
    if (names.isEmpty())
        return printUsageError(getVerb());
    names.removeFirst();
    std::ranges::transform(names, names.begin(), settingNameFromText);
    const Result<SourceCall> call = SourceCall::from(parser);
    if (!call)
        return printError(WrongCall, call.error());
    if (const std::optional<Error> error =
            call->checkToSend([&](const Family &family) { return checkSettings(family, names); }))
        return printError(WrongCall, error->message);

    SourceRun run(*call, {.isMonitoring = false, .reconnects = false});
    return run.execJob([&](const Family &family) {
        run.conversation().readSettings(
            names, run.unlessInterrupted([&run, &family, &names](const SettingResults &results) {
                run.stop(printSettings(results, family, names.isEmpty()));
            }));
    });
}

} // namespace

Verb getVerb()
{
    return {"get", "SOURCE [NAME...]",
            Tr::tr("Prints the receiver's settings as one JSON object, which is also a profile."),
            addOptionsOfSource, getSettings};
}

} // namespace Binnacle::Cli
