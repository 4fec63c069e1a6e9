#include "core/replay/logindex.h"

namespace Binnacle {

LogIndex::LogIndex(std::unique_ptr<LogReader> reader, const Family *family, QDate userDate,
                   qint64 blockSize)
    : m_store(std::move(reader))
    , m_blockSize(blockSize)
{
    m_cursors.emplace_back(m_store.start(), family, userDate);
}

LogCursor::Watcher LogIndex::noteTaker(const LogCursor &cursor)
{
    LogCursor::Watcher watcher = m_history.watcher(cursor);
    watcher.packet = [this](const Packet &packet, const LogCursor &) {
        m_tally.add(packet, std::ssize(packet.frame));
    };
    watcher.tick = [this, toHistory = watcher.tick](const Tick &tick) {
        toHistory(tick);
        m_timeline.add(tick);
    };
    watcher.other = [this, &cursor, toHistory = watcher.other](const Traffic &traffic) {
        toHistory(traffic);
        if (traffic.kind == Traffic::Kind::Note)
            m_timeline.addNote(
                {cursor.packets(), cursor.clock().elapsed(), QString::fromUtf8(traffic.bytes)});
    };
    return watcher;
}

std::optional<Error> LogIndex::extend()
{
    if (m_isComplete)
        return std::nullopt;
    LogCursor cursor = end();
    const LogCursor::Watcher watcher = noteTaker(cursor);
    // Blocks grow in a huge log, so that their number grows only with the logarithm of its size.
    const qint64 goal = cursor.effort() + std::max(m_blockSize, cursor.effort() / 2048);
    Result<bool> hasMore = true;
    while (hasMore && *hasMore && cursor.effort() < goal)
        hasMore = cursor.step(m_store, watcher);
    // A copy, which lacks the buffers that playing has grown.
    m_cursors.push_back(std::as_const(cursor));
    if (!hasMore || !*hasMore)
        stop();
    return hasMore.failure();
}

// The end of the log is a block of its own, with no piece in it.
void LogIndex::stop()
{
    if (std::exchange(m_isComplete, true))
        return;
    LogCursor &cursor = m_cursors.emplace_back(end());
    cursor.finish(noteTaker(cursor));
}

const LogCursor &LogIndex::startOf(qsizetype block) const
{
    return m_cursors.at(static_cast<std::size_t>(block));
}

qsizetype LogIndex::blockOf(qint64 packet) const
{
    const auto after = std::ranges::upper_bound(m_cursors, packet, {}, &LogCursor::packets);
    return std::max<qsizetype>(0, std::min<qsizetype>(after - m_cursors.begin(), blockCount()) - 1);
}

bool LogIndex::step(LogCursor &cursor, const LogCursor::Watcher &watcher)
{
    if (cursor.pieces() < end().pieces()) {
        // A file that has shrunk since it was indexed simply ends early.
        const Result<bool> hasMore = cursor.step(m_store, watcher);
        return hasMore && *hasMore;
    }
    if (m_isComplete)
        cursor.finish(watcher);
    return false;
}

void LogIndex::playBlock(qsizetype block, const LogCursor::Watcher &watcher)
{
    LogCursor cursor = startOf(block);
    if (m_isComplete && block == blockCount() - 1)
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
    const auto after = std::ranges::upper_bound(
        m_cursors, elapsed, {}, [](const LogCursor &cursor) { return cursor.clock().elapsed(); });
    return lastTick(after - m_cursors.begin() - 1,
                    [elapsed](const Tick &tick) { return tick.elapsed <= elapsed; });
}

} // namespace Binnacle
