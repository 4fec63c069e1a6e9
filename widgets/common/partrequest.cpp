#include "widgets/common/partrequest.h"

#include "core/session/replayremote.h"

namespace Binnacle {

PartRequest::PartRequest(Session &session, PartPurpose purpose)
    : m_session(session)
    , m_purpose(purpose)
{}

void PartRequest::read(const TimeSpan &span)
{
    m_span = span;
    m_progress = 0;
    ReplayRemote(m_session).readPart(
        m_purpose, span, this,
        [this, number = ++m_number](const std::shared_ptr<const HistoryPart> &part) {
            if (number != m_number)
                return;
            m_progress = part->progress;
            if (m_progress) {
                Q_EMIT progressed();
                return;
            }
            m_part = part;
            Q_EMIT finished();
        });
}

void PartRequest::cancel()
{
    if (!std::exchange(m_span, std::nullopt))
        return;
    ++m_number;
    m_progress.reset();
    m_part.reset();
    ReplayRemote(m_session).cancelPart(m_purpose);
}

Duration PartRequest::growthUpTo(Duration length) const
{
    if (isPending() || !m_part || !m_part->mayGrow)
        return Duration(0);
    return std::max(Duration(0), std::min(length, m_part->span.to) - m_part->history.axis.length());
}

} // namespace Binnacle
