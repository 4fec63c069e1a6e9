#pragma once

#include "core/scripts/scriptresult.h"
#include "core/session/settingsjob.h"
#include "core/testing/boardresult.h"

namespace Binnacle {

// What is done with each board: a script, or a profile as a script of one step.
struct BoardTest
{
    struct Options
    {
        const Family *family = nullptr; // null if it is detected
        Persistence persistence = Persistence::UntilPowerOff; // of a profile
        Hazards hazards = Hazards::Refuse;
        // A board that is silent for this long has been taken out.
        std::chrono::seconds silence = ShortestSilence;
    };

    // A second between reports, a query, and its answer.
    static constexpr std::chrono::seconds ShortestSilence{3};
    static constexpr std::chrono::seconds LongestSilence{600};

    Script script{};
    Options options;
    bool isProfile = false;

    // Tells a script from a profile by its content, and checks all that can be checked with no
    // board.
    static Result<BoardTest> load(const QString &path, const Options &options);

    // The names of a verdict's values.
    QStringList columns() const;
    Verdict verdictOf(const ScriptResult &result) const;
};

} // namespace Binnacle
