#pragma once

#include "core/logs/cursor/logclock.h"

namespace Binnacle {

// The time to first fix by the host's clock: from a restart command until the fix, having gone, is
// back.
class FirstFixTimer
{
public:
    enum class State { Idle, Waiting, Fixed, NeverLost };

    // `last` is the tick before the command. An epoch with a fix may be open, whose tick is to
    // come.
    void start(qint64 hostTime, const Tick &last, bool isFixOpen);
    // Returns whether this is the first fix.
    bool add(const Tick &tick);

    // Grows with each start.
    int starts() const { return m_starts; }
    State state() const { return m_state; }
    // Once the state is Fixed.
    std::chrono::seconds timeToFix() const { return m_timeToFix; }

private:
    State m_state = State::Idle;
    int m_starts = 0;
    qint64 m_sentAt = 0;
    Tick m_last;
    bool m_isFixOpen = false;
    std::chrono::seconds m_timeToFix{0};
};

} // namespace Binnacle
