#include "core/replay/spoolindex.h"

#include "core/base/tr.h"
#include "core/replay/partcollector.h"

namespace Binnacle {

namespace {

class SpoolPartReader final : public PartReader
{
public:
    SpoolPartReader(std::unique_ptr<LogReader> reader, LogCursor cursor, PartCollector collector,
                    QString problem)
        : m_reader(std::move(reader))
        , m_cursor(std::move(cursor))
        , m_collector(std::move(collector))
        , m_problem(std::move(problem))
    {}

    std::optional<HistoryPart> readOn() override
    {
        constexpr qint64 EffortAtATime = qint64{128} * 1024;

        const LogCursor::Watcher watcher = m_collector.watcher(m_cursor);
        const qint64 end = m_cursor.effort() + EffortAtATime;
        const Result<bool> hasMore = m_reader->readWhile(
            [this, end] { return m_cursor.effort() < end && !m_collector.hasPassedEnd(); },
            [this, &watcher](const Traffic &traffic) { m_cursor.play(traffic, watcher); });
        m_isDone = !hasMore || !*hasMore || m_collector.hasPassedEnd();
        if (!m_isDone)
            return std::nullopt;
        if (!hasMore)
            return HistoryPart{.problem = hasMore.error()};
        HistoryPart part = m_collector.take();
        part.problem = m_problem;
        part.mayGrow = !m_collector.hasPassedEnd();
        return part;
    }

    bool isDone() const override { return m_isDone; }
    double progress() const override { return m_collector.progress(); }

private:
    std::unique_ptr<LogReader> m_reader;
    LogCursor m_cursor;
    PartCollector m_collector;
    QString m_problem;
    bool m_isDone = false;
};

} // namespace

SpoolIndex::SpoolIndex(Spool &spool, LiveHistory &history, qint64 spacing)
    : m_spool(spool)
    , m_history(history)
    , m_spacing(spacing)
{
    m_entries.push_back({0, history.cursor()});
}

void SpoolIndex::add(const Traffic &traffic)
{
    m_effortSinceEntry += traffic.bytes.size() + LogCursor::EffortOfAPiece;
    if (m_effortSinceEntry < m_spacing)
        return;
    m_effortSinceEntry = 0;
    m_entries.push_back({m_spool.end(), m_history.cursor()});
    dropLost();
    if (m_entries.size() <= MostEntries)
        return;
    std::deque<Entry> kept;
    for (std::size_t i = 0; i < m_entries.size(); i += 2)
        kept.push_back(std::move(m_entries[i]));
    m_entries.swap(kept);
    m_spacing *= 2;
}

void SpoolIndex::dropLost()
{
    while (m_entries.size() > 1 && m_entries.front().position < m_spool.start())
        m_entries.pop_front();
}

// The first, if none is before it.
std::size_t SpoolIndex::lastBefore(Duration elapsed) const
{
    const auto next = std::ranges::lower_bound(
        m_entries, elapsed, {}, [](const Entry &entry) { return entry.cursor.clock().elapsed(); });
    return next == m_entries.begin() ? 0 : static_cast<std::size_t>(next - m_entries.begin()) - 1;
}

Result<std::unique_ptr<PartReader>> SpoolIndex::read(TimeSpan span, PartPurpose purpose)
{
    const auto timeOf = [this](std::size_t index) {
        return m_entries[index].cursor.clock().elapsed();
    };
    // Writing what waits may cost the spool its start.
    m_spool.end();
    dropLost();
    const History &whole = m_history.history();
    QString problem;
    // The epoch that was open at the first entry has lost some of its packets.
    const Duration earliest = timeOf(std::min<std::size_t>(1, m_entries.size() - 1)) + Duration(1);
    if (m_entries.front().position > 0 && span.from < earliest) {
        problem = Tr::tr("What came before %1 is no longer kept, and is left out. Record a "
                         "connection to keep all of it.")
                      .arg(whole.axis.textAt(earliest));
        if (span.to < earliest)
            return Error{problem};
        span.from = earliest;
    }
    const Entry &start = m_entries[lastBefore(timeOf(lastBefore(span.from)))];
    Result<std::unique_ptr<LogReader>> reader = m_spool.readFrom(start.position);
    if (!reader)
        return Error{reader.error()};
    return std::unique_ptr<PartReader>(std::make_unique<SpoolPartReader>(
        std::move(*reader), start.cursor,
        PartCollector(whole, span, purpose, purpose == PartPurpose::Packets), problem));
}

} // namespace Binnacle
