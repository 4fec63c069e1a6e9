#include "widgets/packets/liverows.h"

#include "core/replay/formerpacket.h"

#include <QDeadlineTimer>

namespace Binnacle {

LiveRows::LiveRows(QObject *parent)
    : PacketRows(parent)
{
    m_filterTimer.setSingleShot(true);
    connect(&m_filterTimer, &QTimer::timeout, this, &LiveRows::filterSome);
}

void LiveRows::append(const std::vector<StoredPacket> &packets)
{
    m_waiting.insert(m_waiting.end(), packets.begin(), packets.end());
    if (waitingCount() > MostPackets)
        m_waiting.erase(m_waiting.begin(), m_waiting.end() - MostPackets);
    if (!m_isPaused)
        showWaiting();
}

void LiveRows::showWaiting()
{
    std::ranges::move(m_waiting, std::back_inserter(m_packets));
    m_waiting.clear();
    for (; std::ssize(m_packets) > MostPackets; ++m_firstPacket)
        m_packets.pop_front();
    for (; !m_rows.empty() && m_rows.front() < m_firstPacket; ++m_firstRow)
        m_rows.pop_front();
    filterSome();
}

void LiveRows::clear()
{
    m_packets.clear();
    m_waiting.clear();
    restart();
}

void LiveRows::replace(const std::vector<PacketRow> &rows)
{
    m_packets.clear();
    m_firstPacket = rows.empty() ? 0 : rows.front().number;
    for (const PacketRow &row : rows)
        m_packets.push_back(row.packet);
    restart();
}

void LiveRows::setPaused(bool isPaused)
{
    m_isPaused = isPaused;
    if (!isPaused)
        showWaiting();
}

void LiveRows::setQuery(const PacketQuery &query)
{
    m_query = query;
    restart();
}

void LiveRows::restart()
{
    m_rows.clear();
    m_firstRow = m_nextToFilter = 0;
    Q_EMIT replaced();
    filterSome();
}

// Comparing the fields of all packets takes too long for one frame.
void LiveRows::filterSome()
{
    const QDeadlineTimer deadline(15);
    const qint64 endPacket = m_firstPacket + std::ssize(m_packets);
    for (m_nextToFilter = std::max(m_nextToFilter, m_firstPacket); m_nextToFilter < endPacket;) {
        const StoredPacket &next = packetAt(m_nextToFilter);
        if (m_query.passes(next, view(next.frame)))
            m_rows.push_back(m_nextToFilter);
        if (++m_nextToFilter % 256 == 0 && !m_query.passesAll() && deadline.hasExpired()) {
            m_filterTimer.start(0);
            break;
        }
    }
    Q_EMIT grown();
}

std::optional<double> LiveRows::progress() const
{
    const qint64 sifted = m_nextToFilter - m_firstPacket;
    if (sifted < 0 || sifted >= std::ssize(m_packets))
        return std::nullopt;
    return static_cast<double>(sifted) / static_cast<double>(m_packets.size());
}

qint64 LiveRows::numberIn(qint64 row) const
{
    return m_rows.at(static_cast<std::size_t>(row - m_firstRow));
}

const StoredPacket &LiveRows::packetAt(qint64 number) const
{
    return m_packets.at(static_cast<std::size_t>(number - m_firstPacket));
}

void LiveRows::fetch(qint64 first, int count, Fetched fetched)
{
    std::vector<PacketRow> rows;
    for (qint64 row = std::max(first, m_firstRow); row < std::min(first + count, end()); ++row)
        rows.push_back({numberIn(row), packetAt(numberIn(row))});
    fetched(rows);
}

void LiveRows::find(const Needle &needle, qint64 from, Towards towards, Found found)
{
    for (qint64 row = from; row >= first() && row < end();
         row += towards == Towards::End ? 1 : -1) {
        if (needle.isIn(view(packetAt(numberIn(row)).frame))) {
            found(row);
            return;
        }
    }
    found(std::nullopt);
}

void LiveRows::findFormer(const StoredPacket &packet, qint64 end, FoundFormer found)
{
    FormerSearch search(packet);
    qint64 number = std::min(end, m_firstPacket + std::ssize(m_packets)) - 1;
    while (number >= m_firstPacket && !search.isFormer(packetAt(number)))
        --number;
    found(number >= m_firstPacket ? std::optional(packetAt(number)) : std::nullopt);
}

} // namespace Binnacle
