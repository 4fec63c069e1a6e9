#include "core/session/conversation.h"

#include "core/base/tr.h"
#include "core/protocols/families.h"

#include <array>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// After this long without a byte, polls go out only for a moment in each such period.
constexpr Duration LongSilence = 30s;
constexpr Duration PollWindow = 600ms;
// Noise can make up any number of ids.
constexpr qsizetype MostHeardIds = 1000;

} // namespace

Conversation::Conversation(Port &link, Options options)
    : m_link(link)
    , m_options(std::move(options))
    , m_decoder(m_options.scope.family, m_options.direction)
    , m_queue(*this)
{
    m_options.scope.canSend = m_options.scope.canSend && m_options.isLive;
    m_decoder.setChecksums(m_options.checksums);
    m_decoder.setPacketSink([this](const Packet &packet) { onPacket(packet); });
}

void Conversation::changeState(Event event)
{
    struct Transition
    {
        State from;
        Event event;
        State to;
    };
    // Any other event leaves the state as it is.
    static constexpr std::array Transitions{
        Transition{State::Idle, Event::SearchStarted, State::Searching},
        Transition{State::Idle, Event::JobStarted, State::RunningJob},
        Transition{State::Idle, Event::LinkClosed, State::Closed},
        Transition{State::Searching, Event::SearchEnded, State::Idle},
        Transition{State::Searching, Event::LinkClosed, State::Closed},
        Transition{State::RunningJob, Event::JobEnded, State::Idle},
        Transition{State::RunningJob, Event::SearchStarted, State::Searching}, // only by begin()
        Transition{State::RunningJob, Event::LinkClosed, State::Closed},
        Transition{State::Closed, Event::LinkOpened, State::Idle},
    };
    const auto found = std::ranges::find_if(Transitions, [this, event](const Transition &each) {
        return each.from == m_state && each.event == event;
    });
    if (found != Transitions.end())
        m_state = found->to;
}

void Conversation::begin(Instant now)
{
    changeState(Event::LinkOpened);
    m_now = m_searchEndedAt = now;
    m_watch = ReceiverWatch(now);
    m_refresh = {};
    m_isSearchCancelled = m_wereProbesUnanswered = false;
    // It may be another receiver that has been plugged in.
    m_decoder.forgetReceiver();
    useFamily(nullptr);
    useFamily(m_options.scope.family);
    if (m_options.isLive && !m_options.scope.isSettled())
        startSearch();
}

void Conversation::useFamily(const Family *family)
{
    if (family == m_family)
        return;
    // Waiting requests may call back into the driver that made them; the generic one's do not.
    const Family *before = std::exchange(m_family, family);
    if (m_queue.hasPollsWaiting() || (before != nullptr && before != &genericFamily()))
        m_queue.cancelAll(Tr::tr("the receiver changed its protocol"));
    m_driver = family != nullptr && m_options.isLive ? family->createDriver(*this) : nullptr;
    m_nextPoll = m_driver && m_options.isMonitoring && m_options.scope.canSend ? m_now : Never;
}

void Conversation::receive(const QByteArray &bytes, Instant now)
{
    m_now = now;
    m_watch.noteBytes(bytes.size(), now);
    if (m_detector)
        m_detector->noteBytes(bytes, now);
    if (m_watch.endsSilence(now))
        scheduleRefresh(isIdle() ? Stale::IdentityAndSettings : Stale::Settings);
    // A start-up message that is the first packet makes nothing stale.
    const bool hadGoodPacket = m_watch.hasGoodPacket();
    m_decoder.feed(view(bytes));
    if (m_watch.showsRestart(state().health().restarts, now) && hadGoodPacket)
        scheduleRefresh(Stale::Settings);
}

void Conversation::play(const Traffic &traffic)
{
    // The commands of a recording are what it sent; those of a plain log are all that it holds.
    if (m_options.direction == Direction::Report
        || !(traffic.hostTime || traffic.isFromBothDirections))
        m_decoder.play(traffic);
    else if (traffic.kind == Traffic::Kind::Sent)
        m_decoder.feed(view(traffic.bytes));
}

void Conversation::onPacket(const Packet &packet)
{
    if (m_sink)
        m_sink(packet);
    if (!m_options.isLive)
        return;
    if (packet.direction != m_options.direction) {
        if (m_driver)
            m_driver->notice(packet);
        return;
    }

    if (isGood(packet))
        m_watch.noteGoodPacket(m_now);
    if (isGood(packet) && m_options.scope.family == nullptr) {
        // One stray packet of another family does not displace a driver that is in use.
        const Family *named = findFamily(state().identity().family);
        const bool isSpecific = m_family != nullptr && m_family != &genericFamily();
        m_foreignPackets = named == m_family
                               ? 0
                               : m_foreignPackets + (packet.framing->syntax() != Syntax::Sentence);
        if (!isSpecific
            || (named != nullptr && m_foreignPackets >= 2 && m_state != State::RunningJob))
            useFamily(named != nullptr ? named : &genericFamily());
    }
    if (m_driver)
        m_driver->notice(packet);
    if (m_detector)
        m_detector->offer(packet, m_now);
    m_queue.offer(packet, m_now);
    if (m_heardAt.size() >= MostHeardIds)
        m_heardAt.clear();
    m_heardAt.insert(packet.id.hash(), m_now);
}

void Conversation::advance(Instant now)
{
    m_now = now;
    if (m_state == State::Closed || !m_options.isLive) {
        runJobs();
        return;
    }
    if (m_decoder.isHoldingBytes() && now >= m_watch.lastByteAt() + Decoder::LongestPause)
        m_decoder.flush();
    if (needsSearch())
        startSearch();
    advanceSearch();

    m_queue.setPollsHeld(m_state == State::RunningJob || endOfPollPause());
    m_queue.advance(now);
    if (now >= m_refresh.dueAt)
        refresh();
    runJobs();
    if (isIdle() && now >= m_nextPoll && !endOfPollPause())
        m_nextPoll = m_driver->poll();
    m_queue.advance(now);
}

// A silent port is still polled now and then, since some receivers send only when polled.
std::optional<Instant> Conversation::endOfPollPause() const
{
    const Duration silence =
        m_now - std::max({m_watch.lastByteAt(), m_searchEndedAt, m_jobEndedAt});
    if (silence < LongSilence || silence % LongSilence < PollWindow)
        return std::nullopt;
    return m_now + LongSilence - silence % LongSilence;
}

Instant Conversation::nextEvent() const
{
    if (!m_jobs.empty() && isIdle())
        return m_now;
    if (m_state == State::Closed || !m_options.isLive)
        return Never;
    Instant next = std::min(m_queue.nextEvent(), m_detector ? m_detector->nextEvent() : Never);
    if (isIdle() && (m_nextPoll != Never || m_queue.hasPollsWaiting()))
        next = std::min(next, endOfPollPause().value_or(m_nextPoll));
    next = std::min(next, m_refresh.dueAt);
    if (m_decoder.isHoldingBytes())
        next = std::min(next, m_watch.lastByteAt() + Decoder::LongestPause);
    // The status changes when the line has been quiet for long enough.
    for (const Instant last : {m_watch.lastByteAt(), m_watch.lastGoodAt()}) {
        if (last + ReceiveTimeout > m_now)
            next = std::min(next, last + ReceiveTimeout);
    }
    return next;
}

void Conversation::end(const QString &why, Ending ending)
{
    m_whyClosed = Error{why};
    changeState(Event::LinkClosed);
    m_detector.reset();
    if (ending == Ending::Stopped)
        m_decoder.flushAfterStop();
    m_decoder.finish();
    m_queue.cancelAll(why);
    runJobs();
}

LinkStatus::Phase Conversation::phase() const
{
    using Phase = LinkStatus::Phase;
    if (!m_options.isLive)
        return Phase::Receiving;
    if (m_now >= m_watch.lastByteAt() + ReceiveTimeout)
        return Phase::NoData;
    if (m_detector)
        return m_detector->isConfirming() && m_family != &genericFamily() ? Phase::NoAnswer
                                                                          : Phase::Searching;
    if (m_now >= m_watch.lastGoodAt() + ReceiveTimeout
        && (!m_watch.hasGoodPacket() || m_watch.bytesSinceGood() > UnreadableBytes))
        return Phase::Unreadable;
    if (!m_watch.hasGoodPacket())
        return Phase::Opening;
    return m_wereProbesUnanswered || m_queue.unansweredCount() >= 2 ? Phase::NoAnswer
                                                                    : Phase::Receiving;
}

LinkStatus Conversation::status() const
{
    LinkStatus status{phase()};
    status.family = m_family;
    if (!m_options.isLive && m_family == nullptr)
        status.family = m_decoder.mainFamily();
    status.line = line();
    status.isSearching = m_state == State::Searching;
    if (m_detector)
        status.progress = m_detector->progress();
    status.canSend = !whyCannotSend();
    status.counts = m_decoder.counts();
    return status;
}

std::optional<Error> Conversation::whyCannotWrite() const
{
    if (!m_options.isLive)
        return Error{Tr::tr("commands cannot be sent to a file")};
    if (m_state == State::Closed)
        return m_whyClosed;
    if (!m_options.scope.canSend)
        return Error{Tr::tr("nothing is sent while listening only")};
    return std::nullopt;
}

std::optional<Error> Conversation::whyCannotSend() const
{
    if (std::optional<Error> error = whyCannotWrite())
        return error;
    if (!m_driver)
        return Error{Tr::tr("no receiver was found: %1").arg(LinkStatus{phase()}.advice())};
    return std::nullopt;
}

void Conversation::submit(Request request)
{
    if (const std::optional<Error> error = whyCannotSend()) {
        if (request.finished)
            request.finished({.whyNotSent = error->message});
        return;
    }
    enqueue(std::move(request));
}

void Conversation::enqueue(Request request)
{
    request.finished = [this, own = std::move(request.finished)](const Outcome &outcome) {
        m_wereProbesUnanswered = m_wereProbesUnanswered && outcome.kind != Outcome::Kind::Answered;
        if (own)
            own(outcome);
    };
    m_queue.submit(std::move(request));
}

void Conversation::write(const QByteArray &bytes)
{
    if (bytes.isEmpty() || whyBlocked())
        return;
    m_link.write(bytes);
    m_decoder.feedSent(view(bytes), m_detector ? m_options.scope.family : m_family);
}

void Conversation::setLine(const LineSettings &line)
{
    m_link.setLine(line);
}

} // namespace Binnacle
