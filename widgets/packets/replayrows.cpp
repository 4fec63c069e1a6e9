#include "widgets/packets/replayrows.h"

namespace Binnacle {

ReplayRows::ReplayRows(Session &session, QObject *parent)
    : PacketRows(parent)
    , m_session(session)
{
    connect(&session, &Session::opened, this, [this] {
        m_queryNumber = 0;
        m_end = 0;
    });
    connect(&session, &Session::updated, this, [this] {
        const ReplayStatus *now = status();
        if (now == nullptr)
            return;
        const bool wasCounting = std::exchange(m_isCounting, now->queryProgress.has_value());
        if (std::exchange(m_end, now->rows) != now->rows || wasCounting != m_isCounting)
            Q_EMIT grown();
    });
}

const ReplayStatus *ReplayRows::status() const
{
    const ReplayStatus *status = m_session.replay();
    return status != nullptr && status->queryNumber == m_queryNumber ? status : nullptr;
}

std::optional<qint64> ReplayRows::playedRows() const
{
    return status() != nullptr ? std::optional(status()->playedRows) : std::nullopt;
}

std::optional<double> ReplayRows::progress() const
{
    return status() != nullptr ? status()->queryProgress : 0;
}

void ReplayRows::setQuery(const PacketQuery &query)
{
    ReplayRemote(m_session).setQuery(query, m_span);
    ++m_queryNumber;
    m_end = 0;
    Q_EMIT replaced();
}

void ReplayRows::fetch(qint64 first, int count, Fetched fetched)
{
    ReplayRemote(m_session).fetchRows(first, count, this, std::move(fetched));
}

void ReplayRows::find(const Needle &needle, qint64 from, Towards towards, Found found)
{
    ReplayRemote(m_session).find(needle, from, towards, this, std::move(found));
}

void ReplayRows::findFormer(const StoredPacket &packet, qint64 end, FoundFormer found)
{
    ReplayRemote(m_session).findFormer(packet, end, this, std::move(found));
}

} // namespace Binnacle
