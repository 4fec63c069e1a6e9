#include "core/protocols/tsip/tsipinterpreter.h"

#include "core/base/tr.h"
#include "core/model/measurement.h"
#include "core/protocols/tsip/systemdata.h"
#include "core/protocols/tsip/timingreports.h"
#include "core/protocols/tsip/timingtable.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/protocols/tsip/tsipfamily.h"
#include "core/protocols/tsip/tsiphealth.h"
#include "core/protocols/tsip/tsipsettingtable.h"

namespace Binnacle::Tsip {

namespace {

// Hands the packet to `target` if it is of one of these types, and says whether it was.
template <class... T>
bool addIfAny(const Packet &packet, auto &target, StateBuilder &state)
{
    const auto add = [&](const auto *message) {
        if (message != nullptr)
            target.add(*message, state);
        return message != nullptr;
    };
    return (add(packet.as<T>()) || ...);
}

const Selection *selectionIn(const Packet &packet)
{
    if (const Selection *selection = packet.as<AllInViewSelection>())
        return selection;
    if (const Selection *selection = packet.as<GnssSelection>())
        return selection;
    return packet.as<FourSatelliteSelection>();
}

void addRelease(const Release &release, Identity &identity)
{
    identity.firmware = QString::asprintf("%d.%02d", release.major, release.minor);
    identity.firmwareDate = release.date().toString(Qt::ISODate);
}

// The receiver's own parameters take the place of the table's.
void addDatum(const DatumReport &report, StateBuilder &state)
{
    const std::optional<DatumParameters> parameters = report.parameters();
    if (!parameters || report.index < DatumReport::Custom)
        return;
    Datum datum = *family().datums.at(report.index);
    if (report.index == DatumReport::Custom)
        datum.name = Tr::tr("Custom datum");
    if (datum.parameters && std::abs(datum.parameters->ellipsoid.semiMajorAxis - report.axis) > 0.5)
        datum.ellipsoidName.clear();
    // WGS 84 stays itself, however the receiver rounds its eccentricity.
    if (!datum.isWgs84() || report.shift.length() > 0 || datum.ellipsoidName.isEmpty())
        datum.parameters = parameters;
    state.setDatum(std::make_shared<const Datum>(std::move(datum)));
}

// 8F-20 names the datum of the other reports, which may be all that a log says of it.
void addDatumIndex(const ExtendedFix &report, StateBuilder &state)
{
    const int index = report.datumPlusOne - 1;
    const std::optional<double> known = state.settings().number(SettingName::Datum);
    if (DatumValues::Indices.contains(index) && known != index && known != DatumReport::Custom)
        state.setDatum(family().datums.at(index));
}

// The week is the one in which the almanac came, which is up to some days before its own time.
void addAlmanac(int prn, const AlmanacOrbit &orbit, GpsTime receivedAt, int health,
                StateBuilder &state)
{
    const Range week{0, SecondsPerWeek};
    if (!week.contains(receivedAt.seconds) || !week.contains(orbit.toa))
        return;
    const GpsTime toa = nearestTimeAt(orbit.toa, receivedAt + SecondsPerDay);
    state.addToAlmanac({.prn = prn,
                        .health = health,
                        .toe = toa,
                        .toc = toa,
                        .sqrtA = orbit.sqrtA,
                        .eccentricity = orbit.eccentricity,
                        .m0 = orbit.m0,
                        .omega0 = orbit.omega0,
                        .omegaDot = orbit.omegaDot,
                        .i0 = orbit.i0,
                        .omega = orbit.omega});
}

void addAlmanac(const Packet &packet, StateBuilder &state)
{
    if (const auto *report = packet.as<AlmanacReport>())
        addAlmanac(report->prn, report->orbit, {report->week, report->receivedAt}, 0, state);
    const auto *data = packet.as<SystemDataReport>();
    if (data != nullptr && data->kind == SystemData::Almanac) {
        const AlmanacData &almanac = data->almanac;
        addAlmanac(data->prn, almanac.orbit, {almanac.week, almanac.receivedAt}, almanac.health,
                   state);
    }
}

bool isSamePlace(const std::optional<Geodetic> &a, const std::optional<Geodetic> &b)
{
    if (!a || !b)
        return !a && !b;
    return a->latitude == b->latitude && a->longitude == b->longitude && a->height == b->height;
}

} // namespace

void TsipInterpreter::interpret(const Packet &packet, StateBuilder &state)
{
    if (packet.message == nullptr)
        return;
    if (packet.direction == Direction::Command) {
        noteCommand(packet);
        FixAssembler::noteCommand(packet, state);
        return;
    }
    state.nameFamily(m_familyName);
    if (!interpretNavigation(packet, state))
        interpretOther(packet, state);
    if (state.measurementSink())
        m_raw.take(packet, m_satellites.unit(), state);
}

void TsipInterpreter::noteCommand(const Packet &packet)
{
    if (const auto *sent = packet.as<ConfigurePort>())
        m_port.noteCommand(*sent);
    m_isVersionAsked = m_isVersionAsked || packet.as<RequestVersion>() != nullptr;
}

// A receiver sends its version as it starts. A plain log does not show what was asked,
// so the status that follows has to be one of no fix as well.
void TsipInterpreter::noticeRestart(int status, Health &health)
{
    if (std::exchange(m_mayHaveStarted, false) && status != DoingFixes)
        ++health.restarts;
}

Q_NEVER_INLINE void TsipInterpreter::interpretOther(const Packet &packet, StateBuilder &state)
{
    addIfAny<SingleLla, DgpsModeReport, ReceiverHealth>(packet, m_fixes, state);
    addIfAny<SynchronisedMeasurements>(packet, m_satellites, state);
    if (const auto *utc = packet.as<PrimaryUtcTime>();
        utc != nullptr && !m_timing.hasPrimaryReports())
        m_fixes.add(*utc, state);
    if (interpretStatus(packet, state)) {
        followModel(state.identity());
    } else {
        interpretSettings(packet, state);
        addAlmanac(packet, state);
    }
}

// The bulk of a stream. Returns false for a packet that tells of settings or status as well.
BINNACLE_INLINE bool TsipInterpreter::interpretNavigation(const Packet &packet, StateBuilder &state)
{
    if (const auto *tracking = packet.as<TrackingStatus>()) {
        m_satellites.add(*tracking, state);
    } else if (const Selection *selection = selectionIn(packet)) {
        m_fixes.add(*selection, state);
        m_satellites.setUsed(selection->prns, state);
    } else if (const auto *fix = packet.as<ExtendedFix>()) {
        add(*fix, state);
    } else if (const auto *timing = packet.as<SupplementalTiming>()) {
        add(m_timing.cleaned(*timing), state);
    } else if (const auto *primary = packet.as<PrimaryTiming>()) {
        m_fixes.add(*primary, state);
        m_timing.take(*primary, state.health());
    } else {
        return addIfAny<TimeReport, SingleXyz, DoubleXyz, DoubleLla, SingleUtm, DoubleUtm,
                        XyzVelocity, EnuVelocity, ClockReport, LastFixInfo, CompactFix>(
                   packet, m_fixes, state)
               || addIfAny<GnssTrackingStatus, SignalLevels, RawMeasurement>(packet, m_satellites,
                                                                             state);
    }
    return true;
}

Q_NEVER_INLINE void TsipInterpreter::add(const ExtendedFix &fix, StateBuilder &state)
{
    m_fixes.add(fix, state);
    if (!isPossible(fix))
        return;
    std::array<int, 12> prns{};
    const qsizetype used = std::min<qsizetype>(fix.satellitesUsed, fix.satellites.size());
    std::ranges::transform(fix.satellites.begin(), fix.satellites.begin() + used, prns.begin(),
                           &ExtendedFix::Entry::prn);
    m_satellites.setUsed({prns.data(), prns.data() + used}, state);
    addDatumIndex(fix, state);
}

void TsipInterpreter::add(const SupplementalTiming &timing, StateBuilder &state)
{
    m_fixes.add(timing, state);
    m_hasTimingReports = true;
    noticeRestart(timing.status, state.health());
    if (!isPossible(timing.position))
        return;
    if (!m_lastTiming || !hasSameHealth(*m_lastTiming, timing)) {
        reportHealth(m_lastTiming.emplace(timing), state.health());
        m_model.take(timing, state.identity());
        followModel(state.identity());
    }
    m_timing.take(timing, state.health());

    const std::optional<Geodetic> held = timing.heldPosition();
    if (!isSamePlace(std::exchange(m_configuration.timing.position, held), held)
        || !state.settings().contains(SettingName::FixedPosition))
        publish(m_configuration, TimingBlock::Position, state.settings());
}

void TsipInterpreter::followModel(const Identity &identity)
{
    const Model &model = modelOf(identity);
    m_timing.setModel(model);
    adaptTo(model, m_configuration.timing);
}

// Returns whether the packet was of that kind.
bool TsipInterpreter::interpretStatus(const Packet &packet, StateBuilder &state)
{
    if (const auto *health = packet.as<ReceiverHealth>()) {
        reportHealth(*health, state.health());
        noticeRestart(health->status, state.health());
        // The fault bits of 46 stay set until a reset, while those of 8F-AC are current.
        if (!m_hasTimingReports) {
            state.health().antenna = antennaOf(*health);
            reportStatus(health->status, state.health());
        }
    } else if (const auto *machine = packet.as<MachineStatus>()) {
        m_model.take(*machine, state.identity());
        MachineStatus status = *machine;
        status.isAlmanacIncomplete =
            machine->isAlmanacIncomplete != modelOf(state.identity()).reportsAlmanacComplete;
        reportHealth(status, state.health());
    } else if (const auto *refusal = packet.as<Unparsable>()) {
        m_model.take(*refusal, state.identity());
    } else if (const auto *software = packet.as<SoftwareVersion>()) {
        m_mayHaveStarted = !std::exchange(m_isVersionAsked, false);
        if (!m_hasComponentVersion || state.identity().firmware.isEmpty())
            addRelease(software->navigation, state.identity());
    } else if (const auto *version = packet.as<ComponentVersion>()) {
        m_model.take(*version, state.identity());
        // The two names can differ, and the order of asking must not decide.
        if (version->component == ComponentVersion::Firmware || !m_hasComponentVersion)
            state.identity().model = QString::fromLatin1(version->name);
        if (version->component == ComponentVersion::Firmware) {
            m_hasComponentVersion = true;
            addRelease(version->release, state.identity());
        } else {
            state.identity().serialNumber = QString::number(version->serialNumber);
        }
    } else if (const auto *made = packet.as<ManufacturingReport>()) {
        if (made->serialNumber != 0 && state.identity().serialNumber.isEmpty())
            state.identity().serialNumber = QString::number(made->serialNumber);
    } else if (const auto *measurements = packet.as<SynchronisedMeasurements>()) {
        // What the sum covers is not confirmed on hardware, so a mismatch drops nothing.
        static const QString topic = Tr::tr("Measurements");
        if (measurements->checksum == SynchronisedMeasurements::checksumOf(packet.frame))
            state.health().withdraw(topic);
        else
            state.health().report(topic, Severity::Warning, Tr::tr("the checksum of 6F differs"));
    } else {
        return false;
    }
    return true;
}

void TsipInterpreter::interpretSettings(const Packet &packet, StateBuilder &state)
{
    // Receivers repeat this one every few seconds.
    if (const auto *dgps = packet.as<DgpsModeReport>();
        dgps != nullptr && dgps->mode == m_configuration.dgps.mode
        && state.settings().find(DgpsName) != nullptr)
        return;
    if (const auto *port = packet.as<PortReport>())
        m_port.noteReport(*port);
    for (const Block block : m_configuration.take(packet, m_port))
        publish(m_configuration, block, state.settings());

    if (const auto *options = packet.as<IoOptionsReport>()) {
        m_fixes.setOptions(*options);
        m_satellites.setUnit(options->isDbHz ? LevelUnit::DbHz : LevelUnit::AmplitudeUnits, state);
    } else if (const auto *datum = packet.as<DatumReport>()) {
        addDatum(*datum, state);
    }
}

} // namespace Binnacle::Tsip
