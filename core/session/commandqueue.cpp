#include "core/session/commandqueue.h"

#include "core/base/logging.h"
#include "core/base/tr.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// What a USB adapter may still hold when the bytes should be out.
constexpr Duration DrainTime = 100ms;
// An answer may wait behind this much other output.
constexpr int BacklogBytes = 300;

void report(const Request &request, const Outcome &outcome)
{
    if (!request.frame.isEmpty())
        qCDebug(lcCommands).noquote() << outcome.describe();
    if (request.finished)
        request.finished(outcome);
}

// The command has left, and only its answer is missing.
Outcome outcomeOfCancelling(const Request &request, const std::optional<LineSettings> &line,
                            const QString &why)
{
    if (request.frame.isEmpty())
        return {.whyNotSent = why};
    const QString text = request.lineAfter && line && line != request.lineAfter
                             ? whereReceiverMayBe(why, *request.lineAfter, *line)
                             : Tr::tr("%1 while waiting for the receiver's answer").arg(why);
    return {.whyNotSent = text, .mayHaveActed = true};
}

} // namespace

QString whereReceiverMayBe(const QString &why, const LineSettings &after,
                           const LineSettings &before)
{
    return Tr::tr("%1; the receiver may now be at %2, or still at %3")
        .arg(why, after.toString(), before.toString());
}

CommandQueue::CommandQueue(Port &port)
    : m_port(port)
{}

void CommandQueue::submit(Request request)
{
    std::deque<Request> &queue = request.isPoll ? m_polls : m_commands;
    if (queue.size() < MostWaiting)
        queue.push_back(std::move(request));
    else
        report(request, {.whyNotSent = Tr::tr("%1 commands are already waiting").arg(MostWaiting)});
}

void CommandQueue::offer(const Packet &packet, Instant now)
{
    if (!m_active || m_active->isDecided || !m_active->request.classify)
        return;
    Active &active = *m_active;
    const Reply reply = active.request.classify(packet);
    if (reply == Reply::Unrelated)
        return;
    if (reply == Reply::Retry) {
        active.deadline = std::max(now, active.sentBy);
        return;
    }
    if (reply != Reply::Wait) {
        active.outcome.replies.emplace_back(packet);
        active.outcome.delay = now - active.writtenAt;
    }
    if (reply == Reply::Part || reply == Reply::Wait) {
        const Instant from = reply == Reply::Wait ? std::max(now, active.sentBy) : now;
        active.deadline = std::min(from + active.request.timeout + m_port.timeFor(BacklogBytes),
                                   active.finalDeadline);
        return;
    }
    active.outcome.kind = reply == Reply::Done ? Outcome::Kind::Answered : Outcome::Kind::Refused;
    active.isDecided = true;
    active.deadline = active.request.lineAfter ? std::max(now, active.sentBy) : now;
}

void CommandQueue::advance(Instant now)
{
    for (;;) {
        if (m_active && m_active->deadline <= now) {
            onDeadline(*m_active, now);
            continue;
        }
        std::deque<Request> *queue = m_active ? nullptr : nextQueue(now);
        if (queue == nullptr)
            return;
        Request request = std::move(queue->front());
        queue->pop_front();
        if (const auto error = request.prepare ? request.prepare(request) : std::nullopt) {
            report(request, {.whyNotSent = error->message});
            continue;
        }
        if (const auto error = request.frame.isEmpty() ? std::nullopt : m_port.whyBlocked()) {
            report(request, {.whyNotSent = error->message});
            // A driver may answer that with its next poll.
            m_pausedUntil = now + 100ms;
            continue;
        }
        Active &active = m_active.emplace(Active{std::move(request)});
        m_wasPollLast = active.request.isPoll;
        active.finalDeadline = now + 2min;
        transmit(active, active.request.frame, now);
    }
}

Instant CommandQueue::earliestStart(const Request &request) const
{
    return std::max(m_pausedUntil, m_allowedAt.value(request.rateKey, Instant(0)));
}

std::deque<Request> *CommandQueue::nextQueue(Instant now)
{
    const bool isCommandDue = !m_commands.empty() && earliestStart(m_commands.front()) <= now;
    const bool isPollDue =
        !m_arePollsHeld && !m_polls.empty() && earliestStart(m_polls.front()) <= now;
    if (isCommandDue && (m_wasPollLast || !isPollDue))
        return &m_commands;
    return isPollDue ? &m_polls : nullptr;
}

void CommandQueue::transmit(Active &active, const QByteArray &frame, Instant now)
{
    const Request &request = active.request;
    active.writtenAt = now;
    ++active.outcome.attempts;
    active.sentBy = now + m_port.timeFor(frame.size()) + (request.lineAfter ? DrainTime : 0ms);
    active.deadline = active.sentBy;
    if (request.classify)
        active.deadline += request.timeout + m_port.timeFor(BacklogBytes);
    if (!request.rateKey.isEmpty())
        m_allowedAt.insert(request.rateKey, now + request.minimumInterval);
    if (request.sending)
        request.sending(active.retriesUsed);
    if (!frame.isEmpty())
        qCDebug(lcCommands, "%s %s, attempt %zu", request.isPoll ? "polling with" : "sending",
                qUtf8Printable(toHex(view(frame))), active.retriesUsed + 1);
    m_port.write(frame);
}

void CommandQueue::onDeadline(Active &active, Instant now)
{
    const Request &request = active.request;
    Outcome &outcome = active.outcome;
    if (!active.isDecided && outcome.replies.empty()
        && active.retriesUsed < request.retries.size()) {
        // A retry keeps to the rate limit too.
        active.deadline = earliestStart(request);
        if (active.deadline <= now)
            transmit(active, request.retries.at(active.retriesUsed++), now);
        return;
    }
    if (!active.isDecided) {
        const bool expectsAnswer = request.classify && !request.isAnswerOptional;
        const Outcome::Kind silence = expectsAnswer ? Outcome::Kind::NoAnswer : Outcome::Kind::Sent;
        outcome.kind = outcome.replies.empty() ? silence : Outcome::Kind::Answered;
        outcome.mayHaveActed = outcome.kind == Outcome::Kind::NoAnswer && request.mustNotActTwice;
    }
    if (outcome.kind != Outcome::Kind::Sent)
        m_unanswered = outcome.kind == Outcome::Kind::NoAnswer ? m_unanswered + 1 : 0;
    if (request.lineAfter && outcome.kind != Outcome::Kind::Refused && m_port.line())
        m_port.setLine(*request.lineAfter);
    m_pausedUntil = now + request.pauseAfter;

    const Active done = std::move(active);
    m_active.reset();
    report(done.request, done.outcome);
}

Instant CommandQueue::nextEvent() const
{
    if (m_active)
        return m_active->deadline;
    return std::min(m_commands.empty() ? Never : earliestStart(m_commands.front()),
                    m_polls.empty() || m_arePollsHeld ? Never : earliestStart(m_polls.front()));
}

void CommandQueue::cancelAll(const QString &why)
{
    std::deque<Request> cancelled = std::exchange(m_commands, {});
    std::ranges::move(std::exchange(m_polls, {}), std::back_inserter(cancelled));
    const std::optional<Active> active = std::exchange(m_active, std::nullopt);
    m_unanswered = 0;
    if (active)
        report(active->request, outcomeOfCancelling(active->request, m_port.line(), why));
    for (const Request &request : cancelled)
        report(request, {.whyNotSent = why});
}

} // namespace Binnacle
