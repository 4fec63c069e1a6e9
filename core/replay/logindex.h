#pragma once

#include "core/replay/indexer.h"
#include "core/replay/packetrange.h"

#include <QCache>

namespace Binnacle {

// Reads a log once, a block at a time, and keeps a cursor at the start of each block. All else
// is found by playing one block again, so memory grows with the blocks and not with the packets.
class LogIndex
{
public:
    static constexpr qint64 UsualBlockSize = qint64{256} * 1024;
    // For extend(): so short that the user does not feel the wait.
    static constexpr std::chrono::milliseconds UsualSlice{20};

    LogIndex(std::unique_ptr<LogReader> reader, const Family *family, QDate userDate,
             qint64 blockSize = UsualBlockSize, Checksums checksums = Checksums::Checked);

    // In bytes, before the first block is read.
    void setRoomForSections(qsizetype room) { m_findings.roomForSections = room; }
    // Reads one more block, and others until the deadline. After an error the log ends there.
    std::optional<Error> extend(QDeadlineTimer deadline = {});
    // Takes the log to end where the index does.
    void stop();
    bool isComplete() const { return !m_indexer; }
    const TrafficStore &store() const { return m_store; }

    const LogCursor &end() const { return m_findings.cursors.back(); }
    const Timeline &timeline() const { return m_findings.timeline; }
    const MessageTally &tally() const { return m_findings.tally; }
    History &history() { return m_findings.history; }

    qsizetype blockCount() const { return std::ssize(m_findings.cursors) - 1; }
    const LogCursor &startOf(qsizetype block) const;
    // Of the packet with this number, counted from 0; the nearest block if there is no such one.
    qsizetype blockOf(qint64 packet) const;
    void playBlock(qsizetype block, const LogCursor::Watcher &watcher);
    // The same with the caller's copy of startOf(block).
    void playBlockWith(LogCursor &cursor, qsizetype block, const LogCursor::Watcher &watcher);
    // The number of blocks that start no later than that.
    qsizetype blocksUpTo(Duration elapsed) const;
    // Null unless one begins with this block.
    const LogSection *sectionAt(qsizetype block) const;
    // Plays one piece of what has been indexed, or the log's end. False if nothing follows.
    bool step(LogCursor &cursor, const LogCursor::Watcher &watcher);

    std::optional<Tick> tickAfter(qint64 place);
    std::optional<Tick> tickBefore(qint64 place);
    // The last one that is not later.
    std::optional<Tick> tickAt(Duration elapsed);
    // Those of the epochs that end in the span.
    PacketRange packetsIn(const TimeSpan &span);

private:
    const std::vector<Tick> &ticksOf(qsizetype block);
    std::optional<Tick> lastTick(qsizetype block, const std::function<bool(const Tick &)> &isEarly);

    TrafficStore m_store;
    LogFindings m_findings;
    std::unique_ptr<Indexer> m_indexer; // null once the index is complete
    QCache<qsizetype, std::vector<Tick>> m_ticks{4};
};

} // namespace Binnacle
