#include "core/protocols/trimble4000/trimble4000rawfeed.h"

#include "core/base/tr.h"
#include "core/model/measurement.h"
#include "core/protocols/trimble4000/capabilities.h"
#include "core/protocols/trimble4000/trimble4000family.h"

namespace Binnacle::Trimble4000 {

namespace {

RawDataAdvice rawDataAdvice()
{
    return {family().name,
            Tr::tr("turn on report 57 with the setting rate-57=1, which needs the real-time "
                   "survey data option"),
            Tr::tr("turn on report 55 with the settings rate-57=1 and raw-ephemerides=on")};
}

Observation l1Of(const Measurement &sent)
{
    return {.satellite = {Constellation::Gps, sent.prn},
            .range = sent.l1Range,
            .phase = sent.isL1PhaseValid ? -sent.l1Phase : 0,
            .doppler = sent.l1Doppler,
            .level = sent.l1Level,
            .unit = LevelUnit::AmplitudeUnits,
            .hasSlipped = sent.hasL1Slip,
            .signal = {'1', sent.areFlagsValid && sent.isL1PCode ? 'P' : 'C'}};
}

SignalCode l2SignalOf(const Measurement &sent)
{
    if (!sent.isL2RangeValid)
        return {'2', 'N'}; // squared
    if (!sent.areFlagsValid || sent.isL2Encrypted)
        return {'2', 'W'};
    return {'2', sent.isL2PCode ? 'P' : 'C'};
}

Observation l2Of(const Measurement &sent, bool hasL1, bool trustsDoppler)
{
    const bool hasRange = sent.isL2RangeValid && hasL1 && sent.l1Range != 0;
    return {.satellite = {Constellation::Gps, sent.prn},
            .range = hasRange ? sent.l1Range + sent.l2MinusL1Range : 0,
            // Squaring doubles the frequency.
            .phase = -sent.l2Phase / (sent.isL2RangeValid ? 1 : 2),
            .doppler = trustsDoppler && sent.isL2RangeValid ? sent.l2Doppler : 0,
            .level = sent.l2Level,
            .unit = LevelUnit::AmplitudeUnits,
            .hasSlipped = sent.hasL2Slip,
            .signal = l2SignalOf(sent)};
}

} // namespace

void RawFeed::take(const AnyMessage &message, StateBuilder &state)
{
    if (m_feed.needsAdvice())
        state.measurementSink()({rawDataAdvice()});
    const auto noteTime = [&](const auto &report) {
        m_feed.noteTime({report.week, static_cast<double>(report.seconds)}, state);
    };
    const auto notePosition = [&](const Position &position) {
        if (position.fix != FixType::OldOrNone)
            noteTime(position);
    };
    if (const auto *record = message.as<SurveyRecord>()) {
        add(*record, state);
    } else if (const auto *data = message.as<SvDataReport>()) {
        add(*data, state);
    } else if (const auto *time = message.as<TimeReport>()) {
        m_feed.noteLeapSeconds(std::abs(time->utcOffset));
        noteTime(*time);
    } else if (const auto *position = message.as<Position>()) {
        notePosition(*position);
    } else if (const auto *rtcm = message.as<RtcmPosition>()) {
        notePosition(rtcm->position);
    }
}

void RawFeed::add(const SurveyRecord &record, StateBuilder &state)
{
    const bool trustsL2Doppler =
        state.identity().firmware.isEmpty() || hasNavVersion(state.identity(), 571);
    std::vector<Observation> observations;
    for (Measurement sent : record.satellites) {
        if (SvFlags::bitOf(sent.prn) == 0)
            continue;
        // The flags tell only of slips since the last record, which a log may have missed.
        if (record.format.isEnhanced) {
            const std::pair counts{sent.l1Slips, sent.l2Slips};
            const auto before =
                std::exchange(m_slipCounts.try_emplace(sent.prn, counts).first->second, counts);
            sent.hasL1Slip = sent.hasL1Slip || before.first != counts.first;
            sent.hasL2Slip = sent.hasL2Slip || before.second != counts.second;
        }
        const bool hasL1 = sent.isL1Valid || !sent.areFlagsValid;
        if (hasL1)
            observations.push_back(l1Of(sent));
        if (sent.hasL2)
            observations.push_back(l2Of(sent, hasL1, trustsL2Doppler));
    }
    m_feed.addEpoch(record.seconds, std::move(observations), state);
}

void RawFeed::add(const SvDataReport &data, StateBuilder &state)
{
    if (data.kind == SvData::Ephemeris) {
        const EphemerisData &sent = data.ephemeris;
        const GpsTime sentAt{sent.week, static_cast<double>(sent.tow)};
        if (!m_feed.hasWeek())
            m_feed.noteTime(sentAt, state);
        m_feed.addOrbit(
            {sent.toEphemeris(data.prn), sentAt, sent.l2Codes, sent.hasNoL2Data, sent.hasLongFit},
            state);
    } else if (const IonosphereUtc &sent = data.ionosphereUtc;
               data.kind == SvData::IonosphereUtc && Range{1, 99}.contains(sent.leapSeconds)) {
        const auto leapSeconds = static_cast<int>(sent.leapSeconds);
        m_feed.noteLeapSeconds(leapSeconds);
        state.measurementSink()({IonosphereModel{sent.alpha, sent.beta}});
        state.measurementSink()({UtcModel{sent.a0, sent.a1, {sent.week, sent.tot}, leapSeconds}});
    }
}

} // namespace Binnacle::Trimble4000
