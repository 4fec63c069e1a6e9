#pragma once

#include "core/replay/logindex.h"
#include "core/replay/packetquery.h"

namespace Binnacle {

// The packets of a log that pass a query. Only their number in each block is kept.
class LogRows
{
public:
    using Found = std::function<void(const std::optional<qint64> &row)>;

    LogRows(LogIndex &index, PacketQuery query);
    // Only among these packets.
    LogRows(LogIndex &index, PacketQuery query, const PacketRange &range);

    // Whether a block has yet to be counted or searched.
    bool hasWork() const;
    // Does one block.
    void work();
    // How much of the index has been counted; empty if all.
    std::optional<double> progress() const;

    qint64 count() const { return m_rowsBefore.back(); }
    std::vector<PacketRow> rows(qint64 first, int count);
    // The number of rows among the first `place` packets.
    qint64 rowsBefore(qint64 place);
    // From the row `from` itself on. It replaces a search under way, which then never calls back.
    void find(const Needle &needle, qint64 from, Towards towards, Found found);

private:
    struct Search
    {
        Needle needle;
        qint64 row;
        Towards towards;
        Found found;
    };

    qsizetype countedBlocks() const { return m_rowsBefore.size() - 1; }
    // How many of the range lie before that place, and before that block.
    qint64 packetsBefore(qint64 place) const;
    qint64 packetsBeforeBlock(qsizetype block) const;
    bool canSearch() const;
    void searchBlock(Search &search);
    qsizetype blockOfRow(qint64 row) const;
    const std::vector<PacketRow> &rowsOf(qsizetype block);

    LogIndex &m_index;
    PacketQuery m_query;
    PacketRange m_range;
    QList<qint64> m_rowsBefore{0}; // each block, and the end
    QCache<qsizetype, std::vector<PacketRow>> m_rows;
    std::optional<Search> m_search;
};

} // namespace Binnacle
