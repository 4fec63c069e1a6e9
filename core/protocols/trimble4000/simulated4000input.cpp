#include "core/protocols/trimble4000/capabilities.h"
#include "core/protocols/trimble4000/simulated4000.h"
#include "core/protocols/trimble4000/simulated4000reports.h"

// How the simulated 4000 handles commands.
namespace Binnacle::Trimble4000 {

using namespace std::chrono_literals;

namespace {

// For how long after a command an SE, SSE or SSi counts as talking to a data collector.
constexpr Duration CollectorModeTimeout = 30s;
// A 4000 never gives up on a frame; this outlasts all of the host's time-outs.
constexpr Duration FrameTimeout = 10s;
constexpr Duration BootTime = 2500ms;

bool isPossibleInterval(double seconds)
{
    return std::lround(seconds * 10) % 5 == 0;
}

} // namespace

template <class T>
void Simulated4000::reply(T answer)
{
    if constexpr (std::is_same_v<T, RtcmPosition>)
        answer.position.status = status();
    else if constexpr (!std::is_base_of_v<SingleByte, T>)
        answer.status = status();
    if (const Result<QByteArray> frame = encode(answer))
        sendFrame(m_lastAnswer = *frame);
    else
        send(answer); // which warns
}

void Simulated4000::acknowledge(bool isAccepted)
{
    if (isAccepted)
        reply(Ack{});
    else
        reply(Nak{});
}

void Simulated4000::onUnframedBytes(ByteView bytes)
{
    const bool isProtected = hasNavVersion(identity(), 500) && m_lastCommandAt
                             && now() < *m_lastCommandAt + CollectorModeTimeout;
    if (!isProtected && std::ranges::find(bytes, AttentionByte) != bytes.end())
        m_isInReportMode = true;
}

void Simulated4000::onCommand(const Packet &packet)
{
    if (m_isInReportMode || now() < m_offUntil)
        return;
    if (packet.framing != &framing()) {
        onUnframedBytes(packet.frame);
        return;
    }
    // A damaged command gets no answer; the host has to time out.
    if ((packet.isDamaged() && !packet.isVerified) || packet.as<Cancel>() != nullptr)
        return;
    m_lastCommandAt = now();
    setPatience(FrameTimeout);
    const std::unique_ptr<AnyMessage> message = decode(StoredPacket(packet));
    if (!message || !encodeAny(*message) || !whyLackingAsSet(*message, identity()).isEmpty()) {
        acknowledge(false);
    } else if (!answerPlainQuery(*message) && !answerQuery(*message)) {
        const bool isWilling = !options().has(Fault::RefusingCommands);
        if (const auto *port = message->as<SetPort>(); port != nullptr && isWilling)
            setPort(*port);
        else
            acknowledge(isWilling && obey(*message));
    }
    applyControls();
}

bool Simulated4000::answerPlainQuery(const AnyMessage &message)
{
    const MessageInfo *info = &message.info();
    const auto position = [this] {
        return Reports::position(m_measured, reported(m_measured.time).week,
                                 std::exchange(m_isPositionNew, false));
    };
    if (info == &Enq::Info) {
        reply(Ack{});
    } else if (info == &Enq2::Info) {
        reply(Ack2{});
    } else if (info == &Resend::Info) {
        sendFrame(m_lastAnswer);
    } else if (info == &GetSerial::Info) {
        reply(serialInfo());
    } else if (info == &GetStatus::Info) {
        reply(receiverStatus());
    } else if (info == &GetPosition::Info) {
        reply(position());
    } else if (info == &GetRtcmPosition::Info) {
        reply(RtcmPosition{position()});
    } else if (info == &GetPositionSatellites::Info) {
        m_isPositionNew = false;
        reply(Reports::positionSatellites(m_measured));
    } else if (info == &GetChannels::Info) {
        reply(channelCounts());
    } else if (info == &GetMessage::Info) {
        reply(SpecialMessage{"SIMULATED SKY"});
    } else if (info == &GetTime::Info) {
        const GpsTime time = reported(timeNow());
        reply(TimeReport{static_cast<int>(time.seconds), time.week, solution().leapSeconds});
    } else if (info == &GetSatellites::Info) {
        reply(Reports::levels(solution(), m_controls.tracking));
    } else if (info == &GetEvent::Info) {
        reply(m_survey.lastEvent());
    } else if (info == &GetOptions::Info) {
        reply(optionsReport());
    } else if (info == &GetScreen::Info) {
        reply(m_panel.screen(solution()));
    } else {
        return false;
    }
    return true;
}

bool Simulated4000::answerQuery(const AnyMessage &message)
{
    if (const auto *raw = message.as<GetRaw>()) {
        sendPages(raw->kind == RawKind::Position
                      ? pagesOf(Reports::positionRecord(m_measured), m_replyNumber)
                      : pagesOf(Reports::surveyRecord(m_measured, m_controls.tracking, raw->format),
                                m_replyNumber));
    } else if (const auto *data = message.as<GetSvData>()) {
        answer(*data);
    } else if (const auto *entry = message.as<GetTableEntry>()) {
        reply(m_survey.entry(*entry));
    } else if (const auto *local = message.as<GetLocal>()) {
        if (const std::optional<LocalReport> found = m_local.answer(*local))
            reply(*found);
        else
            acknowledge(false);
    } else {
        return false;
    }
    return true;
}

void Simulated4000::answer(const GetSvData &query)
{
    const bool isSwitch = query.kind >= SvData::Disable;
    std::optional<SvDataReport> data;
    if (query.kind == SvData::Flags || (isSwitch && !options().has(Fault::RefusingCommands))) {
        quint32 &enabled = m_controls.enabledSatellites;
        const quint32 bit = isSwitch ? SvFlags::bitOf(query.prn) : 0;
        enabled = query.kind == SvData::Enable ? enabled | bit : enabled & ~bit;
        data = {SvData::Flags, isSwitch ? query.prn : 0,
                Reports::flags(solution(), m_controls.tracking, enabled)};
    } else if (!isSwitch) {
        data = Reports::orbitData(solution(), reported(solution().time), query);
    }
    if (data)
        reply(*data);
    else
        acknowledge(false);
}

bool Simulated4000::obey(const AnyMessage &message)
{
    const MessageInfo *info = &message.info();
    if (const auto *start = message.as<StartSurvey>())
        return (!start->replacesDefaults || isPossibleInterval(start->epochInterval))
               && m_survey.start(*start);
    if (const auto *end = message.as<EndSurvey>())
        return m_survey.end(end->needsAntennaHeight);
    if (info == &Suspend::Info || info == &Resume::Info)
        return m_survey.setSuspended(info == &Suspend::Info);
    if (const auto *positioning = message.as<SetPositioning>())
        return setPositioning(*positioning);
    if (const auto *output = message.as<SetOutput>())
        return setOutput(*output);
    if (const auto *local = message.as<SetLocal>())
        return m_local.obey(*local);

    if (info == &LockKeys::Info || info == &UnlockKeys::Info) {
        m_panel.setLocked(info == &LockKeys::Info);
    } else if (const auto *press = message.as<PressKey>()) {
        if (press->key == Key::Power && !m_panel.isLocked())
            reset(Reset::Level::PowerCycle);
        else
            m_panel.press(press->key, timeNow());
    } else if (const auto *entry = message.as<SetTableEntry>()) {
        m_survey.set(*entry);
    } else if (const auto *rtcm = message.as<SetRtcm>()) {
        (rtcm->way == SetRtcm::Way::Input ? m_controls.rtcmInput : m_controls.rtcmOutput) = *rtcm;
    } else if (const auto *tracking = message.as<SetTracking>()) {
        if (tracking->isL2Active && (!tracking->hasL2PCode || m_installed.bands < 2))
            return false;
        m_controls.tracking = *tracking;
    } else if (const auto *wanted = message.as<Reset>()) {
        reset(wanted->level);
    } else {
        return store(message);
    }
    return true;
}

bool Simulated4000::store(const AnyMessage &message)
{
    if (message.as<MarkEvent>() != nullptr)
        return m_survey.markEvent(timeNow());
    const auto *remark = message.as<Remark>();
    // It knows no command of the old protocol.
    SurveyFile *file =
        message.as<OldCommand>() != nullptr
            ? nullptr
            : m_survey.fileFor(32
                               + (remark != nullptr ? static_cast<int>(remark->text.size()) : 0));
    // GETSERIAL tells the antenna, with or without a survey.
    const auto *antenna = message.as<SetAntenna>();
    if (antenna != nullptr)
        m_antenna = *antenna;
    if (file == nullptr)
        return antenna != nullptr;
    if (remark != nullptr)
        file->remarks << remark->text;
    else if (const auto *weather = message.as<SetWeather>())
        file->weather.push_back(*weather);
    else if (antenna != nullptr)
        file->antennas.push_back(*antenna);
    else if (const auto *height = message.as<SetAntennaHeight>())
        file->antennaHeight = height->height;
    return true;
}

bool Simulated4000::setPositioning(const SetPositioning &command)
{
    const bool isSurveying = m_survey.isObserving();
    if (!isPossibleInterval(command.epochInterval)
        || (isSurveying && !command.appliesDuringSurvey && !command.appliesToSurvey))
        return false;
    if (isSurveying && command.appliesToSurvey) {
        m_survey.rules().epochInterval = command.epochInterval;
        m_survey.rules().elevationMask = command.elevationMask;
    }
    if (!isSurveying || command.appliesDuringSurvey)
        m_controls.positioning = command;
    return true;
}

bool Simulated4000::setOutput(const SetOutput &command)
{
    using Action = SetOutput::Action;
    const bool isOn = command.action != Action::Off && command.action != Action::AllOff;
    const auto isNmeaElsewhere = [&command](const SetOutput &each) {
        return each.isNmea() && each.port != command.port;
    };
    if (isOn && command.isNmea() && std::ranges::any_of(m_controls.outputs, isNmeaElsewhere))
        return false;
    std::erase_if(m_controls.outputs, [&command](const SetOutput &each) {
        return each.port == command.port
               && (each.kind == command.kind || each.port > SerialPorts
                   || (command.action == Action::AllOff && each.kind > SetOutput::RtcmInput));
    });
    if (isOn)
        m_controls.outputs.push_back(command);
    if (command.port == SetOutput::PulsePort)
        m_controls.isPulseOff = !isOn;
    if (command.port == SetOutput::EventPort)
        m_controls.areEventsOff = !isOn;
    if (command.addsEphemerides)
        m_streamedIodes.clear();
    return true;
}

void Simulated4000::setPort(const SetPort &command)
{
    m_ports[command.port] = command;
    if (command.port != m_installed.currentPort || !options().has(Fault::BaudChangeWithoutAck))
        acknowledge(true);
    if (command.port == m_installed.currentPort)
        changeLine(command.line);
}

void Simulated4000::reset(Reset::Level level)
{
    using Level = Reset::Level;
    if (level != Level::PowerCycle)
        m_controls = {};
    if (level == Level::FactoryDefaults || level == Level::ClearAll) {
        m_survey.forgetSettings();
        m_local = SimulatedLocal(m_local.convention());
        m_antenna = {"G0"};
        std::erase_if(m_ports,
                      [this](const auto &port) { return port.first != m_installed.currentPort; });
    }
    if (level == Level::ClearAll)
        m_survey = {};
    navigator().restart(level == Level::ClearAll
                            ? Start::Cold
                            : (level == Level::FactoryDefaults ? Start::Warm : Start::Hot));
    if (level == Level::DefaultControls)
        return;
    m_survey.powerCycle();
    m_offUntil = now() + BootTime;
    after(BootTime, [this] { powerUp(); });
}

} // namespace Binnacle::Trimble4000
