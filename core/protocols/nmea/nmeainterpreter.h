#pragma once

#include "core/protocols/interpreter.h"
#include "core/protocols/nmea/datumnames.h"
#include "core/protocols/nmea/nmeasky.h"
#include "core/protocols/nmea/sentenceorder.h"
#include "core/protocols/nmea/sourcechoice.h"

namespace Binnacle::Nmea {

// Merges the sentences that carry the same time, and those with none that go with them, into one
// fix.
class NmeaInterpreter final : public CopyableInterpreter<NmeaInterpreter>
{
public:
    void interpret(const Packet &packet, StateBuilder &state) override;
    void forgetOrder() override;

private:
    // Where sentences disagree about an epoch, the later in this list is preferred.
    enum class Rank { Nothing, Gll, Rmc, Gns, Gga };

    // What a position sentence says.
    struct SentenceFix
    {
        SentenceFix(Rank ofSentence, const auto &sentence, ByteView frame);

        bool hasFix() const { return kind != FixKind::Unknown && kind != FixKind::None; }

        Rank rank;
        FixKind kind;
        Talker talker;
        std::optional<int> millisecond;
        int resolution; // of that
        std::optional<LatLon> position;
    };

    struct Dilutions
    {
        int dimensions = 0;
        Number position;
        Number horizontal;
        Number vertical;
    };

    // What has been said of the open epoch.
    struct Epoch
    {
        quint64 number = 0;
        std::array<std::optional<SentenceFix>, 5> sentenceFixes{}; // by rank
        Rank preferred = Rank::Nothing;
        bool hasSentence = false; // with a time or a position
        bool hasGsa = false;
        int resolution = 0; // of its time, if a position sentence gave it
        int untimedSentences = 0; // position sentences with no time that were skipped
        int dimensions = 0;
        Count counted{};
        std::array<int, 5> repeats{}; // by rank

        std::optional<SentenceFix> &fixOfRank(Rank rank)
        {
            return sentenceFixes[static_cast<std::size_t>(rank)];
        }
    };

    Fix *add(const SentenceFix &reported, Count date, StateBuilder &state);
    void add(const SentenceFix &reported, const FixData &data, StateBuilder &state);
    void add(const SentenceFix &reported, const Rmc &rmc, StateBuilder &state);
    void add(const Gsa &given, ByteView frame, StateBuilder &state);
    void add(const Gsv &gsv, StateBuilder &state);
    void add(const Zda &zda, StateBuilder &state);
    bool isOfOpenEpoch(const SentenceFix &reported, const StateBuilder &state);
    bool beginsEpochAtSameTime(const SentenceFix &reported, StateBuilder &state);
    void splitRepeatedEpoch(StateBuilder &state);
    void preferIfBetter(const SentenceFix &reported, StateBuilder &state);
    void endEpoch(StateBuilder &state);
    Fix &fixAt(int millisecond, QDate date, StateBuilder &state);
    void noteFixSentence(StateBuilder &state);
    void noteEarlySky(StateBuilder &state);
    Epoch &epoch(const StateBuilder &state);
    void apply(const Dilutions &dilutions, StateBuilder &state);
    void updateKindAndCount(StateBuilder &state);
    void applyErrors(StateBuilder &state);

    SkyAssembler m_sky;
    SentenceOrder m_order;
    SourceChoice m_sources;
    DatumNames m_datums;
    Epoch m_epoch;
    std::optional<Gst> m_errors; // may come before or after the rest of its epoch
    std::optional<Dilutions> m_earlyDilutions; // of a GSA that has come before its fix
    int m_earlySentences = 0;
    bool m_hasFixesWithinSecond = false; // and writes whole seconds
};

} // namespace Binnacle::Nmea
