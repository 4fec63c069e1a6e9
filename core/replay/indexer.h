#pragma once

#include "core/replay/messagetally.h"
#include "core/replay/tickbacklog.h"

#include <QDeadlineTimer>

#include <deque>
#include <mutex>

namespace Binnacle {

// What one reading of a log leaves behind.
struct LogFindings
{
    std::deque<LogCursor> cursors; // at the start of each block, and at the end of the last
    MessageTally tally;
    alignas(CacheLine) Timeline timeline;
    History history;
};

// Reads a log in the caller's thread and one more, which is at work only during a call. Each takes
// a stretch through four stages: reading, splitting, interpreting and the history. One thread at a
// time is in a stage, and it enters the next before it leaves, so every stage sees the log in
// order.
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
    using Stage = std::unique_lock<std::mutex>;

    // A thread's own.
    struct alignas(CacheLine) Lane
    {
        Stretch stretch;
        TickBacklog backlog;
    };

    void work(Lane &lane);
    bool read(Stretch &stretch);
    qint64 sizeOfBlockAt(qint64 effort) const;
    void drain(TickBacklog &backlog);
    LogCursor::Watcher noteTaker(TickBacklog &backlog);

    LogFindings &m_findings;
    const qint64 m_blockSize;
    std::array<Lane, 2> m_lanes;

    alignas(CacheLine) std::mutex m_reading;
    TrafficStore &m_store;
    qint64 m_position;
    qint64 m_effort = 0; // but for that of packets, which are not known yet
    qint64 m_endOfBlock;
    QDeadlineTimer m_deadline;
    std::optional<Result<bool>> m_outcome; // of this run, once its last stretch is read

    alignas(CacheLine) std::mutex m_splitting;
    TrafficSplitter m_splitter;

    alignas(CacheLine) std::mutex m_interpreting;
    LogCursor m_cursor;

    alignas(CacheLine) std::mutex m_recording;
};

} // namespace Binnacle
