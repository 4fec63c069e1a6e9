#include "core/protocols/tsip/tsipinterpreter.h"

#include "core/protocols/tsip/tsipfamily.h"
#include "core/protocols/tsip/tsiphealth.h"
#include "core/protocols/tsip/tsipsettings.h"
#include "core/wire/tr.h"

namespace Binnacle::Tsip {

namespace {

// Hands the packet to `target` if it is of one of these types.
template <class... T>
void addIfAny(const Packet &packet, auto &target, StateBuilder &state)
{
    const auto add = [&](const auto *message) {
        if (message != nullptr)
            target.add(*message, state);
    };
    (add(packet.as<T>()), ...);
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

} // namespace

void TsipInterpreter::interpret(const Packet &packet, StateBuilder &state)
{
    if (const auto *sent = packet.as<ConfigurePort>())
        m_port.noteCommand(*sent);
    if (packet.message == nullptr || packet.direction == Direction::Command)
        return;
    state.identity().family = family().name;
    addIfAny<TimeReport, SingleXyz, DoubleXyz, SingleLla, DoubleLla, SingleUtm, DoubleUtm,
             XyzVelocity, EnuVelocity, ClockReport, LastFixInfo, ExtendedFix, CompactFix,
             PrimaryTiming, SupplementalTiming, DgpsModeReport, ReceiverHealth>(packet, m_fixes,
                                                                                state);
    interpretSatellites(packet, state);
    interpretStatus(packet, state);
    interpretSettings(packet, state);
    if (state.measurementSink())
        m_raw.take(packet, m_satellites.unit(), state);
}

void TsipInterpreter::interpretSatellites(const Packet &packet, StateBuilder &state)
{
    addIfAny<TrackingStatus, GnssTrackingStatus, SignalLevels, RawMeasurement,
             SynchronisedMeasurements>(packet, m_satellites, state);
    if (const Selection *selection = selectionIn(packet)) {
        m_fixes.add(*selection, state);
        m_satellites.setUsed(selection->prns, state);
    } else if (const auto *fix = packet.as<ExtendedFix>(); fix != nullptr && isPossible(*fix)) {
        QVarLengthArray<int, 12> used;
        for (int i = 0; i < std::min<qsizetype>(fix->satellitesUsed, fix->satellites.size()); ++i)
            used << fix->satellites.at(i).prn;
        m_satellites.setUsed(used, state);
    }
}

void TsipInterpreter::interpretStatus(const Packet &packet, StateBuilder &state)
{
    if (const auto *timing = packet.as<SupplementalTiming>()) {
        m_hasTimingReports = true;
        if (isPossible(timing->position))
            reportHealth(*timing, state.health());
    } else if (const auto *health = packet.as<ReceiverHealth>()) {
        state.health().report(Tr::tr("Backup memory"), Severity::Normal,
                              health->hasLostBackup ? Tr::tr("was empty at start-up")
                                                    : Tr::tr("kept"));
        // The fault bits of 46 stay set until a reset, while those of 8F-AC are current.
        if (!m_hasTimingReports) {
            state.health().antenna = antennaOf(*health);
            reportStatus(health->status, state.health());
        }
    } else if (const auto *machine = packet.as<MachineStatus>()) {
        reportHealth(*machine, state.health());
    } else if (const auto *software = packet.as<SoftwareVersion>()) {
        if (!m_hasComponentVersion || state.identity().firmware.isEmpty())
            addRelease(software->navigation, state.identity());
    } else if (const auto *version = packet.as<ComponentVersion>()) {
        state.identity().model = QString::fromLatin1(version->name);
        if (version->component == ComponentVersion::Firmware) {
            m_hasComponentVersion = true;
            addRelease(version->release, state.identity());
        } else {
            state.identity().serialNumber = QString::number(version->serialNumber);
        }
    } else if (const auto *measurements = packet.as<SynchronisedMeasurements>()) {
        // What the sum covers is not confirmed on hardware, so a mismatch drops nothing.
        static const QString topic = Tr::tr("Measurements");
        if (measurements->checksum == SynchronisedMeasurements::checksumOf(packet.frame))
            state.health().withdraw(topic);
        else
            state.health().report(topic, Severity::Warning, Tr::tr("the checksum of 6F differs"));
    }
}

void TsipInterpreter::interpretSettings(const Packet &packet, StateBuilder &state)
{
    if (const auto *port = packet.as<PortReport>())
        m_port.noteReport(*port);
    for (const Block block : m_configuration.take(packet, m_port))
        publish(m_configuration, block, state.settings());

    if (const auto *options = packet.as<IoOptionsReport>()) {
        m_fixes.setOptions(*options);
        m_satellites.setUnit(options->isDbHz ? LevelUnit::DbHz : LevelUnit::AmplitudeUnits, state);
    } else if (const auto *datum = packet.as<DatumReport>()) {
        addDatum(*datum, state);
    } else if (const auto *fix = packet.as<ExtendedFix>(); fix != nullptr && isPossible(*fix)) {
        addDatumIndex(*fix, state);
    }
}

} // namespace Binnacle::Tsip
