#pragma once

#include "core/model/measurementfeed.h"
#include "core/protocols/zodiac/navigationreports.h"
#include "core/wire/packet.h"

namespace Binnacle::Zodiac {

// Makes observations of 1007 with 1002, and ephemerides of the data words in 1102.
class RawFeed
{
public:
    void take(const Packet &packet, StateBuilder &state);

private:
    // The subframe that a channel is hearing.
    struct Hearing
    {
        int prn = 0;
        int words = 0;
        unsigned leadIn = 0;
        Subframe subframe{};
    };

    void pairUp(StateBuilder &state);
    void add(const MeasurementTimeMark &mark, StateBuilder &state);
    void addWord(Hearing &hearing, int index, const MeasurementTimeMark::DataWord &word,
                 StateBuilder &state);

    MeasurementFeed m_feed;
    // Either of these may come first.
    std::optional<ChannelSummary> m_summary;
    std::optional<ChannelMeasurements> m_ranges;
    std::map<int, int> m_phaseBiasCounts; // by PRN
    std::array<Hearing, Channels> m_hearings{};
    double m_markSeconds = 0;
};

} // namespace Binnacle::Zodiac
