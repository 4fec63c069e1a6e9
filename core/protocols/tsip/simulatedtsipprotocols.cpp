#include "core/protocols/tsip/simulatedtsip.h"

#include "core/protocols/families.h"
#include "core/protocols/nmea/nmeaoutput.h"
#include "core/protocols/tsip/simulatedtaip.h"
#include "core/protocols/tsip/tsipcorrections.h"
#include "core/protocols/tsip/tsipfamily.h"

// What a simulated module speaks beside TSIP: RTCM, TAIP and NMEA.
namespace Binnacle::Tsip {

void SimulatedTsip::onBytes(const QByteArray &bytes)
{
    if (m_memory.ports[0].takesTaip)
        obeyTaip(bytes);
    if (!m_memory.ports[0].takesRtcm)
        return;
    // RTCM has the effect of the commands that would carry it.
    for (const Rtcm2::Frame &frame : m_rtcm.feed(view(bytes))) {
        const QByteArray commands = correctionInput().wrap(frame, {}).join();
        for (const StoredPacket &command :
             splitAll(catalogFor(&family()), Direction::Command, commands))
            obeyAiding(*decode(command));
    }
}

// Of TAIP's commands it knows only the one that sets the vehicle's id.
void SimulatedTsip::obeyTaip(const QByteArray &bytes)
{
    constexpr qsizetype Length = 9; // of ">SID1234<"
    for (const char byte : bytes) {
        m_taipInput = (m_taipInput + byte).right(Length);
        if (m_taipInput.size() < Length || !m_taipInput.startsWith(">SID") || byte != '<')
            continue;
        m_memory.taip.vehicle = m_taipInput.mid(4, 4);
        if (m_memory.taip.flags[TaipValues::Echoes])
            sendTaip("ID" + m_memory.taip.vehicle);
    }
}

void SimulatedTsip::sendTaip(const QByteArray &body)
{
    if (m_memory.ports[0].sendsTaip)
        sendFrame(taipFrame(m_memory.taip, body));
}

void SimulatedTsip::sendSentences()
{
    const NmeaSchedule &schedule = m_memory.nmea;
    if (!m_memory.ports[0].sendsNmea
        || static_cast<int>(m_current.time.seconds) % schedule.interval != 0)
        return;
    const Nmea::SentenceMaker maker(m_current, reportedUtc(m_current.time), Nmea::Version::V201,
                                    &m_memory.datum);
    for (std::size_t i = 0; i < schedule.isOn.size(); ++i) {
        if (!schedule.isOn.at(i))
            continue;
        const QByteArray id = QByteArray(NmeaSchedule::Sentences.at(i).name).toUpper();
        for (const QByteArray &frame : maker.framesOf(id.toStdString()))
            sendFrame(frame);
    }
}

} // namespace Binnacle::Tsip
