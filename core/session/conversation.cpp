#include "core/session/conversation.h"

#include "core/base/tr.h"
#include "core/protocols/commands.h"
#include "core/protocols/families.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

constexpr Duration Patience = 4s;
// More than the longest packet.
constexpr qint64 UnreadableBytes = 300;
// After this long without a byte, polls go out only for a moment in each such period.
constexpr Duration LongSilence = 30s;
constexpr Duration MomentOfPolling = 600ms;
// For a receiver to start, and for its driver to learn how it has to be spoken to.
constexpr Duration SettlingTime = 2s;

} // namespace

Conversation::Conversation(Port &link, Options options)
    : m_link(link)
    , m_options(std::move(options))
    , m_decoder(m_options.scope.family, m_options.direction)
    , m_queue(*this)
{
    m_options.scope.canSend = m_options.scope.canSend && m_options.isLive;
    m_decoder.setChecksums(m_options.checksums);
    m_decoder.setPacketSink([this](const Packet &packet) { take(packet); });
}

void Conversation::begin(Instant now)
{
    m_now = m_begunAt = m_searchEndedAt = now;
    m_closed.reset();
    m_lastByteAt.reset();
    m_lastGoodAt.reset();
    m_bytesSinceGood = 0;
    m_countsWhenStopped.reset();
    m_watch = {};
    m_readAgainAt = Never;
    m_doubtfulSettings.clear();
    m_isSearchCancelled = m_wasUnansweredAtFirst = false;
    // It may be another receiver that has been plugged in.
    m_decoder.forgetReceiver();
    useFamily(nullptr);
    useFamily(m_options.scope.family);
    if (m_options.isLive && !m_options.scope.isSettled())
        search();
}

void Conversation::search()
{
    m_queue.cancelAll(Tr::tr("the receiver was lost"));
    // A late answer to a poll would otherwise vouch for whichever line is tried first.
    if (m_isLineInDoubt)
        m_options.scope.remembered = line();
    m_detector.emplace(static_cast<Port &>(*this), m_decoder, m_options.scope, m_now);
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
    m_lastByteAt = now;
    m_bytesSinceGood += bytes.size();
    if (m_detector)
        m_detector->noteBytes(bytes, now);
    if (m_watch.endsSilence(now))
        askAgain(isIdle() ? Doubt::Receiver : Doubt::Settings);
    // A receiver that starts with the connection has said nothing that could be outdated.
    const bool hasSpoken = m_lastGoodAt.has_value();
    m_decoder.feed(view(bytes));
    if (m_watch.showsRestart(state().health().restarts, now) && hasSpoken)
        askAgain(Doubt::Settings);
}

void Conversation::askAgain(Doubt doubt)
{
    // What cannot be asked for again is better kept.
    if (m_nextPoll == Never || m_detector || m_family->probes.empty())
        return;
    m_doubtfulSettings << state().settings().names();
    m_doubtfulSettings.removeDuplicates();
    m_readAgainAt = m_now + SettlingTime;
    if (doubt == Doubt::Settings)
        return;
    const Family *family = m_family;
    useFamily(nullptr);
    m_decoder.forgetReceiver();
    useFamily(family);
}

void Conversation::readAgain()
{
    // The user's own commands go first.
    m_readAgainAt = isIdle() && m_jobs.empty() ? Never : m_now + SettlingTime;
    if (m_readAgainAt != Never || whyCannotSend())
        return;
    for (Request probe : m_family->probes) {
        const Result<StoredPacket> command = checkCommand(*m_family, probe.frame);
        probe.isPoll = true;
        if (command && m_driver->requestFor(*command))
            submit(std::move(probe));
    }
    QStringList names = std::exchange(m_doubtfulSettings, {});
    names.removeIf(
        [this](const QString &name) { return findSetting(m_family->settings, name) == nullptr; });
    if (!names.isEmpty())
        readSettings(names, [](const SettingResults &) {});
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

void Conversation::take(const Packet &packet)
{
    // The packet that the user's stop cut short is no fault of the receiver's.
    if (m_sink && m_countsWhenStopped && packet.isDamaged())
        m_sink({{packet.offset, packet.direction}, packet.frame});
    else if (m_sink)
        m_sink(packet);
    if (!m_options.isLive)
        return;
    if (packet.direction != m_options.direction) {
        if (m_driver)
            m_driver->notice(packet);
        return;
    }

    if (isGood(packet)) {
        m_lastGoodAt = m_now;
        m_watch.noteGoodPacket(m_now);
        m_bytesSinceGood = 0;
    }
    if (isGood(packet) && m_options.scope.family == nullptr) {
        // One stray packet of another family does not displace a driver that is in use.
        const Family *named = findFamily(state().identity().family);
        const bool isSpecific = m_family != nullptr && m_family != &genericFamily();
        m_foreignPackets = named == m_family
                               ? 0
                               : m_foreignPackets + (packet.framing->syntax() != Syntax::Sentence);
        if (!isSpecific || (named != nullptr && m_foreignPackets >= 2 && !m_isJobRunning))
            useFamily(named != nullptr ? named : &genericFamily());
    }
    if (m_driver)
        m_driver->notice(packet);
    if (m_detector)
        m_detector->offer(packet, m_now);
    m_queue.offer(packet, m_now);
}

void Conversation::advance(Instant now)
{
    m_now = now;
    if (m_closed || !m_options.isLive) {
        runJobs();
        return;
    }
    if (m_decoder.isHoldingBytes() && m_lastByteAt && now >= *m_lastByteAt + Decoder::LongestPause)
        m_decoder.flush();
    if (!m_detector && hasLostTheLine())
        search();
    if (m_detector)
        advanceSearch();

    m_queue.setPollsHeld(m_isJobRunning || endOfRest());
    m_queue.advance(now);
    if (now >= m_readAgainAt)
        readAgain();
    runJobs();
    if (isIdle() && now >= m_nextPoll && !endOfRest())
        m_nextPoll = m_driver->poll();
    m_queue.advance(now);
}

// A silent port is still asked now and then, since some receivers never speak unasked.
std::optional<Instant> Conversation::endOfRest() const
{
    const Duration silence =
        m_now - std::max({m_lastByteAt.value_or(m_begunAt), m_searchEndedAt, m_jobEndedAt});
    if (silence < LongSilence || silence % LongSilence < MomentOfPolling)
        return std::nullopt;
    return m_now + LongSilence - silence % LongSilence;
}

void Conversation::doubtTheLine()
{
    // The line that the user gave at first is no longer a guide.
    m_options.scope.baud.reset();
    m_options.scope.framing.clear();
    m_isLineInDoubt = true;
    m_isSearchCancelled = false;
}

bool Conversation::hasLostTheLine() const
{
    // On the wrong line a receiver may be silent, or readable and yet deaf.
    if (m_isLineInDoubt && m_queue.unansweredCount() >= 3 && !m_isSearchCancelled
        && !m_isJobRunning)
        return m_now >= m_searchEndedAt + Patience;
    const SearchScope &scope = m_options.scope;
    const Instant since = std::max(m_lastGoodAt.value_or(m_begunAt), m_searchEndedAt);
    return scope.isSerial && !scope.baud && !m_isSearchCancelled && !m_isJobRunning
           && m_bytesSinceGood > UnreadableBytes / 3 && m_now >= since + Patience
           && m_lastByteAt > since + Patience / 2;
}

void Conversation::advanceSearch()
{
    if (!m_detector)
        return;
    m_detector->advance(m_now);
    const std::optional<Detector::Finding> finding = m_detector->finding();
    if (!finding)
        return;
    m_detector.reset();
    m_searchEndedAt = m_now;
    if (finding->family == nullptr)
        return;
    m_isLineInDoubt = false;
    useFamily(finding->family);
    // The probes asked for a datum that plain NMEA will never give.
    if (finding->family == &genericFamily())
        state().stopAwaitingDatum();
    m_options.scope.remembered = line();
    m_wasUnansweredAtFirst =
        !finding->hasAnswered && !finding->family->probes.empty() && m_options.scope.canSend;
}

void Conversation::cancelSearch()
{
    m_isSearchCancelled = true;
    if (m_detector && line())
        setLine(m_detector->isConfirming() ? LineSettings{line().value_or(LineSettings()).baud}
                                           : m_options.scope.firstLine());
    m_detector.reset();
}

Instant Conversation::nextEvent() const
{
    if (!m_jobs.empty() && isIdle())
        return m_now;
    if (m_closed || !m_options.isLive)
        return Never;
    Instant next = std::min(m_queue.nextEvent(), m_detector ? m_detector->nextEvent() : Never);
    if (isIdle() && (m_nextPoll != Never || m_queue.hasPollsWaiting()))
        next = std::min(next, endOfRest().value_or(m_nextPoll));
    next = std::min(next, m_readAgainAt);
    if (m_decoder.isHoldingBytes() && m_lastByteAt)
        next = std::min(next, *m_lastByteAt + Decoder::LongestPause);
    // The status changes when the line has been quiet for long enough.
    for (const Instant last :
         {m_lastByteAt.value_or(m_begunAt), m_lastGoodAt.value_or(m_begunAt)}) {
        if (last + Patience > m_now)
            next = std::min(next, last + Patience);
    }
    return next;
}

void Conversation::end(const QString &why, Ending ending)
{
    if (ending == Ending::Stopped)
        m_countsWhenStopped = m_decoder.counts();
    m_closed = Error{why};
    m_detector.reset();
    m_decoder.finish();
    m_queue.cancelAll(why);
    runJobs();
}

LinkStatus::Phase Conversation::phase() const
{
    using Phase = LinkStatus::Phase;
    if (!m_options.isLive)
        return Phase::Receiving;
    if (m_now >= m_lastByteAt.value_or(m_begunAt) + Patience)
        return Phase::NoData;
    if (m_detector)
        return m_detector->isConfirming() && m_family != &genericFamily() ? Phase::NoAnswer
                                                                          : Phase::Searching;
    if (m_now >= m_lastGoodAt.value_or(m_begunAt) + Patience
        && (!m_lastGoodAt || m_bytesSinceGood > UnreadableBytes))
        return Phase::Unreadable;
    if (!m_lastGoodAt)
        return Phase::Opening;
    return m_wasUnansweredAtFirst || m_queue.unansweredCount() >= 2 ? Phase::NoAnswer
                                                                    : Phase::Receiving;
}

LinkStatus Conversation::status() const
{
    LinkStatus status{phase()};
    status.family = m_family;
    if (!m_options.isLive && m_family == nullptr)
        status.family = m_decoder.mainFamily();
    status.line = line();
    status.isSearching = m_detector.has_value();
    if (m_detector)
        status.progress = m_detector->progress();
    status.canSend = !whyCannotSend();
    status.counts = m_decoder.counts();
    if (m_countsWhenStopped) {
        status.counts.damaged = m_countsWhenStopped->damaged;
        status.counts.noiseBytes = m_countsWhenStopped->noiseBytes;
    }
    return status;
}

std::optional<Error> Conversation::whyCannotSend() const
{
    if (!m_options.isLive)
        return Error{Tr::tr("a file takes no commands")};
    if (m_closed)
        return m_closed;
    if (!m_options.scope.canSend)
        return Error{Tr::tr("nothing is sent while listening only")};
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
    request.finished = [this, own = std::move(request.finished)](const Outcome &outcome) {
        m_wasUnansweredAtFirst = m_wasUnansweredAtFirst && outcome.kind != Outcome::Kind::Answered;
        if (own)
            own(outcome);
    };
    m_queue.submit(std::move(request));
}

void Conversation::write(const QByteArray &bytes)
{
    if (bytes.isEmpty() || isBlocked())
        return;
    m_link.write(bytes);
    m_decoder.feedSent(view(bytes), m_detector ? m_options.scope.family : m_family);
}

void Conversation::setLine(const LineSettings &line)
{
    m_link.setLine(line);
}

} // namespace Binnacle
