#include "core/protocols/tsip/tsiprequests.h"

#include "core/protocols/tsip/fixreports.h"
#include "core/protocols/tsip/looppackets.h"
#include "core/protocols/tsip/outputpackets.h"
#include "core/protocols/tsip/portpackets.h"
#include "core/protocols/tsip/pulsepackets.h"
#include "core/protocols/tsip/statusreports.h"
#include "core/protocols/tsip/systemdata.h"
#include "core/protocols/tsip/timingreports.h"
#include "core/protocols/tsip/tsipcommands.h"

namespace Binnacle::Tsip {

using namespace std::chrono_literals;

namespace {

enum class Answer {
    Owed,
    Optional, // the receiver keeps silent if it has nothing
    Several, // one for each satellite, and none marks the end
    Nothing, // but a refusal
};

struct Exchange
{
    std::string_view command;
    std::array<std::string_view, 3> reports; // models differ in which they send
    Answer answer = Answer::Owed;
};

// A command that is not listed has no answer. The first to list a report is its query.
constexpr std::array Exchanges = std::to_array<Exchange>({
    {"1C", {"1C"}},
    {"1F", {"45"}},
    {"20", {"40"}},
    {"21", {"41"}},
    {"24", {"6D", "6C", "44"}},
    {"26", {"4B", "46"}},
    {"27", {"47"}},
    {"28", {"48"}, Answer::Optional},
    {"29", {"49"}},
    {"2A", {"4A"}},
    {"2C", {"4C"}},
    {"2D", {"4D"}},
    {"2F", {"4F"}},
    {"35", {"55"}},
    {"37", {"57"}},
    {"38", {"58"}},
    {"39", {"59"}},
    {"3A", {"5A"}, Answer::Several},
    {"3B", {"5B"}, Answer::Several},
    {"3C", {"5C", "5D"}, Answer::Several},
    {"3D", {"3D"}},
    {"3E", {"5E"}},
    {"62", {"82"}},
    {"65", {"85"}, Answer::Several},
    {"6E", {"6E"}},
    {"70", {"70"}},
    {"71", {"72"}},
    {"73", {"74"}},
    {"75", {"76"}},
    {"77", {"78"}},
    {"7A", {"7B"}},
    {"BB", {"BB"}},
    {"BC", {"BC"}},
    {"8E-03", {"8F-03"}},
    {"8E-15", {"8F-15"}},
    {"8E-19", {"8F-19"}},
    {"8E-20", {"8F-20"}},
    {"8E-23", {"8F-23"}},
    {"8E-40", {"8F-40"}},
    {"3F-11", {"5F-11"}},
    {"8E-41", {"8F-41"}},
    {"8E-42", {"8F-42"}},
    {"8E-4A", {"8F-4A"}},
    {"8E-4E", {"8F-4E"}},
    {"8E-4F", {"8F-4F"}},
    {"8E-A0", {"8F-A0"}},
    {"8E-A1", {"8F-A1"}},
    {"8E-A2", {"8F-A2"}},
    {"8E-A5", {"8F-A5"}},
    {"8E-A8", {"8F-A8"}},
    {"8E-A9", {"8F-A9"}},
    {"8E-AB", {"8F-AB"}},
    {"8E-AC", {"8F-AC"}},
    // These change something, and are no queries.
    {"1E", {"45"}},
    {"25", {"45"}},
    {"2E", {"4E"}},
    {"8E-26", {"8F-26", "45"}},
    {"8E-45", {"8F-45"}},
    {"8E-4C", {"8F-4C"}},
    {"8E-A3", {"8F-A3"}},
    {"8E-A4", {"8F-A4"}},
    {"8E-A6", {"8F-A6"}, Answer::Optional}, // the manual says both that it is answered and not
});

constexpr Duration AnswerTime = 1200ms;
constexpr Duration SilenceTime = 400ms;
constexpr Duration ResetTime = 8s;

template <class... T>
bool isAnyOf(const AnyMessage &message)
{
    return (... || (message.as<T>() != nullptr));
}

template <class... T>
bool setsAnyOf(const AnyMessage &message)
{
    return (... || (message.as<T>() != nullptr && message.as<T>()->isSet));
}

Exchange exchangeOf(const AnyMessage &message)
{
    const auto *listed = std::ranges::find(Exchanges, message.info().id, &Exchange::command);
    const auto *flags = message.as<FlagSatellites>();
    if (listed == Exchanges.end() || (flags != nullptr && !flags->isQuery()))
        return {{}, {}, Answer::Nothing};

    Exchange exchange = *listed;
    if (changesPort(message)
        || setsAnyOf<SetDatum, ConfigureNavigation, RequestExtendedFix, RequestCompactFix>(message))
        exchange.answer = Answer::Optional;
    if (const auto *data = message.as<TransferSystemData>();
        data != nullptr && data->prn == 0 && data->operation == TransferSystemData::Fetch
        && (data->kind == SystemData::Almanac || data->kind == SystemData::Orbit)) {
        exchange.answer = Answer::Several;
    }
    return exchange;
}

// Report 13 gives back the packet that was not understood.
bool refuses(const Packet &packet, const QByteArray &payload)
{
    const auto *refusal = packet.as<Unparsable>();
    if (refusal == nullptr || refusal->id != view(payload)[0])
        return false;
    return refusal->id != 0x8E || refusal->data.isEmpty()
           || refusal->data.left(1) == payload.mid(1, 1);
}

// What 37 brings with its 57, as the options select.
bool isPartOfLastFix(const MessageInfo &report)
{
    static constexpr std::array Parts{&SingleXyz::Info,   &XyzVelocity::Info, &SingleLla::Info,
                                      &EnuVelocity::Info, &DoubleXyz::Info,   &DoubleLla::Info,
                                      &SingleUtm::Info,   &DoubleUtm::Info};
    return std::ranges::find(Parts, &report) != Parts.end();
}

Reply replyTo(const Exchange &exchange, const Packet &packet)
{
    if (packet.message == nullptr || packet.framing != &framing()
        || std::ranges::find(exchange.reports, packet.id.text()) == exchange.reports.end()) {
        return Reply::Unrelated;
    }
    if (const auto *position = packet.as<SingleLla>())
        return position->isReferenceAltitude ? Reply::Done : Reply::Unrelated;
    if (const auto *data = packet.as<SystemDataReport>();
        data != nullptr && data->operation == SystemDataReport::NotLoaded) {
        return Reply::Refused;
    }
    if (const auto *survey = packet.as<SurveyAnswer>(); survey != nullptr && survey->status != 0)
        return Reply::Refused;
    const bool hasMore = exchange.answer == Answer::Several
                         || packet.as<ReceiverHealth>() != nullptr
                         || packet.as<LastFixInfo>() != nullptr;
    return hasMore ? Reply::Part : Reply::Done;
}

// Fixes come unasked too, so only the first of each kind behind the 57 is part of the answer.
std::function<Reply(const Packet &)> withLastFix(std::function<Reply(const Packet &)> classify)
{
    return [classify = std::move(classify),
            seen = std::vector<const MessageType *>()](const Packet &packet) mutable {
        const bool isPart = !seen.empty() && packet.message != nullptr
                            && (isPartOfLastFix(packet.message->info())
                                || isAnyOf<ExtendedFix, CompactFix>(*packet.message))
                            && std::ranges::find(seen, packet.type) == seen.end();
        const Reply reply = isPart ? Reply::Part : classify(packet);
        if (reply == Reply::Part)
            seen.push_back(packet.type);
        return reply;
    };
}

// All types of 8E-A8 have one report.
std::function<Reply(const Packet &)> onlyOfType(int type,
                                                std::function<Reply(const Packet &)> classify)
{
    return [type, classify = std::move(classify)](const Packet &packet) {
        const auto *loop = packet.as<LoopReport>();
        return loop != nullptr && loop->type != type ? Reply::Unrelated : classify(packet);
    };
}

// A ThunderBolt E may not answer 8E-A6, but its next status shows what it did.
void confirmByStatus(int action, Request &request)
{
    if (action == SurveyAction::SavePosition)
        return;
    request.timeout = 2500ms;
    request.classify = [action, classify = request.classify](const Packet &packet) {
        const auto *status = packet.as<SupplementalTiming>();
        if (status == nullptr)
            return classify(packet);
        const bool isDone = action == SurveyAction::Restart
                                ? status->minor[SupplementalTiming::Surveying]
                                : status->minor[SupplementalTiming::NoStoredPosition];
        return isDone ? Reply::Done : Reply::Unrelated;
    };
}

} // namespace

bool changesPort(const AnyMessage &message)
{
    return setsAnyOf<ConfigurePort, ConfigurePrimaryPort, ConfigureAuxiliaryPort>(message);
}

Request requestFor(const QByteArray &frame, const AnyMessage *message)
{
    const Exchange exchange =
        message != nullptr ? exchangeOf(*message) : Exchange{{}, {}, Answer::Nothing};
    const bool isOwed = exchange.answer == Answer::Owed;
    Request request{
        .frame = frame, .isAnswerOptional = !isOwed, .timeout = isOwed ? AnswerTime : SilenceTime};
    request.classify = [exchange, payload = payloadOf(view(frame))](const Packet &packet) {
        if (refuses(packet, payload))
            return Reply::Refused;
        // Superpacket 8E-nn is answered by 8F-nn, described or not.
        if (packet.status == PacketStatus::Unknown && packet.framing == &framing()
            && payload.size() > 1 && payload.startsWith('\x8E')
            && payloadOf(packet.frame).startsWith('\x8F' + payload.mid(1, 1))) {
            return Reply::Done;
        }
        return replyTo(exchange, packet);
    };
    // The manual asks for this pause before the position is saved.
    if (message != nullptr && isAnyOf<AccurateXyz, AccurateLla>(*message))
        request.pauseAfter = 2s;
    if (const auto *survey = message != nullptr ? message->as<CommandSurvey>() : nullptr)
        confirmByStatus(survey->action, request);
    if (!isOwed)
        return request;
    if (const auto *loop = message->as<ConfigureLoop>())
        request.classify = onlyOfType(loop->type, request.classify);
    if (message->as<RequestLastFix>() != nullptr)
        request.classify = withLastFix(request.classify);

    const auto *data = message->as<TransferSystemData>();
    const bool isRepeatable = data != nullptr
                                  ? data->operation == TransferSystemData::Fetch
                                  : !isAnyOf<CommandDisciplining, SetTestMode>(*message);
    if (isAnyOf<SoftReset, ClearAndReset, SaveSettings, SaveSegment, RevertSegment>(*message))
        request.timeout = ResetTime;
    else if (isRepeatable)
        request.retries = {frame, frame};
    // The receiver takes no commands until its start-up reports are out.
    if (isAnyOf<SoftReset, ClearAndReset>(*message))
        request.pauseAfter = 500ms;
    return request;
}

Request eitherOf(const Request &first, const Request &second)
{
    Request request = first;
    request.retries = {second.frame};
    if (!first.isAnswerOptional)
        request.retries.push_back(first.frame);
    request.classify = [classifiers = std::array{first.classify, second.classify},
                        isRefused = std::array{false, false}](const Packet &packet) mutable {
        for (std::size_t i = 0; i < classifiers.size(); ++i) {
            const Reply reply = classifiers.at(i)(packet);
            if (reply == Reply::Refused) {
                isRefused.at(i) = true;
                return isRefused[0] && isRefused[1] ? Reply::Refused : Reply::Retry;
            }
            if (reply != Reply::Unrelated)
                return reply;
        }
        return Reply::Unrelated;
    };
    return request;
}

Request skippedIf(Request request, std::function<bool()> isNeedless)
{
    request.prepare = [isNeedless = std::move(isNeedless)](Request &waiting) {
        if (isNeedless()) {
            waiting.frame.clear();
            waiting.retries.clear();
            waiting.classify = nullptr;
        }
        return std::optional<Error>();
    };
    return request;
}

// A receiver that answers 1C gets nothing else. Silence may mean that the question was lost or came
// too early, so unless 1C was refused it is asked again behind the others.
Request modelQuery()
{
    enum Step : std::size_t { Hardware, TimingStatus, MachineId, HardwareAgain };
    const Request hardware = requestFor(RequestComponent{RequestComponent::Hardware});
    const std::array steps{hardware, requestFor(RequestTimingStatus{}), requestFor(RequestHealth{}),
                           hardware};
    const auto step = std::make_shared<std::size_t>(Hardware);
    Request request{
        .frame = hardware.frame,
        .isAnswerOptional = true,
        .timeout = SilenceTime,
        .retries = {steps[TimingStatus].frame, steps[MachineId].frame, steps[HardwareAgain].frame}};
    request.sending = [step](std::size_t attempt) { *step = attempt; };
    request.classify = [step, steps, isRefused = false](const Packet &packet) mutable {
        if (const auto *version = packet.as<ComponentVersion>())
            return version->component == ComponentVersion::Hardware ? Reply::Done
                                                                    : Reply::Unrelated;
        isRefused = isRefused || steps[Hardware].classify(packet) == Reply::Refused;
        const Reply reply = steps.at(*step).classify(packet);
        const auto *timing = packet.as<SupplementalTiming>();
        const bool isEnough = isRefused && reply != Reply::Refused
                              && (timing == nullptr || timing->steersOscillator());
        return reply == Reply::Unrelated || isEnough ? reply : Reply::Retry;
    };
    return request;
}

QByteArray commandIdOf(const QByteArray &frame)
{
    const QByteArray payload = payloadOf(view(frame));
    return payload.left(payload.startsWith('\x8E') || payload.startsWith("\x3F\x11") ? 2 : 1)
        .toHex('-')
        .toUpper();
}

std::optional<CommandCall> queryCall(const MessageInfo &report)
{
    if (isPartOfLastFix(report))
        return CommandCall{RequestLastFix::Info.id, {}};
    for (const Exchange &exchange : Exchanges) {
        if (exchange.command == ClearAndReset::Info.id)
            break;
        if (std::ranges::find(exchange.reports, report.id) != exchange.reports.end())
            return CommandCall{MessageId(exchange.command).toString(), {}};
    }
    return std::nullopt;
}

} // namespace Binnacle::Tsip
