#pragma once

#include "core/session/task.h"

namespace Binnacle {

struct SurveyProgress
{
    enum class Stage { Running, Done, Failed };

    Stage stage = Stage::Running;
    double perCent = 0;
    QString problem{}; // why it failed
    std::optional<SettingValue> position{}; // that is held, once it is done
    std::optional<bool> isSaved{};

    // One line for the user.
    QString describe() const;
};

// Follows a survey that has just been started, and reports each step of its progress. The
// conversation has to be monitoring.
std::shared_ptr<Task> followSurvey(std::function<void(const SurveyProgress &)> report);

} // namespace Binnacle
