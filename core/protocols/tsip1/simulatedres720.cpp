#include "core/protocols/tsip1/simulatedres720.h"

#include "core/protocols/families.h"
#include "core/protocols/tsip1/tsip1family.h"
#include "core/protocols/tsip1/tsip1signals.h"

namespace Binnacle::Tsip1 {

using namespace std::chrono_literals;

namespace {

constexpr int PortA = 0;
constexpr int PortB = 1;
constexpr int AlmanacSeconds = 750;
constexpr Duration StartUpTime = 2s;

// A captured unit's quantisation error stays below 1 ns.
const FreeClockModel Res720Clock{.tick = 1};

template <class Values>
ReportOf<Values> reportOfPort(Values values, int port)
{
    values.port = port;
    return {values};
}

bool isIdKnown(int id)
{
    return (id >= 0x90 && id <= 0x93) || (id >= 0xA0 && id <= 0xA4) || id == 0xD0;
}

bool hasValuesInRange(const Packet &command)
{
    const std::unique_ptr<AnyMessage> message = decode(StoredPacket(command));
    return message && encodeAny(*message);
}

} // namespace

SimulatedRes720::SimulatedRes720(const SimulationOptions &options)
    : SimulatedReceiver(options, FactoryLine, catalogFor(&family()))
    , m_clock(Res720Clock, options.seed)
{
    navigator().rules().channels = 64;
    applyTrackingRules();
}

void SimulatedRes720::powerUp()
{
    if (!options().isColdStart) {
        m_survey.hold(solution().position);
        return;
    }
    m_hasTime = false;
    m_secondsToAlmanac = AlmanacSeconds;
    m_clock.powerUp();
    m_survey.start(m_settings.survey.length);
}

void SimulatedRes720::onEpoch(const Solution &current)
{
    m_signals = signalReports();
    m_hasTime = m_hasTime || current.hasFix();
    if (isTracking() && m_secondsToAlmanac > 0)
        --m_secondsToAlmanac;
    m_clock.advance(current.hasFix());
    if (current.dimensions == 3)
        m_survey.add(current.position);

    if (m_settings.port.protocol == PortValues::Nmea) {
        sendSentences();
        return;
    }
    for (const OutputValues::Output output :
         {OutputValues::Time, OutputValues::Position, OutputValues::Alarms, OutputValues::Status,
          OutputValues::Signals}) {
        if (m_settings.output.isPeriodic(output) && !isLineBusy())
            sendOutput(output);
    }
}

void SimulatedRes720::onCommand(const Packet &packet)
{
    if (m_settings.port.protocol == PortValues::Nmea
        || (options().isColdStart && now() < StartUpTime)) {
        return;
    }
    if (packet.status == PacketStatus::Noise)
        refuseClassicPackets(packet.frame);
    else if (const std::optional<Header> header = headerOf(packet.frame))
        obey(*header, packet);
}

// The first byte of their data is taken for a sub-id.
void SimulatedRes720::refuseClassicPackets(ByteView noise)
{
    const std::string_view text = asText(noise);
    for (std::size_t start = text.find('\x10'); start != text.npos;) {
        const std::size_t end = text.find("\x10\x03", start + 2);
        if (end == text.npos)
            return;
        send(Refusal{noise[start + 1], end > start + 2 ? noise[start + 2] : 0, Refusal::BadId});
        start = text.find('\x10', end + 2);
    }
}

void SimulatedRes720::obey(const Header &header, const Packet &packet)
{
    const auto refuse = [&](int code) { send(Refusal{header.id, header.subId, code}); };
    if (packet.status == PacketStatus::BadChecksum) {
        refuse(Refusal::BadChecksum);
    } else if (packet.type == nullptr || packet.as<QueryFor<FrequencyReport>>() != nullptr) {
        refuse(isIdKnown(header.id) ? Refusal::BadSubId : Refusal::BadId);
    } else if (packet.message == nullptr) {
        refuse(Refusal::BadLength);
    } else if (header.mode != Query && (header.mode != Set || header.id != 0x91)) {
        refuse(Refusal::BadMode);
    } else if (!hasValuesInRange(packet)
               || (header.mode == Set && options().has(Fault::RefusingCommands))) {
        refuse(Refusal::BadParameter);
    } else if (const auto *port = valuesSetBy<PortValues>(packet)) {
        setPort(*port);
    } else if (!answerQuery(packet)) {
        takeSettings(packet);
        sendSettings(packet);
    }
}

// For the reports that hold no settings.
bool SimulatedRes720::answerQuery(const Packet &packet)
{
    if (packet.as<QueryFor<ProtocolVersions>>() != nullptr)
        send(ProtocolVersions{});
    else if (packet.as<QueryFor<FirmwareVersion>>() != nullptr)
        send(FirmwareVersion{1, 0, 0, 7, 2, 2021, FirmwareVersion::Res720, "Abra"});
    else if (packet.as<QueryFor<Production>>() != nullptr)
        send(Production{
            7200000 + options().seed, {}, 12, 11, 2021, 12, 0, "120008-00-A", "122970-00"});
    else if (packet.as<QueryFor<TimeReport>>() != nullptr)
        sendOutput(OutputValues::Time);
    else if (packet.as<QueryFor<PositionReport>>() != nullptr)
        sendOutput(OutputValues::Position);
    else if (packet.as<QueryFor<SignalReport>>() != nullptr)
        sendOutput(OutputValues::Signals);
    else if (packet.as<QueryFor<Alarms>>() != nullptr)
        sendOutput(OutputValues::Alarms);
    else if (packet.as<QueryFor<StatusReport>>() != nullptr)
        sendOutput(OutputValues::Status);
    else
        return false;
    return true;
}

// All ones mean "unchanged" only where that is known, so a host that relies on more is found out.
void SimulatedRes720::takeSettings(const Packet &packet)
{
    if (const auto *gnss = valuesSetBy<GnssValues>(packet)) {
        const quint32 before = std::exchange(m_settings.gnss, *gnss).signalTypes;
        if (gnss->signalTypes == GnssValues::UnchangedSignals)
            m_settings.gnss.signalTypes = before;
        applyTrackingRules();
    } else if (const auto *pulse = valuesSetBy<PulseValues>(packet)) {
        m_settings.pulse = *pulse;
    } else if (const auto *output = valuesSetBy<OutputValues>(packet)) {
        (output->port == PortB ? m_otherOutput : m_settings.output) = *output;
    } else if (const auto *survey = valuesSetBy<SurveyValues>(packet)) {
        m_settings.survey = *survey;
        m_survey.setLength(survey->length);
        if (std::exchange(m_settings.survey.restarts, false) && survey->isOn)
            m_survey.start(survey->length);
    }
}

void SimulatedRes720::sendSettings(const Packet &command)
{
    if (const auto *port = command.as<CommandFor<PortValues>>()) {
        m_settings.port.setLine(line());
        send(port->port == PortB ? reportOfPort(m_otherPort, PortB)
                                 : reportOfPort(m_settings.port, PortA));
    } else if (const auto *output = command.as<CommandFor<OutputValues>>()) {
        send(output->port == PortB ? reportOfPort(m_otherOutput, PortB)
                                   : reportOfPort(m_settings.output, PortA));
    } else if (command.as<CommandFor<GnssValues>>() != nullptr) {
        send(ReportOf<GnssValues>{m_settings.gnss});
    } else if (command.as<CommandFor<PulseValues>>() != nullptr) {
        send(ReportOf<PulseValues>{m_settings.pulse});
    } else {
        send(ReportOf<SurveyValues>{m_settings.survey});
    }
}

void SimulatedRes720::setPort(const PortValues &wanted)
{
    const bool isInUse = wanted.port != PortB;
    PortValues &port = isInUse ? m_settings.port : m_otherPort;
    const LineSettings next = wanted.appliedTo(isInUse ? line() : port.appliedTo(FactoryLine));
    if (wanted.protocol != Unchanged)
        port.protocol = wanted.protocol;
    port.setLine(next);
    if (!options().has(Fault::BaudChangeWithoutAck))
        send(reportOfPort(port, isInUse ? PortA : PortB));
    if (isInUse)
        changeLine(next);
}

void SimulatedRes720::applyTrackingRules()
{
    const GnssValues &gnss = m_settings.gnss;
    const QList<Constellation> constellations = constellationsOf(gnss.signalTypes);
    TrackingRules &rules = navigator().rules();
    rules.constellations.assign(constellations.begin(), constellations.end());
    rules.elevationMask = gnss.elevationMask;
    rules.levelMask = gnss.signalMask;
    rules.pdopMask = gnss.pdopMask;
}

} // namespace Binnacle::Tsip1
