#include "core/protocols/tsip/tsipfamily.h"

#include "core/base/tr.h"
#include "core/protocols/nmea/nmeafamily.h"
#include "core/protocols/tsip/looppackets.h"
#include "core/protocols/tsip/pulsepackets.h"
#include "core/protocols/tsip/simulatedtsip.h"
#include "core/protocols/tsip/timingreports.h"
#include "core/protocols/tsip/tsipactions.h"
#include "core/protocols/tsip/tsipcapabilities.h"
#include "core/protocols/tsip/tsipcorrections.h"
#include "core/protocols/tsip/tsipdriver.h"
#include "core/protocols/tsip/tsipinterpreter.h"
#include "core/protocols/tsip/tsiprequests.h"
#include "core/protocols/tsip/tsipsettingtable.h"
#include "core/protocols/tsip/tsipsurveyaids.h"

namespace Binnacle::Tsip {

namespace {

std::vector<MessageType> allMessages()
{
    return messageTypes<
        Unparsable, ComponentVersion, PrimaryPortReport, AlmanacReport, TimeReport, SingleXyz,
        XyzVelocity, FourSatelliteSelection, SoftwareVersion, ReceiverHealth, SignalLevels,
        SystemMessage, HealthPageReport, SingleLla, MachineStatus, OperatingParameters,
        OscillatorOffset, TimeAnswer, UtcReport, ClockReport, IoOptionsReport, EnuVelocity,
        LastFixInfo, SystemDataReport, SatelliteFlags, RawMeasurement, EphemerisStatus,
        TrackingStatus, GnssTrackingStatus, FixStatus, GnssSelection, AllInViewSelection,
        MeasurementOutputReport, SynchronisedMeasurements, FiltersReport, PositionFilterReport,
        AltitudeFilterReport, SolutionModeReport, CorrectionAgeReport, NmeaScheduleReport,
        DgpsModeReport, DoubleXyz, DoubleLla, CorrectionStatus, AuxiliaryPortReport, DatumReport,
        SingleUtm, DoubleUtm, UtmOutputReport, ExtendedFix, CompactFix, SettingsSaved, TaipReport,
        SegmentSaved, PrimaryTiming, SupplementalTiming, NavigationReport, PortReport,
        CorruptSegments, ManufacturingReport, ProductionReport, SegmentReverted, PulseReport,
        PulseConditionReport, PulseWidthReport, DacReport, OscillatorEdgeReport, TimeScalesReport,
        DiscipliningAnswer, TestModeReport, BroadcastMaskReport, SurveyAnswer, SatelliteSolutions,
        LoopReport, SurveyReport, PrimaryUtcTime,
        // Commands.
        RequestComponent, SetOscillator, ClearAndReset, RequestVersion, RequestAlmanac, RequestTime,
        SetFixMode, InitialXyz, RequestSelection, SoftReset, RequestHealth, RequestLevels,
        RequestSystemMessage, RequestHealthPage, SetReferenceAltitude, InitialLla,
        SetOperatingParameters, RequestOscillator, SetTime, RequestUtc, AccurateXyz, AccurateLla,
        ChooseSatellite, SetIoOptions, AidVelocity, RequestLastFix, TransferSystemData,
        FlagSatellites, RequestRawMeasurement, RequestEphemerisStatus, RequestTracking,
        ConfigurePrimaryPort, RequestFixStatus, LoadCorrections, LoadDeltaCorrections, SetDgpsMode,
        RequestCorrections, SetMeasurementOutput, SetFilters, SetPositionFilter, SetAltitudeFilter,
        SetSolutionMode, SetCorrectionAge, SetNmeaSchedule, ConfigureAuxiliaryPort, SetOldDatum,
        SetDatum, SetUtmOutput, RequestExtendedFix, RequestCompactFix, SaveSettings, ConfigureTaip,
        SaveSegment, RequestTimingStatus, ConfigureNavigation, ConfigurePort,
        RequestCorruptSegments, RequestManufacturing, RequestProduction, RevertSegment,
        ConfigurePulse, SetPulseCondition, SetPulseWidth, SetDac, SetOscillatorEdge, SetTimeScales,
        CommandDisciplining, SetTestMode, SetBroadcastMask, CommandSurvey, ConfigureLoop,
        ConfigureSurvey, RequestPrimaryTiming>();
}

SimulatedModel model(const char *name, const char *title, SimulatedTsip::Board board,
                     const QStringList &firmwares = {})
{
    return {QString::fromLatin1(name), QString::fromLatin1(title),
            [board](const SimulationOptions &options) {
                return std::make_unique<SimulatedTsip>(options, board);
            },
            firmwares};
}

// The driver asks a receiver that has not yet shown its model before it sends.
QString whyLackingByIdentity(const MessageInfo &command, const Identity &identity)
{
    const bool isKnown = !identity.modelKey.isEmpty() && &command.framing() == &framing();
    return isKnown ? whyLacking(modelOf(identity), command) : QString();
}

// The version would not do: a receiver also sends that when it starts. A refusal gives the
// question back, which proves the framing as well as an answer does.
Request probe()
{
    Request request = requestFor(SetIoOptions{});
    tolerateRefusal(request);
    return request;
}

template <class T>
bool cutsOff(const T *port)
{
    return port != nullptr && port->isSet
           && (!port->speaksTsip() || !port->line() || port->line()->dataBits != 8);
}

// Commands of later models that can be typed in hex.
QString hazardOfUndescribed(const QByteArray &frame)
{
    const QByteArray id = commandIdOf(frame);
    // Its sub-code alone makes a superpacket a query; 8E-A8 also takes the type that is asked for.
    const bool hasValues = payloadOf(view(frame)).size() > (id == "8E-A8" ? 3 : 2);
    const auto isOneOf = [&id](const char *ids) { return QByteArray(ids).split(' ').contains(id); };
    if (id == "C0" || (hasValues && id == "8E-45"))
        return Tr::tr("This can erase the saved settings, and leave the port silent or at another "
                      "speed. Save a profile first.");
    if (hasValues && id == "8E-41")
        return Tr::tr("This can overwrite the serial number and other factory data for good.");
    if (hasValues && isOneOf("8E-A0 8E-A3 8E-A8"))
        return Tr::tr("This changes how the oscillator is steered, and can take it out of lock or "
                      "drive it to its limit. A power cycle brings back the saved values.");
    if (hasValues && isOneOf("8E-4A 8E-4E 8E-A2 8E-A4 8E-A6"))
        return Tr::tr("This can shift or stop the pulse, or step the reported time, for all that "
                      "depends on this receiver.");
    return {};
}

QString hazard(const Packet &command)
{
    if (QString hazard = hazardOfUndescribed(toByteArray(command.frame)); !hazard.isEmpty())
        return hazard;
    if (const auto *reset = command.as<ClearAndReset>();
        reset != nullptr && reset->kind != ClearAndReset::Warm) {
        if (reset->kind == ClearAndReset::Factory) {
            return Tr::tr("This erases the saved settings, almanac and position, and the port "
                          "returns to its factory speed. Keep a profile to restore the settings; "
                          "the next fix takes minutes.");
        }
        return Tr::tr("This erases the almanac, the position and all settings that were not "
                      "saved, the port's too. Save first; the next fix takes minutes.");
    }
    if (cutsOff(command.as<ConfigurePort>()) || cutsOff(command.as<ConfigurePrimaryPort>())
        || cutsOff(command.as<ConfigureAuxiliaryPort>())) {
        return Tr::tr("Binnacle can use a port only with TSIP both ways, 8 data bits and one "
                      "speed. To recover, use the other port, or take away both power and backup "
                      "battery before anything is saved.");
    }
    if (command.as<SetOscillator>() != nullptr) {
        return Tr::tr("This replaces the learnt oscillator offset, and with a wrong one the "
                      "receiver finds no satellites. Keep a copy of report 4D first.");
    }
    if (command.as<AccurateXyz>() != nullptr || command.as<AccurateLla>() != nullptr) {
        return Tr::tr("A timing receiver takes this in place of its surveyed position, and an "
                      "error in it shifts the pulse. Keep a copy of report 8F-AC first.");
    }
    const auto *data = command.as<TransferSystemData>();
    if (data != nullptr && data->operation == TransferSystemData::Load) {
        return Tr::tr("Load only data that a receiver gave out, unchanged: wrong data can stop "
                      "it from finding satellites. A cold start (1E) recovers.");
    }
    const auto *flags = command.as<FlagSatellites>();
    if (flags != nullptr && flags->operation == FlagSatellites::Ignore) {
        return Tr::tr("An unhealthy satellite's data can lock the receiver up. A power cycle "
                      "recovers.");
    }
    return {};
}

bool changesPort(const AnyMessage &command)
{
    const auto isSet = [](const auto *port) { return port != nullptr && port->isSet; };
    return isSet(command.as<ConfigurePort>()) || isSet(command.as<ConfigurePrimaryPort>())
           || isSet(command.as<ConfigureAuxiliaryPort>());
}

bool isRestart(const AnyMessage &command)
{
    return command.as<SoftReset>() != nullptr || command.as<ClearAndReset>() != nullptr;
}

} // namespace

const Protocol &protocol()
{
    static const Protocol instance{
        .name = QStringLiteral("tsip"),
        .title = QStringLiteral("Trimble TSIP"),
        .framing = &framing(),
        .messages = allMessages(),
        .createInterpreter = [] { return std::make_unique<TsipInterpreter>(); },
    };
    return instance;
}

const Family &family()
{
    using Board = SimulatedTsip::Board;
    static const Family instance = makeFamily({
        .name = protocol().name,
        .title = protocol().title,
        .createDriver = [](DriverHost &host) { return std::make_unique<TsipDriver>(host); },
        .models = {model("tsip", "Trimble SVeeEight Plus", Board::SVeeEight, {"5.10", "7.80"}),
                   model("thunderbolt", "Trimble ThunderBolt", Board::ThunderBolt),
                   model("thunderbolt-e", "Trimble ThunderBolt E", Board::ThunderBoltE),
                   model("resolution", "Trimble Resolution SMTx", Board::ResolutionSmtx,
                         {"360", "icm-360"}),
                   model("copernicus", "Trimble Copernicus II", Board::Copernicus)},
        .settings = settingInfos(),
        .datums = DatumTable(QStringLiteral("tsip")),
        .factoryLines = {ModuleLine, ThunderBoltLine},
        .probes = {probe()},
        .queryFor = queryCall,
        .whyLacking = whyLackingByIdentity,
        .aiding = systemDataAiding(),
        .outputLoad = outputLoad,
        .corrections = correctionInput(),
        .almanacQueries = almanacQueries,
        .protocols = {&protocol(), &Nmea::protocol()},
        .actionInfos = actionInfos(),
        .capabilitiesFor = capabilitiesFor,
        .hazard = hazard,
        .isRestart = isRestart,
        .accuratePositionFor = accuratePositionFor,
        .changesPort = changesPort,
    });
    return instance;
}

} // namespace Binnacle::Tsip
