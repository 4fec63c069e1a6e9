#pragma once

#include "core/analysis/livehistory.h"
#include "core/logs/recording/traffickeeper.h"
#include "core/replay/spoolindex.h"
#include "core/session/connection.h"
#include "core/session/liveepochs.h"
#include "core/session/partjobs.h"
#include "core/session/receiverinuse.h"
#include "core/session/replay.h"
#include "core/session/session.h"

#include <QDeadlineTimer>

#include <atomic>

namespace Binnacle {

class ClockFeed;
struct ClockOptions;
struct ClockStatus;

// The half of a Session that lives on its thread. It makes the link there, and hands out what
// has happened in batches.
class SessionWorker final : public QObject
{
    Q_OBJECT

public:
    using Publish = std::function<void(const std::shared_ptr<SessionUpdate> &)>;

    static constexpr std::size_t MostPacketsHeld = 50000;
    // With the painting that follows, a packet is on screen within 50 ms.
    static constexpr std::chrono::milliseconds UpdateInterval{44};

    SessionWorker();

    void open(const Source &source, bool isTracing, Publish publish);
    void close();
    // The last update has been taken, so the next may follow. Any thread may call this, and the
    // worker is not woken for it.
    void acknowledge() { m_isAwaitingAcknowledgement = false; }
    void converse(const std::function<void(Conversation &)> &action);
    void startTask(const std::shared_ptr<Task> &task);
    // These do nothing unless a live source is open.
    void shareEpochs(StateBuilder::EpochSink sink);
    void startCorrections(const CorrectionOptions &options);
    void stopCorrections();
    void startClockFeed(const ClockOptions &options, const Session::Callback<ClockStatus> &changed);
    void stopClockFeed() { m_clockFeed.reset(); }
    Result<QString> logSoFar();
    // These need a live source that is open.
    RecordingStatus startRecording(const RecordingOptions &options);
    void stopRecording();
    void addNote(const QString &text);
    // Null unless the source is a log.
    Replay *replay() { return m_replay.get(); }
    // Null if no source was ever opened.
    History *history();
    void readPart(PartPurpose purpose, const TimeSpan &span, const PartJobs::Reply &reply);
    void cancelPart(PartPurpose purpose);

private:
    bool openReplay(const Source &source);
    void queuePacket(const Packet &packet);
    void noteChange();
    void noteChangeOfConnection();
    void publishUpdate();

    std::deque<StoredPacket> m_packets;
    std::unique_ptr<TrafficKeeper> m_trafficKeeper;
    std::unique_ptr<LiveHistory> m_liveHistory;
    std::unique_ptr<SpoolIndex> m_spoolIndex;
    std::unique_ptr<Connection> m_connection;
    std::unique_ptr<LiveEpochs> m_epochs;
    std::unique_ptr<ReceiverInUse> m_receiver;
    std::unique_ptr<CorrectionRun> m_corrections;
    std::shared_ptr<ClockFeed> m_clockFeed;
    std::unique_ptr<Replay> m_replay;
    std::unique_ptr<PartJobs> m_partJobs;
    Publish m_publish;
    QDeadlineTimer m_nextUpdate;
    QTimer *m_throttle; // runs only while a change waits for m_nextUpdate
    QTimer *m_lateUpdate; // for a change that no packet has followed
    std::optional<LinkStatus> m_lastStatus; // empty during detection or a job
    QString m_location;
    bool m_isLive = false; // a live source is open, and has not ended
    bool m_isTracing = false;
    bool m_hasChanges = false;
    std::atomic<bool> m_isAwaitingAcknowledgement = false;
};

} // namespace Binnacle
