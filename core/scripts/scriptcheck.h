#pragma once

#include "core/scripts/script.h"
#include "core/session/settingsjob.h"

namespace Binnacle {

// What a script is to run on, as far as that is known.
struct ScriptTarget
{
    const Family *family = nullptr; // null before detection: any one family will do
    Identity identity{};
    Hazards hazards = Hazards::Refuse; // consent for every step, beside that of single lines
    bool canSend = true;
    bool canChangeLine = true; // not so over TCP
};

// Every mistake, those of spelling too, in the order of their lines. It sends nothing.
ScriptMistakes checkScript(const Script &script, const ScriptTarget &target);

} // namespace Binnacle
