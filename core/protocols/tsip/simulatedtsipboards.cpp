#include "core/protocols/tsip/simulatedtsip.h"

#include "core/protocols/tsip/configuration.h"
#include "core/protocols/tsip/tsipfamily.h"
#include "core/protocols/tsip/tsipmodels.h"

// How the simulated models differ. It follows their manuals, and does not read the driver's table,
// so that the one checks the other.
namespace Binnacle::Tsip {

namespace {

using Board = SimulatedTsip::Board;

constexpr int SbasOff = 0;
constexpr int SbasAutomatic = 1;
constexpr int NoChangeByte = 0xFF;

} // namespace

LineSettings SimulatedTsip::factoryLineOf(Board board)
{
    if (board == Board::Copernicus)
        return CopernicusLine;
    return board == Board::SVeeEight || board == Board::SVeeSix ? ModuleLine : ThunderBoltLine;
}

// From "5.10"; "old" stands for that one.
Release SimulatedTsip::releaseOf(Board board, const QString &firmware)
{
    static const std::map<Board, Release> usual{{Board::SVeeEight, {7, 74, 3, 21, 100}},
                                                {Board::SVeeSix, {5, 10, 3, 21, 96}},
                                                {Board::ThunderBolt, {3, 0, 6, 27, 102}},
                                                {Board::ThunderBoltE, {1, 4, 2, 12, 108}},
                                                {Board::Copernicus, {1, 7, 9, 14, 111}}};
    Release release = usual.at(board);
    const QStringList parts = (firmware == u"old" ? QStringLiteral("5.10") : firmware).split(u'.');
    if (const int major = parts.first().toInt(); major > 0) {
        release.major = std::min(major, 255);
        release.minor = std::clamp(parts.value(1).toInt(), 0, 255);
    }
    return release;
}

SimulatedTsip::Memory SimulatedTsip::factoryMemory() const
{
    Memory memory;
    NavigationValues &navigation = memory.navigation;
    static_cast<Masks &>(navigation) = Configuration().navigation;
    memory.io.isDouble = isClock() || m_board == Board::Copernicus;
    memory.datum = *family().datums.at(0);
    memory.ports[0].port = 0;
    memory.ports[0].setLine(factoryLineOf(m_board));
    memory.ports[1] = Configuration().otherPort;
    if (m_board == Board::ThunderBolt) {
        navigation.dynamics = 4;
        navigation.mode = ClockOnly;
    } else if (m_board == Board::ThunderBoltE) {
        static_cast<Masks &>(navigation) = {1, 10, 4, 12, 6};
        navigation.mode = FullPosition;
        navigation.dgps = navigation.byte4 = navigation.dgpsAge = NoChangeByte;
        navigation.tail = '\x01' + QByteArray(17, '\xFF'); // the foliage mode comes first
    } else if (m_board == Board::Copernicus) {
        navigation.dgps = SbasAutomatic;
        memory.ports[1].takesRtcm = false;
        memory.ports[1].takesReserved = true; // NMEA, on this model
    }
    return memory;
}

bool SimulatedTsip::lacks(const AnyMessage &message) const
{
    static const std::map<Board, QByteArray> lacking{
        {Board::SVeeEight, "1C 34 36 3E 75 8E-4C 8E-AC"},
        {Board::SVeeSix, "1C 6E 70 7A BB BC 8E-23 8E-26 8E-40 8E-4C 8E-AC"},
        {Board::ThunderBolt,
         "1C 2C 36 3D 3E 60 61 62 65 6E 71 73 75 77 7A 8E-03 8E-19 8E-23 8E-26 8E-40"},
        {Board::ThunderBoltE,
         "1D 20 21 22 23 28 2A 2B 2C 2D 2E 2F 36 3D 3E 60 61 62 65 6E 71 73 75 "
         "77 7A 8E-03 8E-14 8E-19 8E-20 8E-23 8E-40"},
        {Board::Copernicus, "1D 20 22 28 29 2A 2C 2F 34 36 39 3B 3D 3E 60 61 62 65 6E 70 71 73 75 "
                            "77 8E-03 8E-14 8E-19 8E-40 8E-4C 8E-AC"}};
    const auto *xyz = message.as<AccurateXyz>();
    const auto *lla = message.as<AccurateLla>();
    if ((xyz != nullptr && xyz->isDouble) || (lla != nullptr && lla->isDouble))
        return m_board != Board::ThunderBoltE;
    if (const auto *data = message.as<TransferSystemData>())
        return data->operation == TransferSystemData::Load && m_board == Board::ThunderBoltE;
    if (const auto *datum = message.as<SetDatum>(); datum != nullptr && datum->isSet)
        return m_board == Board::ThunderBolt || (datum->isCustom && m_board == Board::Copernicus);
    if (const auto *port = message.as<ConfigurePort>(); port != nullptr && port->port == 1)
        return m_board == Board::ThunderBoltE || m_board == Board::SVeeSix;
    return lacking.at(m_board).split(' ').contains(message.info().id);
}

bool SimulatedTsip::takesPort(const PortValues &values) const
{
    const std::optional<LineSettings> wanted = values.line();
    if (!wanted)
        return false;
    if (m_board == Board::Copernicus)
        return wanted->baud >= 4800 && wanted->framing() == u"8N1" && !values.takesRtcm;
    if (m_board == Board::ThunderBoltE) {
        return wanted->baud >= 4800
               && !(values.takesRtcm || values.takesTaip || values.sendsTaip || values.sendsNmea);
    }
    return wanted->baud <= std::max(PortValues::FastestInManual, line().baud);
}

// The later models have another use for that byte of BB, or none.
int SimulatedTsip::dgpsMode() const
{
    return m_board == Board::Copernicus || m_board == Board::ThunderBoltE
               ? DgpsOff
               : m_memory.navigation.dgps;
}

void SimulatedTsip::sendComponent(int component)
{
    ComponentVersion version{
        component | 0x80, m_release, 0, 71000 + options().seed % 1000, 12, 3007, "ThunderBolt E"};
    version.release.year = m_release.date().year();
    if (m_board == Board::Copernicus) {
        version.hardwareCode = 1002;
        version.name = "Copernicus II GPS Receiver";
        if (component == RequestComponent::Hardware)
            version.name = version.name.toUpper();
    }
    report(version);
}

void SimulatedTsip::sendMachineStatus()
{
    static const std::map<Board, int> ids{{Board::SVeeEight, 0x3B},
                                          {Board::SVeeSix, 0x1B},
                                          {Board::ThunderBolt, 0x3B},
                                          {Board::ThunderBoltE, 0x96},
                                          {Board::Copernicus, 0x01}};
    // A ThunderBolt E has the almanac's bit the other way round.
    report(MachineStatus{ids.at(m_board), options().isColdStart,
                         m_hasAlmanac == (m_board == Board::ThunderBoltE), 1});
}

// BB on a Copernicus: SBAS, dynamics and the elevation mask. The rest is reserved, and reads 0.
bool SimulatedTsip::exchangeShortNavigation(const ConfigureNavigation &command)
{
    constexpr qsizetype UsedBytes = 10; // with the id
    NavigationValues &held = m_memory.navigation;
    if (command.isSet) {
        if ((command.dgps != SbasOff && command.dgps != SbasAutomatic)
            || !Range{1, 4}.contains(command.dynamics)
            || !Masks::Elevations.contains(command.elevation, 1e-5))
            return false;
        held.dgps = command.dgps;
        held.dynamics = command.dynamics;
        held.elevation = command.elevation;
    }
    const Result<QByteArray> whole = encode(NavigationReport{{held}});
    if (!whole)
        return false;
    const QByteArray payload = payloadOf(view(*whole));
    const Result<QByteArray> frame =
        framing().wrap(payload.left(UsedBytes).leftJustified(payload.size(), '\0'));
    if (frame && m_memory.ports[0].sendsTsip)
        sendFrame(*frame);
    return true;
}

} // namespace Binnacle::Tsip
