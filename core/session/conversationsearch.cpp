#include "core/base/tr.h"
#include "core/protocols/families.h"
#include "core/session/conversation.h"

// When detection starts, and what follows from its result.
namespace Binnacle {

bool Conversation::needsSearch() const
{
    if (m_state != State::Idle || m_isSearchCancelled)
        return false;
    // At the wrong speed or parity a receiver may be silent, or readable and yet not answer.
    if (m_hasLineChanged && m_queue.unansweredCount() >= 3)
        return m_now >= m_searchEndedAt + ReceiveTimeout;
    const SearchScope &scope = m_options.scope;
    const Instant since = std::max(m_watch.lastGoodAt(), m_searchEndedAt);
    return scope.isSerial && !scope.baud && m_watch.bytesSinceGood() > UnreadableBytes / 3
           && m_now >= since + ReceiveTimeout && m_watch.lastByteAt() > since + ReceiveTimeout / 2;
}

void Conversation::expectLineChange()
{
    // The speed and framing that the user gave at first no longer apply.
    m_options.scope.baud.reset();
    m_options.scope.framing.clear();
    m_hasLineChanged = true;
    m_isSearchCancelled = false;
}

void Conversation::startSearch()
{
    // A late reply to a poll would otherwise confirm whichever speed is tried first.
    m_queue.cancelAll(Tr::tr("the receiver was lost"));
    if (m_hasLineChanged)
        m_options.scope.remembered = line();
    m_detector.emplace(static_cast<Port &>(*this), m_decoder, m_options.scope, m_now);
    changeState(Event::SearchStarted);
}

void Conversation::advanceSearch()
{
    if (!m_detector)
        return;
    m_detector->advance(m_now);
    const std::optional<Detector::Finding> finding = m_detector->finding();
    if (!finding)
        return;
    endSearch();
    m_searchEndedAt = m_now;
    if (finding->family == nullptr)
        return;
    m_hasLineChanged = false;
    useFamily(finding->family);
    // The probes asked for a datum that plain NMEA will never give.
    if (finding->family == &genericFamily())
        state().stopAwaitingDatum();
    m_options.scope.remembered = line();
    m_wereProbesUnanswered =
        !finding->hasAnswered && !finding->family->probes.empty() && m_options.scope.canSend;
}

void Conversation::cancelSearch()
{
    m_isSearchCancelled = true;
    if (m_detector && line())
        setLine(m_detector->isConfirming() ? LineSettings{line().value_or(LineSettings()).baud}
                                           : m_options.scope.firstLine());
    endSearch();
}

void Conversation::endSearch()
{
    m_detector.reset();
    changeState(Event::SearchEnded);
}

} // namespace Binnacle
