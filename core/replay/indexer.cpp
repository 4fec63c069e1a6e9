#include "core/replay/indexer.h"

namespace Binnacle {

Indexer::Indexer(TrafficStore &store, LogFindings &findings, qint64 blockSize)
    : m_store(store)
    , m_findings(findings)
    , m_leastBlockSize(blockSize)
    , m_cursor(findings.cursors.back())
{}

Result<bool> Indexer::run(QDeadlineTimer deadline)
{
    Result<bool> hasMore = readBlock();
    while (hasMore && *hasMore && !deadline.hasExpired())
        hasMore = readBlock();
    return hasMore;
}

Result<bool> Indexer::readBlock()
{
    // Blocks grow in a huge log, so that their number grows only with the logarithm of its size.
    const qint64 start = m_cursor.effort();
    const qint64 end = start + std::max({m_leastBlockSize, start / 2048, qint64{1}});
    Result<bool> hasMore = m_cursor.playWhile(
        m_store, [this, end] { return m_cursor.effort() < end; }, watcher());
    if (m_cursor.effort() > start)
        m_findings.cursors.push_back(m_cursor);
    return hasMore;
}

void Indexer::finish()
{
    m_cursor.finish(watcher());
    m_findings.cursors.push_back(m_cursor);
}

LogCursor::Watcher Indexer::watcher()
{
    LogCursor::Watcher watcher = m_findings.history.watcher(m_cursor);
    watcher.packet = [this, toHistory = watcher.packet](const Packet &packet,
                                                        const LogCursor &cursor) {
        toHistory(packet, cursor);
        m_findings.tally.add(packet, std::ssize(packet.frame));
    };
    watcher.tick = [this, toHistory = watcher.tick](const Tick &tick) {
        toHistory(tick);
        m_findings.timeline.add(tick, m_cursor.decoder().state().health());
    };
    watcher.other = [this, toHistory = watcher.other](const Traffic &traffic) {
        toHistory(traffic);
        if (traffic.kind == Traffic::Kind::Note)
            m_findings.timeline.addNote(
                {m_cursor.packets(), m_cursor.clock().elapsed(), QString::fromUtf8(traffic.bytes)});
    };
    return watcher;
}

} // namespace Binnacle
