#include "cli/sourcerun.h"
#include "core/base/tr.h"
#include "core/logs/profile.h"

namespace Binnacle::Cli {

namespace {

void addSetOptions(QCommandLineParser &parser)
{
    parser.addOption(
        {"profile", Tr::tr("Also apply the settings in this profile, as written by get."), "FILE"});
    parser.addOption({"save", Tr::tr("Keep the changes after power-off.")});
    parser.addOption(
        {"force", Tr::tr("Also make changes that could cut Binnacle off from the receiver.")});
    addOptionsOfSource(parser);
}

// Prints what the receiver reports now.
ExitCode printResults(const SettingResults &results)
{
    ExitCode code = Success;
    for (const SettingResult &result : results) {
        if (!result.detail.isEmpty())
            note(QStringLiteral("%1: %2").arg(result.name, result.detail));
        if (!result.isSuccess())
            code = Failure;
    }
    return print(settingsToJson(valuesOf(results), nullptr)) == Success ? code : Failure;
}

ExitCode setSettings(const QCommandLineParser &parser)
{
    const QStringList arguments = parser.positionalArguments();
    if (arguments.size() < (parser.isSet("profile") ? 1 : 2))
        return printUsageError(setVerb());
    const Result<SourceCall> call = SourceCall::from(parser);
    const Result<QList<Assignment>> typed = assignmentsFrom(arguments.mid(1));
    if (!call || !typed)
        return printError(WrongCall, call ? typed.error() : call.error());
    const Result<Profile> profile =
        parser.isSet("profile") ? Profile::load(parser.value("profile")) : Result(Profile());
    if (!profile)
        return printError(Failure, profile.error());

    const auto changesFor = [&](const Family &family) {
        return Profile{profile->family, profile->settings + *typed}.settingsFor(family);
    };
    if (const std::optional<Error> error =
            call->checkToSend([&](const Family &family) { return changesFor(family).failure(); }))
        return printError(WrongCall, error->message);

    SourceRun run(*call, {.isMonitoring = false, .reconnects = false});
    return run.execJob([&](const Family &family) {
        const Result<Settings> changes = changesFor(family);
        if (!changes) {
            run.stop(printError(WrongCall, changes.error()));
            return;
        }
        const Persistence persistence =
            parser.isSet("save") ? Persistence::Permanent : Persistence::UntilPowerOff;
        const Hazards hazards = parser.isSet("force") ? Hazards::Accept : Hazards::Refuse;
        const auto write = [&run, persistence, hazards](const Settings &settings) {
            run.conversation().writeSettings(
                settings, persistence,
                [&run](const SettingResults &results) { run.stop(printResults(results)); },
                hazards);
        };
        // Of a profile only what differs is sent, unless all of it is to be made permanent.
        if (!parser.isSet("profile") || persistence == Persistence::Permanent) {
            write(*changes);
            return;
        }
        run.conversation().readSettings(
            changes->names(), [&family, write, wanted = *changes](const SettingResults &results) {
                write(differencesFrom(valuesOf(results), wanted, family));
            });
    });
}

} // namespace

Verb setVerb()
{
    return {"set", "SOURCE NAME=VALUE... [--profile FILE] [--save]",
            Tr::tr("Changes settings, reads them back and prints the result."), addSetOptions,
            setSettings};
}

} // namespace Binnacle::Cli
