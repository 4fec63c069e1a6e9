#pragma once

#include "core/alerts/alertengine.h"

namespace Binnacle {

// Whether a receiver is healthy at one moment: by the rules of alerts, without their delays.
struct HealthCheck
{
    enum class Verdict { Healthy, Unhealthy, Unknown };

    Verdict verdict = Verdict::Unknown;
    QString details{};

    // "OK: 3D fix, 8 satellites used", "FAULT: No fix" or "UNKNOWN: ...", with no control
    // character.
    QString line() const;
};

// `state` is the last that the engine has been given.
HealthCheck checkHealth(const AlertEngine &engine, const ReceiverState &state);

} // namespace Binnacle
