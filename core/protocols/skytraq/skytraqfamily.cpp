#include "core/protocols/skytraq/skytraqfamily.h"

#include "core/base/tr.h"
#include "core/protocols/nmea/nmeafamily.h"
#include "core/protocols/skytraq/simulatedskytraq.h"
#include "core/protocols/skytraq/skytraqactions.h"
#include "core/protocols/skytraq/skytraqbanner.h"
#include "core/protocols/skytraq/skytraqdriver.h"
#include "core/protocols/skytraq/skytraqinterpreter.h"
#include "core/protocols/skytraq/skytraqmodels.h"
#include "core/protocols/skytraq/skytraqrequests.h"
#include "core/protocols/skytraq/skytraqsentences.h"
#include "core/protocols/skytraq/skytraqsettingtable.h"

namespace Binnacle::SkyTraq {

namespace {

std::optional<CommandCall> queryCall(const MessageInfo &wanted)
{
    const MessageInfo *query = queryAnsweredBy(wanted);
    return query != nullptr ? std::optional(CommandCall{query->id, {}}) : std::nullopt;
}

QString hazard(const Packet &command)
{
    if (command.as<SetFactoryDefaults>() != nullptr) {
        return Tr::tr("This erases every stored setting. The port returns to its factory speed, "
                      "9600 baud on most modules; if nothing is readable then, search again.");
    }
    if (const auto *restart = command.as<Restart>();
        restart != nullptr && restart->mode == Restart::Mode::Cold) {
        return Tr::tr("A cold start discards the orbits, time and position. The receiver finds "
                      "them again by itself, in about a minute under an open sky.");
    }
    if (const auto *port = command.as<SetPort>();
        port != nullptr && port->storage == Storage::Flash) {
        return Tr::tr("This stores a speed before it is known to work, so a power cycle will not "
                      "undo it. The baud setting tries it first. To recover, search again with an "
                      "adapter that can do the new speed.");
    }
    if (const auto *output = command.as<SetOutput>();
        output != nullptr && output->type == SetOutput::Type::None) {
        return Tr::tr("The receiver falls silent, and other programs will not find it. It still "
                      "takes commands: set output=nmea to recover.");
    }
    if (const auto *sentences = command.as<SetSentences>();
        sentences != nullptr && std::ranges::max(sentences->intervals) == 0) {
        return Tr::tr("With every sentence off, the receiver is silent in NMEA mode. To recover, "
                      "set rate-gga=1.");
    }
    if (command.as<SetEphemeris>() != nullptr) {
        return Tr::tr("This replaces the satellite's orbit, and a wrong one spoils the fix. A cold "
                      "start (command 01) discards it.");
    }
    return {};
}

bool changesPort(const AnyMessage &command)
{
    return command.as<SetPort>() != nullptr;
}

bool isRestart(const AnyMessage &command)
{
    return command.as<Restart>() != nullptr || command.as<SetFactoryDefaults>() != nullptr;
}

} // namespace

const Protocol &protocol()
{
    static const Protocol instance{
        .name = QStringLiteral("skytraq"),
        .title = QStringLiteral("SkyTraq Venus"),
        .framing = &framing(),
        .messages = messageTypes<
            SoftwareVersion, SoftwareCrc, Ack, Nack, RateInUse, NavigationData, DatumInUse,
            StoredEphemeris, WaasStatus, PinningStatus, NavigationModeInUse, PulseModeInUse,
            MeasurementTime, RawMeasurements, ChannelStatus, NavigationState, GpsSubframe,
            ChipBanner, KernelBanner, VersionBanner, OwnSentence, Restart, QueryVersion, QueryCrc,
            SetFactoryDefaults, SetPort, SetSentences, SetOutput, SetPowerMode, SetRate, QueryRate,
            SetNavigationInterval, SetDatum, QueryDatum, QueryEphemeris, SetEphemeris, SetWaas,
            QueryWaas, SetPinning, QueryPinning, SetPinningParameters, SetNavigationMode,
            QueryNavigationMode, SetPulseMode, QueryPulseMode>(),
        .createInterpreter = [] { return std::make_unique<SkyTraqInterpreter>(); },
    };
    return instance;
}

const Family &family()
{
    static const Family instance = makeFamily({
        .name = protocol().name,
        .title = protocol().title,
        .createDriver = [](DriverHost &host) { return std::make_unique<SkyTraqDriver>(host); },
        .models = {{QStringLiteral("skytraq"),
                    QStringLiteral("SkyTraq Venus"),
                    [](const SimulationOptions &options) {
                        return std::make_unique<SimulatedSkyTraq>(options);
                    },
                    {QStringLiteral("venus8")}}},
        .settings = settingInfos(),
        .datums = DatumTable(QStringLiteral("skytraq")),
        .factoryLines = {FactoryLine},
        .probes = {probe()},
        .queryFor = queryCall,
        .aiding = ephemerisAiding(),
        .outputLoad = outputLoad,
        .protocols = {&protocol(), &Nmea::protocol()},
        .actionInfos = actionInfos(),
        .capabilitiesFor = capabilitiesFor,
        .hazard = hazard,
        .isRestart = isRestart,
        .changesPort = changesPort,
    });
    return instance;
}

} // namespace Binnacle::SkyTraq
