#include "core/protocols/zodiac/rockwellsentences.h"
#include "core/protocols/zodiac/zodiacsettingparts.h"
#include "core/wire/codec.h"

// The queries and the commands of the packets that hold settings.
namespace Binnacle::Zodiac {

namespace {

using Change = ZodiacTable::Change;

// One command for the packet, which `make` builds from the wanted values.
auto forAll(auto make)
{
    return [make](const Change &change) {
        return CommandList{numbered(make(change.wanted), change.wanted)};
    };
}

// Likewise, from those of report 1012.
auto forUser(auto make)
{
    return forAll([make](const PacketValues &values) { return make(values.user); });
}

// One command for each setting that changes.
auto forEach(auto make)
{
    return [make](const Change &change) {
        CommandList commands;
        for (const Setting &setting : change.settings)
            commands.push_back(make(setting, change.wanted));
        return commands;
    };
}

std::shared_ptr<AnyMessage> defineDatum(const Setting &setting, const PacketValues &values)
{
    const std::optional<DatumParameters> datum =
        DatumParameters::fromText(settingToText(setting.value));
    return numbered(
        DefineDatum::of(userDatumIndexOf(setting.name), datum.value_or(DatumParameters())), values);
}

std::shared_ptr<AnyMessage> selectDatum(const Setting &setting, const PacketValues &values)
{
    return numbered(SelectDatum{{}, static_cast<int>(std::get<double>(setting.value))}, values);
}

std::shared_ptr<AnyMessage> enterAltitude(const Setting &setting, const PacketValues &values)
{
    const double *altitude = std::get_if<double>(&setting.value);
    EnterAltitude command;
    command.isForced = command.isMsl = command.storesInRam = command.storesInEeprom =
        altitude != nullptr;
    command.clearsRam = command.clearsEeprom = altitude == nullptr;
    command.altitude = altitude != nullptr ? *altitude : 0;
    return numbered(command, values);
}

std::shared_ptr<AnyMessage> scheduleReport(const Setting &setting, const PacketValues &values)
{
    const int id = outputOf(setting.name).id.toInt();
    const double *interval = std::get_if<double>(&setting.value);
    if (interval == nullptr)
        return numbered(Log{.message = id, .trigger = 1, .interval = 1}, values);
    if (*interval == 0)
        return numbered(Disconnect{id}, values);
    return numbered(Log{.message = id, .trigger = 0, .interval = static_cast<int>(*interval)},
                    values);
}

std::shared_ptr<AnyMessage> scheduleSentence(const Setting &setting,
                                             const PacketValues & /*values*/)
{
    const QByteArray id = outputOf(setting.name).id;
    const double interval = std::get<double>(setting.value);
    return anyMessage(interval == 0 ? LogSentence{id, 'V'}
                                    : LogSentence{id, 'A', 'T', interval, 0.});
}

std::shared_ptr<AnyMessage> selectProtocol(const Setting &setting, const PacketValues &values)
{
    return setting.value == SettingValue(Stock::NmeaOutput) ? numbered(SelectProtocol{}, values)
                                                            : anyMessage(SelectProtocolSentence{});
}

SetPorts setHostPort(const PacketValues &values)
{
    SetPorts command;
    command.setsHost = true;
    command.host = values.ports.host;
    return command;
}

SetPorts setAuxiliaryPort(const PacketValues &values)
{
    SetPorts command;
    command.setsAuxiliary = true;
    command.auxiliary = values.ports.auxiliary;
    return command;
}

} // namespace

// One bit is a Jupiter's switch for poor measurements, and a plain Zodiac's for filtering.
ConfigureNavigation navigationCommand(const PacketValues &values)
{
    const UserSettings &user = values.user;
    return {{},
            user.isHeldAltitudeOff,
            user.isSmoothingOff,
            user.isPinningOff,
            user.skipsLowQuality || values.isFilteringOff,
            user.detectsJamming};
}

std::vector<ZodiacTable::Entry> settingPackets()
{
    using User = const UserSettings &;
    const QByteArray position = *encode(Query{1000});
    const QByteArray user = *encode(Query{1012});
    const QByteArray power = *encode(Query{1117});
    const QByteArray ports = *encode(Query{1130});
    return {
        {Carrier::UserDatum, {}, forEach(defineDatum)},
        {Carrier::Datum, position, forEach(selectDatum)},
        {Carrier::Mask, user, forUser([](User u) {
             return SetElevationMask{{}, u.elevationMask};
         })},
        {Carrier::Candidates, user, forUser([](User u) {
             return SelectCandidates{{}, u.candidates, true};
         })},
        {Carrier::Dgps, user, forUser([](User u) {
             return ControlDgps{{}, u.isDgpsOff, false, u.dgpsTimeout};
         })},
        {Carrier::ColdStart, user, forUser([](User u) {
             return ControlColdStart{{}, u.isColdStartOff, u.coldStartTimeout};
         })},
        {Carrier::Validity, user, forUser([](User u) {
             return SetValidity{{}, u.validity};
         })},
        {Carrier::Antenna, user, forUser([](User u) {
             return SelectAntenna{{}, u.hasActiveAntenna};
         })},
        {Carrier::Altitude, {}, forEach(enterAltitude)},
        {Carrier::Platform, user, forUser([](User u) {
             return SelectPlatform{{}, u.platform};
         })},
        {Carrier::Navigation, user, forAll(navigationCommand)},
        {Carrier::Power, power, forAll([](const PacketValues &values) {
             return SetDutyCycle{{}, values.dutyCycle};
         })},
        {Carrier::ReportRate, {}, forEach(scheduleReport)},
        {Carrier::SentenceRate, {}, forEach(scheduleSentence)},
        {Carrier::AuxiliaryPort, ports, forAll(setAuxiliaryPort), true},
        {Carrier::HostPort, ports, forAll(setHostPort)},
        {Carrier::Protocol, {}, forEach(selectProtocol)},
    };
}

} // namespace Binnacle::Zodiac
