#include "core/replay/logrows.h"

namespace Binnacle {

namespace {

constexpr qsizetype RowsCached = 30000;

} // namespace

LogRows::LogRows(LogIndex &index, PacketQuery query)
    : LogRows(index, std::move(query), {0, std::numeric_limits<qint64>::max()})
{}

LogRows::LogRows(LogIndex &index, PacketQuery query, const PacketRange &range)
    : m_index(index)
    , m_query(std::move(query))
    , m_range(range)
    , m_rows(RowsCached)
{
    // With no filter there is no progress to show, so the count has to be whole from the start.
    if (m_query.passesAll())
        work();
}

bool LogRows::hasWork() const
{
    return countedBlocks() < m_index.blockCount() || canSearch();
}

// A search that has caught up with the counting waits for more.
bool LogRows::canSearch() const
{
    return m_search
           && (m_search->row < count()
               || (m_index.isComplete() && countedBlocks() == m_index.blockCount()));
}

void LogRows::work()
{
    while (countedBlocks() < m_index.blockCount()) {
        const qint64 packets =
            packetsBeforeBlock(countedBlocks() + 1) - packetsBeforeBlock(countedBlocks());
        if (packets > 0 && !m_query.passesAll())
            break;
        m_rowsBefore << count() + packets;
    }
    if (m_search && canSearch())
        searchBlock(*m_search);
    else if (countedBlocks() < m_index.blockCount())
        m_rowsBefore << count() + std::ssize(rowsOf(countedBlocks()));
}

std::optional<double> LogRows::progress() const
{
    if (m_query.passesAll() || countedBlocks() == m_index.blockCount())
        return std::nullopt;
    return static_cast<double>(packetsBeforeBlock(countedBlocks()))
           / static_cast<double>(packetsBeforeBlock(m_index.blockCount()) + 1);
}

qint64 LogRows::packetsBefore(qint64 place) const
{
    return std::clamp(place, m_range.first, m_range.end) - m_range.first;
}

qint64 LogRows::packetsBeforeBlock(qsizetype block) const
{
    return packetsBefore(m_index.startOf(block).packets());
}

qsizetype LogRows::blockOfRow(qint64 row) const
{
    return std::ranges::upper_bound(m_rowsBefore, row) - m_rowsBefore.begin() - 1;
}

const std::vector<PacketRow> &LogRows::rowsOf(qsizetype block)
{
    if (!m_rows.contains(block)) {
        auto rows = std::make_unique<std::vector<PacketRow>>();
        m_index.playBlock(block, {[&](const Packet &packet, const LogCursor &cursor) {
                              if (m_range.contains(cursor.packets() - 1)
                                  && m_query.passes(packet, packet.frame))
                                  rows->push_back({cursor.packets() - 1, cursor.keep(packet)});
                          }});
        const qsizetype cost = std::clamp<qsizetype>(std::ssize(*rows), 10, RowsCached / 2);
        m_rows.insert(block, rows.release(), cost);
    }
    return *m_rows[block];
}

std::vector<PacketRow> LogRows::rows(qint64 first, int count)
{
    std::vector<PacketRow> rows;
    for (qint64 row = std::max<qint64>(first, 0); row < std::min(first + count, this->count());
         ++row) {
        const qsizetype block = blockOfRow(row);
        const std::vector<PacketRow> &all = rowsOf(block);
        // It is short if the file has been changed meanwhile.
        if (const auto index = static_cast<std::size_t>(row - m_rowsBefore[block]);
            index < all.size())
            rows.push_back(all[index]);
    }
    return rows;
}

qint64 LogRows::rowsBefore(qint64 place)
{
    if (m_query.passesAll())
        return std::min(packetsBefore(place), count());
    const qsizetype block = m_index.blockOf(place);
    if (block >= countedBlocks() || place >= m_index.end().packets())
        return count();
    const std::vector<PacketRow> &rows = rowsOf(block);
    return m_rowsBefore[block]
           + (std::ranges::lower_bound(rows, place, {}, &PacketRow::number) - rows.begin());
}

void LogRows::find(const Needle &needle, qint64 from, Towards towards, Found found)
{
    m_search = {needle, from, towards, std::move(found)};
}

void LogRows::searchBlock(Search &search)
{
    const auto end = [this, &search](std::optional<qint64> row) {
        const Found found = std::move(search.found);
        m_search.reset();
        found(row);
    };
    if (search.row < 0 || search.row >= count()) {
        end(std::nullopt);
        return;
    }
    const qsizetype block = blockOfRow(search.row);
    const std::vector<PacketRow> &rows = rowsOf(block);
    for (; search.row >= m_rowsBefore[block] && search.row < m_rowsBefore[block + 1];
         search.row += search.towards == Towards::End ? 1 : -1) {
        const auto index = static_cast<std::size_t>(search.row - m_rowsBefore[block]);
        if (index < rows.size() && search.needle.isIn(view(rows[index].packet.frame))) {
            end(search.row);
            return;
        }
    }
}

} // namespace Binnacle
