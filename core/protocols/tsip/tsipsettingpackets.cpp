#include "core/protocols/tsip/tsipcommands.h"
#include "core/protocols/tsip/tsipsettingtable.h"
#include "core/wire/codec.h"

// The queries and the commands of the packets that hold settings.
namespace Binnacle::Tsip {

namespace {

using Change = TsipTable::Change;

// For a packet that is a query when it is empty, and otherwise sets one part of the configuration.
template <class Command, class Part>
TsipTable::Entry queryOrSet(Block block, Part Configuration::*part, const Command &query = {})
{
    return {block, *encode(query),
            oneCommand([part](const Change &c) { return commandToSet<Command>(c.wanted.*part); }),
            true};
}

// One command for each satellite that changes, or one for all and then the exceptions.
CommandList flagCommands(quint32 from, quint32 to, int raise, int clear)
{
    CommandList commands;
    const quint32 uniform = std::popcount(to) > GpsSatellites / 2 ? ~0U : 0;
    if (std::popcount(uniform ^ to) < std::popcount(from ^ to)) {
        commands.push_back(anyMessage(FlagSatellites{{0}, uniform != 0 ? raise : clear}));
        from = uniform;
    }
    for (int i = 0; i < GpsSatellites; ++i) {
        if (((from ^ to) >> i & 1) != 0)
            commands.push_back(
                anyMessage(FlagSatellites{{i + 1}, (to >> i & 1) != 0 ? raise : clear}));
    }
    return commands;
}

TsipTable::Entry satelliteFlags(Block block, quint32 Configuration::*bits, int list, int raise,
                                int clear)
{
    return {block, *encode(FlagSatellites{{}, list}),
            [=](const Change &c) {
                const quint32 to = c.wanted.*bits;
                return flagCommands(c.reported ? *c.reported.*bits : ~to, to, raise, clear);
            },
            true};
}

SetReferenceAltitude altitudeCommand(const Change &change)
{
    const std::optional<double> altitude = change.wanted.altitude;
    return {altitude.has_value(), !altitude, altitude.value_or(0)};
}

ConfigurePort portInUseCommand(const Change &change)
{
    auto command = commandToSet<ConfigurePort>(change.wanted.port);
    command.port = PortValues::CurrentPort;
    return command;
}

} // namespace

std::vector<TsipTable::Entry> settingPackets()
{
    using All = Configuration;
    ConfigurePort otherPort;
    otherPort.port = 1;
    return {
        queryOrSet<ConfigureNavigation>(Block::Masks, &All::navigation),
        queryOrSet<ConfigureNavigation>(Block::FixMode, &All::navigation),
        {Block::Datum, *encode(SetDatum{}), {}, true},
        {Block::Line, *encode(ConfigurePort{}), oneCommand(portInUseCommand), true},
        queryOrSet<SetIoOptions>(Block::Io, &All::io),
        {Block::Dgps, *encode(SetDgpsMode{}),
         oneCommand([](const Change &c) { return SetDgpsMode{c.wanted.dgps}; }), true},
        queryOrSet<SetCorrectionAge>(Block::DgpsAge, &All::dgpsAge),
        {Block::Altitude, *encode(SetReferenceAltitude{}), oneCommand(altitudeCommand), true},
        queryOrSet<SetFilters>(Block::Filters, &All::filters),
        queryOrSet<SetPositionFilter>(Block::PositionFilter, &All::positionFilter),
        queryOrSet<SetAltitudeFilter>(Block::AltitudeFilter, &All::altitudeFilter),
        queryOrSet<SetSolutionMode>(Block::Solution, &All::solution),
        // Nothing reads it, but the answer to BB shows which model this is.
        {Block::ClockSatellite, *encode(ConfigureNavigation{}),
         oneCommand([](const Change &c) { return ChooseSatellite{c.wanted.clockSatellite}; })},
        satelliteFlags(Block::Enabled, &All::enabled, FlagSatellites::ListDisabled,
                       FlagSatellites::Enable, FlagSatellites::Disable),
        satelliteFlags(Block::HealthIgnored, &All::healthIgnored, FlagSatellites::ListIgnored,
                       FlagSatellites::Ignore, FlagSatellites::Heed),
        queryOrSet<SetMeasurementOutput>(Block::Measurements, &All::measurements),
        queryOrSet<SetNmeaSchedule>(Block::Nmea, &All::nmea),
        queryOrSet<SetUtmOutput>(Block::Utm, &All::utm),
        queryOrSet<RequestExtendedFix>(Block::ExtendedFix, &All::extendedFix),
        queryOrSet<RequestCompactFix>(Block::CompactFix, &All::compactFix),
        queryOrSet<ConfigureTaip>(Block::Taip, &All::taip),
        queryOrSet(Block::OtherPort, &All::otherPort, otherPort),
        // A port that takes TSIP and sends none has to be told blindly to send it again.
        {Block::Protocols, *encode(ConfigurePort{}), oneCommand(portInUseCommand)},
    };
}

} // namespace Binnacle::Tsip
