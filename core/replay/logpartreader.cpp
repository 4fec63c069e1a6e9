#include "core/replay/logpartreader.h"

#include "core/base/tr.h"

namespace Binnacle {

LogPartReader::LogPartReader(LogIndex &index, const TimeSpan &span, PartPurpose purpose)
    : m_index(index)
    , m_span(span)
    , m_purpose(purpose)
{
    // Fewer would have too few points to fill a chart, and are quickly played.
    constexpr qsizetype FewestSections = 5;

    begin();
    m_usesSections = !m_collector->needsEveryTick()
                     && index.blocksUpTo(span.to) - m_block >= FewestSections * LogSection::Blocks;
}

// The span's first epoch may begin in a block before the one in which it ends.
void LogPartReader::begin()
{
    const auto lastBefore = [this](Duration elapsed) {
        return std::max<qsizetype>(0, m_index.blocksUpTo(elapsed - Duration(1)) - 1);
    };
    m_block = lastBefore(m_index.startOf(lastBefore(m_span.from)).clock().elapsed());
    m_collector = std::make_unique<PartCollector>(m_index.history(), m_span, m_purpose, false);
}

const LogSection *LogPartReader::sectionInside() const
{
    const qsizetype end = m_block + LogSection::Blocks;
    if (!m_usesSections || !m_collector->isInside() || end >= m_index.blockCount())
        return nullptr;
    const Duration next = m_index.startOf(end + 1).clock().elapsed();
    return next > m_index.startOf(end).clock().elapsed() && next <= m_span.to
               ? m_index.sectionAt(m_block)
               : nullptr;
}

// False if the file no longer has all of it.
bool LogPartReader::playBlock()
{
    LogCursor cursor = m_index.startOf(m_block);
    m_index.playBlockWith(cursor, m_block, m_collector->watcher(cursor));
    ++m_blocksPlayed;
    return cursor.packets() == m_index.startOf(++m_block).packets();
}

bool LogPartReader::needsPlaying(const HistoryPart &ofSections) const
{
    constexpr int FewestColumns = 400;

    return (m_purpose != PartPurpose::Packets && !m_index.history().fields.plots().isEmpty())
           || (m_purpose == PartPurpose::Zoom
               && ofSections.history.isCoarseIn(m_span, FewestColumns));
}

std::optional<HistoryPart> LogPartReader::readOn()
{
    if (const LogSection *section = sectionInside()) {
        m_collector->addSection(*section);
        m_hasAddedSection = true;
        m_block += LogSection::Blocks;
        return std::nullopt;
    }
    if (!m_collector->hasPassedEnd() && m_block < m_index.blockCount()) {
        if (playBlock())
            return std::nullopt;
        m_collector.reset();
        return HistoryPart{.problem =
                               Tr::tr("The log has changed since it was opened. Open it again.")};
    }
    const std::unique_ptr<PartCollector> collector = std::move(m_collector);
    HistoryPart part = collector->take();
    part.mayGrow = !collector->hasPassedEnd() && !m_index.isComplete();
    part.isFinal = !m_hasAddedSection || !needsPlaying(part);
    if (!part.isFinal) {
        m_usesSections = m_hasAddedSection = false;
        begin();
    }
    return part;
}

} // namespace Binnacle
