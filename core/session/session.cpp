#include "core/session/session.h"

#include "core/session/sessionworker.h"

namespace Binnacle {

Session::Session(QObject *parent)
    : QObject(parent)
    , m_worker(new SessionWorker)
{
    m_thread.setObjectName(QStringLiteral("session"));
    m_worker->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_worker, &QObject::deleteLater);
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

void Session::open(const Source &source)
{
    ++m_generation;
    m_source = source;
    m_latest = {};
    const auto publish = backHere<std::shared_ptr<SessionUpdate>>(this, [this](const auto &update) {
        m_latest = std::move(*update);
        m_worker->acknowledge();
        Q_EMIT updated(m_latest);
        m_latest.packets.clear();
    });
    using Epoch = std::pair<Fix, std::vector<Satellite>>;
    const auto share = backHere<Epoch>(
        this, [this](const Epoch &epoch) { Q_EMIT epochCompleted(epoch.first, epoch.second); });
    inWorker([=, isTracing = m_isTracing](SessionWorker &worker) {
        worker.open(source, isTracing, publish);
        worker.shareEpochs([share](const Fix &fix, const auto &sky) { share({fix, sky}); });
    });
    Q_EMIT opened();
}

void Session::close()
{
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
    inWorker([frame, reply = backHere(context, std::move(finished))](SessionWorker &worker) {
        worker.converse([&](Conversation &conversation) { conversation.send(frame, reply); });
    });
}

void Session::readSettings(const QStringList &names, QObject *context,
                           Callback<SettingResults> finished)
{
    inWorker([names, reply = backHere(context, std::move(finished))](SessionWorker &worker) {
        worker.converse(
            [&](Conversation &conversation) { conversation.readSettings(names, reply); });
    });
}

void Session::writeSettings(const Settings &changes, Persistence persistence, QObject *context,
                            Callback<SettingResults> finished, Hazards hazards)
{
    inWorker([=, reply = backHere(context, std::move(finished))](SessionWorker &worker) {
        worker.converse([&](Conversation &conversation) {
            conversation.writeSettings(changes, persistence, reply, hazards);
        });
    });
}

void Session::preview(const Settings &changes, Persistence persistence, QObject *context,
                      Callback<Result<QList<QByteArray>>> finished)
{
    inWorker([=, reply = backHere(context, std::move(finished))](SessionWorker &worker) {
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
    inWorker([reply = backHere(context, std::move(finished))](SessionWorker &worker) {
        reply(worker.logSoFar());
    });
}

void Session::startRecording(const RecordingOptions &options, QObject *context,
                             Callback<RecordingStatus> started)
{
    inWorker([options, reply = backHere(context, std::move(started))](SessionWorker &worker) {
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
