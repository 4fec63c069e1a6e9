#include "core/protocols/tsip/simulatedtsip.h"

namespace Binnacle::Tsip {

bool SimulatedTsip::answerStatusQuery(const AnyMessage &message)
{
    if (message.as<RequestVersion>() != nullptr) {
        sendVersion();
    } else if (const auto *request = message.as<RequestComponent>()) {
        sendComponent(request->component);
    } else if (message.as<RequestTime>() != nullptr) {
        sendTime();
    } else if (message.as<RequestHealth>() != nullptr) {
        sendHealth();
    } else if (message.as<RequestSelection>() != nullptr) {
        sendSelection();
    } else if (message.as<RequestOscillator>() != nullptr) {
        report(OscillatorOffset{m_memory.oscillatorOffset});
    } else if (message.as<RequestFixStatus>() != nullptr) {
        report(FixStatus{.isConverging = !m_current.hasFix()});
    } else if (message.as<RequestLastFix>() != nullptr) {
        report(LastFixInfo{m_current.hasFix(), 0,
                           m_lastFix ? reported(m_lastFix->time) : GpsTime{0, -1}});
        sendFix(m_lastFix.value_or(m_current));
    } else {
        return false;
    }
    return true;
}

bool SimulatedTsip::answerSatelliteQuery(const AnyMessage &message)
{
    const ReportMaker make = reportsOf(m_current);
    const auto *tracking = message.as<RequestTracking>();
    const auto *raw = message.as<RequestRawMeasurement>();
    const auto *ephemeris = message.as<RequestEphemerisStatus>();
    if (tracking != nullptr || raw != nullptr || ephemeris != nullptr) {
        for (const SatelliteInView &view : m_current.satellites) {
            const int prn = prnOf(view.id);
            if (tracking != nullptr
                && (tracking->prn == 0 ? view.channel.has_value() : tracking->prn == prn)) {
                if (isOf360Generation())
                    report(make.gnssTracking(view));
                else
                    report(make.tracking(view));
            }
            if (prn > GpsSatellites)
                continue;
            if (raw != nullptr && raw->covers(prn) && view.isTracked)
                report(make.rawMeasurement(view));
            if (ephemeris != nullptr && ephemeris->covers(prn) && view.hasEphemeris)
                report(make.ephemerisStatus(prn));
        }
    } else if (message.as<RequestLevels>() != nullptr) {
        report(make.levels());
    } else if (const auto *request = message.as<RequestCorrections>()) {
        for (const SatelliteInView &view : m_current.satellites) {
            const auto held = m_corrections.find(view.id.number);
            if (view.isCorrected && held != m_corrections.end() && request->covers(held->first))
                report(held->second);
        }
    } else {
        return false;
    }
    return true;
}

bool SimulatedTsip::answerDataQuery(const AnyMessage &message)
{
    const ReportMaker make = reportsOf(m_current);
    if (const auto *request = message.as<RequestAlmanac>()) {
        const AlmanacData data = m_hasAlmanac ? make.almanac(request->prn) : AlmanacData();
        report(AlmanacReport{request->prn, data.receivedAt, data.week, data.orbit});
    } else if (message.as<RequestSystemMessage>() != nullptr) {
        if (m_hasAlmanac)
            report(SystemMessage{"SIMULATED SKY"});
    } else if (message.as<RequestHealthPage>() != nullptr) {
        report(HealthPageReport{});
    } else if (message.as<RequestUtc>() != nullptr) {
        report(UtcReport{m_hasAlmanac ? make.utc() : UtcData()});
    } else if (const auto *transfer = message.as<TransferSystemData>()) {
        if (transfer->operation == TransferSystemData::Fetch) {
            sendSystemData(transfer->kind, transfer->prn);
            return true;
        }
        const bool isTaken = transfer->kind != SystemData::Orbit;
        m_hasAlmanac = m_hasAlmanac || transfer->kind == SystemData::Utc;
        report(SystemDataReport{
            *transfer, isTaken ? SystemDataReport::Acknowledged : SystemDataReport::NotLoaded,
            SystemDataReport::Bare});
    } else {
        return false;
    }
    return true;
}

void SimulatedTsip::sendSystemData(int kind, int prn)
{
    if (prn == 0 && (kind == SystemData::Almanac || kind == SystemData::Orbit)) {
        // One at a time, as fast as the line takes them.
        for (int each = 1; each <= GpsSatellites; ++each)
            after(line().timeFor(120) * (each - 1), [=, this] { sendSystemData(kind, each); });
        return;
    }
    const ReportMaker make = reportsOf(m_current);
    SystemDataReport answer;
    answer.kind = kind;
    answer.prn = prn;
    bool isKnown = m_hasAlmanac;
    // The simulated sky has no ionosphere, so the model of it is all zeros.
    if (kind == SystemData::Almanac) {
        answer.almanac = make.almanac(prn);
    } else if (kind == SystemData::HealthPage) {
        answer.health = make.healthPage();
    } else if (kind == SystemData::Utc) {
        answer.utc = make.utc();
    } else if (kind == SystemData::Orbit) {
        answer.ephemeris = make.ephemeris(prn);
        isKnown = std::ranges::any_of(m_current.satellites, [prn](const SatelliteInView &view) {
            return prnOf(view.id) == prn && view.hasEphemeris;
        });
    }
    answer.form = isKnown ? SystemDataReport::Full : SystemDataReport::Empty;
    report(answer);
}

} // namespace Binnacle::Tsip
