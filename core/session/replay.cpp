#include "core/session/replay.h"

#include "core/session/session.h"
#include "core/source/nodata.h"

namespace Binnacle {

using namespace std::chrono_literals;

Replay::Replay(Source source, std::unique_ptr<LogReader> reader)
    : m_source(std::move(source))
    , m_index(std::move(reader), m_source.family, m_source.date, LogIndex::UsualBlockSize,
              m_source.checksums)
    , m_playhead(m_index)
    , m_rows(std::make_unique<LogRows>(m_index, PacketQuery()))
{
    m_playTimer.setInterval(20ms);
    connect(&m_workTimer, &QTimer::timeout, this, &Replay::work);
    connect(&m_playTimer, &QTimer::timeout, this, &Replay::playOn);
    connect(&m_lengthTimer, &QTimer::timeout, this, &Replay::checkLength);
    m_workTimer.start(0);
    m_lengthTimer.start(1s);
}

// The index outlasts what another program cuts off the file, but a seek finds nothing there.
void Replay::checkLength()
{
    m_lengthError = m_index.store().reader().checkLength();
    if (!m_lengthError)
        return;
    m_lengthTimer.stop();
    Q_EMIT changed();
}

void Replay::work()
{
    if (!m_index.isComplete()) {
        // A filter, a search or a plot that waits gets a block for each one that is indexed.
        const bool isAlone = !m_rows->hasWork() && !hasFieldsToGather();
        m_error = m_index.extend(isAlone ? LogIndex::UsualSlice : 0ms);
        m_status.log.reset();
        if (!m_place)
            m_moment.reset();
    }
    m_rows->work();
    if (!gatherFields() && m_index.isComplete() && !m_rows->hasWork())
        m_workTimer.stop();
    Q_EMIT changed();
}

void Replay::pickFields(const QList<PickedField> &fields)
{
    history().fields = {};
    history().fields.pick(fields);
    m_blocksGathered = 0;
    m_workTimer.start(0);
}

bool Replay::hasFieldsToGather()
{
    return !history().fields.plots().isEmpty() && m_blocksGathered < m_index.blockCount();
}

// Returns whether there was a block to do.
bool Replay::gatherFields()
{
    if (!hasFieldsToGather())
        return false;
    FieldPlots &fields = history().fields;
    m_index.playBlock(m_blocksGathered++,
                      {[&fields](const Packet &packet, const LogCursor &cursor) {
                           fields.addPacketAt(packet, cursor.packets());
                       },
                       [&fields](const Tick &tick) { fields.addTick(tick); }});
    return true;
}

void Replay::stopIndexing()
{
    if (m_index.isComplete())
        return;
    m_countsWhenStopped = m_index.end().decoder().counts();
    m_index.stop();
    m_status.wasCutShort = true;
    m_status.log.reset();
    m_moment.reset();
}

qint64 Replay::place()
{
    if (const std::optional<Duration> wanted = std::exchange(m_pendingSeek, std::nullopt))
        m_place = m_index.tickAt(*wanted).value_or(Tick()).place;
    return m_place.value_or(m_index.end().packets());
}

Duration Replay::elapsed()
{
    if (place() == m_index.end().packets())
        return m_index.timeline().length();
    return m_index.tickBefore(place() + 1).value_or(Tick()).elapsed;
}

void Replay::moveTo(qint64 place, bool isAtPacket)
{
    m_place = std::clamp<qint64>(place, 0, m_index.end().packets());
    m_moment.reset();
    m_status.isAtPacket = isAtPacket;
    ++m_status.moves;
    Q_EMIT changed();
}

void Replay::play()
{
    if (place() == m_index.end().packets())
        seek(0ms);
    m_playedFrom.reset();
    m_playTimer.start();
    Q_EMIT changed();
}

void Replay::pause()
{
    m_playTimer.stop();
    Q_EMIT changed();
}

void Replay::setSpeed(std::optional<double> speed)
{
    m_speed = speed;
    m_playedFrom.reset();
}

void Replay::seek(Duration elapsed)
{
    m_pendingSeek = std::max(elapsed, Duration(0));
    m_playedFrom.reset();
    moveTo(0, false);
}

void Replay::seekToPlace(qint64 place)
{
    m_playTimer.stop();
    m_pendingSeek.reset();
    moveTo(place, true);
}

void Replay::stepEpoch(Towards towards)
{
    m_playTimer.stop();
    const std::optional<Tick> tick =
        towards == Towards::End ? m_index.tickAfter(place()) : m_index.tickBefore(place());
    moveTo(tick ? tick->place : place(), false);
}

void Replay::stepPacket(Towards towards)
{
    seekToPlace(place() + (towards == Towards::End ? 1 : -1));
}

void Replay::playOn()
{
    // Long gaps are skipped.
    constexpr Duration LongestWait = 2s;

    const std::optional<Tick> next = m_index.tickAfter(place());
    if (!next) {
        m_playedFrom.reset();
        if (m_index.isComplete())
            pause();
        return;
    }
    if (!m_speed) {
        const qint64 nextBlock = m_index.startOf(m_index.blockOf(next->place) + 1).packets();
        moveTo(m_index.tickBefore(nextBlock + 1).value_or(*next).place, false);
        return;
    }
    if (!m_playedFrom) {
        m_playedFrom = elapsed();
        m_wallClock.start();
    }
    const Duration due =
        m_playedFrom.value_or(0ms)
        + Duration(std::llround(static_cast<double>(m_wallClock.elapsed()) * *m_speed));
    if (due >= next->elapsed)
        moveTo(m_index.tickAt(due).value_or(*next).place, false);
    else if (next->followsGap && due >= elapsed() + LongestWait)
        seek(next->elapsed);
}

void Replay::setQuery(const PacketQuery &query)
{
    setQuery(query, std::nullopt);
}

void Replay::setQuery(const PacketQuery &query, const std::optional<TimeSpan> &span)
{
    m_rows = span ? std::make_unique<LogRows>(m_index, query, m_index.packetsIn(*span))
                  : std::make_unique<LogRows>(m_index, query);
    ++m_status.queryNumber;
    m_workTimer.start(0);
}

PacketRange Replay::packetsAt(Duration elapsed)
{
    const Duration at = m_index.tickAt(elapsed).value_or(Tick()).elapsed;
    return m_index.packetsIn({at, at});
}

qint64 Replay::rowAt(Duration elapsed)
{
    return std::min(m_rows->rowsBefore(packetsAt(elapsed).first),
                    std::max<qint64>(m_rows->count() - 1, 0));
}

void Replay::find(const Needle &needle, qint64 from, Towards towards, LogRows::Found found)
{
    m_rows->find(needle, from, towards, std::move(found));
    m_workTimer.start(0);
}

LinkStatus Replay::linkStatus() const
{
    const Decoder &whole = m_index.end().decoder();
    const LogReader &reader = m_index.store().reader();
    LinkStatus status{LinkStatus::Phase::Finished};
    status.family = m_source.family != nullptr ? m_source.family : whole.mainFamily();
    // A packet that a stop truncated does not count as damaged.
    status.counts = m_countsWhenStopped.value_or(whole.counts());
    if (!m_index.isComplete()) {
        status.phase = LinkStatus::Phase::Receiving;
        status.progress = m_index.store().progress();
    } else if (m_error || (!status.counts.hasReceiverData() && !m_status.wasCutShort)) {
        status.phase = LinkStatus::Phase::Failed;
        status.problem = m_error ? m_error->message
                                 : whyNoData(m_source, status.counts, reader.guessAtContents());
    } else {
        status.problem =
            m_lengthError ? m_lengthError->message : reader.warnings().join(QStringLiteral("; "));
    }
    return status;
}

SessionUpdate Replay::update()
{
    const LogCursor &end = m_index.end();
    SessionUpdate update{.state = {}, .status = linkStatus(), .packets = {}};
    if (!m_moment) {
        // Playing the last block again after each new one would halve the speed of indexing.
        m_moment = !m_place && !m_index.isComplete()
                       ? Moment{end.decoder().state().snapshot(), end.line(), {}}
                       : m_playhead.momentAt(place());
        update.packets = std::move(m_moment->latestPackets);
        // The decoder's own revisions start again wherever a recording was reconnected.
        ++m_revision;
        for (quint64 *revision :
             {&m_moment->state.fixRevision, &m_moment->state.satellitesRevision})
            *revision = *revision == 0 ? 0 : m_revision;
    }
    update.state = m_moment->state;
    update.status.line = m_moment->line;

    if (!m_status.log) {
        m_status.log = std::make_shared<LogSummary>(
            LogSummary{m_index.timeline(), m_index.tally(), end.packets(), end.clock().busyTime()});
    }
    m_status.isPlaying = m_playTimer.isActive();
    m_status.place = place();
    m_status.elapsed = elapsed();
    m_status.rows = m_rows->count();
    m_status.playedRows = m_rows->rowsBefore(place());
    m_status.queryProgress = m_rows->progress();
    update.replay = std::make_shared<ReplayStatus>(m_status);
    return update;
}

} // namespace Binnacle
