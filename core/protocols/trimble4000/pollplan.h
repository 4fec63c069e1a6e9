#pragma once

#include "core/model/health.h"
#include "core/protocols/request.h"

namespace Binnacle::Trimble4000 {

// Decides what to ask the receiver next. None of its questions changes anything stored.
class PollPlan
{
public:
    // Empty if nothing is due.
    std::optional<QByteArray> next(Instant now, const Identity &identity, int baud);
    // How the last question ended.
    void finish(Outcome::Kind kind, Instant now);
    // Sees the family's good packets in both directions.
    void notice(const Packet &packet, Instant now);

private:
    // Of those that are equally late, the first goes first.
    enum Topic {
        Serial,
        Installed,
        Fix,
        Time,
        Levels,
        Flags,
        State,
        Orbit,
        Track,
        Ranges,
        Used,
        Ionosphere,
        Datum,
        Topics
    };

    std::optional<QByteArray> frameFor(Topic topic, const Identity &identity, int baud) const;
    Duration periodOf(Topic topic, int baud) const;
    quint32 missingOrbits() const { return m_availableOrbits & ~m_fetchedOrbits; }
    void noticeReport(const Packet &packet, Instant now);

    std::array<Instant, Topics> m_due{};
    Topic m_last = Topics;
    bool m_isWaiting = false;
    bool m_isRawRefused = false;
    Duration m_epochInterval{1000};
    quint32 m_availableOrbits = 0; // of tracked satellites; bit 0 is PRN 1
    quint32 m_fetchedOrbits = 0;
    std::array<int, 32> m_iodes{};
};

} // namespace Binnacle::Trimble4000
