#include "core/protocols/trimble4000/trimble4000interpreter.h"

#include "core/base/tr.h"
#include "core/model/orbit.h"
#include "core/protocols/trimble4000/capabilities.h"
#include "core/protocols/trimble4000/trimble4000family.h"
#include "core/protocols/trimble4000/trimble4000settingtable.h"
#include "core/protocols/unnamedbits.h"
#include "core/wire/codec.h"
#include "core/wire/fieldtext.h"

#include <bit>

namespace Binnacle::Trimble4000 {

namespace {

// The reports of levels name only the carrier.
constexpr SignalCode L1Signal{'1', 'C'};
constexpr SignalCode L2Signal{'2', 'W'};
constexpr double OscillatorFrequency = 1536 * 1.023e6;

void identify(const SerialInfo &serial, Identity &identity)
{
    const auto text = [](const QByteArray &bytes) { return QString::fromLatin1(bytes).trimmed(); };
    identity.model =
        serial.receiverType.isEmpty() ? QStringLiteral("4000ST") : text(serial.receiverType);
    identity.firmware = text(serial.navVersion);
    identity.serialNumber = text(serial.serialNumber);
    identity.channels = serial.channels;
}

FixKind kindOf(FixType type, bool isDifferential, int satellites)
{
    if (type == FixType::OldOrNone || satellites == 0)
        return FixKind::None;
    if (type == FixType::ClockOnly || type == FixType::HeightOnly)
        return FixKind::FixedPosition;
    if (type < FixType::ClockOnly || type > FixType::ThreeD)
        return FixKind::Unknown;
    if (isDifferential)
        return FixKind::Differential;
    return type == FixType::ThreeD ? FixKind::ThreeD : FixKind::TwoD;
}

void setVelocity(const PositionRecord &record, Fix &fix)
{
    // The chord of a millisecond's motion, which is the velocity to far better than its noise.
    constexpr double Step = 0.001;
    const Geodetic here{record.latitude, record.longitude, record.height};
    const Geodetic there{here.latitude + record.latitudeRate * Step,
                         here.longitude + record.longitudeRate * Step, here.height};
    fix.setVelocity(ecefToEnu(toEcef(there) - toEcef(here), here) * (1 / Step));
    fix.climb = record.climb;
}

} // namespace

void CollectorInterpreter::interpret(const Packet &packet, StateBuilder &state)
{
    if (packet.direction != Direction::Report || packet.message == nullptr || !packet.isVerified)
        return;
    state.nameFamily(family().name);
    const std::unique_ptr<AnyMessage> record = decode(packet.record);
    if (state.measurementSink())
        m_raw.take(record ? *record : *packet.message, state);
    if (const auto *survey = record ? record->as<SurveyRecord>() : nullptr) {
        take(*survey, state);
    } else if (const auto *track = record ? record->as<PositionRecord>() : nullptr) {
        take(*track, state);
    } else if (const auto *position = packet.as<Position>()) {
        take(*position, nullptr, state);
    } else if (const auto *rtcm = packet.as<RtcmPosition>()) {
        take(rtcm->position, rtcm, state);
    } else if (const auto *status = packet.as<ReceiverStatus>()) {
        take(*status, state);
    } else if (const auto *levels = packet.as<SatelliteLevels>()) {
        take(*levels, state);
    } else if (const auto *data = packet.as<SvDataReport>()) {
        take(*data, state);
    } else if (const auto *used = packet.as<PositionSatellites>()) {
        quint32 mask = 0;
        for (const PositionSatellites::Entry &entry : used->satellites)
            mask |= SvFlags::bitOf(entry.prn);
        m_hasUsedList = true;
        markUsed(m_hasFix ? mask : 0, state);
    } else if (const auto *time = packet.as<TimeReport>(); time != nullptr && time->week > 0) {
        m_reference = GpsTime{time->week, static_cast<double>(time->seconds)};
        m_leapSeconds = std::abs(time->utcOffset);
        state.noteDate(state.eraRule().fromGps(*m_reference, m_leapSeconds));
    } else if (const auto *serial = packet.as<SerialInfo>()) {
        identify(*serial, state.identity());
    } else if (const auto *options = packet.as<Options>()) {
        state.identity().options = installedOptions(*options);
    }
    reportSettings(packet, state.identity(), state.settings());
    reportSupplies(Status::ofFrame(packet.frame), state);
    reportUnnamedBits(packet.frame[1] & 0xFC, state.health());
}

void CollectorInterpreter::reportSupplies(Status status, StateBuilder &state)
{
    const auto tell = [&state](const QString &topic, bool isLow, const QString &warning,
                               const QString &left) {
        if (isLow)
            state.health().report(topic, Severity::Warning, warning);
        else if (left.isEmpty())
            state.health().withdraw(topic);
        else
            state.health().report(topic, Severity::Normal, left);
    };
    tell(Tr::tr("Battery"), status.isBatteryLow, Tr::tr("Low battery"),
         m_status ? Tr::tr("%1 % left").arg(m_status->battery) : QString());
    tell(Tr::tr("Memory"), status.isMemoryLow, Tr::tr("Low memory: under 10 KB left"),
         m_status ? Tr::tr("%1 h left").arg(m_status->memoryHours) : QString());
}

EpochTime CollectorInterpreter::timeAt(double seconds, StateBuilder &state)
{
    std::optional<GpsTime> near = m_reference;
    if (const std::optional<EpochTime> &open = state.openFix().time; !near && open)
        near = open->gps();
    if (!near && state.eraRule().userDate.isValid())
        near = toGps({state.eraRule().userDate, MillisecondsPerDay / 2});
    if (!near) {
        // With no week there is no date, and with no leap count this is GPS time.
        const UtcTime utc = toUtc({1, seconds}, m_leapSeconds.value_or(0));
        return {{QDate(), utc.millisecond}, 0, m_leapSeconds, m_leapSeconds.value_or(0) > 0};
    }
    m_reference = nearestTimeAt(seconds, *near);
    return state.eraRule().fromGps(*m_reference, m_leapSeconds);
}

Fix *CollectorInterpreter::fixAt(double seconds, StateBuilder &state)
{
    if (!Range{0, SecondsPerWeek}.contains(seconds))
        return nullptr;
    const double step = m_epochSeconds ? stepInWeek(*m_epochSeconds, seconds) : 1;
    // Measurements are stamped by the receiver's clock, which is some milliseconds off.
    if (std::abs(step) < 0.05)
        seconds = m_epochSeconds.value_or(seconds);
    else if (step < 0 && step > -20)
        return nullptr;
    m_epochSeconds = seconds;
    const EpochTime time = timeAt(seconds, state);
    Fix &fix = state.fixAt(time);
    if (!time.utc.date.isValid())
        state.noteTimeOfWeek({seconds});
    return &fix;
}

void CollectorInterpreter::take(const Position &position, const RtcmPosition *rtcm,
                                StateBuilder &state)
{
    // The same code stands for a fix that has been fetched before, and for none.
    if (position.fix == FixType::OldOrNone && position.satellitesUsed > 0)
        return;
    if (position.week > 0)
        m_reference = GpsTime{position.week, static_cast<double>(position.seconds)};
    // The report has whole seconds, and a receiver can make two fixes in one.
    const std::pair stamped(position.seconds, LatLon{position.latitude, position.longitude});
    if (const auto last = std::exchange(m_lastPosition, stamped);
        last && last->first == stamped.first && last != stamped
        && state.openFix().position == last->second && position.fix != FixType::OldOrNone)
        state.endEpoch();
    Fix *fix = fixAt(position.seconds, state);
    if (fix == nullptr)
        return;
    const bool usesRtcm = rtcm != nullptr && rtcm->usesRtcm != 0;
    if (fix->kind != FixKind::RtkFixed && fix->kind != FixKind::RtkFloat)
        fix->setKind(kindOf(position.fix, usesRtcm, position.satellitesUsed));
    if (!fix->position) { // else a position record has given more digits
        fix->position = {position.latitude, position.longitude};
        fix->heightEllipsoid = position.height;
    }
    fix->satellitesUsed = position.satellitesUsed;
    fix->dop.position = position.pdop;
    fix->dop.horizontal = position.hdop;
    fix->dop.vertical = position.vdop;
    if (usesRtcm && rtcm->rtcmAge < RtcmPosition::NoAge)
        fix->correctionAge = rtcm->rtcmAge;
    m_hasFix = fix->isValid();
    if (!m_hasFix || !m_hasUsedList)
        markUsed(m_hasFix && position.satellitesUsed == std::popcount(m_tracked) ? m_tracked : 0,
                 state);
}

void CollectorInterpreter::take(const PositionRecord &record, StateBuilder &state)
{
    Fix *fix = fixAt(record.seconds, state);
    if (fix == nullptr)
        return;
    const auto type = static_cast<FixType>(static_cast<int>(record.type) + 1);
    const auto satellites = static_cast<int>(record.prns.size());
    fix->setKind(kindOf(type, record.isDifferential, satellites));
    fix->satellitesUsed = satellites;
    fix->position = {record.latitude, record.longitude};
    m_hasUsedList = true;
    m_hasFix = fix->isValid();
    markUsed(record.usedAmong(m_tracked), state);
    if (!m_hasFix)
        return;
    if (record.isRtk)
        fix->kind = record.isIntegerFixed ? FixKind::RtkFixed : FixKind::RtkFloat;
    fix->heightEllipsoid = record.height;
    fix->dop.position = record.pdop;
    fix->clockBias = record.clockOffset;
    fix->clockDrift = record.frequencyOffset * SpeedOfLight / OscillatorFrequency;
    setVelocity(record, *fix);
}

void CollectorInterpreter::take(const ReceiverStatus &status, StateBuilder &state)
{
    m_status = status;
    if (const char *label = labelOf(static_cast<int>(status.survey), oneOf("", SurveyStateLabels)))
        state.health().report(Tr::tr("Survey"), Severity::Normal, Tr::tr(label));
    // A receiver that has lost its satellites may keep reporting its last position as an old one.
    if (m_hasFix && status.satellitesLocked == 0) {
        m_hasFix = false;
        state.endEpoch();
        state.fix().kind = FixKind::None;
        markUsed(0, state);
    }
}

void CollectorInterpreter::take(const SvDataReport &data, StateBuilder &state)
{
    if (data.kind == SvData::Flags) {
        m_flags = data.flags;
        for (int prn = 1; prn <= 32; ++prn) {
            if ((m_tracked & SvFlags::bitOf(prn)) != 0)
                listed(prn, state);
        }
    } else if (data.kind == SvData::Almanac) {
        // The manual gives no unit, but the inclination of a GPS orbit shows which it is.
        const AlmanacData &almanac = data.almanac;
        const double unit = almanac.i0 < 0.6 ? std::numbers::pi : 1;
        const GpsTime toa{almanac.week, static_cast<double>(almanac.toa)};
        state.addToAlmanac({.prn = data.prn,
                            .health = almanac.health,
                            .toe = toa,
                            .toc = toa,
                            .sqrtA = almanac.sqrtA,
                            .eccentricity = almanac.eccentricity,
                            .m0 = almanac.m0 * unit,
                            .omega0 = almanac.omega0 * unit,
                            .omegaDot = almanac.omegaDot * unit,
                            .i0 = (almanac.i0 + (almanac.i0 < 0.1 ? 0.3 : 0)) * unit,
                            .omega = almanac.omega * unit});
    } else if (data.kind == SvData::Ephemeris && !m_reference && data.ephemeris.week > 0) {
        m_reference =
            GpsTime{data.ephemeris.week,
                    static_cast<double>(std::clamp(data.ephemeris.tow, 0, SecondsPerWeek))};
    } else if (data.kind == SvData::IonosphereUtc
               && Range{1, 99}.contains(data.ionosphereUtc.leapSeconds) && !m_leapSeconds) {
        m_leapSeconds = static_cast<int>(data.ionosphereUtc.leapSeconds);
    }
}

Satellite &CollectorInterpreter::listed(int prn, StateBuilder &state) const
{
    const quint32 bit = SvFlags::bitOf(prn);
    Satellite &satellite = state.satellite({Constellation::Gps, prn});
    satellite.isUsed = (m_used & bit) != 0;
    if (m_flags) {
        satellite.hasEphemeris = (m_flags->ephemeris & bit) != 0;
        satellite.isHealthy = (m_flags->unhealthy & bit) == 0;
    }
    return satellite;
}

void CollectorInterpreter::keepOnly(quint32 tracked, StateBuilder &state)
{
    m_tracked = tracked;
    std::erase_if(state.satellites(), [tracked](const Satellite &satellite) {
        return satellite.unit == LevelUnit::AmplitudeUnits
               && (tracked & SvFlags::bitOf(satellite.id.number)) == 0;
    });
}

void CollectorInterpreter::markUsed(quint32 used, StateBuilder &state)
{
    m_used = used;
    for (Satellite &satellite : state.satellites())
        satellite.isUsed = (used & SvFlags::bitOf(satellite.id.number)) != 0;
}

namespace {

void observe(Satellite &satellite, int azimuth, int elevation, double l1Level, double l2Level)
{
    satellite.setDirection(azimuth, elevation);
    satellite.unit = LevelUnit::AmplitudeUnits;
    satellite.signalLevels.clear();
    satellite.setSignalLevel(L1Signal, l1Level);
    satellite.setSignalLevel(L2Signal, l2Level);
}

} // namespace

void CollectorInterpreter::take(const SatelliteLevels &levels, StateBuilder &state)
{
    quint32 tracked = 0;
    for (const SatelliteLevels::Entry &entry : levels.satellites) {
        if (SvFlags::bitOf(entry.prn) == 0)
            continue;
        tracked |= SvFlags::bitOf(entry.prn);
        observe(listed(entry.prn, state), entry.azimuth, entry.elevation, entry.l1Level,
                entry.l2Level);
    }
    keepOnly(tracked, state);
}

void CollectorInterpreter::take(const SurveyRecord &record, StateBuilder &state)
{
    if (fixAt(record.seconds, state) == nullptr)
        return;
    quint32 tracked = 0;
    for (const Measurement &each : record.satellites) {
        if (SvFlags::bitOf(each.prn) == 0)
            continue;
        tracked |= SvFlags::bitOf(each.prn);
        observe(listed(each.prn, state), each.azimuth, each.elevation, each.l1Level, each.l2Level);
    }
    keepOnly(tracked, state);
}

} // namespace Binnacle::Trimble4000
