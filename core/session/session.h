#pragma once

#include "core/corrections/correctionsource.h"
#include "core/corrections/correctionstatus.h"
#include "core/logs/recording/recordingoptions.h"
#include "core/session/conversation.h"
#include "core/source/source.h"

#include <QPointer>
#include <QThread>

namespace Binnacle {

class SessionWorker;
struct ReplayStatus;

// What the worker thread reports, as values.
struct SessionUpdate
{
    ReceiverState state;
    LinkStatus status;
    std::vector<StoredPacket> packets; // since the last update, in both directions
    CorrectionStatus corrections{};
    RecordingStatus recording{};
    // Null unless the source is a log. Then `packets` are the last ones before a new place.
    std::shared_ptr<const ReplayStatus> replay{};
};

// A connection on a worker thread. All calls return at once; signals and callbacks come in the
// thread that made the session. A callback is dropped if its context is gone, or if another
// source has been opened since.
class Session final : public QObject
{
    Q_OBJECT

public:
    template <class T>
    using Callback = std::function<void(const T &)>;

    explicit Session(QObject *parent = nullptr);
    ~Session() override;
    Q_DISABLE_COPY_MOVE(Session)

    // Prints each frame of the next source on stderr.
    void setTracing(bool isTracing) { m_isTracing = isTracing; }
    void open(const Source &source);
    // The present source goes on until the new one has opened, and stays if that fails. One that
    // has failed itself, or holds the same port, is replaced at once.
    void tryToOpen(const Source &source, QObject *context, Callback<QString> failed);
    // What was received can still be exported afterwards.
    void close();
    void cancelSearch();

    const std::optional<Source> &source() const { return m_source; }
    // Whether the source is still being read or waited for.
    bool isActive() const;
    // Whether it is that, and a receiver rather than a log.
    bool isLive() const { return isActive() && m_source->isLive(); }
    const ReceiverState &state() const { return m_latest.state; }
    const LinkStatus &status() const { return m_latest.status; }
    // Null unless the source is a log, which ReplayRemote then moves about in.
    const ReplayStatus *replay() const { return m_latest.replay.get(); }

    void send(const QByteArray &frame, QObject *context, Callback<Outcome> finished);
    void sendExact(const QByteArray &bytes, QObject *context, Callback<Outcome> finished);
    void readSettings(const QStringList &names, QObject *context,
                      Callback<SettingResults> finished);
    void writeSettings(const Settings &changes, Persistence persistence, QObject *context,
                       Callback<SettingResults> finished, Hazards hazards = Hazards::Refuse);
    void preview(const Settings &changes, Persistence persistence, QObject *context,
                 Callback<Result<QList<QByteArray>>> finished);

    // Relays corrections until stopCorrections(), or until the source is closed or replaced.
    void startCorrections(const CorrectionOptions &options);
    void stopCorrections();
    const CorrectionStatus &corrections() const { return m_latest.corrections; }

    // The path of a temporary recording of all that has passed, within the limit of a Spool; for a
    // file, its own. It grows on, and lasts until another source is opened.
    void logSoFar(QObject *context, Callback<Result<QString>> finished);
    // Records a live source, from its recent traffic on, until it is closed or replaced.
    void startRecording(const RecordingOptions &options, QObject *context,
                        Callback<RecordingStatus> started);
    void stopRecording();
    void addNote(const QString &text);
    const RecordingStatus &recording() const { return m_latest.recording; }

Q_SIGNALS:
    // A source has been opened: discard all state of the last one.
    void opened();
    // At most 30 times a second.
    void updated(const Binnacle::SessionUpdate &update);
    // Each epoch of a live receiver, once, as soon as it is complete.
    void epochCompleted(const Binnacle::Fix &fix,
                        const std::vector<Binnacle::Satellite> &satellites);

private:
    friend class ClockRemote;
    friend class ReplayRemote;
    friend class TaskRemote;

    // A source that is being opened beside the present one.
    struct Attempt
    {
        Source source;
        SessionWorker *worker;
        quint64 generation;
        Callback<QString> failed;
    };

    SessionWorker *createWorker();
    void start(SessionWorker *worker, const Source &source, quint64 generation);
    void take(quint64 generation, SessionUpdate update);
    void checkAttempt(Attempt attempt, const SessionUpdate &update);
    void abandonAttempt();
    void inWorker(std::function<void(SessionWorker &)> action);
    template <class T>
    Callback<T> inOwnThread(QObject *context, Callback<T> callback);

    QThread m_thread;
    SessionWorker *m_worker;
    std::optional<Source> m_source;
    SessionUpdate m_latest;
    quint64 m_generation = 0;
    bool m_isTracing = false;
    std::optional<Attempt> m_attempt;
    quint64 m_lastGeneration = 0; // attempts have numbers too
};

// The function that is returned may be called in the worker thread.
template <class T>
Session::Callback<T> Session::inOwnThread(QObject *context, Callback<T> callback)
{
    return [this, guard = QPointer(context), generation = m_generation,
            callback = std::move(callback)](const T &value) {
        QMetaObject::invokeMethod(this, [=, this] {
            if (guard && generation == m_generation)
                callback(value);
        });
    };
}

} // namespace Binnacle
