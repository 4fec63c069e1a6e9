#include "core/protocols/nmea/simulatednmea.h"

#include "core/protocols/families.h"
#include "core/protocols/nmea/nmeaoutput.h"
#include "core/protocols/nmea/queries.h"

namespace Binnacle::Nmea {

using namespace std::chrono_literals;

SimulatedNmea::SimulatedNmea(const SimulationOptions &options)
    : SimulatedReceiver(options, FactoryLine, catalogFor(&genericFamily()))
{
    navigator().rules().constellations = {Constellation::Gps, Constellation::Glonass,
                                          Constellation::Galileo, Constellation::BeiDou};
    navigator().rules().channels = 72;
}

void SimulatedNmea::powerUp()
{
    sendText("MOD=Simulated GNSS receiver");
    sendText("FWVER=" BINNACLE_VERSION);
}

void SimulatedNmea::onEpoch(const Solution & /*solution*/)
{
    if (isLineBusy())
        return;
    for (const char *id : {"RMC", "VTG", "GGA", "GSA", "GLL", "GST", "ZDA", "GSV"}) {
        if (!isLineBusy())
            sendSentences(id);
    }
    if (now() % 5s == 0s)
        sendSentences(Txt::Info.id);
}

void SimulatedNmea::onCommand(const Packet &packet)
{
    const Query *query = queryIn(packet.message);
    if (query != nullptr && !options().has(Fault::RefusingCommands))
        sendSentences(query->wanted.toStdString());
}

void SimulatedNmea::sendSentences(std::string_view id)
{
    if (id == Txt::Info.id)
        sendText(options().has(Fault::Antenna) ? "ANTSTATUS=OPEN" : "ANTSTATUS=OK");
    const SentenceMaker maker(solution(), reportedUtc(solution().time), Version::V411);
    for (const QByteArray &frame : maker.framesOf(id))
        sendFrame(frame);
}

void SimulatedNmea::sendText(const QByteArray &text)
{
    send(Txt{Talker::Combined, 1, 1, 2, text});
}

} // namespace Binnacle::Nmea
