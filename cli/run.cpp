#include "cli/sourcerun.h"
#include "core/base/tr.h"
#include "core/scripts/scriptcheck.h"
#include "core/scripts/scriptrun.h"
#include "core/scripts/scriptwords.h"

namespace Binnacle::Cli {

namespace {

void addRunOptions(QCommandLineParser &parser)
{
    parser.addOption(
        {"check", Tr::tr("Only check the script. Without a SOURCE, nothing is opened.")});
    parser.addOption({"json", Tr::tr("Print the result as one JSON object.")});
    parser.addOption(
        {"force", Tr::tr("Also run steps that could erase something or cut the link.")});
    addOptionsOfSource(parser);
}

// Prints each step as it ends, or with --json all of them at the end.
class ScriptPrinter
{
public:
    explicit ScriptPrinter(const QCommandLineParser &parser)
        : m_path(parser.positionalArguments().last())
        , m_isJson(parser.isSet("json"))
    {}

    // Returns the exit code once the script has ended.
    std::optional<ExitCode> take(const ScriptResult &result);

private:
    static QString lineOf(const StepResult &step);

    QString m_path;
    bool m_isJson;
    qsizetype m_printed = 0;
    qsizetype m_noticedStep = 0;
    qsizetype m_noticed = 0; // of that step
};

QString ScriptPrinter::lineOf(const StepResult &step)
{
    const bool hasPassed = step.state == StepResult::State::Passed;
    const QString detail = hasPassed ? step.measured.text : step.reason;
    const char *word = step.state == StepResult::State::Stopped ? "STOP" : "FAIL";
    return QStringLiteral("%1 %2 %3  %4%5\n")
        .arg(QLatin1String(hasPassed ? "PASS" : word), QString::number(step.line).rightJustified(4),
             secondsText(step.took).rightJustified(8), step.text,
             detail.isEmpty() ? QString() : QStringLiteral("  (%1)").arg(detail));
}

std::optional<ExitCode> ScriptPrinter::take(const ScriptResult &result)
{
    const qsizetype ended = result.current ? *result.current + (result.isFinished() ? 1 : 0) : 0;
    while (!m_isJson && m_printed < ended) {
        if (print(lineOf(result.steps.at(m_printed++)).toUtf8()) != Success)
            return Failure;
    }
    if (result.current) {
        const QStringList &notices = result.steps.at(*result.current).notices;
        if (std::exchange(m_noticedStep, *result.current) != *result.current)
            m_noticed = 0;
        while (m_noticed < notices.size())
            note(notices.at(m_noticed++));
    }
    if (!result.isFinished())
        return std::nullopt;
    for (const ScriptMistake &mistake : result.mistakes)
        note(m_path + (mistake.line > 0 ? ", " : ": ") + mistake.toString());
    if (m_isJson && print(result.toJson()) != Success)
        return Failure;
    if (result.state == ScriptResult::State::Mistaken)
        return WrongCall;
    return printError(result.state == ScriptResult::State::Passed ? Success : Failure,
                      result.describe());
}

ExitCode runOnReceiver(const SourceCall &call, const Script &script, const ScriptOptions &options,
                       ScriptPrinter &printer)
{
    SourceRun run(call, {.reconnects = false});
    bool hasEnded = false;
    run.connection().start(runScript(script, options, [&](const ScriptResult &result) {
        if (const auto code = hasEnded ? std::nullopt : printer.take(result)) {
            hasEnded = true;
            run.stop(*code);
        }
    }));
    const ExitCode code = run.exec();
    run.connection().close();
    return code;
}

ExitCode runScriptFile(const QCommandLineParser &parser)
{
    const QStringList arguments = parser.positionalArguments();
    const bool hasSource = arguments.size() == 2;
    if (!hasSource && !(arguments.size() == 1 && parser.isSet("check")))
        return printUsageError(runVerb());
    const ScriptOptions options{parser.isSet("force") ? Hazards::Accept : Hazards::Refuse,
                                parser.isSet("check")};
    ScriptTarget target{.hazards = options.hazards, .canSend = !parser.isSet("listen-only")};
    std::optional<SourceCall> call;
    if (hasSource) {
        const Result<SourceCall> given = SourceCall::from(parser);
        if (!given)
            return printError(WrongCall, given.error());
        if (!given->source.isLive())
            return printError(WrongCall, Tr::tr("%1 is not a port, and a script needs a receiver")
                                             .arg(given->source.toString()));
        call = *given;
        target.family = call->knownFamily();
    } else if (const QString name = parser.value("protocol"); !name.isEmpty() && name != u"auto") {
        const Result<const Family *> family = familyFrom(name);
        if (!family)
            return printError(WrongCall, family.error());
        target.family = *family;
    }
    const Result<Script> script = Script::load(arguments.last());
    if (!script)
        return printError(Failure, script.error());

    ScriptPrinter printer(parser);
    ScriptResult checked = ScriptResult::of(*script);
    checked.mistakes = checkScript(*script, target);
    if (call && checked.mistakes.empty())
        return runOnReceiver(*call, *script, options, printer);
    checked.state =
        checked.mistakes.empty() ? ScriptResult::State::Passed : ScriptResult::State::Mistaken;
    return printer.take(checked).value_or(Failure);
}

} // namespace

Verb runVerb()
{
    return {"run", "SOURCE SCRIPT",
            Tr::tr("Runs a script of commands, settings, actions, waits and expectations."),
            addRunOptions, runScriptFile};
}

} // namespace Binnacle::Cli
