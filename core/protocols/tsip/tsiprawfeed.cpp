#include "core/protocols/tsip/tsiprawfeed.h"

#include "core/base/tr.h"
#include "core/model/measurement.h"
#include "core/protocols/tsip/fixassembler.h"
#include "core/protocols/tsip/systemdata.h"
#include "core/protocols/tsip/tsipfamily.h"

namespace Binnacle::Tsip {

namespace {

RawDataAdvice rawDataAdvice()
{
    return {family().name, Tr::tr("turn on report 6F with the setting rate-6f=1"),
            Tr::tr("record with the setting rate-6f=1, so that Binnacle asks for report 58, or "
                   "send command 38 with type=ephemeris while recording")};
}

std::vector<Observation> observationsIn(const SynchronisedMeasurements &report, LevelUnit unit)
{
    std::vector<Observation> observations;
    for (const SynchronisedMeasurements::Entry &entry : report.satellites) {
        const SatelliteId id = SatelliteId::fromSharedNumber(entry.prn);
        // The receiver's phase falls as the range grows.
        observations.push_back({.satellite = id,
                                .range = entry.pseudorange,
                                .phase = entry.isPhaseValid ? -entry.phase : 0,
                                .doppler = entry.doppler,
                                .level = entry.level,
                                .unit = unit,
                                .hasSlipped = entry.hasSlipped,
                                .signal = primarySignal(id.constellation)});
    }
    return observations;
}

void addBroadcastOrbit(const EphemerisData &data, int prn, const MeasurementFeed &feed,
                       StateBuilder &state)
{
    BroadcastOrbit orbit{data.set,
                         {data.week, data.collectedAt},
                         data.codeOnL2,
                         data.l2PData != 0,
                         data.fitInterval != 0};
    orbit.set.prn = prn != 0 ? prn : data.set.prn;
    orbit.set.toe = nearestTimeAt(data.set.toe.seconds, orbit.sentAt);
    orbit.set.toc = nearestTimeAt(data.set.toc.seconds, orbit.sentAt);
    feed.addOrbit(orbit, state);
}

void addUtcModel(const UtcData &utc, StateBuilder &state)
{
    state.measurementSink()(
        {UtcModel{utc.a0, utc.a1, {utc.referenceWeek, utc.referenceTime}, utc.leapSeconds}});
}

} // namespace

void RawFeed::take(const Packet &packet, LevelUnit unit, StateBuilder &state)
{
    if (m_feed.needsAdvice())
        state.measurementSink()({rawDataAdvice()});
    const auto noteTime = [&](GpsTime time, double utcOffset) {
        if (!Range{0, 60}.contains(utcOffset))
            return;
        m_feed.noteLeapSeconds(static_cast<int>(std::lround(utcOffset)));
        m_feed.noteTime(time, state);
    };
    const FixedPointFix *fix = packet.as<ExtendedFix>();
    fix = fix != nullptr ? fix : packet.as<CompactFix>();

    if (const auto *report = packet.as<SynchronisedMeasurements>()) {
        m_feed.addEpoch(report->receiveTime / 1000, observationsIn(*report, unit), state);
    } else if (const auto *time = packet.as<TimeReport>()) {
        noteTime(time->time, time->utcOffset);
    } else if (const auto *timing = packet.as<PrimaryTiming>(); timing && !timing->hasNoTime) {
        noteTime(timing->time, timing->hasNoUtc ? 0 : timing->utcOffset);
    } else if (fix != nullptr && !fix->hasNoFix && isPossible(*fix)) {
        noteTime(fix->time, fix->utcOffset);
    } else if (const auto *utc = packet.as<UtcReport>()) {
        addUtcModel(*utc, state);
    } else if (const auto *data = packet.as<SystemDataReport>();
               data != nullptr && data->operation == SystemDataReport::Data
               && data->form == SystemDataReport::Full) {
        if (data->kind == SystemData::Orbit)
            addBroadcastOrbit(data->ephemeris, data->prn, m_feed, state);
        else if (data->kind == SystemData::Utc)
            addUtcModel(data->utc, state);
        else if (data->kind == SystemData::Ionosphere)
            state.measurementSink()(
                {IonosphereModel{data->ionosphere.alpha, data->ionosphere.beta}});
    }
}

} // namespace Binnacle::Tsip
