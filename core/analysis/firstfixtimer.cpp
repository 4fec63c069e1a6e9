#include "core/analysis/firstfixtimer.h"

namespace Binnacle {

using namespace std::chrono_literals;

void FirstFixTimer::start(qint64 hostTime, const Tick &last, bool isFixOpen)
{
    m_state = State::Waiting;
    ++m_starts;
    m_sentAt = hostTime;
    m_last = last;
    m_isFixOpen = isFixOpen;
}

bool FirstFixTimer::add(const Tick &tick)
{
    // Fixes that were on their way when the command went out may still come for this long.
    constexpr Duration LongestDelay = 8s;
    // A step between fixes that is longer than their usual second.
    constexpr Duration Silence = 1700ms;

    if (m_state != State::Waiting)
        return false;
    const Tick last = std::exchange(m_last, tick);
    if (std::exchange(m_isFixOpen, false) || !tick.hasFix())
        return false;
    const Duration waited(tick.hostTime.value_or(m_sentAt) - m_sentAt);
    if (!last.hasFix() || tick.elapsed - last.elapsed > Silence) {
        m_state = State::Fixed;
        m_timeToFix = std::chrono::round<std::chrono::seconds>(waited);
    } else if (waited > LongestDelay) {
        m_state = State::NeverLost;
    }
    return m_state == State::Fixed;
}

} // namespace Binnacle
