#include "core/protocols/tsip/simulatedtsipboards.h"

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
constexpr int FirstSVeeEight = 7;
// Places in what the first manual reserves at the end of BB.
constexpr qsizetype FoliageOrJamming = 0;
constexpr qsizetype ConstellationByte = 5;

const QByteArray EveryClocks = "8E-41 8E-42 8E-4A 8E-A2 8E-A5 8E-A6 8E-A9 8E-AB 8E-AC ";
const QByteArray SteeredClocks = "8E-A0 8E-A3 8E-A8 ";
const QByteArray ThunderBolts = EveryClocks + SteeredClocks + "8E-45 8E-4C 8E-A4 ";
const QByteArray NotInLaterClocks = "1D 20 22 28 2A 2C 2D 2F 36 3D 3E 60 61 62 65 6E 71 73 "
                                    "75 77 8E-03 8E-14 8E-19 8E-20 8E-23 8E-40 ";

BoardFacts factsOfResolution(int hardwareCode, const char *name, Release release)
{
    return {.line = ModuleLine,
            .release = release,
            .hardwareCode = hardwareCode,
            .name = name,
            .clock = SimulatedClock::Kind::Resolution,
            .lacking = NotInLaterClocks,
            .timingCommands = EveryClocks + "8E-4E "};
}

BoardFacts factsOf360(int hardwareCode, const char *name, SimulatedClock::Kind clock)
{
    BoardFacts facts = factsOfResolution(hardwareCode, name, {1, 5, 4, 3, 18});
    facts.line.baud = 115200;
    facts.machineId = 0x01;
    facts.channels = 32;
    facts.clock = clock;
    if (clock != SimulatedClock::Kind::Resolution360)
        facts.timingCommands += SteeredClocks + "8E-4C";
    return facts;
}

} // namespace

bool BoardFacts::lacks(const char *id) const
{
    const auto isIn = [id](const QByteArray &ids) { return ids.split(' ').contains(id); };
    return isIn(ThunderBolts + "3F-11 8E-4E 8E-4F 8E-A1") ? !isIn(timingCommands) : isIn(lacking);
}

const BoardFacts &factsOf(Board board)
{
    using enum SimulatedClock::Kind;
    static const std::map<Board, BoardFacts> facts{
        {Board::SVeeEight,
         {.line = ModuleLine,
          .release = {7, 74, 3, 21, 100},
          .machineId = 0x3B,
          .channels = 8,
          .lacking = "1C 34 36 3E 75"}},
        {Board::SVeeSix,
         {.line = ModuleLine,
          .release = {5, 10, 3, 21, 96},
          .machineId = 0x1B,
          .channels = 6,
          .lacking = "1C 6E 70 7A BB BC 8E-23 8E-26 8E-40"}},
        {Board::ThunderBolt,
         {.line = ThunderBoltLine,
          .release = {3, 0, 6, 27, 102},
          .machineId = 0x3B,
          .channels = 8,
          .clock = ThunderBolt,
          .lacking = "1C 2C 36 3D 3E 60 61 62 65 6E 71 73 75 77 7A 8E-03 8E-19 8E-23 8E-26 8E-40",
          .timingCommands = ThunderBolts + "8E-A1"}},
        {Board::ThunderBoltE,
         {.line = ThunderBoltLine,
          .release = {1, 4, 2, 12, 108},
          .machineId = 0x96,
          .hardwareCode = 3007,
          .name = "ThunderBolt E",
          .clock = ThunderBoltE,
          .lacking = NotInLaterClocks + "21 23 2B 2E 7A",
          .timingCommands = ThunderBolts + "3F-11 8E-4E"}},
        {Board::Copernicus,
         {.line = CopernicusLine,
          .release = {1, 7, 9, 14, 111},
          .machineId = 0x01,
          .hardwareCode = 1002,
          .name = "Copernicus II GPS Receiver",
          .lacking =
              "1D 20 22 28 29 2A 2C 2F 34 36 39 3B 3D 3E 60 61 62 65 6E 70 71 73 75 77 8E-03 "
              "8E-14 8E-19 8E-40",
          .timingCommands = "8E-4A 8E-4F"}},
        {Board::ResolutionT, factsOfResolution(3002, "Resolution T", {1, 14, 5, 23, 108})},
        {Board::ResolutionSmt, factsOfResolution(3009, "Resolution SMT", {1, 14, 9, 23, 111})},
        {Board::ResolutionSmtx, factsOfResolution(3017, "Resolution SMTx", {2, 2, 1, 7, 113})},
        {Board::ResSmt360, factsOf360(3023, "ResSMT 360", Resolution360)},
        {Board::IcmSmt360, factsOf360(3026, "ICM SMT 360", ThunderBoltE)}};
    return facts.at(board);
}

Board SimulatedTsip::variantOf(Board board, const QString &firmware)
{
    static const std::map<QString, Board> resolutions{{"t", Board::ResolutionT},
                                                      {"smt", Board::ResolutionSmt},
                                                      {"360", Board::ResSmt360},
                                                      {"icm-360", Board::IcmSmt360}};
    if (board == Board::ResolutionSmtx && resolutions.contains(firmware.toLower()))
        return resolutions.at(firmware.toLower());
    if (board == Board::SVeeEight && releaseOf(board, firmware).major < FirstSVeeEight)
        return Board::SVeeSix;
    return board;
}

// From "5.10"; "old" stands for that one.
Release SimulatedTsip::releaseOf(Board board, const QString &firmware)
{
    Release release = factsOf(board).release;
    const QStringList parts = (firmware == u"old" ? QStringLiteral("5.10") : firmware).split(u'.');
    if (const int major = parts.first().toInt(); major > 0 && board != Board::ResSmt360) {
        release.major = std::min(major, 255);
        release.minor = std::clamp(parts.value(1).toInt(), 0, 255);
    }
    return release;
}

bool SimulatedTsip::isClock() const
{
    return factsOf(m_board).clock.has_value();
}

// For which it ignores commands after power-up.
Duration SimulatedTsip::deafTime() const
{
    return std::chrono::seconds(isOf360Generation() ? 10 : 0);
}

quint32 SimulatedTsip::serialNumber() const
{
    return 71000 + options().seed % 1000;
}

SimulatedTsip::Memory SimulatedTsip::factoryMemory() const
{
    Memory memory;
    NavigationValues &navigation = memory.navigation;
    static_cast<Masks &>(navigation) = Configuration().navigation;
    memory.io.isDouble = isClock() || m_board == Board::Copernicus;
    memory.datum = *family().datums.at(0);
    memory.ports[0].port = 0;
    memory.ports[0].setLine(factsOf(m_board).line);
    memory.ports[1] = Configuration().otherPort;
    if (const std::optional<SimulatedClock::Kind> kind = factsOf(m_board).clock)
        memory.clock = SimulatedClock::factorySettings(*kind);
    memory.clock.survey.hasUncertainties = isOf360Generation();
    if (m_board == Board::ThunderBolt) {
        navigation.dynamics = 4;
        navigation.mode = ClockOnly;
    } else if (isLaterClock()) {
        static_cast<Masks &>(navigation) = {1, 10, 4, 12, 6};
        navigation.mode = FullPosition;
        navigation.dgps = navigation.byte4 = navigation.dgpsAge = NoChangeByte;
        navigation.tail = '\x01' + QByteArray(17, '\xFF'); // the foliage mode comes first
        memory.io.isDbHz = m_board == Board::ResolutionSmtx || isOf360Generation();
        if (isOf360Generation()) {
            navigation.dynamics = NoChangeByte;
            navigation.tail[ConstellationByte] = 0x03;
        }
    } else if (m_board == Board::Copernicus) {
        navigation.dgps = SbasAutomatic;
        memory.clock.pulse = {0, 0, 0, 0, 0};
        memory.ports[1].takesRtcm = false;
        memory.ports[1].takesReserved = true; // NMEA, on this model
    }
    return memory;
}

// As it is when the simulation begins.
SimulatedTsip::Memory SimulatedTsip::firstMemory() const
{
    Memory memory = factoryMemory();
    memory.ports[0].setLine(line());
    // A first ThunderBolt has always had an owner before, who has usually set it to UTC.
    if (m_board == Board::ThunderBolt && !options().hasOldSettings)
        memory.scales = {true, true};
    if (!options().hasOldSettings || !isClock())
        return memory;
    constexpr int ReservedBit = 0x0100;
    memory.scales = {false, true};
    memory.broadcast = {BroadcastMask::Primary | BroadcastMask::Supplemental
                            | BroadcastMask::ShortSolutions | BroadcastMask::AutomaticPackets
                            | ReservedBit,
                        1};
    memory.clock.pulse = {1, 1, 1, -83.7e-9, 150};
    memory.clock.survey.savesPosition = 0;
    memory.clock.survey.length = 86400;
    memory.clock.loop.timeConstant = 500;
    memory.clock.loop.damping = 0.707;
    memory.clock.loop.jamThreshold = -1;
    memory.io.isDbHz = true;
    return memory;
}

bool SimulatedTsip::lacks(const AnyMessage &message) const
{
    const auto *xyz = message.as<AccurateXyz>();
    const auto *lla = message.as<AccurateLla>();
    if ((xyz != nullptr && xyz->isDouble) || (lla != nullptr && lla->isDouble))
        return m_board != Board::ThunderBoltE && !isOf360Generation();
    if (const auto *data = message.as<TransferSystemData>())
        return data->operation == TransferSystemData::Load && m_board == Board::ThunderBoltE;
    if (const auto *datum = message.as<SetDatum>(); datum != nullptr && datum->isSet)
        return m_board == Board::ThunderBolt || (datum->isCustom && m_board == Board::Copernicus);
    if (const auto *port = message.as<ConfigurePort>(); port != nullptr && port->port == 1)
        return m_board == Board::ThunderBoltE || m_board == Board::SVeeSix;
    if (message.as<SetOscillatorEdge>() != nullptr && m_release.major < 3)
        return true;
    return factsOf(m_board).lacks(message.info().id);
}

bool SimulatedTsip::takesPort(const PortValues &values) const
{
    const std::optional<LineSettings> wanted = values.line();
    if (!wanted)
        return false;
    if (m_board == Board::Copernicus)
        return wanted->baud >= 4800 && wanted->framing() == u"8N1" && !values.takesRtcm;
    if (isLaterClock()) {
        return wanted->baud >= 4800 && !(values.takesRtcm || values.takesTaip || values.sendsTaip)
               && !(values.sendsNmea && m_board == Board::ThunderBoltE);
    }
    return wanted->baud <= std::max(PortValues::FastestInManual, line().baud);
}

// The later models have another use for that byte of BB, or none.
int SimulatedTsip::dgpsMode() const
{
    return m_board == Board::Copernicus || isLaterClock() ? DgpsOff : m_memory.navigation.dgps;
}

void SimulatedTsip::sendComponent(int component)
{
    const BoardFacts &facts = factsOf(m_board);
    ComponentVersion version{component | 0x80,   m_release, 0, serialNumber(), 12,
                             facts.hardwareCode, facts.name};
    version.release.year = m_release.date().year();
    if (m_board == Board::Copernicus && component == RequestComponent::Hardware)
        version.name = version.name.toUpper();
    report(version);
}

void SimulatedTsip::sendMachineStatus()
{
    // A ThunderBolt E has the almanac's bit the other way round.
    const bool isE = m_board == Board::ThunderBoltE;
    report(MachineStatus{factsOf(m_board).machineId, options().isColdStart, m_hasAlmanac == isE,
                         isLaterClock() && !isE ? 2 : 1});
}

// The later timing receivers keep settings in BB's reserved bytes, and a 360 wants FF in the rest.
bool SimulatedTsip::takeReservedBytes(const NavigationValues &values)
{
    QByteArray &held = m_memory.navigation.tail;
    if (isOf360Generation()) {
        if ((values.dgps & values.dynamics & values.byte4 & values.dgpsAge) != NoChangeByte
            || values.tail.mid(1, 4) != QByteArray(4, '\xFF')
            || values.tail[ConstellationByte] == 0)
            return false;
        if (view(values.tail)[ConstellationByte] != NoChangeByte)
            held[ConstellationByte] = values.tail[ConstellationByte];
    }
    if (isLaterClock() && Range{0, 2}.contains(view(values.tail)[FoliageOrJamming]))
        held[FoliageOrJamming] = values.tail[FoliageOrJamming];
    return true;
}

std::vector<Constellation> SimulatedTsip::constellations() const
{
    using enum Constellation;
    const int mask = isOf360Generation() ? view(m_memory.navigation.tail)[ConstellationByte] : 0x01;
    std::vector<Constellation> chosen;
    for (const auto &[constellation, bit] :
         {std::pair{Gps, 0x01}, {Glonass, 0x02}, {Galileo, 0x10}, {BeiDou, 0x08}}) {
        if ((mask & bit) != 0)
            chosen.push_back(constellation);
    }
    return chosen;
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
