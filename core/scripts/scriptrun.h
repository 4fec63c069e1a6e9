#pragma once

#include "core/scripts/scriptresult.h"
#include "core/session/task.h"

#include <QDateTime>

namespace Binnacle {

struct ScriptOptions
{
    Hazards hazards = Hazards::Refuse; // consent for every step, beside that of single lines
    bool onlyChecks = false; // against the receiver, and runs no step
    // The time of day at the start, for actions that tell it to the receiver.
    QDateTime startTime = QDateTime::currentDateTimeUtc();
};

// Identifies the receiver, checks the whole script against it, and runs the steps until one fails.
// `report` is called when a step begins, measures something new, or ends; the last result is the
// first that isFinished(). The conversation has to be monitoring.
std::shared_ptr<Task> runScript(const Script &script, const ScriptOptions &options,
                                std::function<void(const ScriptResult &)> report);

} // namespace Binnacle
