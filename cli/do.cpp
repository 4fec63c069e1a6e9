#include "cli/sourcerun.h"
#include "core/base/controlcharacters.h"
#include "core/base/tr.h"
#include "core/geodesy/typedcoordinates.h"
#include "core/logs/jsonwriter.h"
#include "core/session/actiontask.h"
#include "core/session/identifytask.h"
#include "core/session/surveytask.h"
#include "core/session/timingeffects.h"

namespace Binnacle::Cli {

namespace {

void addDoOptions(QCommandLineParser &parser)
{
    parser.addOption(
        {"at", Tr::tr("The position in WGS 84, for an action that needs one."), "LAT,LON,HEIGHT"});
    parser.addOption({"force", Tr::tr("Confirm an action that erases something.")});
    parser.addOption({"wait", Tr::tr("Follow a survey until it is complete.")});
    addOptionsOfSource(parser);
}

ExitCode printActions(const Family &family, const Identity &identity)
{
    if (family.actionInfos.empty())
        note(Tr::tr("%1 has no actions").arg(family.name));
    TextBuffer out;
    for (const ActionInfo &action : family.actionInfos) {
        const Whereabouts anywhere =
            whereaboutsAt(QDateTime::currentDateTimeUtc(), Geodetic{0, 0, 0});
        const Result<ActionPlan> plan = planAction({action.name, anywhere}, family, identity);
        JsonWriter json(out);
        json.object([&] {
            json.key("name").string(action.name);
            json.key("title").string(action.title);
            json.key("explanation").string(action.explanation);
            json.key("needs_position").flag(action.needsPosition);
            json.key("hazard").stringOrNull(plan ? plan->hazard : QString());
            json.key("effect").stringOrNull(effectOf(action, family, identity));
            json.key("unavailable").stringOrNull(plan.error());
        });
        out << '\n';
    }
    return print(toByteArray(out.text()));
}

std::optional<Error> whyNotPerformed(const ActionCall &call, const Family &family,
                                     const Identity &identity)
{
    const Result<ActionPlan> plan = checkAction(call, family, identity);
    if (plan && !plan->hazard.isEmpty() && call.hazards == Hazards::Refuse)
        return Error{whyConsentIsNeeded(plan->hazard)};
    return plan.failure();
}

ExitCode printActionResult(const ActionProgress &done)
{
    if (!done.outcome.isSuccess() || done.worstHealth() == Severity::Fault) {
        if (!done.profilePath.isEmpty())
            note(Tr::tr("the settings from before are in %1").arg(done.profilePath));
        return printError(Failure, done.describe());
    }
    return print(withControlsEscaped(done.describe()).toUtf8() + '\n');
}

void waitForSurvey(SourceRun &run)
{
    run.connection().start(
        followSurvey(run.unlessInterrupted([&run](const SurveyProgress &progress) {
            if (progress.stage == SurveyProgress::Stage::Running)
                note(progress.describe());
            else if (progress.stage == SurveyProgress::Stage::Failed)
                run.stop(printError(Failure, progress.describe()));
            else
                run.stop(print(progress.describe().toUtf8() + '\n'));
        })));
}

void performOn(SourceRun &run, ActionCall call, bool waits, const Family &family,
               const Identity &identity)
{
    call.known = whereaboutsAt(QDateTime::currentDateTimeUtc(), call.known.position);
    if (const std::optional<Error> error = whyNotPerformed(call, family, identity)) {
        run.stop(printError(WrongCall, error->message));
        return;
    }
    const ActionInfo &action = *findAction(family, call.name);
    if (waits && !action.startsSurvey) {
        run.stop(printError(WrongCall, Tr::tr("--wait goes with the action survey")));
        return;
    }
    if (const QString effect = effectOf(action, family, identity); !effect.isEmpty())
        note(effect);
    run.connection().start(
        performAction(call, run.unlessInterrupted([&run, waits](const ActionProgress &progress) {
            if (progress.stage != ActionProgress::Stage::Done)
                return;
            if (waits && progress.outcome.isSuccess())
                waitForSurvey(run);
            else
                run.stop(printActionResult(progress));
        })));
}

ExitCode doAction(const QCommandLineParser &parser)
{
    const QStringList arguments = parser.positionalArguments();
    if (arguments.isEmpty() || arguments.size() > 2)
        return printUsageError(doVerb());
    const Result<SourceCall> source = SourceCall::from(parser);
    if (!source)
        return printError(WrongCall, source.error());
    std::optional<Geodetic> position;
    if (parser.isSet("at")) {
        const Result<Geodetic> place = parsePlace(parser.value("at"));
        if (!place)
            return printError(WrongCall, "--at: " + place.error());
        position = *place;
    }
    const bool isListing = arguments.size() == 1;
    const ActionCall call{actionNameFromText(arguments.value(1)),
                          whereaboutsAt(QDateTime::currentDateTimeUtc(), position),
                          parser.isSet("force") ? Hazards::Accept : Hazards::Refuse};
    const auto check = [&](const Family &family) {
        return isListing ? std::nullopt : whyNotPerformed(call, family, {});
    };
    if (const std::optional<Error> error = source->checkToSend(check);
        error && !(isListing && source->source.isLive()))
        return printError(WrongCall, error->message);

    SourceRun run(*source, {.reconnects = false});
    return run.execJob([&](const Family &family) {
        run.connection().start(identifyReceiver([&](const Identity &identity) {
            if (isListing)
                run.stop(printActions(family, identity));
            else
                performOn(run, call, parser.isSet("wait"), family, identity);
        }));
    });
}

} // namespace

Verb doVerb()
{
    return {"do", "SOURCE [ACTION]",
            Tr::tr("Lists a receiver's actions, or performs one, such as cold-start."),
            addDoOptions, doAction};
}

} // namespace Binnacle::Cli
