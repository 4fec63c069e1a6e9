#pragma once

#include "core/analysis/timespan.h"
#include "core/session/replayremote.h"
#include "widgets/packets/packetrows.h"

namespace Binnacle {

// All the packets of the log that a session has open. They stay on its thread until shown.
class ReplayRows final : public PacketRows
{
    Q_OBJECT

public:
    ReplayRows(Session &session, QObject *parent);

    // Empty while the session's answer is still to an earlier query.
    std::optional<qint64> playedRows() const;

    // For the next query. Empty for the whole log.
    void setSpan(const std::optional<TimeSpan> &span) { m_span = span; }

    qint64 end() const override { return m_end; }
    std::optional<double> progress() const override;
    void setQuery(const PacketQuery &query) override;
    void fetch(qint64 first, int count, Fetched fetched) override;
    void find(const Needle &needle, qint64 from, Towards towards, Found found) override;
    void findFormer(const StoredPacket &packet, qint64 end, FoundFormer found) override;

private:
    const ReplayStatus *status() const;

    Session &m_session;
    std::optional<TimeSpan> m_span;
    quint64 m_queryNumber = 0;
    qint64 m_end = 0;
    bool m_isCounting = false;
};

} // namespace Binnacle
