#include "cli/sourcerun.h"
#include "core/base/tr.h"
#include "core/logs/aidingfile.h"
#include "core/logs/export/exportrun.h"
#include "core/logs/jsonfile.h"
#include "core/session/sendinturn.h"

namespace Binnacle::Cli {

namespace {

void addAidingOptions(QCommandLineParser &parser)
{
    parser.addOption(
        {"force", Tr::tr("Restore data that would harm a receiver other than its own.")});
    addOptionsOfSource(parser);
}

FrameSender senderOf(SourceRun &run)
{
    return [&run](const QByteArray &frame, OutcomeCallback finished) {
        run.conversation().send(frame, std::move(finished));
    };
}

void saveAiding(SourceRun &run, const Family &family, const QString &path)
{
    sendInTurn(
        senderOf(run), family.aiding->queries,
        run.unlessInterrupted([&run, &family, path](const Outcome &outcome) {
            const Result<AidingFile> file =
                outcome.isSuccess()
                    ? AidingFile::fromReplies(family, run.conversation().state().identity(),
                                              outcome.replies, QDateTime::currentDateTimeUtc())
                    : Error{outcome.describe()};
            const std::optional<Error> error =
                file ? saveFile(path, file->toJson(), Extension::Json) : file.failure();
            run.stop(error ? printError(Failure, error->message)
                           : printError(Success, Tr::tr("saved the %1").arg(family.aiding->title)));
        }));
}

void restoreAiding(SourceRun &run, const Family &family, const AidingFile &file, bool isForced)
{
    const Result<QList<QByteArray>> frames = file.commandsFor(
        family, run.conversation().state().identity(), QDateTime::currentDateTimeUtc());
    const QString hazard = frames && !isForced ? hazardOf(family, *frames) : QString();
    if (!frames || !hazard.isEmpty()) {
        run.stop(printError(Failure, frames ? Tr::tr("not sent without --force. %1").arg(hazard)
                                            : frames.error()));
        return;
    }
    sendInTurn(senderOf(run), *frames, run.unlessInterrupted([&run](const Outcome &outcome) {
        run.stop(printError(outcome.isSuccess() ? Success : Failure, outcome.describe()));
    }));
}

// So that a wrong name is refused before the receiver is asked anything.
ExitCode checkAidingTarget(const Source &source, const QString &path)
{
    if (const std::optional<Error> error = checkExportTarget(source, path))
        return printError(WrongCall, error->message);
    if (const std::optional<Error> error = Extension::check(path, Extension::Json))
        return printError(WrongCall, cannotWrite(path, *error).message);
    const std::optional<Error> error = OutputFile::check(path, {Extension::Json});
    return error ? printError(Failure, cannotWrite(path, *error).message) : Success;
}

ExitCode runAiding(const QCommandLineParser &parser)
{
    const QStringList arguments = parser.positionalArguments();
    const bool isSaving = arguments.value(1) == u"save";
    if (arguments.size() != 3 || (!isSaving && arguments.at(1) != u"restore"))
        return printUsageError(aidingVerb());
    const Result<SourceCall> call = SourceCall::from(parser);
    const auto check = [](const Family &family) {
        return family.aiding
                   ? std::nullopt
                   : std::optional(Error{Tr::tr("%1 takes no aiding data").arg(family.title)});
    };
    if (const std::optional<Error> error = call ? call->checkToSend(check) : call.failure())
        return printError(WrongCall, error->message);
    if (const ExitCode code = isSaving ? checkAidingTarget(call->source, arguments.at(2)) : Success;
        code != Success)
        return code;
    const Result<AidingFile> file = isSaving ? AidingFile() : AidingFile::load(arguments.at(2));
    if (!file)
        return printError(Failure, file.error());

    // Detection's probe is what tells which receiver this is.
    SourceRun run(*call, {.isMonitoring = false, .reconnects = false, .alwaysDetects = true});
    return run.execJob([&](const Family &family) {
        if (const std::optional<Error> error = check(family))
            run.stop(printError(Failure, error->message));
        else if (isSaving)
            saveAiding(run, family, arguments.at(2));
        else
            restoreAiding(run, family, *file, parser.isSet("force"));
    });
}

} // namespace

Verb aidingVerb()
{
    return {
        "aiding", "SOURCE save|restore FILE",
        Tr::tr("Saves a receiver's aiding data (almanac, ephemerides) to a file, or restores it."),
        addAidingOptions, runAiding};
}

} // namespace Binnacle::Cli
