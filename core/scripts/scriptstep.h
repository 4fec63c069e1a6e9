#pragma once

#include "core/logs/profile.h"
#include "core/scripts/expectation.h"

namespace Binnacle {

struct SendStep
{
    QString command; // as in the console
};

// From `set`, or from a profile.
struct SetStep
{
    Profile settings;
    Persistence persistence = Persistence::UntilPowerOff;
    bool isProfile = false;
};

// Makes permanent what the script has set since it last saved.
struct SaveStep
{
};

struct ActionStep
{
    QString name;
    std::optional<Geodetic> position{};
};

struct WaitStep
{
    Duration duration{0};
};

struct ScriptStep
{
    using What = std::variant<SendStep, SetStep, SaveStep, ActionStep, WaitStep, Expectation>;

    int line = 0;
    QString text; // as it was written, without its comment
    What what;
    bool isForced = false; // the line gives consent to a hazard

    bool isExpectation() const { return std::holds_alternative<Expectation>(what); }
};

} // namespace Binnacle
