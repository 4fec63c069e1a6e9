#pragma once

#include "core/scripts/scriptstep.h"

namespace Binnacle {

struct ScriptMistake
{
    int line = 0; // from 1; 0 for the script as a whole
    QString message;
    bool isHazard = false; // the step is right, and lacks only consent
    QString text{}; // of a line that is no step

    // "line 3: ..."
    QString toString() const;
};

using ScriptMistakes = std::vector<ScriptMistake>;

// A plain text file of commands, settings, actions, waits and expectations, a step to a line.
struct Script
{
    static constexpr int Version = 1;
    static constexpr int MostSteps = 2000;
    static constexpr int MostProfiles = 100;
    static constexpr int LongestLine = 4000;
    static constexpr int MostMistakes = 100;

    std::vector<ScriptStep> steps{};
    ScriptMistakes mistakes{}; // of spelling; with any, it does not run
    const Family *family = nullptr; // if it says which receiver it is for
    int familyLine = 0;

    // Reads the profiles that it names too, from `folder`. With no folder it opens no file.
    static Script parse(const QString &text, const std::optional<QString> &folder = std::nullopt);
    // Fails only if the file cannot be read as text.
    static Result<Script> load(const QString &path);
};

} // namespace Binnacle
