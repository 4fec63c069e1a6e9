#pragma once

#include "core/analysis/history.h"
#include "core/replay/messagetally.h"
#include "core/replay/timeline.h"

#include <QCache>

#include <deque>

namespace Binnacle {

// Reads a log once, a block at a time, and keeps a cursor at the start of each block. All else
// is found by playing one block again, so memory grows with the blocks and not with the packets.
class LogIndex
{
public:
    static constexpr qint64 UsualBlockSize = qint64{256} * 1024;

    LogIndex(std::unique_ptr<LogReader> reader, const Family *family, QDate userDate,
             qint64 blockSize = UsualBlockSize);

    // Reads one more block. After an error the log ends there.
    std::optional<Error> extend();
    // Takes the log to end where the index does.
    void stop();
    bool isComplete() const { return m_isComplete; }
    const TrafficStore &store() const { return m_store; }

    const LogCursor &end() const { return m_cursors.back(); }
    const Timeline &timeline() const { return m_timeline; }
    const MessageTally &tally() const { return m_tally; }
    History &history() { return m_history; }

    qsizetype blockCount() const { return std::ssize(m_cursors) - 1; }
    const LogCursor &startOf(qsizetype block) const;
    // Of the packet with this number, counted from 0; the nearest block if there is no such one.
    qsizetype blockOf(qint64 packet) const;
    void playBlock(qsizetype block, const LogCursor::Watcher &watcher);
    // Plays one piece of what has been indexed, or the log's end. False if nothing follows.
    bool step(LogCursor &cursor, const LogCursor::Watcher &watcher);

    std::optional<Tick> tickAfter(qint64 place);
    std::optional<Tick> tickBefore(qint64 place);
    // The last one that is not later.
    std::optional<Tick> tickAt(Duration elapsed);

private:
    LogCursor::Watcher noteTaker(const LogCursor &cursor);
    const std::vector<Tick> &ticksOf(qsizetype block);
    std::optional<Tick> lastTick(qsizetype block, const std::function<bool(const Tick &)> &isEarly);

    TrafficStore m_store;
    qint64 m_blockSize;
    std::deque<LogCursor> m_cursors;
    Timeline m_timeline;
    MessageTally m_tally;
    History m_history;
    QCache<qsizetype, std::vector<Tick>> m_ticks{4};
    bool m_isComplete = false;
};

} // namespace Binnacle
