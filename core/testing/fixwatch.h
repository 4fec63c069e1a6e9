#pragma once

#include "core/analysis/firstfixtimer.h"
#include "core/logs/cursor/logcursor.h"

namespace Binnacle {

// Follows a receiver's fix across restarts. It decodes the packets as a log's are, so that its
// times are those of the event log.
class FixWatch
{
public:
    // `origin` is the host's time at Instant 0, in milliseconds since 1970.
    FixWatch(qint64 origin, Instant now);

    // Of both directions.
    void add(const Packet &packet, Instant now);
    void noteRestart(Instant now);

    const FirstFixTimer &timer() const { return m_timer; }
    // Since when each second has brought a fix, with no restart; empty if that is not so now.
    std::optional<Instant> steadySince(Instant now) const;
    // It counts from the beginning until there has been one.
    Instant lastFixAt() const { return m_lastFixAt; }
    // Whether the gap that a restart leaves could not be told from the usual one.
    bool areFixesRare() const;
    // By the last fix.
    Whereabouts whereabouts(Instant now) const;

private:
    void addTick(const Tick &tick, Instant now);
    bool isFromBefore(const Tick &tick, Instant now) const;

    qint64 m_origin;
    LogCursor m_cursor;
    FirstFixTimer m_timer;
    Tick m_last;
    Fix m_lastFix;
    Instant m_lastFixAt;
    Instant m_restartAt{0};
    bool m_hadFixAtRestart = false;
    std::optional<Instant> m_steadySince;
    int m_longSteps = 0; // between fixes, in a row
};

} // namespace Binnacle
