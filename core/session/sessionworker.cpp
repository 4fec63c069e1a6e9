#include "core/session/sessionworker.h"

#include "core/logs/reading/openlog.h"
#include "core/session/clockfeed.h"
#include "core/session/task.h"

#include "core/replay/logpartreader.h"

#include <cstdio>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// With this many packets waiting for the window, the source is throttled.
constexpr std::size_t ThrottleThreshold = 5000;

class NoPort final : public Port
{
    void write(const QByteArray & /*bytes*/) override {}
    void setLine(const LineSettings & /*line*/) override {}
    std::optional<LineSettings> line() const override { return std::nullopt; }
};

} // namespace

SessionWorker::SessionWorker()
    : m_throttle(new QTimer(this))
    , m_lateUpdate(new QTimer(this))
{
    m_lateUpdate->setSingleShot(true);
    m_lateUpdate->setInterval(1s);
    connect(m_lateUpdate, &QTimer::timeout, this, &SessionWorker::noteChange);
    m_throttle->setSingleShot(true);
    m_throttle->setTimerType(Qt::PreciseTimer);
    connect(m_throttle, &QTimer::timeout, this, &SessionWorker::publishUpdate);
}

void SessionWorker::open(const Source &source, bool isTracing, Publish publish)
{
    m_clockFeed.reset();
    m_corrections.reset();
    m_receiver.reset();
    m_epochs.reset();
    m_connection.reset();
    m_partJobs.reset();
    m_replay.reset();
    m_spoolIndex.reset();
    m_trafficKeeper.reset();
    m_liveHistory.reset();
    m_location = source.location;
    m_packets.clear();
    m_lastStatus.reset();
    m_lateUpdate->stop();
    m_isLive = source.isLive();
    m_isTracing = isTracing;
    m_isAwaitingAcknowledgement = false;
    m_publish = std::move(publish);

    if (openReplay(source))
        return;
    m_connection = std::make_unique<Connection>(source, Connection::Options{});
    Conversation &conversation = m_connection->conversation();
    m_connection->setPacketSink([this](const Packet &packet) { queuePacket(packet); });
    connect(m_connection.get(), &Connection::changed, this, &SessionWorker::noteChangeOfConnection);
    m_trafficKeeper = std::make_unique<TrafficKeeper>(source);
    m_liveHistory = std::make_unique<LiveHistory>(source);
    if (Spool *spool = m_trafficKeeper->spool())
        m_spoolIndex = std::make_unique<SpoolIndex>(*spool, *m_liveHistory);
    connect(m_connection.get(), &Connection::passed, this, [this](const Traffic &traffic) {
        m_trafficKeeper->add(traffic);
        m_liveHistory->add(traffic);
        if (m_spoolIndex)
            m_spoolIndex->add(traffic);
    });
    m_receiver = std::make_unique<ReceiverInUse>(conversation);
    connect(m_connection.get(), &Connection::finished, this, [this] {
        stopCorrections();
        stopRecording();
        m_isLive = false;
    });
    m_connection->open();
}

// A pipe cannot seek, so it is read as a receiver is. So is a file that cannot be
// opened, which then fails as any other link does, and one whose frames are to be traced.
bool SessionWorker::openReplay(const Source &source)
{
    if (!source.isStoredLog() || m_isTracing)
        return false;
    Result<std::unique_ptr<LogReader>> reader = openLog(source);
    if (!reader)
        return false;
    m_replay = std::make_unique<Replay>(source, std::move(*reader));
    connect(m_replay.get(), &Replay::changed, this, &SessionWorker::noteChange);
    return true;
}

History *SessionWorker::history()
{
    if (m_replay)
        return &m_replay->history();
    return m_liveHistory ? &m_liveHistory->history() : nullptr;
}

void SessionWorker::readPart(PartPurpose purpose, const TimeSpan &span,
                             const PartJobs::Reply &reply)
{
    const auto reader = [&]() -> Result<std::unique_ptr<PartReader>> {
        if (m_replay)
            return std::unique_ptr<PartReader>(
                std::make_unique<LogPartReader>(m_replay->index(), span, purpose));
        if (m_spoolIndex)
            return m_spoolIndex->read(span, purpose);
        return Error{tr("This source cannot be read a second time. Open a log without --trace.")};
    };
    if (!m_partJobs)
        m_partJobs = std::make_unique<PartJobs>();
    m_partJobs->start(purpose, reader(), reply);
}

void SessionWorker::cancelPart(PartPurpose purpose)
{
    if (m_partJobs)
        m_partJobs->cancel(purpose);
}

void SessionWorker::close()
{
    if (m_replay)
        m_replay->stopIndexing();
    if (m_connection)
        m_connection->close();
}

void SessionWorker::converse(const std::function<void(Conversation &)> &action)
{
    if (!m_connection) {
        // One that is not live answers every call with the reason.
        NoPort port;
        Conversation refusing(port, {.isLive = false});
        action(refusing);
        refusing.advance({});
        return;
    }
    action(m_connection->conversation());
    m_connection->wake();
}

void SessionWorker::startTask(const std::shared_ptr<Task> &task)
{
    if (m_connection)
        m_connection->start(task);
    else
        task->stop(tr("no receiver is connected"));
}

void SessionWorker::shareEpochs(StateBuilder::EpochSink sink)
{
    if (!m_isLive)
        return;
    m_epochs = std::make_unique<LiveEpochs>(m_connection->conversation().state(), std::move(sink));
    connect(m_connection.get(), &Connection::changed, this, [this] { m_epochs->update(); });
}

void SessionWorker::startCorrections(const CorrectionOptions &options)
{
    if (!m_isLive)
        return;
    // The last run has to release its ports first.
    m_corrections.reset();
    m_corrections = std::make_unique<CorrectionRun>(options, *m_receiver);
    connect(m_corrections.get(), &CorrectionRun::changed, this, &SessionWorker::noteChange);
    m_corrections->start();
}

void SessionWorker::stopCorrections()
{
    if (m_corrections)
        m_corrections->stop();
}

void SessionWorker::startClockFeed(const ClockOptions &options,
                                   const Session::Callback<ClockStatus> &changed)
{
    if (!m_isLive)
        return;
    m_clockFeed = std::make_shared<ClockFeed>(*m_connection, options);
    connect(m_clockFeed.get(), &ClockFeed::changed, this, changed);
}

Result<QString> SessionWorker::logSoFar()
{
    if (m_replay)
        return m_location;
    return m_trafficKeeper ? m_trafficKeeper->logSoFar()
                           : Error{tr("nothing has been received yet")};
}

RecordingStatus SessionWorker::startRecording(const RecordingOptions &options)
{
    if (!m_isLive)
        return {.state = RecordingStatus::State::Failed, .problem = tr("no receiver is connected")};
    m_trafficKeeper->startRecording(options);
    noteChange();
    return m_trafficKeeper->recording();
}

void SessionWorker::stopRecording()
{
    if (!m_isLive)
        return;
    m_trafficKeeper->stopRecording();
    noteChange();
}

void SessionWorker::addNote(const QString &text)
{
    if (!m_isLive)
        return;
    m_connection->addNote(text);
    noteChange();
}

void SessionWorker::queuePacket(const Packet &packet)
{
    if (m_isTracing)
        std::fprintf(stderr, "%s\n", qPrintable(traceLine(packet)));
    if (m_packets.size() == MostPacketsHeld)
        m_packets.pop_front();
    StoredPacket &stored = m_packets.emplace_back(packet);
    if (m_isLive)
        stored.hostTime = QDateTime::currentMSecsSinceEpoch();
    // Epochs queue up for the window too, so this bounds them as well.
    if (m_packets.size() == ThrottleThreshold)
        m_connection->setThrottled(true);
}

void SessionWorker::noteChange()
{
    m_hasChanges = true;
    publishUpdate();
}

// Half a packet, or a driver that found nothing to ask, is not worth waking the window for.
void SessionWorker::noteChangeOfConnection()
{
    const LinkStatus status = m_connection->status();
    // The end of a live source is reported together with that of its recording.
    if (m_isLive
        && (status.phase == LinkStatus::Phase::Finished
            || status.phase == LinkStatus::Phase::Failed))
        return;
    const bool isIdle = m_connection->conversation().isIdle();
    const bool isUnchanged = m_lastStatus && m_lastStatus->phase == status.phase
                             && m_lastStatus->line == status.line
                             && m_lastStatus->family == status.family;
    m_lastStatus = isIdle ? std::optional(status) : std::nullopt;
    if (!isUnchanged || !isIdle || !m_packets.empty())
        noteChange();
    else if (!m_lateUpdate->isActive())
        m_lateUpdate->start();
}

void SessionWorker::publishUpdate()
{
    if (!m_hasChanges || m_throttle->isActive())
        return;
    if (const Duration left(m_nextUpdate.remainingTime());
        left > 0ms || m_isAwaitingAcknowledgement) {
        m_throttle->start(left > 0ms ? left : 5ms);
        return;
    }
    m_hasChanges = false;
    m_isAwaitingAcknowledgement = true;
    m_nextUpdate.setRemainingTime(UpdateInterval, Qt::PreciseTimer);
    m_lateUpdate->stop();
    if (m_replay) {
        m_publish(std::make_shared<SessionUpdate>(m_replay->update()));
        return;
    }
    auto update = std::make_shared<SessionUpdate>(SessionUpdate{
        m_connection->conversation().state().snapshot(),
        m_connection->status(),
        {std::make_move_iterator(m_packets.begin()), std::make_move_iterator(m_packets.end())},
        m_corrections ? m_corrections->status() : CorrectionStatus()});
    m_packets.clear();
    m_connection->setThrottled(false);
    update->recording = m_trafficKeeper->recording();
    m_publish(update);
}

} // namespace Binnacle
