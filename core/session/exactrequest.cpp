#include "core/session/exactrequest.h"

#include "core/protocols/families.h"
#include "core/wire/splitter.h"

#include <QSet>

namespace Binnacle {

namespace {

// An id that came within this time is taken for periodic output.
constexpr Duration PeriodicWithin = std::chrono::seconds(11);
constexpr std::size_t MostHeardAfter = 50;

// One of the commands among the bytes.
struct AwaitedCommand
{
    Request request;
    std::size_t attempt = 0; // the one with which the driver would have finished the frame
    Reply reply = Reply::Unrelated; // the latest that was about it

    bool isDecided() const { return reply == Reply::Done || reply == Reply::Refused; }
    bool isOpen() const { return request.classify && !isDecided(); }
    bool isUnanswered() const
    {
        return request.classify && !request.isAnswerOptional && reply == Reply::Unrelated;
    }
};

// Its data may still be of the wrong length, which the receiver is then likely to refuse.
bool hasSoundFraming(const StoredPacket &command)
{
    if (command.framing == nullptr)
        return false;
    std::vector<std::uint8_t> scratch;
    const FrameMatch::Verdict verdict =
        command.framing->match(view(command.frame), {Direction::Command, true, true, scratch})
            .verdict;
    return verdict == FrameMatch::Verdict::Verified || verdict == FrameMatch::Verdict::Unverified;
}

std::optional<AwaitedCommand> awaitCommand(const StoredPacket &command, const Driver &driver)
{
    if (!hasSoundFraming(command))
        return std::nullopt;
    const Result<Request> request = driver.requestFor(command);
    if (!request)
        return std::nullopt;
    AwaitedCommand awaited{*request};
    // A reason not to send it is passed over: only the line that it leads to is wanted.
    if (request->prepare)
        request->prepare(awaited.request);
    if (request->frame == command.frame)
        return awaited;
    // A driver may send a frame in two steps, or another command in its place.
    awaited.attempt = 1;
    const bool isInTwoSteps =
        !request->retries.empty() && command.frame.endsWith(request->retries.front());
    return isInTwoSteps ? std::optional(awaited) : std::nullopt;
}

struct ExactExchange
{
    std::vector<AwaitedCommand> commands{};
    QSet<quint64> periodicIds{};
    std::vector<StoredPacket> heard{};
    Instant writtenAt{0};
    std::optional<Duration> firstHeardAfter{};

    Reply classify(const Packet &packet, Instant cameAt);
    Outcome conclude(Outcome outcome) const;
};

Reply ExactExchange::classify(const Packet &packet, Instant cameAt)
{
    for (AwaitedCommand &command : commands) {
        const Reply reply = command.isOpen() ? command.request.classify(packet) : Reply::Unrelated;
        if (reply == Reply::Wait)
            return reply;
        if (reply == Reply::Unrelated || reply == Reply::Retry)
            continue;
        command.reply = reply;
        return std::ranges::any_of(commands, &AwaitedCommand::isOpen) ? Reply::Part : reply;
    }
    const bool isNew =
        packet.status == PacketStatus::Noise || !periodicIds.contains(packet.id.hash());
    if (isNew && cameAt >= writtenAt && heard.size() < MostHeardAfter) {
        heard.emplace_back(packet);
        firstHeardAfter = firstHeardAfter.value_or(cameAt - writtenAt);
    }
    return Reply::Unrelated;
}

Outcome ExactExchange::conclude(Outcome outcome) const
{
    if (outcome.kind == Outcome::Kind::NotSent)
        return outcome;
    if (std::ranges::count(commands, Reply::Refused, &AwaitedCommand::reply) > 0)
        outcome.kind = Outcome::Kind::Refused;
    else if (std::ranges::any_of(commands, &AwaitedCommand::isUnanswered))
        outcome.kind = Outcome::Kind::NoAnswer;
    if (outcome.replies.empty()) {
        outcome.heardAfter = heard;
        outcome.delay = firstHeardAfter;
    }
    return outcome;
}

// The pace and the line that the commands ask for.
void takeTerms(Request &whole, const Request &part)
{
    whole.timeout = std::max(whole.timeout, part.timeout);
    whole.pauseAfter = std::max(whole.pauseAfter, part.pauseAfter);
    if (part.minimumInterval > whole.minimumInterval) {
        whole.rateKey = part.rateKey;
        whole.minimumInterval = part.minimumInterval;
    }
    if (part.lineAfter) {
        whole.lineAfter = part.lineAfter;
        whole.timeout = part.timeout;
    }
}

} // namespace

Request exactRequest(const QByteArray &bytes, const Family *family, const Driver *driver,
                     const QHash<quint64, Instant> &heardAt, const DriverHost &host,
                     const ReceiverWatch &watch, std::function<void(const Outcome &)> finished)
{
    const auto exchange = std::make_shared<ExactExchange>();
    Request request{.frame = bytes, .isAnswerOptional = true};
    for (const StoredPacket &packet : splitAll(catalogFor(family), Direction::Command, bytes)) {
        if (const auto command = driver != nullptr ? awaitCommand(packet, *driver) : std::nullopt) {
            takeTerms(request, command->request);
            exchange->commands.push_back(*command);
        }
    }
    request.sending = [exchange, &heardAt, &host](std::size_t) {
        exchange->writtenAt = host.now();
        for (const auto &[id, time] : heardAt.asKeyValueRange()) {
            if (host.now() - time <= PeriodicWithin)
                exchange->periodicIds.insert(id);
        }
        for (const AwaitedCommand &command : exchange->commands) {
            if (command.request.sending)
                command.request.sending(command.attempt);
        }
    };
    // Bytes outside a packet are handed on only after a pause, which is no part of their delay.
    request.classify = [exchange, &watch](const Packet &packet) {
        return exchange->classify(packet, watch.lastByteAt());
    };
    request.finished = [exchange, finished = std::move(finished)](const Outcome &outcome) {
        finished(exchange->conclude(outcome));
    };
    return request;
}

} // namespace Binnacle
