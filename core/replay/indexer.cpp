#include "core/replay/indexer.h"

namespace Binnacle {

qsizetype LogSection::squeeze(qsizetype mostPoints)
{
    // An entry is in the tally's list, and in one of its maps.
    return history.squeeze(mostPoints)
           + std::ssize(tally.entries()) * 2 * qsizetype{sizeof(MessageTally::Entry)};
}

Indexer::Indexer(TrafficStore &store, LogFindings &findings, qint64 blockSize)
    : m_store(store)
    , m_findings(findings)
    , m_leastBlockSize(blockSize)
    , m_cursor(findings.cursors.back())
    , m_section(findings.history.continuation())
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
    if (m_cursor.effort() > start) {
        m_findings.cursors.push_back(m_cursor);
        if ((std::ssize(m_findings.cursors) - 1) % LogSection::Blocks == 0)
            endSection();
    }
    return hasMore;
}

void Indexer::endSection()
{
    if (!m_section)
        return;
    LogSection &section = m_findings.sections.emplace_back(
        LogSection{std::move(*m_section), m_findings.tally.since(m_tallyBeforeSection)});
    m_tallyBeforeSection = m_findings.tally;
    m_bytesOfSections += section.squeeze(m_pointsOfASection);
    while (m_bytesOfSections >= m_findings.roomForSections
           && m_pointsOfASection > LogSection::FewestPoints) {
        m_pointsOfASection /= 2;
        m_bytesOfSections = 0;
        for (LogSection &earlier : m_findings.sections)
            m_bytesOfSections += earlier.squeeze(m_pointsOfASection);
    }
    m_section.reset();
    if (m_bytesOfSections < m_findings.roomForSections)
        m_section = m_findings.history.continuation();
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
        const Health &health = m_cursor.decoder().state().health();
        m_findings.timeline.add(tick, health);
        if (m_section)
            m_section->addTickAndHealth(tick, health);
    };
    watcher.epoch = [this](const Tick &tick, const Fix &fix, std::span<const Sighting> sky) {
        const auto add = [&](const Fix &converted) {
            m_findings.history.addEpoch(tick, converted, sky);
            if (m_section)
                m_section->addEpoch(tick, converted, sky);
        };
        if (fix.datum)
            add(History::inWgs84(fix));
        else
            add(fix);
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
