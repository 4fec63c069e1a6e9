#include "core/protocols/trimble4000/trimble4000family.h"

#include "core/base/tr.h"
#include "core/protocols/nmea/nmeafamily.h"
#include "core/protocols/stockactions.h"
#include "core/protocols/trimble4000/capabilities.h"
#include "core/protocols/trimble4000/simulated4000.h"
#include "core/protocols/trimble4000/trimble4000driver.h"
#include "core/protocols/trimble4000/trimble4000interpreter.h"
#include "core/protocols/trimble4000/trimble4000models.h"

namespace Binnacle::Trimble4000 {

namespace {

QList<QByteArray> almanacQueries()
{
    QList<QByteArray> queries;
    for (int prn = 1; prn <= 32; ++prn)
        queries << *encode(GetSvData{SvData::Almanac, prn});
    return queries;
}

Result<PositionChange> referencePosition(const Geodetic &position,
                                         const ReceiverState & /*receiver*/)
{
    return PositionChange{.settings = {{OwnSetting::ReferenceLatitude, position.latitude},
                                       {OwnSetting::ReferenceLongitude, position.longitude},
                                       {OwnSetting::ReferenceHeight, position.height}}};
}

std::optional<CommandCall> queryCall(const MessageInfo &info)
{
    const MessageInfo *query = queryOf(info);
    return query != nullptr ? std::optional(CommandCall{query->id, {}}) : std::nullopt;
}

QString hazardOfReset(Reset::Level level)
{
    switch (level) {
    case Reset::Level::ClearAll:
        return Tr::tr("This erases all survey data in the receiver, which cannot be recovered: "
                      "download it first. It also erases all settings and ephemerides, and the "
                      "next fix can take 20 minutes.");
    case Reset::Level::FactoryDefaults:
        return Tr::tr("This erases all settings, the reference position and the other ports' "
                      "speeds; note them first. Survey data stays.");
    case Reset::Level::PowerCycle:
        return {};
    default:
        return Tr::tr("This returns the masks and all other controls to their defaults; note them "
                      "first. Survey data and port speeds stay.");
    }
}

QString hazard(const Packet &command)
{
    if (const auto *reset = command.as<Reset>())
        return hazardOfReset(reset->level);
    if (const auto *port = command.as<SetPort>();
        port != nullptr
        && (port->line.dataBits != 8 || port->line.baud < 300
            || port->flow != SetPort::Flow::None)) {
        return Tr::tr(
            "With 7 data bits, flow control or less than 300 baud, Binnacle may not reach "
            "the receiver on that port. To recover, set the port from the front panel.");
    }
    if (const auto *output = command.as<SetOutput>();
        output != nullptr && output->kind == SetOutput::RtcmInput
        && output->action != SetOutput::Action::Off
        && output->action != SetOutput::Action::AllOff) {
        return Tr::tr("A port that takes corrections may take no commands. If Binnacle uses that "
                      "port, recover by switching RTCM input off at the front panel.");
    }
    if (const auto *entry = command.as<SetTableEntry>();
        entry != nullptr && entry->table == Table::Station
        && (entry->station.latitude == 0) != (entry->station.longitude == 0)) {
        return Tr::tr("Only one of latitude and longitude is given. A position that is over 100 km "
                      "off can keep the receiver from finding satellites; to recover, set all "
                      "three coordinates to 0.");
    }
    if (const auto *press = command.as<PressKey>(); press != nullptr && press->key == Key::Power)
        return Tr::tr(
            "This may switch the receiver off. Only its own POWER key turns it on again.");
    if (command.as<OldCommand>() != nullptr) {
        return Tr::tr("Neither Binnacle nor the receiver checks a command of the old protocol, and "
                      "a wrong one can crash it or lose survey data. Download the data first.");
    }
    return {};
}

// The only cold start also erases the surveys, so it is not offered as one.
std::vector<ActionInfo> actionInfos()
{
    const auto reset = [](Reset::Level level) {
        return Stock::fixedCommands({*encode(Reset{level})});
    };
    return {Stock::hotStart(reset(Reset::Level::PowerCycle)),
            Stock::factoryReset(reset(Reset::Level::FactoryDefaults))};
}

bool changesPort(const AnyMessage &command)
{
    return command.as<SetPort>() != nullptr;
}

bool isRestart(const AnyMessage &command)
{
    return command.as<Reset>() != nullptr;
}

} // namespace

std::vector<MessageType> messages()
{
    return messageTypes<SerialInfo, ReceiverStatus, Position, ChannelCounts, SpecialMessage,
                        TimeReport, SatelliteLevels, LastEvent, RtcmPosition, PositionSatellites,
                        LocalReport, TableEntry, Options, SvDataReport, RawPage, Screen, Ack, Ack2,
                        Nak, Remark, GetSerial, GetStatus, GetPosition, GetChannels, LockKeys,
                        GetMessage, Resend, GetTime, GetSatellites, UnlockKeys, SetAntenna,
                        SetWeather, Suspend, Resume, MarkEvent, GetEvent, SetAntennaHeight,
                        GetRtcmPosition, GetPositionSatellites, GetLocal, SetLocal, SetTableEntry,
                        GetTableEntry, SetPort, SetOutput, GetOptions, StartSurvey, EndSurvey,
                        SetRtcm, SetPositioning, SetTracking, GetSvData, GetRaw, Reset, PressKey,
                        GetScreen, OldCommand, Enq, Enq2, Cancel>();
}

const Protocol &protocol()
{
    static const Protocol instance{
        .name = QStringLiteral("trimble4000"),
        .title = QStringLiteral("Trimble 4000"),
        .framing = &framing(),
        .messages = messages(),
        .createInterpreter = [] { return std::make_unique<CollectorInterpreter>(); },
    };
    return instance;
}

const Family &family()
{
    static const Family instance = makeFamily({
        .name = protocol().name,
        .title = protocol().title,
        .createDriver = [](DriverHost &host) { return std::make_unique<CollectorDriver>(host); },
        .models = {{QStringLiteral("trimble4000"),
                    QStringLiteral("Trimble 4000SSi"),
                    [](const SimulationOptions &options) {
                        return std::make_unique<Simulated4000>(options);
                    },
                    {"4.30", "5.54", "5.68", "6.11", "7.29-port2", "7.29-to-wgs84",
                     "7.29-position-vector"}}},
        .settings = settingInfos(),
        .datums = DatumTable(QStringLiteral("trimble4000")),
        .factoryLines = {FactoryLine},
        .probes = {{*encode(GetSerial{}), doneOn<SerialInfo>}},
        .knock = Knock{*encode(Enq{}), *encode(Ack{})},
        .queryFor = queryCall,
        .whyLacking = whyLacking,
        .outputLoad = outputLoad,
        .almanacQueries = almanacQueries,
        .protocols = {&protocol(), &Nmea::protocol()},
        .actionInfos = actionInfos(),
        .capabilitiesFor = capabilitiesFor,
        .hazard = hazard,
        .isRestart = isRestart,
        .accuratePositionFor = referencePosition,
        .changesPort = changesPort,
    });
    return instance;
}

} // namespace Binnacle::Trimble4000
