#include "core/protocols/skytraq/simulatedskytraq.h"

#include "core/base/logging.h"
#include "core/protocols/families.h"
#include "core/protocols/nmea/nmeaoutput.h"
#include "core/protocols/skytraq/simulatedskytraqreports.h"
#include "core/protocols/skytraq/skytraqfamily.h"
#include "core/protocols/skytraq/skytraqrequests.h"

namespace Binnacle::SkyTraq {

using namespace std::chrono_literals;

namespace {

constexpr double SbasLifetime = 18; // seconds

Generation generationNamed(const QString &firmware)
{
    const QString name = firmware.toLower();
    if (name == u"venus8" || name == u"later")
        return Generation::Later;
    if (!name.isEmpty() && name != u"venus6")
        qCWarning(lcSimulator, "The simulator plays venus6 or venus8, not %s",
                  qPrintable(firmware));
    return Generation::Venus6;
}

SoftwareVersion versionOf(Generation generation)
{
    if (generation == Generation::Later)
        return {SystemCode, {2, 2, 4}, {1, 7, 27}, {15, 8, 18}};
    return {SystemCode, {1, 4, 23}, {1, 10, 23}, {9, 2, 10}};
}

Start startOf(Restart::Mode mode)
{
    if (mode == Restart::Mode::Hot)
        return Start::Hot;
    return mode == Restart::Mode::Warm ? Start::Warm : Start::Cold;
}

} // namespace

SimulatedSkyTraq::SimulatedSkyTraq(const SimulationOptions &options)
    : SimulatedReceiver(options, FactoryLine, catalogFor(&family()))
    , m_generation(generationNamed(options.firmware))
{
    loadFactoryMemory();
}

void SimulatedSkyTraq::loadFactoryMemory()
{
    // Raw-measurement firmware gives its fix in DF instead.
    m_memory = {.navigationInterval = m_generation == Generation::Later ? 0 : 1,
                .datum = family().datums.at(0)};
    setRate(m_memory.rate);
    applyRules();
}

void SimulatedSkyTraq::applyRules()
{
    TrackingRules &rules = navigator().rules();
    rules.correctionLifetime = m_memory.waas != 0 ? SbasLifetime : 0;
    // Saving power, it searches with half of its correlators.
    rules.searchTime = m_memory.powerMode != 0 ? 2 : 1;
    rules.smoothing.track = m_memory.navigationMode != 0 ? 4 : 1;
}

void SimulatedSkyTraq::setRate(int rate)
{
    m_memory.rate = rate;
    setEpochInterval(1000ms / rate);
}

void SimulatedSkyTraq::powerUp()
{
    m_isRestarting = false;
    const auto [type, kernel, odm, revision] = versionOf(m_generation);
    sendFrame(QString::asprintf("$SkyTraq,Venus%d\r\n"
                                "$Kernel,v%d.%d.%d,000006FE,19324205,F,16.367667MHz\r\n"
                                "$ver,%02d%02d%02d,rev,%02d%02d%02d\r\n",
                                m_generation == Generation::Later ? 8 : 6, kernel[0], kernel[1],
                                kernel[2], odm[0], odm[1], odm[2], revision[0], revision[1],
                                revision[2])
                  .toLatin1());
}

void SimulatedSkyTraq::onEpoch(const Solution &fresh)
{
    for (int prn = 1; prn <= GpsSatellites && m_memory.waas != 0; ++prn)
        navigator().takeCorrection(prn);
    const Solution shown = withPinning(fresh);
    if (m_isRestarting || isLineBusy())
        return;
    if (m_memory.output == SetOutput::Type::Nmea)
        sendSentences(shown);
    if (m_memory.output != SetOutput::Type::Binary)
        return;
    if (m_generation == Generation::Later)
        sendRawReports(shown);
    if (isDue(m_memory.navigationInterval))
        send(navigationDataOf(shown, reported(shown.time), *m_memory.datum));
}

// An interval of 1 means every fix, also when there are several a second.
bool SimulatedSkyTraq::isDue(int interval) const
{
    return interval == 1 || (interval > 1 && now() % std::chrono::seconds(interval) == 0s);
}

Solution SimulatedSkyTraq::withPinning(Solution shown)
{
    if (m_memory.pinning != PinningOn || !shown.hasFix()) {
        m_pinnedAt.reset();
        m_pinningSettledAt = now();
        return shown;
    }
    const PinningParameters &limits = m_memory.pinningParameters;
    const double speed = shown.speed() * 3.6;
    if (m_pinnedAt ? speed <= limits.unpinningSpeed : speed >= limits.pinningSpeed)
        m_pinningSettledAt = now();
    const std::chrono::seconds patience(m_pinnedAt ? limits.unpinningTime : limits.pinningTime);
    const bool hasStrayed =
        m_pinnedAt
        && (toEcef(*m_pinnedAt) - toEcef(shown.position)).length() > limits.unpinningDistance;
    if (hasStrayed || now() - m_pinningSettledAt > patience) {
        m_pinnedAt = m_pinnedAt ? std::nullopt : std::optional(shown.position);
        m_pinningSettledAt = now();
    }
    if (m_pinnedAt) {
        shown.position = *m_pinnedAt;
        shown.velocity = {};
    }
    return shown;
}

void SimulatedSkyTraq::sendSentences(const Solution &shown)
{
    const Nmea::SentenceMaker maker(shown, reportedUtc(shown.time), Nmea::Version::V230,
                                    m_memory.datum.get());
    for (std::size_t i = 0; i < SetSentences::Names.size(); ++i) {
        if (!isDue(m_memory.sentences.intervals.at(i)))
            continue;
        const QByteArray id = QByteArray(SetSentences::Names.at(i)).toUpper();
        for (const QByteArray &frame : maker.framesOf(id.toStdString())) {
            if (!isLineBusy())
                sendFrame(frame);
        }
    }
}

void SimulatedSkyTraq::sendRawReports(const Solution &shown)
{
    m_issue = (m_issue + 1) % 256;
    send(MeasurementTime{m_issue, reported(shown.time), 1. / m_memory.rate});
    send(measurementsOf(shown, m_issue));
    send(channelStatusOf(shown, m_issue));
    send(navigationStateOf(shown, reported(shown.time), m_issue));
    for (const GpsSubframe &subframe : subframesOf(shown))
        send(subframe);
}

void SimulatedSkyTraq::onCommand(const Packet &packet)
{
    if (m_isRestarting || packet.framing != &framing() || !packet.isVerified)
        return;
    const int id = idOf(packet.frame);
    if (!accepts(packet)) {
        send(Nack{{id}});
        return;
    }
    const auto *port = packet.as<SetPort>();
    if (port == nullptr || port->baud() == line().baud
        || !options().has(Fault::BaudChangeWithoutAck)) {
        if (m_generation == Generation::Venus6)
            send(Ack{{0}});
        send(Ack{{id}});
    }
    if (reportAnswering(id) != nullptr)
        answer(packet);
    else
        obey(packet);
}

bool SimulatedSkyTraq::accepts(const Packet &packet) const
{
    const std::unique_ptr<AnyMessage> message = decode(StoredPacket(packet));
    if (!message || !encodeAny(*message)
        || generationOf(*message).value_or(m_generation) != m_generation) {
        return false;
    }
    return reportAnswering(idOf(packet.frame)) != nullptr
           || !options().has(Fault::RefusingCommands);
}

void SimulatedSkyTraq::answer(const Packet &packet)
{
    if (packet.as<QueryVersion>() != nullptr) {
        send(versionOf(m_generation));
    } else if (packet.as<QueryCrc>() != nullptr) {
        send(SoftwareCrc{.crc = 0x9876});
    } else if (packet.as<QueryRate>() != nullptr) {
        send(RateInUse{m_memory.rate});
    } else if (packet.as<QueryDatum>() != nullptr) {
        send(DatumInUse{m_memory.datum->index});
    } else if (packet.as<QueryWaas>() != nullptr) {
        send(WaasStatus{m_memory.waas});
    } else if (packet.as<QueryPinning>() != nullptr) {
        send(PinningStatus{m_generation, m_memory.pinning, m_memory.pinningParameters});
    } else if (packet.as<QueryNavigationMode>() != nullptr) {
        send(NavigationModeInUse{m_memory.navigationMode});
    } else if (packet.as<QueryPulseMode>() != nullptr) {
        send(PulseModeInUse{m_memory.pulseMode});
    } else if (const auto *query = packet.as<QueryEphemeris>()) {
        const bool wantsAll = query->prn == QueryEphemeris::All;
        sendEphemerides(wantsAll ? 1 : query->prn, wantsAll ? GpsSatellites : query->prn);
    }
}

// All of them are more than the transmit buffer holds, so they go as the line takes them.
void SimulatedSkyTraq::sendEphemerides(int first, int last)
{
    for (; first <= last && !isLineBusy(); ++first) {
        const auto uploaded = m_uploaded.find(first);
        send(StoredEphemeris{uploaded != m_uploaded.end() ? uploaded->second
                                                          : ephemerisDataOf(solution(), first)});
    }
    if (first <= last)
        after(50ms, [this, first, last] { sendEphemerides(first, last); });
}

void SimulatedSkyTraq::obey(const Packet &packet)
{
    if (const auto *again = packet.as<Restart>()) {
        restart(startOf(again->mode));
    } else if (const auto *defaults = packet.as<SetFactoryDefaults>()) {
        loadFactoryMemory();
        changeSpeed(FactoryLine.baud);
        if (defaults->type == SetFactoryDefaults::Reboot)
            restart(Start::Hot);
    } else if (const auto *port = packet.as<SetPort>()) {
        changeSpeed(port->baud());
    } else if (const auto *sentences = packet.as<SetSentences>()) {
        m_memory.sentences = *sentences;
    } else if (const auto *output = packet.as<SetOutput>()) {
        m_memory.output = output->type;
    } else if (const auto *rate = packet.as<SetRate>()) {
        setRate(rate->rate);
    } else if (const auto *interval = packet.as<SetNavigationInterval>()) {
        m_memory.navigationInterval = interval->interval;
    } else if (const auto *datum = packet.as<SetDatum>()) {
        m_memory.datum = datum->toDatum();
    } else if (const auto *ephemeris = packet.as<SetEphemeris>()) {
        m_uploaded.insert_or_assign(ephemeris->prn, *ephemeris);
    } else if (const auto *waas = packet.as<SetWaas>()) {
        m_memory.waas = waas->waas;
    } else if (const auto *pinning = packet.as<SetPinning>()) {
        m_memory.pinning = pinning->pinning;
    } else if (const auto *limits = packet.as<SetPinningParameters>()) {
        m_memory.pinningParameters = limits->parameters;
    } else if (const auto *navigation = packet.as<SetNavigationMode>()) {
        m_memory.navigationMode = navigation->mode;
    } else if (const auto *pulse = packet.as<SetPulseMode>()) {
        m_memory.pulseMode = pulse->mode;
    } else if (const auto *power = packet.as<SetPowerMode>()) {
        m_memory.powerMode = power->mode;
    }
    applyRules();
}

void SimulatedSkyTraq::restart(Start start)
{
    if (start != Start::Hot)
        m_uploaded.clear();
    navigator().restart(start);
    m_isRestarting = true;
    after(1s, [this] { powerUp(); });
}

void SimulatedSkyTraq::changeSpeed(int baud)
{
    LineSettings changed = line();
    changed.baud = baud;
    changeLine(changed);
}

} // namespace Binnacle::SkyTraq
