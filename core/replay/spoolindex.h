#pragma once

#include "core/analysis/livehistory.h"
#include "core/logs/recording/spool.h"
#include "core/replay/partreader.h"

namespace Binnacle {

// Copies of a connection's cursor, each with its position in the spool, from which a part can be
// read again. They get further apart as the connection goes on, so their number is bounded.
class SpoolIndex
{
public:
    static constexpr std::size_t MostEntries = 256;
    static constexpr qint64 UsualSpacing = qint64{256} * 1024;

    // Both are still empty, and outlast this and its readers.
    SpoolIndex(Spool &spool, LiveHistory &history, qint64 spacing = UsualSpacing);

    // After both have been given it.
    void add(const Traffic &traffic);
    Result<std::unique_ptr<PartReader>> read(TimeSpan span, PartPurpose purpose);

private:
    struct Entry
    {
        qint64 position;
        LogCursor cursor;
    };

    void dropLost();
    std::size_t lastBefore(Duration elapsed) const;

    Spool &m_spool;
    LiveHistory &m_history;
    std::deque<Entry> m_entries;
    qint64 m_spacing;
    qint64 m_effortSinceEntry = 0;
};

} // namespace Binnacle
