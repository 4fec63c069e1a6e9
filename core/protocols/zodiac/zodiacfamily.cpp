#include "core/protocols/zodiac/zodiacfamily.h"

#include "core/base/tr.h"
#include "core/protocols/nmea/nmeafamily.h"
#include "core/protocols/zodiac/simulatedzodiac.h"
#include "core/protocols/zodiac/zodiacactions.h"
#include "core/protocols/zodiac/zodiaccorrections.h"
#include "core/protocols/zodiac/zodiacdriver.h"
#include "core/protocols/zodiac/zodiacinterpreter.h"
#include "core/protocols/zodiac/zodiacmodels.h"
#include "core/protocols/zodiac/zodiacrequests.h"

namespace Binnacle::Zodiac {

namespace {

SimulatedModel model(const char *name, const QString &title, Board board)
{
    return {QString::fromLatin1(name), title,
            [board](const SimulationOptions &options) {
                return std::make_unique<SimulatedZodiac>(options, board);
            },
            board == Board::Jupiter ? QStringList{InvertedJammingFirmware} : QStringList()};
}

std::optional<CommandCall> queryCall(const MessageInfo &report)
{
    const QString id = QString::fromLatin1(report.id);
    if (id.toInt() > 0)
        return CommandCall{Query::Info.id, {{"message", id}}};
    if (report.framing == Nmea::framing)
        return CommandCall{Nmea::Query::Info.id, {{"sentence", id.right(3)}}};
    return std::nullopt;
}

QList<Assignment> askForAnswers(const MessageInfo &info)
{
    if (info.framing != framing || &info == &RtcmData::Info)
        return {};
    QList<Assignment> presets{
        {"tag", "0"}, {"want_nak", "1"}, {"want_ack", "1"}, {"request_reply", "1"}};
    if (QByteArray(info.id).toInt() > 0)
        presets << Assignment{"sequence", "1"};
    return presets;
}

QString hazard(const Packet &command)
{
    if (const auto *restart = command.as<Restart>(); restart != nullptr && restart->clearsEeprom) {
        return Tr::tr("This erases the stored settings, almanac and position. The port returns to "
                      "its factory speed, and the next fix takes minutes.");
    }
    if (const auto *ports = command.as<SetPorts>(); ports != nullptr && ports->setsHost) {
        const std::optional<LineSettings> line = ports->host.line();
        if (!line || line->dataBits != 8) {
            return Tr::tr(
                "With a custom speed or 7 data bits Binnacle cannot reach the receiver. To "
                "recover, strap the board to start from its ROM defaults.");
        }
    }
    if (command.as<SetOscillator>() != nullptr) {
        return Tr::tr("This replaces the crystal's calibration, and with wrong values the receiver "
                      "finds no satellites. Keep a copy of report 1110 first.");
    }
    return {};
}

bool changesPort(const AnyMessage &command)
{
    const auto *ports = command.as<SetPorts>();
    return (ports != nullptr && ports->setsHost) || command.as<SelectProtocol>() != nullptr
           || command.as<SelectProtocolSentence>() != nullptr;
}

bool isRestart(const AnyMessage &command)
{
    const auto *sentence = command.as<InitialiseSentence>();
    return command.as<Restart>() != nullptr || (sentence != nullptr && sentence->reset == 'A');
}

} // namespace

const Protocol &protocol()
{
    static const Protocol instance{
        .name = QStringLiteral("zodiac"),
        .title = QStringLiteral("Zodiac / Jupiter"),
        .framing = &framing(),
        .messages = messageTypes<
            GeodeticPosition, EcefPosition, ChannelSummary, VisibleSatellites, DgpsStatus,
            ChannelMeasurements, ReducedEcefPosition, ReceiverId, UserSettings, SelfTestResults,
            MeasurementTimeMark, TimeMarkPulse, OscillatorInUse, DutyCycleInUse, PortsInUse,
            EepromUpdate, EepromStatus, Ack, Nak, SelfTestSentence, ErrorSentence,
            ReceiverIdSentence, ChannelSentence, EarthmateCall, TripMateCall, Query, Log, Connect,
            Disconnect, Initialise, DefineDatum, SelectDatum, SetElevationMask, SelectCandidates,
            ControlDgps, ControlColdStart, SetValidity, SelectAntenna, EnterAltitude,
            SelectPlatform, ConfigureNavigation, RunSelfTest, Restart, SetOscillator, SetDutyCycle,
            SetPorts, SelectProtocol, RtcmData, RunSelfTestSentence, LogSentence,
            InitialiseSentence, SelectProtocolSentence, WakeEarthmate>(),
        .createInterpreter = [] { return std::make_unique<ZodiacInterpreter>(); },
    };
    return instance;
}

const Family &family()
{
    static const Family instance = makeFamily({
        .name = protocol().name,
        .title = protocol().title,
        .createDriver = [](DriverHost &host) { return std::make_unique<ZodiacDriver>(host); },
        .models = {model("zodiac", QStringLiteral("Rockwell Zodiac"), Board::Zodiac),
                   model("jupiter", QStringLiteral("Navman Jupiter"), Board::Jupiter),
                   model("earthmate", QStringLiteral("DeLorme Earthmate"), Board::Earthmate),
                   model("tripmate", QStringLiteral("DeLorme TripMate"), Board::TripMate)},
        .settings = settingInfos(),
        .datums = DatumTable(QStringLiteral("zodiac")),
        .factoryLines = {BinaryLine, NmeaLine},
        .probes = {queryFor(ReceiverId::Info), queryForIdSentence()},
        .queryFor = queryCall,
        .presetsForSending = askForAnswers,
        .aiding = oscillatorAiding(),
        .outputLoad = outputLoad,
        .corrections = correctionInput(),
        .protocols = {&protocol(), &Nmea::protocol()},
        .actionInfos = actionInfos(),
        .capabilitiesFor = capabilitiesFor,
        .hazard = hazard,
        .isRestart = isRestart,
        .changesPort = changesPort,
    });
    return instance;
}

} // namespace Binnacle::Zodiac
