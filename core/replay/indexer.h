#pragma once

#include "core/analysis/history.h"
#include "core/replay/messagetally.h"
#include "core/replay/timeline.h"

#include <QDeadlineTimer>

#include <deque>

namespace Binnacle {

// What one reading of a log leaves behind.
struct LogFindings
{
    std::deque<LogCursor> cursors; // at the start of each block, and at the end of the last
    MessageTally tally;
    Timeline timeline;
    History history;
};

// Plays a log once into its findings, and adds a copy of its cursor after each block.
class Indexer
{
public:
    // `findings` has one cursor, at the start of the log.
    Indexer(TrafficStore &store, LogFindings &findings, qint64 blockSize);

    // Reads whole blocks, at least one, until the deadline. False at the end of the log.
    Result<bool> run(QDeadlineTimer deadline);
    // Ends the last packet and the last epoch, in a block of their own.
    void finish();

private:
    Result<bool> readBlock();
    LogCursor::Watcher watcher();

    TrafficStore &m_store;
    LogFindings &m_findings;
    const qint64 m_leastBlockSize;
    LogCursor m_cursor;
};

} // namespace Binnacle
