#pragma once

#include "core/wire/linesettings.h"

#include <optional>

namespace Binnacle {

// When a live receiver was last heard, and whether it has been silent or has restarted, after
// which its identity and settings may be out of date.
class ReceiverWatch
{
public:
    explicit ReceiverWatch(Instant openedAt = {});

    void noteBytes(qsizetype count, Instant now);
    void noteGoodPacket(Instant now);

    bool hasGoodPacket() const { return m_lastGoodAt.has_value(); }
    // Both count from the opening of the link until something has come.
    Instant lastByteAt() const { return m_lastByteAt; }
    Instant lastGoodAt() const { return m_lastGoodAt.value_or(m_openedAt); }
    qint64 bytesSinceGood() const { return m_bytesSinceGood; }

    // Whether bytes that come now end a silence. It is true once for each. The regular pauses of
    // a receiver with a long output interval do not count.
    bool endsSilence(Instant now);
    // Whether the count has grown. A receiver that keeps restarting counts once in ten seconds.
    bool showsRestart(int restarts, Instant now);

private:
    Instant m_openedAt;
    Instant m_lastByteAt;
    std::optional<Instant> m_lastGoodAt;
    qint64 m_bytesSinceGood = 0;
    Instant m_pauseEndedAt{0};
    Duration m_lastPause{0};
    int m_similarPauses = 0; // in a row
    int m_restarts = 0;
    Instant m_nextRestartAt{0};
};

} // namespace Binnacle
