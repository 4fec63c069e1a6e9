#include "core/replay/indexer.h"

#include <future>

namespace Binnacle {

Indexer::Indexer(TrafficStore &store, LogFindings &findings, qint64 blockSize)
    : m_findings(findings)
    , m_blockSize(blockSize)
    , m_store(store)
    , m_position(store.start())
    , m_endOfBlock(blockSize)
    , m_splitter(findings.cursors.back().decoder().splitter())
    , m_cursor(findings.cursors.back())
{}

Result<bool> Indexer::run(QDeadlineTimer deadline)
{
    m_deadline = deadline;
    m_outcome.reset();
    // If no thread can be had, the call is deferred and finds all done.
    std::future<void> helped =
        std::async(std::launch::async | std::launch::deferred, [this] { work(m_lanes[1]); });
    work(m_lanes[0]);
    helped.get();
    return m_outcome.value();
}

void Indexer::work(Lane &lane)
{
    const LogCursor::Watcher watcher = noteTaker(lane.backlog);
    for (;;) {
        Stage stage(m_reading);
        if (m_outcome)
            return;
        const bool endsBlock = read(lane.stretch);

        stage = Stage(m_splitting);
        if (lane.stretch.split(m_splitter)) {
            stage = Stage(m_interpreting);
            m_cursor.play(lane.stretch, watcher);
        } else {
            Stage interpreting(m_interpreting);
            m_cursor.play(lane.stretch, watcher);
            m_splitter = TrafficSplitter(m_cursor.decoder().splitter());
            stage = std::move(interpreting);
        }
        // Tiny packets make a block much more work to play than its bytes tell.
        const qint64 start = m_findings.cursors.back().effort();
        if (endsBlock || m_cursor.effort() - start >= 2 * sizeOfBlockAt(start))
            m_findings.cursors.push_back(m_cursor); // a copy lacks the buffers that have grown

        stage = Stage(m_recording);
        lane.backlog.moveTo(m_findings.history, m_findings.timeline);
    }
}

// Blocks grow in a huge log, so that their number grows only with the logarithm of its size.
qint64 Indexer::sizeOfBlockAt(qint64 effort) const
{
    return std::max(m_blockSize, effort / 2048);
}

// Returns whether the stretch ends a block.
bool Indexer::read(Stretch &stretch)
{
    stretch.clear();
    const qint64 goal = std::min(m_effort + LogReader::LargestPiece, m_endOfBlock);
    while (!m_outcome && m_effort < goal) {
        Result<std::optional<Traffic>> piece = m_store.read(m_position, Ownership::Borrowed);
        if (!piece) {
            m_outcome = Error{piece.error()};
        } else if (!*piece) {
            m_outcome = false;
        } else {
            m_effort += (*piece)->bytes.size() + LogCursor::EffortOfAPiece;
            stretch.add(std::move(**piece));
        }
    }
    stretch.setEndPosition(m_position);
    if (m_effort < m_endOfBlock)
        return m_outcome.has_value();
    m_endOfBlock = m_effort + sizeOfBlockAt(m_effort);
    if (m_deadline.hasExpired())
        m_outcome = true;
    return true;
}

void Indexer::drain(TickBacklog &backlog)
{
    const Stage recording(m_recording);
    backlog.moveTo(m_findings.history, m_findings.timeline);
}

LogCursor::Watcher Indexer::noteTaker(TickBacklog &backlog)
{
    return {.packet =
                [this](const Packet &packet, const LogCursor &) {
                    m_findings.tally.add(packet, std::ssize(packet.frame));
                    m_findings.history.events.addPacket(packet, m_cursor);
                },
            .tick =
                [this, &backlog](const Tick &tick) {
                    if (backlog.isFull())
                        drain(backlog);
                    const Decoder &decoder = m_cursor.decoder();
                    const Health &health = decoder.state().health();
                    m_findings.history.events.addTick(tick, health, decoder.counts().damaged);
                    backlog.addTick(tick, health.timing);
                },
            .epoch = [&backlog](const Tick &, const Fix &fix,
                                std::span<const Sighting> sky) { backlog.addEpoch(fix, sky); },
            .other =
                [this](const Traffic &traffic) {
                    m_findings.history.events.addTraffic(traffic, m_cursor.packets());
                    if (traffic.kind == Traffic::Kind::Note)
                        m_findings.timeline.addNote({m_cursor.packets(), m_cursor.clock().elapsed(),
                                                     QString::fromUtf8(traffic.bytes)});
                }};
}

void Indexer::finish()
{
    TickBacklog &backlog = m_lanes[0].backlog;
    m_cursor.finish(noteTaker(backlog));
    drain(backlog);
    m_findings.cursors.push_back(m_cursor);
}

} // namespace Binnacle
