#include "core/session/receiverwatch.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// Longer than the gap between polls. Swapping a board takes at least as long.
constexpr Duration ShortestSilence = 3s;
constexpr int RegularPauses = 3;

} // namespace

ReceiverWatch::ReceiverWatch(Instant openedAt)
    : m_openedAt(openedAt)
    , m_lastByteAt(openedAt)
{}

void ReceiverWatch::noteBytes(qsizetype count, Instant now)
{
    m_lastByteAt = now;
    m_bytesSinceGood += count;
}

void ReceiverWatch::noteGoodPacket(Instant now)
{
    m_lastGoodAt = now;
    m_bytesSinceGood = 0;
}

bool ReceiverWatch::endsSilence(Instant now)
{
    const Instant began = lastGoodAt();
    const bool isAlreadyCounted = began < m_pauseEndedAt;
    if (!hasGoodPacket() || isAlreadyCounted || now - began < ShortestSilence)
        return false;
    // The replies to a refresh lengthen a burst, and shorten the pause after it.
    constexpr Duration Tolerance = 6s;
    const bool isSimilar =
        began - m_pauseEndedAt < Tolerance && now - began < m_lastPause + Tolerance;
    m_similarPauses = isSimilar ? std::min(m_similarPauses + 1, RegularPauses) : 1;
    m_pauseEndedAt = now;
    m_lastPause = now - began;
    return m_similarPauses < RegularPauses;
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
