#include "core/protocols/nmea/nmeafamily.h"

#include "core/base/tr.h"
#include "core/protocols/nmea/makersentences.h"
#include "core/protocols/nmea/moresentences.h"
#include "core/protocols/nmea/nmeadriver.h"
#include "core/protocols/nmea/nmeainterpreter.h"
#include "core/protocols/nmea/queries.h"
#include "core/protocols/nmea/simulatednmea.h"

namespace Binnacle::Nmea {

const Protocol &protocol()
{
    static const Protocol instance{
        .name = QStringLiteral("nmea"),
        .title = QStringLiteral("NMEA 0183"),
        .framing = &framing(),
        .messages = messageTypes<Gga, Gll, Gns, Gsa, Gst, Gsv, Rmc, Txt, Vtg, Zda, Bod, Dtm, Gbs,
                                 Grs, Hdt, Rmb, Rte, Ths, GarminErrors, GarminDatum, GarminAltitude,
                                 QuectelGsa, QuectelGsv, Query, CombinedQuery, GlonassQuery,
                                 GalileoQuery, BeiDouQuery, QzssQuery>(),
        .createInterpreter = [] { return std::make_unique<NmeaInterpreter>(); },
    };
    return instance;
}

const Family &family()
{
    static const Family instance = makeFamily({
        .name = protocol().name,
        .title = protocol().title,
        .createDriver = [](DriverHost &host) { return std::make_unique<NmeaDriver>(host); },
        .models = {{QStringLiteral("nmea"), Tr::tr("NMEA receiver of four constellations"),
                    [](const auto &options) { return std::make_unique<SimulatedNmea>(options); }}},
        .factoryLines = {{9600}, {4800}, SimulatedNmea::FactoryLine, {115200}},
        .queryFor =
            [](const MessageInfo &report) {
                return CommandCall{Query::Info.id, {{"sentence", report.id}}};
            },
        .protocols = {&protocol()},
    });
    return instance;
}

} // namespace Binnacle::Nmea
