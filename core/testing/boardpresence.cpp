#include "core/testing/boardpresence.h"

#include <algorithm>

namespace Binnacle {

namespace {

// Packets from before a restart may still come for this long.
constexpr Duration RestartDelay = std::chrono::seconds(2);
constexpr Duration BootTime = std::chrono::seconds(7);
// To find a board that has come back on another line.
constexpr Duration LongestSearch = std::chrono::seconds(60);

} // namespace

BoardPresence::BoardPresence(Duration silence, Instant now)
    : m_silence(silence)
    , m_lastByteAt(now)
    , m_lastGoodAt(now)
{}

void BoardPresence::noteBytes(qsizetype count, Instant now)
{
    m_bytes += count;
    m_firstByteAt = m_firstByteAt.value_or(now);
    m_lastByteAt = now;
}

bool BoardPresence::isRestarting() const
{
    return m_restartAt && m_lastGoodAt < *m_restartAt + RestartDelay;
}

bool BoardPresence::hasJustRestarted(Instant now) const
{
    return m_restartAt && now < *m_restartAt + RestartDelay;
}

Instant BoardPresence::goneAt(bool isSought) const
{
    if (!isRestarting())
        return m_lastGoodAt + m_silence;
    const Instant latest = *m_restartAt + m_silence + LongestSearch;
    return isSought
               ? latest
               : std::clamp(m_lastByteAt + m_silence, *m_restartAt + m_silence + BootTime, latest);
}

} // namespace Binnacle
