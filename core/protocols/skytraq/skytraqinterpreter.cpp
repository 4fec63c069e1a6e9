#include "core/protocols/skytraq/skytraqinterpreter.h"

#include "core/base/tr.h"
#include "core/protocols/skytraq/skytraqbanner.h"
#include "core/protocols/skytraq/skytraqcommands.h"
#include "core/protocols/skytraq/skytraqfamily.h"
#include "core/protocols/skytraq/skytraqsentences.h"
#include "core/protocols/skytraq/skytraqsettingtable.h"

namespace Binnacle::SkyTraq {

namespace {

// In the order of the modes of DF. Those of A8 lack the second.
constexpr std::array FixKinds{FixKind::None, FixKind::DeadReckoning, FixKind::TwoD, FixKind::ThreeD,
                              FixKind::Differential};

FixKind kindOf(NavigationState::Mode mode)
{
    const auto index = static_cast<std::size_t>(mode);
    return index < FixKinds.size() ? FixKinds.at(index) : FixKind::Unknown;
}

FixKind kindOf(NavigationData::Mode mode)
{
    return mode == NavigationData::Mode::None
               ? FixKind::None
               : kindOf(static_cast<NavigationState::Mode>(static_cast<int>(mode) + 1));
}

// Neither report has the leap count, so UTC comes from the built-in table.
Fix &openEpoch(GpsTime time, StateBuilder &state)
{
    if (time.week > 0 && Range{0, SecondsPerWeek}.contains(time.seconds))
        return state.fixAt(state.eraRule().fromGps(time));
    state.endEpoch();
    return state.fix();
}

void addMotion(Fix &fix, const Vector3 &ecefVelocity, const Geodetic &point, const Dilutions &dop)
{
    fix.setVelocity(ecefToEnu(ecefVelocity, point));
    fix.dop = {dop.geometric, dop.position, dop.horizontal, dop.vertical, dop.time};
}

void addNavigationData(const NavigationData &data, StateBuilder &state)
{
    Fix &fix = openEpoch(data.time, state);
    fix.setKind(kindOf(data.mode));
    fix.satellitesUsed = data.satellites;
    const Geodetic point{data.latitude, data.longitude, data.heightEllipsoid};
    // The manual does not say whether this report follows the datum. If it does not, its two
    // positions are the same point on the WGS 84 ellipsoid.
    const ReceiverDatum &datum = state.receiverDatum();
    const bool mayBeShifted =
        datum.datum() || datum.isWaiting() || datum.status() == DatumStatus::Unanswered;
    if (mayBeShifted && (toEcef(point) - data.position).length() > 1)
        datum.label(fix);
    fix.position = LatLon{point.latitude, point.longitude};
    if (!fix.isValid())
        return;
    fix.heightEllipsoid = data.heightEllipsoid;
    fix.heightMsl = data.heightMsl;
    addMotion(fix, data.velocity, point, data.dop);
}

void addLevels(const RawMeasurements &raw, StateBuilder &state)
{
    state.satellites().clear();
    for (const RawMeasurements::Measurement &each : raw.measurements)
        state.satellite(SatelliteId::fromSharedNumber(each.satellite)).setLevel(each.level);
}

QString dotted(const SoftwareVersion::Triple &version)
{
    return QString::asprintf("%d.%d.%d", version[0], version[1], version[2]);
}

void addVersion(const SoftwareVersion::Triple &odm, const SoftwareVersion::Triple &revision,
                Identity &identity)
{
    identity.firmware = dotted(odm);
    identity.firmwareDate =
        QDate(2000 + revision[0], revision[1], revision[2]).toString(Qt::ISODate);
}

SoftwareVersion::Triple pairsOf(int digits)
{
    return {digits / 10000, digits / 100 % 100, digits % 100};
}

void addKernel(const QString &version, Health &health)
{
    health.report(Tr::tr("Kernel"), Severity::Normal, version);
}

void interpretSentence(const Packet &packet, StateBuilder &state)
{
    Identity &identity = state.identity();
    if (packet.as<OwnSentence>() != nullptr && packet.isVerified)
        identity.family = family().name;
    if (const auto *banner = packet.as<ChipBanner>()) {
        identity.family = family().name;
        identity.model = QString::fromLatin1(banner->chip);
        ++state.health().restarts;
        state.doubtDatum(); // one that was not stored in flash is gone
    }
    // The other two lines have names that any maker might use.
    if (identity.family != family().name)
        return;
    if (const auto *kernel = packet.as<KernelBanner>())
        addKernel(QString::fromLatin1(kernel->version).remove(u'v'), state.health());
    else if (const auto *version = packet.as<VersionBanner>())
        addVersion(pairsOf(version->odm), pairsOf(version->revision), identity);
}

} // namespace

void SkyTraqInterpreter::interpret(const Packet &packet, StateBuilder &state)
{
    if (const auto *sent = packet.as<SetDatum>())
        m_sentDatum = sent->toDatum();
    if (packet.as<QueryDatum>() != nullptr)
        state.awaitDatum(family().name);
    if (packet.direction == Direction::Command)
        return;
    if (packet.framing == &Nmea::framing())
        interpretSentence(packet, state);
    if (state.measurementSink()
        && (packet.framing == &framing() || state.identity().family == family().name))
        m_raw.take(packet, state);
    if (packet.framing != &framing())
        return;

    state.nameFamily(family().name);
    if (const auto *data = packet.as<NavigationData>()) {
        addNavigationData(*data, state);
    } else if (const auto *navigation = packet.as<NavigationState>()) {
        add(*navigation, state);
    } else if (const auto *channels = packet.as<ChannelStatus>()) {
        add(*channels, state);
    } else if (const auto *raw = packet.as<RawMeasurements>(); raw != nullptr && !m_used) {
        addLevels(*raw, state);
    } else if (const auto *ack = packet.as<Ack>()) {
        add(*ack, state);
    } else if (const auto *nack = packet.as<Nack>()) {
        if (nack->request == idOf(QueryDatum::Info))
            state.stopAwaitingDatum();
    } else if (const auto *inUse = packet.as<DatumInUse>()) {
        if (m_acceptedDatum && m_acceptedDatum->index != inUse->datum)
            m_acceptedDatum.reset();
        state.setDatum(m_acceptedDatum ? m_acceptedDatum : family().datums.at(inUse->datum));
    } else if (const auto *version = packet.as<SoftwareVersion>()) {
        addVersion(version->odm, version->revision, state.identity());
        addKernel(dotted(version->kernel), state.health());
    } else {
        for (const Setting &setting : settingsIn(packet))
            state.settings().set(setting.name, setting.value);
    }
}

void SkyTraqInterpreter::add(const Ack &ack, StateBuilder &state)
{
    if (ack.request == idOf(SetDatum::Info) && m_sentDatum) {
        // The very next sentence is in the new datum.
        m_acceptedDatum = std::exchange(m_sentDatum, nullptr);
        state.changeDatum(m_acceptedDatum);
    } else if (ack.request == idOf(SetFactoryDefaults::Info)) {
        m_acceptedDatum.reset();
        state.changeDatum(family().datums.at(0));
    } else if (ack.request == idOf(SetOutput::Info)) {
        // A8 lists no satellites, so those of the last GSV would stay for ever.
        state.satellites().clear();
    }
}

void SkyTraqInterpreter::add(const NavigationState &navigation, StateBuilder &state) const
{
    Fix &fix = openEpoch(navigation.time, state);
    fix.setKind(kindOf(navigation.mode));
    if (m_used && m_used->issue == navigation.issue)
        fix.satellitesUsed = m_used->satellites;
    // Earth-fixed coordinates are WGS 84 whatever the datum.
    const Geodetic point = toGeodetic(navigation.position);
    if (!fix.position) {
        fix.position = LatLon{point.latitude, point.longitude};
        fix.heightEllipsoid = point.height;
    }
    if (!fix.isValid())
        return;
    fix.clockBias = navigation.clockBias;
    fix.clockDrift = navigation.clockDrift;
    addMotion(fix, navigation.velocity, point, navigation.dop);
}

void SkyTraqInterpreter::add(const ChannelStatus &status, StateBuilder &state)
{
    m_used = {status.issue, static_cast<int>(std::ranges::count_if(
                                status.channels, &ChannelStatus::Channel::isUsed))};
    // This report opens an epoch, and the one before has to keep its own satellites.
    if (state.openFix().clockBias || state.openFix().kind == FixKind::None)
        state.endEpoch();
    state.satellites().clear();
    for (const ChannelStatus::Channel &channel : status.channels) {
        if (channel.satellite == 0)
            continue;
        Satellite &satellite = state.satellite(SatelliteId::fromSharedNumber(channel.satellite));
        satellite.channel = channel.channel + 1;
        satellite.setLevel(channel.level);
        satellite.setDirection(channel.azimuth, channel.elevation);
        satellite.isUsed = channel.isUsed();
        if (channel.isInDifferentialFix)
            satellite.hasCorrections = true;
        satellite.hasEphemeris = channel.hasEphemeris;
        if (channel.hasAlmanac || channel.hasEphemeris)
            satellite.isHealthy = channel.isHealthy;
    }
}

} // namespace Binnacle::SkyTraq
