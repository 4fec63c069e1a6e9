#pragma once

#include "core/scripts/script.h"

namespace Binnacle {

// What a step found.
struct Measured
{
    QString text{}; // for people: "5 satellites", "3D fix"
    std::optional<double> number{}; // the figure in it, if there is one; for a fix, the wait
    QString unit{}; // of `number`

    bool operator==(const Measured &other) const = default;
};

struct StepResult
{
    enum class State { NotRun, Running, Passed, Failed, Stopped };

    int line = 0;
    QString text{};
    State state = State::NotRun;
    Measured measured{};
    QString reason{}; // why it failed
    Duration took{0};
    QString caveat{}; // a setting not verified or a warning of a self-test, though it passed
    QStringList notices{}; // said before it acts, such as that the pulse will step
};

struct ScriptResult
{
    enum class State {
        Running,
        Passed,
        Failed, // a step did
        Mistaken, // the check found mistakes, and no step ran
        Stopped, // by the user, or because the link was lost
    };

    State state = State::Running;
    QList<StepResult> steps{}; // one for each of the script's
    std::optional<qsizetype> current{}; // the step that runs, or that ran last
    ScriptMistakes mistakes{};
    QString reason{}; // one line, with its line's number, unless it passed
    Identity identity{};
    Duration took{0};

    // Before anything has run.
    static ScriptResult of(const Script &script);
    bool isFinished() const { return state != State::Running; }
    // One line for the user.
    QString describe() const;
    QByteArray toJson() const;
};

} // namespace Binnacle
