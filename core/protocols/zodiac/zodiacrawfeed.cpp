#include "core/protocols/zodiac/zodiacrawfeed.h"

#include "core/base/tr.h"
#include "core/model/measurement.h"
#include "core/model/orbit.h"
#include "core/model/wordparity.h"
#include "core/protocols/zodiac/zodiacfamily.h"

namespace Binnacle::Zodiac {

namespace {

constexpr double CyclesPerMetre = L1Frequency / SpeedOfLight;
constexpr double LongestMarkGap = 3; // seconds; after six, the word indices would fit again

RawDataAdvice rawDataAdvice()
{
    return {family().name,
            Tr::tr("turn on reports 1007 and 1002 with the settings output=binary, rate-1007=1 "
                   "and rate-1002=1"),
            Tr::tr("record report 1102 for a minute with the settings output=binary, baud=19200 "
                   "and rate-1102=1")};
}

GpsTime gpsTimeOf(const WeekTime &time)
{
    return GpsTime{time.week, 0} + (time.seconds + time.nanoseconds * 1e-9);
}

// The manual does not say whether the receiver undoes the inversion that follows a word ending
// in 1. The parity fits only one of the two readings.
std::optional<std::uint32_t> dataOfWord(std::uint32_t word, unsigned leadIn)
{
    const std::optional<std::uint32_t> data = checkedData(word, leadIn);
    return data || (leadIn & 1) == 0 ? data : checkedData(word ^ 0x3FFFFFC0, leadIn);
}

} // namespace

void RawFeed::take(const Packet &packet, StateBuilder &state)
{
    if (m_feed.needsAdvice())
        state.measurementSink()({rawDataAdvice()});
    if (const auto *summary = packet.as<ChannelSummary>()) {
        m_summary = *summary;
        // Until it has heard a satellite, the receiver's time may be anything.
        if (std::ranges::any_of(summary->channels, &ChannelStatus::isTracked))
            m_feed.noteTime(gpsTimeOf(summary->gpsTime), state);
        pairUp(state);
    } else if (const auto *ranges = packet.as<ChannelMeasurements>()) {
        m_ranges = *ranges;
        pairUp(state);
    } else if (const auto *mark = packet.as<MeasurementTimeMark>()) {
        add(*mark, state);
    } else if (const auto *pulse = packet.as<TimeMarkPulse>(); pulse && pulse->isValid) {
        m_feed.noteLeapSeconds(pulse->leapSeconds);
    } else if (const std::optional<EpochTime> &time = state.openFix().time) {
        m_feed.noteLeapSeconds(time->leapSeconds.value_or(0));
    }
}

void RawFeed::pairUp(StateBuilder &state)
{
    if (!m_summary || !m_ranges || m_summary->measurementSequence != m_ranges->measurementSequence)
        return;
    std::vector<Observation> observations;
    for (std::size_t i = 0; i < Channels; ++i) {
        const ChannelSummary::Channel &channel = m_summary->channels.at(i);
        const ChannelMeasurements::Channel &sent = m_ranges->channels.at(i);
        if (!channel.isTracked || !Range{1, 32}.contains(channel.prn))
            continue;
        // The count is of the epochs for which the carrier has been followed.
        const int countBefore = std::exchange(m_phaseBiasCounts[channel.prn], sent.phaseBiasCount);
        observations.push_back(
            {.satellite = {Constellation::Gps, channel.prn},
             .range = sent.pseudorange,
             .phase = sent.carrierPhase * CyclesPerMetre,
             .doppler = -sent.rangeRate * CyclesPerMetre,
             .level = channel.level,
             .hasSlipped = sent.phaseBiasCount == 0 || sent.phaseBiasCount < countBefore,
             .signal = primarySignal(Constellation::Gps)});
    }
    m_feed.addEpoch(gpsTimeOf(m_summary->gpsTime).seconds, std::move(observations), state);
    m_summary.reset();
    m_ranges.reset();
}

void RawFeed::add(const MeasurementTimeMark &mark, StateBuilder &state)
{
    const double gap = mark.time - std::exchange(m_markSeconds, mark.time);
    if (std::abs(std::remainder(gap, SecondsPerWeek)) > LongestMarkGap)
        m_hearings = {};
    for (std::size_t i = 0; i < Channels; ++i) {
        const MeasurementTimeMark::Channel &channel = mark.channels.at(i);
        Hearing &hearing = m_hearings.at(i);
        if (hearing.prn != channel.prn || channel.lacksFrameSync)
            hearing = {channel.prn};
        int index = channel.wordIndex;
        for (const MeasurementTimeMark::DataWord &word : channel.words) {
            if (word.isValid && !channel.lacksFrameSync)
                addWord(hearing, index++ % WordsPerSubframe, word, state);
        }
    }
}

void RawFeed::addWord(Hearing &hearing, int index, const MeasurementTimeMark::DataWord &word,
                      StateBuilder &state)
{
    const auto bits = static_cast<std::uint32_t>(word.bits);
    if (index == 0) {
        // Every subframe ends in two zeros, which are ones if the whole stream is inverted.
        hearing.words = 0;
        hearing.leadIn = bits >> 22 == SubframePreamble ? 0 : 3;
    }
    const std::optional<std::uint32_t> data = dataOfWord(bits, hearing.leadIn);
    if (index != hearing.words || word.hasParityError || !data) {
        hearing.words = 0;
        return;
    }
    hearing.leadIn = bits & 3;
    for (std::size_t i = 0; i < 3; ++i) {
        hearing.subframe.at(3 * static_cast<std::size_t>(index) + i) =
            static_cast<std::uint8_t>(*data >> (16 - 8 * i));
    }
    if (++hearing.words == WordsPerSubframe)
        m_feed.addSubframe(hearing.prn, hearing.subframe, state);
}

} // namespace Binnacle::Zodiac
