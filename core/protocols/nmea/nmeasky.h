#pragma once

#include "core/model/satelliteset.h"
#include "core/model/statebuilder.h"
#include "core/protocols/nmea/sentences.h"

namespace Binnacle::Nmea {

// Keeps the satellite table in step with GSV and GSA. Each talker and signal has its own run of
// GSV sentences, which may come less often than the fixes.
class SkyAssembler
{
public:
    void add(const Gsv &gsv, StateBuilder &state);
    void add(const Gsa &gsa, StateBuilder &state);
    // The epoch's GSA sentences are over: what none of them named is not used.
    void endUsedList(StateBuilder &state);
    // These are kept even if the sky is not wanted.
    int usedCount() const;
    bool usesSeveralConstellations() const;
    // Forgets runs that have stopped coming, as those of a constellation that has set do.
    void noteTime(int secondOfDay, StateBuilder &state);

private:
    struct Run
    {
        Talker talker;
        int signal;
        int lastSentence = 0;
        bool isUnbroken = true;
        int secondsUnheard = 0;
        std::vector<SatelliteId> previous{};
        std::vector<SatelliteId> current{};
    };

    Run &runOf(const Gsv &gsv);
    void dropUnlisted(Run &run, StateBuilder &state);
    void dropUseIfUnlisted(Satellite &satellite);
    void dropUnknown(StateBuilder &state);
    void eraseUnknown(std::vector<Satellite> &satellites);

    std::vector<Run> m_runs;
    SatelliteSet m_used;
    using Counts = std::array<int, ConstellationCount>;
    Counts m_listedCounts{}; // of m_used
    Counts m_usedCounts{}; // the same, or for a constellation that is still to come, the last
    // The size of the table when all in it were last used or listed; empty if one may be neither.
    std::optional<std::size_t> m_knownCount;
    std::optional<int> m_second;
    bool m_isUsedListOpen = false;
};

} // namespace Binnacle::Nmea
