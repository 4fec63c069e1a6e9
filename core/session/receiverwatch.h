#pragma once

#include "core/wire/linesettings.h"

#include <optional>

namespace Binnacle {

// Tells when what is known of a live receiver may no longer hold: after a silence or a restart.
class ReceiverWatch
{
public:
    void noteGoodPacket(Instant now);
    // Whether bytes that come now end a silence. It is true once for each. The pauses of a
    // receiver that is set to speak seldom are none.
    bool endsSilence(Instant now);
    // Whether the count has grown. A receiver that restarts without end is not asked each time.
    bool showsRestart(int restarts, Instant now);

private:
    std::optional<Instant> m_lastGoodAt;
    Instant m_pauseEndedAt{0};
    Duration m_lastPause{0};
    int m_likePauses = 0; // in a row
    int m_restarts = 0;
    Instant m_nextRestartAt{0};
};

} // namespace Binnacle
