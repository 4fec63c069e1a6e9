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
    return {{Constellation::Gps, sent.prn},
            sent.areFlagsValid && sent.isL1PCode ? RangingCode::L1Precise : RangingCode::L1Civil,
            sent.l1Range,
            sent.isL1PhaseValid ? -sent.l1Phase : 0,
            sent.l1Doppler,
            sent.l1Level,
            LevelUnit::AmplitudeUnits,
            sent.hasL1Slip};
}

RangingCode l2CodeOf(const Measurement &sent)
{
    if (!sent.isL2RangeValid)
        return RangingCode::L2Squared;
    if (!sent.areFlagsValid || sent.isL2Encrypted)
        return RangingCode::L2Encrypted;
    return sent.isL2PCode ? RangingCode::L2Precise : RangingCode::L2Civil;
}

Observation l2Of(const Measurement &sent, bool hasL1, bool trustsDoppler)
{
    const bool hasRange = sent.isL2RangeValid && hasL1 && sent.l1Range != 0;
    return {{Constellation::Gps, sent.prn},
            l2CodeOf(sent),
            hasRange ? sent.l1Range + sent.l2MinusL1Range : 0,
            // Squaring doubles the frequency.
            -sent.l2Phase / (sent.isL2RangeValid ? 1 : 2),
            trustsDoppler && sent.isL2RangeValid ? sent.l2Doppler : 0,
            sent.l2Level,
            LevelUnit::AmplitudeUnits,
            sent.hasL2Slip};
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
