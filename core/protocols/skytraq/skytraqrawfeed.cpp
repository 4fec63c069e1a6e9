#include "core/protocols/skytraq/skytraqrawfeed.h"

#include "core/base/tr.h"
#include "core/model/measurement.h"
#include "core/protocols/skytraq/skytraqfamily.h"

namespace Binnacle::SkyTraq {

namespace {

RawDataAdvice rawDataAdvice()
{
    return {family().name,
            Tr::tr("turn on reports DC and DD with the setting output=binary; only "
                   "raw-measurement firmware sends them"),
            Tr::tr("record report E0 for a minute with the setting output=binary, or send command "
                   "30 while recording to get report B1")};
}

} // namespace

void RawFeed::take(const Packet &packet, StateBuilder &state)
{
    if (m_feed.needsAdvice())
        state.measurementSink()({rawDataAdvice()});
    if (const auto *time = packet.as<MeasurementTime>()) {
        m_time = *time;
        m_feed.noteTime(time->time, state);
    } else if (const auto *raw = packet.as<RawMeasurements>()) {
        add(*raw, state);
    } else if (const auto *sent = packet.as<GpsSubframe>()) {
        Subframe subframe{};
        std::ranges::copy(view(sent->words.left(subframe.size())), subframe.begin());
        m_feed.addSubframe(sent->prn, subframe, state);
    } else if (const auto *stored = packet.as<StoredEphemeris>()) {
        m_feed.addSubframes(stored->prn, stored->subframes(), state);
    }
}

void RawFeed::add(const RawMeasurements &raw, StateBuilder &state)
{
    const std::optional<MeasurementTime> time = std::exchange(m_time, std::nullopt);
    if (!time || time->issue != raw.issue)
        return;
    std::vector<Observation> observations;
    for (const RawMeasurements::Measurement &each : raw.measurements) {
        const SatelliteId id = SatelliteId::fromSharedNumber(each.satellite);
        observations.push_back({.satellite = id,
                                .range = each.hasPseudorange ? each.pseudorange : 0,
                                .phase = each.hasCarrier ? each.carrier : 0,
                                .doppler = each.hasDoppler ? each.doppler : 0,
                                .level = each.level,
                                .hasSlipped = each.mayHaveSlipped,
                                .signal = primarySignal(id.constellation)});
    }
    m_feed.addEpoch(time->time.seconds, std::move(observations), state);
}

} // namespace Binnacle::SkyTraq
