#include "core/protocols/tsip/tsipfamily.h"

#include "core/protocols/nmea/nmeafamily.h"
#include "core/protocols/tsip/looppackets.h"
#include "core/protocols/tsip/pulsepackets.h"
#include "core/protocols/tsip/simulatedtsip.h"
#include "core/protocols/tsip/timingreports.h"
#include "core/protocols/tsip/tsipactions.h"
#include "core/protocols/tsip/tsipcapabilities.h"
#include "core/protocols/tsip/tsipcorrections.h"
#include "core/protocols/tsip/tsipdriver.h"
#include "core/protocols/tsip/tsiphazards.h"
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
        .hazard = hazardOfCommand,
        .isRestart = isRestart,
        .accuratePositionFor = accuratePositionFor,
        .changesPort = changesPort,
        .effect = effectOfCommand,
    });
    return instance;
}

} // namespace Binnacle::Tsip
