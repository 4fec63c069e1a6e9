#pragma once

#include "core/replay/historypart.h"
#include "core/session/session.h"

namespace Binnacle {

// Has one span of the session's history read again, and drops the answers to earlier requests.
class PartRequest final : public QObject
{
    Q_OBJECT

public:
    PartRequest(Session &session, PartPurpose purpose);

    // The last part stays until the new one has come.
    void read(const TimeSpan &span);
    // Drops the part too.
    void cancel();

    // What was last asked for; empty after cancel().
    const std::optional<TimeSpan> &span() const { return m_span; }
    const std::shared_ptr<const HistoryPart> &part() const { return m_part; }
    // Empty unless a part is awaited.
    std::optional<double> progress() const { return m_progress; }
    // Also while a fuller one is.
    bool isPending() const { return m_progress || (m_part && !m_part->isFinal); }
    // How far the source has gone on since, into a span that reached past its end.
    Duration growthUpTo(Duration length) const;

Q_SIGNALS:
    void progressed();
    void finished();

private:
    Session &m_session;
    const PartPurpose m_purpose;
    quint64 m_number = 0;
    std::optional<TimeSpan> m_span;
    std::optional<double> m_progress;
    std::shared_ptr<const HistoryPart> m_part;
};

} // namespace Binnacle
