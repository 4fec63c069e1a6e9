#include "core/replay/logindex.h"

namespace Binnacle {

LogIndex::LogIndex(std::unique_ptr<LogReader> reader, const Family *family, QDate userDate,
                   qint64 blockSize, Checksums checksums)
    : m_store(std::move(reader))
{
    m_findings.cursors.emplace_back(m_store.start(), family, userDate, checksums)
        .lookAheadForDate(m_store);
    m_indexer = std::make_unique<Indexer>(m_store, m_findings, blockSize);
}

std::optional<Error> LogIndex::extend(QDeadlineTimer deadline)
{
    if (isComplete())
        return std::nullopt;
    const Result<bool> hasMore = m_indexer->run(deadline);
    if (!hasMore || !*hasMore)
        stop();
    return hasMore.failure();
}

void LogIndex::stop()
{
    if (const std::unique_ptr<Indexer> indexer = std::move(m_indexer))
        indexer->finish();
}

const LogCursor &LogIndex::startOf(qsizetype block) const
{
    return m_findings.cursors.at(static_cast<std::size_t>(block));
}

qsizetype LogIndex::blockOf(qint64 packet) const
{
    const auto after =
        std::ranges::upper_bound(m_findings.cursors, packet, {}, &LogCursor::packets);
    return std::max<qsizetype>(
        0, std::min<qsizetype>(after - m_findings.cursors.begin(), blockCount()) - 1);
}

bool LogIndex::step(LogCursor &cursor, const LogCursor::Watcher &watcher)
{
    if (cursor.pieces() < end().pieces()) {
        // A file that has shrunk since it was indexed simply ends early.
        const Result<bool> hasMore = cursor.step(m_store, watcher);
        return hasMore && *hasMore;
    }
    if (isComplete())
        cursor.finish(watcher);
    return false;
}

void LogIndex::playBlock(qsizetype block, const LogCursor::Watcher &watcher)
{
    LogCursor cursor = startOf(block);
    playBlockWith(cursor, block, watcher);
}

qsizetype LogIndex::blocksUpTo(Duration elapsed) const
{
    return std::ranges::upper_bound(
               m_findings.cursors, elapsed, {},
               [](const LogCursor &cursor) { return cursor.clock().elapsed(); })
           - m_findings.cursors.begin();
}

const LogSection *LogIndex::sectionAt(qsizetype block) const
{
    const auto index = static_cast<std::size_t>(block / LogSection::Blocks);
    return block % LogSection::Blocks == 0 && index < m_findings.sections.size()
               ? &m_findings.sections[index]
               : nullptr;
}

void LogIndex::playBlockWith(LogCursor &cursor, qsizetype block, const LogCursor::Watcher &watcher)
{
    if (isComplete() && block == blockCount() - 1)
        cursor.finish(watcher);
    while (cursor.pieces() < startOf(block + 1).pieces() && step(cursor, watcher)) {}
}

const std::vector<Tick> &LogIndex::ticksOf(qsizetype block)
{
    if (!m_ticks.contains(block)) {
        auto ticks = std::make_unique<std::vector<Tick>>();
        playBlock(block, {.tick = [&ticks](const Tick &tick) { ticks->push_back(tick); }});
        m_ticks.insert(block, ticks.release());
    }
    return *m_ticks[block];
}

std::optional<Tick> LogIndex::tickAfter(qint64 place)
{
    for (qsizetype block = blockOf(place); block < blockCount(); ++block) {
        const std::vector<Tick> &ticks = ticksOf(block);
        if (const auto next = std::ranges::upper_bound(ticks, place, {}, &Tick::place);
            next != ticks.end())
            return *next;
    }
    return std::nullopt;
}

std::optional<Tick> LogIndex::lastTick(qsizetype block,
                                       const std::function<bool(const Tick &)> &isEarly)
{
    for (block = std::min(block, blockCount() - 1); block >= 0; --block) {
        const std::vector<Tick> &ticks = ticksOf(block);
        if (const auto late = std::ranges::partition_point(ticks, isEarly); late != ticks.begin())
            return *std::prev(late);
    }
    return std::nullopt;
}

std::optional<Tick> LogIndex::tickBefore(qint64 place)
{
    return lastTick(blockOf(place - 1), [place](const Tick &tick) { return tick.place < place; });
}

std::optional<Tick> LogIndex::tickAt(Duration elapsed)
{
    return lastTick(blocksUpTo(elapsed) - 1,
                    [elapsed](const Tick &tick) { return tick.elapsed <= elapsed; });
}

PacketRange LogIndex::packetsIn(const TimeSpan &span)
{
    const qint64 first = tickAt(span.from - Duration(1)).value_or(Tick()).place;
    return {first, std::max(first, tickAt(span.to).value_or(Tick()).place)};
}

} // namespace Binnacle
