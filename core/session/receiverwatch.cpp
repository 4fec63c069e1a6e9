#include "core/session/receiverwatch.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// Longer than the gap between polls. It is also about the least that changing a board takes.
constexpr Duration ShortestSilence = 3s;
constexpr int PausesOfARhythm = 3;

} // namespace

void ReceiverWatch::noteGoodPacket(Instant now)
{
    m_lastGoodAt = now;
}

bool ReceiverWatch::endsSilence(Instant now)
{
    if (!m_lastGoodAt || now - *m_lastGoodAt < ShortestSilence)
        return false;
    const Instant began = *std::exchange(m_lastGoodAt, std::nullopt);
    // The answers to being asked again lengthen a burst, and shorten the pause behind it.
    constexpr Duration Leeway = 6s;
    const bool isLikeTheLast =
        began - m_pauseEndedAt < Leeway && now - began < m_lastPause + Leeway;
    m_likePauses = isLikeTheLast ? std::min(m_likePauses + 1, PausesOfARhythm) : 1;
    m_pauseEndedAt = now;
    m_lastPause = now - began;
    return m_likePauses < PausesOfARhythm;
}

bool ReceiverWatch::showsRestart(int restarts, Instant now)
{
    if (restarts > m_restarts && now < m_nextRestartAt)
        return false;
    if (std::exchange(m_restarts, restarts) >= restarts)
        return false;
    m_nextRestartAt = now + 10s;
    return true;
}

} // namespace Binnacle
