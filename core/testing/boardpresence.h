#pragma once

#include "core/wire/linesettings.h"

#include <optional>

namespace Binnacle {

// Whether a board is still on its port, going by when it was last heard.
class BoardPresence
{
public:
    // A board that is silent for `silence` has been taken out.
    BoardPresence(Duration silence, Instant now);

    void noteBytes(qsizetype count, Instant now);
    void noteGoodPacket(Instant now) { m_lastGoodAt = now; }
    // It was told to restart or to change its line, and may be silent for longer, once.
    void noteRestart(Instant now) { m_restartAt = now; }

    qint64 bytes() const { return m_bytes; }
    const std::optional<Instant> &firstByteAt() const { return m_firstByteAt; }
    Instant lastByteAt() const { return m_lastByteAt; }
    Instant lastGoodAt() const { return m_lastGoodAt; }
    // Whether it has not been heard again since a restart.
    bool isRestarting() const;
    // Whether a restart may be taking effect just now.
    bool hasJustRestarted(Instant now) const;
    // When it counts as gone, unless it is heard before. `isSought` while detection runs.
    Instant goneAt(bool isSought) const;

private:
    Duration m_silence;
    qint64 m_bytes = 0;
    std::optional<Instant> m_firstByteAt;
    Instant m_lastByteAt;
    Instant m_lastGoodAt;
    std::optional<Instant> m_restartAt;
};

} // namespace Binnacle
