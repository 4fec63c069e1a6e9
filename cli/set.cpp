#include "cli/sourcerun.h"
#include "core/base/tr.h"
#include "core/logs/profile.h"
#include "core/protocols/timingsettings.h"
#include "core/report/meanposition.h"
#include "core/session/timingeffects.h"

namespace Binnacle::Cli {

namespace {

void addSetOptions(QCommandLineParser &parser)
{
    parser.addOption(
        {"profile", Tr::tr("Also apply the settings in this profile, as written by get."), "FILE"});
    parser.addOption({"position-from",
                      Tr::tr("Set fixed-position to the mean of the fixes in this log."), "LOG"});
    parser.addOption({"save", Tr::tr("Keep the changes after power-off.")});
    parser.addOption({"force", Tr::tr("Also make changes that could cut Binnacle off from the "
                                      "receiver or harm its oscillator.")});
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

Result<QList<Assignment>> withMeanPosition(QList<Assignment> typed, const QString &path)
{
    const Result<Source> log = Source::parse(path);
    const Result<MeanPosition> mean =
        log ? MeanPosition::of(*log, [](double) { return true; }) : Error{log.error()};
    if (!mean)
        return Error{"--position-from: " + mean.error()};
    note(mean->describe());
    typed.prepend({SettingName::FixedPosition, settingToText(positionValue(mean->position))});
    return typed;
}

struct SetCall
{
    Profile profile;
    QList<Assignment> typed;
    bool hasProfile = false;
    Persistence persistence = Persistence::UntilPowerOff;
    Hazards hazards = Hazards::Refuse;

    Result<Settings> changesFor(const Family &family) const
    {
        return Profile{profile.family, profile.settings + typed}.settingsFor(family);
    }
};

void writeChanges(SourceRun &run, const SetCall &call, const Family &family,
                  const Settings &reported)
{
    const Settings typed = *parseSettings(family, call.typed);
    Settings ofProfile = *call.changesFor(family);
    for (const Setting &setting : typed)
        ofProfile.remove(setting.name);
    if (const QString left = leaveOutSite(ofProfile, reported, family); !left.isEmpty())
        note(left);
    const Settings changes = Stock::overlaid(ofProfile, typed);

    const Settings different = differencesFrom(reported, changes, family);
    const Identity &identity = run.conversation().state().identity();
    if (const QString effect = effectOf(different, family, identity); !effect.isEmpty())
        note(effect);
    // Of a profile only what differs is sent, unless all of it is to be made permanent.
    const bool sendsAll = !call.hasProfile || call.persistence == Persistence::Permanent;
    run.conversation().writeSettings(
        sendsAll ? changes : different, call.persistence,
        [&run](const SettingResults &results) { run.stop(printResults(results)); }, call.hazards);
}

void startSetting(SourceRun &run, const SetCall &call, const Family &family)
{
    const Result<Settings> changes = call.changesFor(family);
    if (!changes) {
        run.stop(printError(WrongCall, changes.error()));
        return;
    }
    // What a change does to a timing receiver depends on its model, and on what it has now.
    const bool compares = call.hasProfile && call.persistence == Persistence::UntilPowerOff;
    if (!compares && !family.effect) {
        writeChanges(run, call, family, {});
        return;
    }
    run.conversation().readSettings(changes->names(),
                                    run.unlessInterrupted([&](const SettingResults &results) {
                                        writeChanges(run, call, family, valuesOf(results));
                                    }));
}

ExitCode setSettings(const QCommandLineParser &parser)
{
    const QStringList arguments = parser.positionalArguments();
    const bool hasProfile = parser.isSet("profile");
    const bool hasLog = parser.isSet("position-from");
    if (arguments.size() < (hasProfile || hasLog ? 1 : 2))
        return printUsageError(setVerb());
    const Result<SourceCall> source = SourceCall::from(parser);
    Result<QList<Assignment>> typed = assignmentsFrom(arguments.mid(1));
    if (!source || !typed)
        return printError(WrongCall, source ? typed.error() : source.error());
    if (hasLog)
        typed = withMeanPosition(*typed, parser.value("position-from"));
    const Result<Profile> profile =
        hasProfile ? Profile::load(parser.value("profile")) : Result(Profile());
    if (!profile || !typed)
        return printError(Failure, profile ? typed.error() : profile.error());

    const SetCall call{*profile, *typed, hasProfile,
                       parser.isSet("save") ? Persistence::Permanent : Persistence::UntilPowerOff,
                       parser.isSet("force") ? Hazards::Accept : Hazards::Refuse};
    if (const std::optional<Error> error = source->checkToSend(
            [&](const Family &family) { return call.changesFor(family).failure(); }))
        return printError(WrongCall, error->message);

    SourceRun run(*source, {.isMonitoring = false, .reconnects = false});
    return run.execJob([&](const Family &family) { startSetting(run, call, family); });
}

} // namespace

Verb setVerb()
{
    return {"set", "SOURCE NAME=VALUE... [--profile FILE] [--save]",
            Tr::tr("Changes settings, reads them back and prints the result."), addSetOptions,
            setSettings};
}

} // namespace Binnacle::Cli
