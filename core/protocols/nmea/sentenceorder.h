#pragma once

#include "core/protocols/nmea/sentences.h"

namespace Binnacle::Nmea {

// GSA and GSV have no time. This learns whether those that stand between two epochs belong to the
// one before or the one after: at first from how the stream begins, and then from which GGA the
// GSA agrees with.
class SentenceOrder
{
public:
    // What GGA and GSA both tell.
    struct Geometry
    {
        Number hdop;
        Count satellites;
    };

    // These return whether the sentence comes before its fix.
    bool note(const Gsv &gsv);
    bool note(const Gsa &gsa);

    // A sentence with a time or a position.
    void noteFixSentence(bool beginsEpoch);
    // Call it after that. `listed` is the number of satellites in the latest GSA sentences.
    void noteGga(const Geometry &gga, int listed);

private:
    struct Habit
    {
        bool isFirst = false;
        bool isPending = false; // one has come since the last fix sentence
        std::optional<int> opener; // which of them the stream began with, until that is checked
    };

    bool note(Habit &habit, int key, bool canOpen) const;

    Habit m_gsv;
    Habit m_gsa;
    bool m_hasFixSentence = false;
    bool m_isGsaBetweenEpochs = false;
    bool m_doesGsaAgree = true; // with GGA, while that is steady
    bool m_wasContrary = false; // the last change spoke against the order in use
    Number m_gsaHdop;
    std::optional<Geometry> m_lastGga;
};

} // namespace Binnacle::Nmea
