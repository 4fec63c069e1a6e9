#pragma once

#include "core/replay/logindex.h"
#include "core/replay/partcollector.h"
#include "core/replay/partreader.h"

namespace Binnacle {

// Of a long part it plays only the ends, and takes the rest from the index's sections. If that
// lacks the picked fields, or is too coarse for a zoom, all is played for a second part.
class LogPartReader final : public PartReader
{
public:
    LogPartReader(LogIndex &index, const TimeSpan &span, PartPurpose purpose);

    std::optional<HistoryPart> readOn() override;
    bool isDone() const override { return !m_collector; }
    double progress() const override { return m_collector ? m_collector->progress() : 1; }
    qsizetype blocksPlayed() const { return m_blocksPlayed; }

private:
    void begin();
    const LogSection *sectionInside() const;
    bool playBlock();
    bool needsPlaying(const HistoryPart &ofSections) const;

    LogIndex &m_index;
    const TimeSpan m_span;
    const PartPurpose m_purpose;
    std::unique_ptr<PartCollector> m_collector;
    qsizetype m_block = 0;
    qsizetype m_blocksPlayed = 0;
    bool m_usesSections = false;
    bool m_hasAddedSection = false;
};

} // namespace Binnacle
