#include "core/testing/boardtest.h"

#include "core/base/numbertext.h"
#include "core/base/tr.h"
#include "core/logs/jsonfile.h"
#include "core/scripts/scriptcheck.h"

#include <QHash>

namespace Binnacle {

namespace {

Result<Script> profileAsScript(const QString &path, Persistence persistence)
{
    const Result<Profile> profile = Profile::load(path);
    if (!profile)
        return Error{profile.error()};
    Script script;
    if (!profile->settings.isEmpty())
        script.steps.push_back(
            {1, QStringLiteral("profile"), SetStep{*profile, persistence, true}});
    return script;
}

} // namespace

Result<BoardTest> BoardTest::load(const QString &path, const Options &options)
{
    const Result<QByteArray> text = loadText(path);
    if (!text)
        return Error{text.error()};
    const bool isProfile = text->trimmed().startsWith('{');
    const Result<Script> script =
        isProfile ? profileAsScript(path, options.persistence) : Script::load(path);
    if (!script)
        return Error{script.error()};
    if (script->steps.empty() && script->mistakes.empty())
        return Error{Tr::tr("%1 sets and tests nothing, so every board would pass").arg(path)};

    QStringList lines;
    for (const ScriptMistake &mistake :
         checkScript(*script, {.family = options.family, .hazards = options.hazards}))
        lines << path + QLatin1String(": ") + (isProfile ? mistake.message : mistake.toString());
    if (!lines.isEmpty())
        return Error{lines.join(u'\n')};
    return BoardTest{*script, options, isProfile};
}

QStringList BoardTest::columns() const
{
    QStringList names;
    QHash<QString, int> counts;
    for (const ScriptStep &step : script.steps) {
        if (!step.isExpectation() && !isProfile)
            continue;
        const int count = ++counts[step.text];
        names << (count == 1 ? step.text
                             : QStringLiteral("%1 (%2)").arg(step.text, QString::number(count)));
    }
    return names;
}

Verdict BoardTest::verdictOf(const ScriptResult &result) const
{
    Verdict verdict{result.state == ScriptResult::State::Passed, result.reason};
    QStringList caveats;
    for (std::size_t i = 0; i < script.steps.size(); ++i) {
        const StepResult step = result.steps.value(static_cast<qsizetype>(i));
        if (!step.caveat.isEmpty())
            caveats << step.caveat;
        // A profile has no lines to name.
        if (isProfile && !step.reason.isEmpty())
            verdict.reason = step.reason;
        if (!script.steps.at(i).isExpectation() && !isProfile)
            continue;
        const bool hasEnded =
            step.state == StepResult::State::Passed || step.state == StepResult::State::Failed;
        const Measured measured = hasEnded ? step.measured : Measured();
        verdict.values << (measured.number ? numberToText(*measured.number, 3) : measured.text);
    }
    if (isProfile && !result.mistakes.empty())
        verdict.reason = result.mistakes.front().message;
    if (verdict.hasPassed)
        verdict.reason = caveats.join(u"; ");
    return verdict;
}

} // namespace Binnacle
