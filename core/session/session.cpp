#include "core/session/session.h"

#include "core/session/sessionworker.h"

namespace Binnacle {

Session::Session(QObject *parent)
    : QObject(parent)
    , m_worker(createWorker())
{
    m_thread.setObjectName(QStringLiteral("session"));
    m_thread.start();
}

Session::~Session()
{
    m_thread.quit();
    m_thread.wait();
}

void Session::inWorker(std::function<void(SessionWorker &)> action)
{
    QMetaObject::invokeMethod(m_worker,
                              [worker = m_worker, action = std::move(action)] { action(*worker); });
}

SessionWorker *Session::createWorker()
{
    auto *worker = new SessionWorker;
    worker->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, worker, &QObject::deleteLater);
    return worker;
}

void Session::open(const Source &source)
{
    abandonAttempt();
    m_generation = ++m_lastGeneration;
    m_source = source;
    m_latest = {};
    start(m_worker, source, m_generation);
    Q_EMIT opened();
}

void Session::tryToOpen(const Source &source, QObject *context, Callback<QString> failed)
{
    const bool holdsItsPort =
        m_source && isLive()
        && (source.toString() == m_source->toString() || source.isSameFileAs(m_source->location));
    if (!m_source || status().phase == LinkStatus::Phase::Failed || holdsItsPort) {
        open(source);
        return;
    }
    abandonAttempt();
    m_attempt = {source, createWorker(), ++m_lastGeneration,
                 inOwnThread(context, std::move(failed))};
    start(m_attempt->worker, source, m_attempt->generation);
}

void Session::start(SessionWorker *worker, const Source &source, quint64 generation)
{
    const auto publish = [this, generation](const std::shared_ptr<SessionUpdate> &update) {
        QMetaObject::invokeMethod(this, [=, this] { take(generation, std::move(*update)); });
    };
    const auto share = [this, generation](const Fix &fix, const std::vector<Satellite> &sky) {
        QMetaObject::invokeMethod(this, [=, this] {
            if (generation == m_generation)
                Q_EMIT epochCompleted(fix, sky);
        });
    };
    QMetaObject::invokeMethod(worker, [=, isTracing = m_isTracing] {
        worker->open(source, isTracing, publish);
        worker->shareEpochs(share);
    });
}

void Session::take(quint64 generation, SessionUpdate update)
{
    if (m_attempt && m_attempt->generation == generation)
        checkAttempt(*m_attempt, update);
    if (generation != m_generation)
        return;
    m_latest = std::move(update);
    m_worker->acknowledge();
    Q_EMIT updated(m_latest);
    m_latest.packets.clear();
}

// A link has opened when anything has passed or is waited for; a log, when it has a packet.
void Session::checkAttempt(Attempt attempt, const SessionUpdate &update)
{
    const LinkStatus &status = update.status;
    const bool hasOpened = attempt.source.isLive() ? status.phase != LinkStatus::Phase::Opening
                                                         || !update.packets.empty()
                                                   : status.counts.hasReceiverData();
    if (status.phase == LinkStatus::Phase::Failed) {
        abandonAttempt();
        attempt.failed(status.problem);
    } else if (hasOpened) {
        m_attempt.reset();
        std::exchange(m_worker, attempt.worker)->deleteLater();
        m_generation = attempt.generation;
        m_source = std::move(attempt.source);
        m_latest = {};
        Q_EMIT opened();
    } else {
        attempt.worker->acknowledge();
    }
}

void Session::abandonAttempt()
{
    if (const std::optional<Attempt> attempt = std::exchange(m_attempt, std::nullopt))
        attempt->worker->deleteLater();
}

void Session::close()
{
    abandonAttempt();
    inWorker(&SessionWorker::close);
}

bool Session::isActive() const
{
    return m_source && status().phase != LinkStatus::Phase::Finished
           && status().phase != LinkStatus::Phase::Failed;
}

void Session::cancelSearch()
{
    inWorker([](SessionWorker &worker) { worker.converse(&Conversation::cancelSearch); });
}

void Session::send(const QByteArray &frame, QObject *context, Callback<Outcome> finished)
{
    inWorker([frame, reply = inOwnThread(context, std::move(finished))](SessionWorker &worker) {
        worker.converse([&](Conversation &conversation) { conversation.send(frame, reply); });
    });
}

void Session::sendExact(const QByteArray &bytes, QObject *context, Callback<Outcome> finished)
{
    inWorker([bytes, reply = inOwnThread(context, std::move(finished))](SessionWorker &worker) {
        worker.converse([&](Conversation &conversation) { conversation.sendExact(bytes, reply); });
    });
}

void Session::readSettings(const QStringList &names, QObject *context,
                           Callback<SettingResults> finished)
{
    inWorker([names, reply = inOwnThread(context, std::move(finished))](SessionWorker &worker) {
        worker.converse(
            [&](Conversation &conversation) { conversation.readSettings(names, reply); });
    });
}

void Session::writeSettings(const Settings &changes, Persistence persistence, QObject *context,
                            Callback<SettingResults> finished, Hazards hazards)
{
    inWorker([=, reply = inOwnThread(context, std::move(finished))](SessionWorker &worker) {
        worker.converse([&](Conversation &conversation) {
            conversation.writeSettings(changes, persistence, reply, hazards);
        });
    });
}

void Session::preview(const Settings &changes, Persistence persistence, QObject *context,
                      Callback<Result<QList<QByteArray>>> finished)
{
    inWorker([=, reply = inOwnThread(context, std::move(finished))](SessionWorker &worker) {
        worker.converse(
            [&](Conversation &conversation) { reply(conversation.preview(changes, persistence)); });
    });
}

void Session::startCorrections(const CorrectionOptions &options)
{
    inWorker([options](SessionWorker &worker) { worker.startCorrections(options); });
}

void Session::stopCorrections()
{
    inWorker(&SessionWorker::stopCorrections);
}

void Session::logSoFar(QObject *context, Callback<Result<QString>> finished)
{
    inWorker([reply = inOwnThread(context, std::move(finished))](SessionWorker &worker) {
        reply(worker.logSoFar());
    });
}

void Session::startRecording(const RecordingOptions &options, QObject *context,
                             Callback<RecordingStatus> started)
{
    inWorker([options, reply = inOwnThread(context, std::move(started))](SessionWorker &worker) {
        reply(worker.startRecording(options));
    });
}

void Session::stopRecording()
{
    inWorker(&SessionWorker::stopRecording);
}

void Session::addNote(const QString &text)
{
    inWorker([text](SessionWorker &worker) { worker.addNote(text); });
}

} // namespace Binnacle
