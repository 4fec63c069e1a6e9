#include "core/protocols/tsip1/tsip1family.h"

#include "core/protocols/nmea/nmeafamily.h"
#include "core/protocols/stockactions.h"
#include "core/protocols/timingsettings.h"
#include "core/protocols/tsip1/simulatedres720.h"
#include "core/protocols/tsip1/tsip1driver.h"
#include "core/protocols/tsip1/tsip1hazards.h"
#include "core/protocols/tsip1/tsip1interpreter.h"
#include "core/protocols/tsip1/tsip1requests.h"

namespace Binnacle::Tsip1 {

const Protocol &protocol()
{
    // There is no command to save (91-02), reset (92-00) or upload firmware (A0-00): what they take
    // is not known.
    static const Protocol instance{
        .name = QStringLiteral("tsip1"),
        .title = QStringLiteral("Trimble TSIP v1"),
        .framing = &framing(),
        .messages =
            messageTypes<ProtocolVersions, FirmwareVersion, ReportOf<PortValues>,
                         ReportOf<GnssValues>, SaveResult, ReportOf<PulseValues>,
                         ReportOf<SurveyValues>, ReportOf<OutputValues>, ResetCause, Production,
                         TimeReport, FrequencyReport, PositionReport, SignalReport, Alarms,
                         StatusReport, Refusal,
                         // Commands.
                         QueryFor<ProtocolVersions>, QueryFor<FirmwareVersion>,
                         CommandFor<PortValues>, CommandFor<GnssValues>, CommandFor<PulseValues>,
                         CommandFor<SurveyValues>, CommandFor<OutputValues>, QueryFor<Production>,
                         QueryFor<TimeReport>, QueryFor<FrequencyReport>, QueryFor<PositionReport>,
                         QueryFor<SignalReport>, QueryFor<Alarms>, QueryFor<StatusReport>>(),
        .createInterpreter = [] { return std::make_unique<Tsip1Interpreter>(); },
    };
    return instance;
}

const Family &family()
{
    static const Family instance = makeFamily({
        .name = protocol().name,
        .title = protocol().title,
        .createDriver = [](DriverHost &host) { return std::make_unique<Tsip1Driver>(host); },
        .models = {{QStringLiteral("res720"), QStringLiteral("Trimble RES 720"),
                    [](const SimulationOptions &options) {
                        return std::make_unique<SimulatedRes720>(options);
                    }}},
        .settings = settingTable().infos(),
        .factoryLines = {FactoryLine},
        .probes = {probe()},
        .protocols = {&protocol(), &Nmea::protocol()},
        .actionInfos = {Stock::timingAction(ActionName::Survey,
                                            Stock::fixedCommands({*encode(surveyStart())}))},
        .hazard = hazard,
        .changesPort = changesPort,
        .effect = effect,
    });
    return instance;
}

} // namespace Binnacle::Tsip1
