#pragma once

#include "widgets/packets/packetrows.h"

#include <QTimer>

#include <deque>

namespace Binnacle {

// The latest packets of a connection, or those of a part of its time.
class LiveRows final : public PacketRows
{
    Q_OBJECT

public:
    static constexpr qint64 MostPackets = 50000;

    explicit LiveRows(QObject *parent = nullptr);

    void append(const std::vector<StoredPacket> &packets);
    void clear();
    // In place of all others. Their numbers have to follow one another.
    void replace(const std::vector<PacketRow> &rows);
    // While paused, new packets are queued.
    void setPaused(bool isPaused);
    qint64 waitingCount() const { return std::ssize(m_waiting); }

    qint64 first() const override { return m_firstRow; }
    qint64 end() const override { return m_firstRow + std::ssize(m_rows); }
    std::optional<double> progress() const override;
    void setQuery(const PacketQuery &query) override;
    void fetch(qint64 first, int count, Fetched fetched) override;
    void find(const Needle &needle, qint64 from, Towards towards, Found found) override;
    void findFormer(const StoredPacket &packet, qint64 end, FoundFormer found) override;

private:
    void showWaiting();
    void restart();
    void filterSome();
    qint64 numberIn(qint64 row) const;
    const StoredPacket &packetAt(qint64 number) const;

    std::deque<StoredPacket> m_packets;
    std::deque<StoredPacket> m_waiting;
    std::deque<qint64> m_rows; // the numbers of the packets that pass
    qint64 m_firstPacket = 0;
    qint64 m_firstRow = 0;
    qint64 m_nextToFilter = 0;
    PacketQuery m_query;
    QTimer m_filterTimer;
    bool m_isPaused = false;
};

} // namespace Binnacle
