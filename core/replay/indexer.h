#pragma once

#include "core/analysis/history.h"
#include "core/replay/messagetally.h"
#include "core/replay/timeline.h"

#include <QDeadlineTimer>

#include <deque>

namespace Binnacle {

// What a run of blocks adds to a part that it lies in, so that it need not be read again.
struct LogSection
{
    static constexpr qsizetype Blocks = 16;
    // For all of a log's sections. Their series are merged further to keep within it, down to the
    // fewest points; the rest of the log then gets none.
    static constexpr qsizetype UsualRoom = qsizetype{80} * 1024 * 1024;
    static constexpr qsizetype FewestPoints = 32;

    History history; // a continuation
    MessageTally tally;

    // See the same in Series.
    qsizetype squeeze(qsizetype mostPoints);
};

// What one reading of a log leaves behind.
struct LogFindings
{
    std::deque<LogCursor> cursors; // at the start of each block, and at the end of the last
    MessageTally tally;
    Timeline timeline;
    History history;
    std::deque<LogSection> sections{};
    qsizetype roomForSections = LogSection::UsualRoom; // in bytes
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
    void endSection();
    LogCursor::Watcher watcher();

    TrafficStore &m_store;
    LogFindings &m_findings;
    const qint64 m_leastBlockSize;
    LogCursor m_cursor;
    std::optional<History> m_section; // empty once there is no room for more
    MessageTally m_tallyBeforeSection;
    qsizetype m_bytesOfSections = 0;
    qsizetype m_pointsOfASection = History::PointsOfAContinuation;
};

} // namespace Binnacle
