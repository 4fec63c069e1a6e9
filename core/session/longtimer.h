#pragma once

#include "core/wire/linesettings.h"

#include <QDeadlineTimer>
#include <QTimer>

#include <functional>

namespace Binnacle {

// Calls `action` once after `delay`, or never if there is none. A QTimer ends at 24 days.
class LongTimer
{
public:
    LongTimer(std::optional<Duration> delay, std::function<void()> action);

private:
    void wait();

    QDeadlineTimer m_deadline;
    QTimer m_timer;
};

} // namespace Binnacle
