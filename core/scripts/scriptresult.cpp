#include "core/scripts/scriptresult.h"

#include "core/base/tr.h"
#include "core/logs/jsonwriter.h"
#include "core/scripts/scriptwords.h"

#include <array>

namespace Binnacle {

namespace {

void writeSeconds(JsonWriter &json, Duration duration)
{
    json.key("seconds").number(std::chrono::duration<double>(duration).count(), 3);
}

void writeStepJson(JsonWriter &json, const StepResult &step)
{
    static constexpr std::array States{"not-run", "running", "passed", "failed", "stopped"};
    json.key("line").number(step.line, 0);
    json.key("step").string(step.text);
    json.key("result").word(States.at(static_cast<std::size_t>(step.state)));
    json.key("measured").stringOrNull(step.measured.text);
    json.key("value").number(step.measured.number, 9);
    json.key("unit").stringOrNull(step.measured.unit);
    json.key("reason").stringOrNull(step.reason);
    writeSeconds(json, step.took);
}

} // namespace

ScriptResult ScriptResult::of(const Script &script)
{
    ScriptResult result;
    for (const ScriptStep &step : script.steps)
        result.steps << StepResult{step.line, step.text};
    return result;
}

QString ScriptResult::describe() const
{
    switch (state) {
    case State::Running:
        return current ? Tr::tr("step %1 of %2").arg(*current + 1).arg(steps.size())
                       : Tr::tr("checking the script against the receiver");
    case State::Passed:
        return current ? Tr::tr("passed in %1").arg(secondsText(took))
                       : Tr::tr("the script has no mistakes");
    case State::Failed:
        return Tr::tr("failed at %1").arg(reason);
    case State::Mistaken:
        return Tr::tr("no step was run, because the script has mistakes");
    case State::Stopped:
        break;
    }
    return Tr::tr("not finished: %1").arg(reason);
}

QByteArray ScriptResult::toJson() const
{
    static constexpr std::array States{"running", "passed", "failed", "mistakes", "stopped"};
    TextBuffer out;
    JsonWriter json(out);
    json.object([&] {
        const bool isOnlyChecked = state == State::Passed && !current;
        json.key("result").word(isOnlyChecked ? "checked"
                                              : States.at(static_cast<std::size_t>(state)));
        json.key("reason").stringOrNull(reason);
        writeSeconds(json, took);
        json.key("model").stringOrNull(identity.model);
        json.key("firmware").stringOrNull(identity.firmware);
        json.key("serial_number").stringOrNull(identity.serialNumber);
        json.key("mistakes").array([&] {
            for (const ScriptMistake &mistake : mistakes) {
                json.object([&] {
                    json.key("line").number(mistake.line, 0);
                    json.key("message").string(mistake.message);
                });
            }
        });
        json.key("steps").array([&] {
            for (const StepResult &step : steps)
                json.object([&] { writeStepJson(json, step); });
        });
    });
    out << '\n';
    return toByteArray(out.text());
}

} // namespace Binnacle
