#include "core/session/replayremote.h"

#include "core/replay/formerpacket.h"
#include "core/session/replay.h"
#include "core/session/sessionworker.h"

namespace Binnacle {

void ReplayRemote::inReplay(std::function<void(Replay &)> action)
{
    m_session.inWorker([action = std::move(action)](SessionWorker &worker) {
        if (Replay *replay = worker.replay())
            action(*replay);
    });
}

void ReplayRemote::play()
{
    inReplay(&Replay::play);
}

void ReplayRemote::pause()
{
    inReplay(&Replay::pause);
}

void ReplayRemote::setSpeed(std::optional<double> speed)
{
    inReplay([speed](Replay &replay) { replay.setSpeed(speed); });
}

void ReplayRemote::seek(Duration elapsed)
{
    inReplay([elapsed](Replay &replay) { replay.seek(elapsed); });
}

void ReplayRemote::seekToPlace(qint64 place)
{
    inReplay([place](Replay &replay) { replay.seekToPlace(place); });
}

void ReplayRemote::stepEpoch(Towards towards)
{
    inReplay([towards](Replay &replay) { replay.stepEpoch(towards); });
}

void ReplayRemote::stepPacket(Towards towards)
{
    inReplay([towards](Replay &replay) { replay.stepPacket(towards); });
}

void ReplayRemote::setQuery(const PacketQuery &query)
{
    setQuery(query, std::nullopt);
}

void ReplayRemote::setQuery(const PacketQuery &query, const std::optional<TimeSpan> &span)
{
    inReplay([query, span](Replay &replay) { replay.setQuery(query, span); });
}

void ReplayRemote::findPackets(Duration elapsed, QObject *context,
                               Session::Callback<PacketRange> found)
{
    inReplay([elapsed, reply = m_session.inOwnThread(context, std::move(found))](Replay &replay) {
        reply(replay.packetsAt(elapsed));
    });
}

void ReplayRemote::findRow(Duration elapsed, QObject *context, Session::Callback<qint64> found)
{
    inReplay([elapsed, reply = m_session.inOwnThread(context, std::move(found))](Replay &replay) {
        reply(replay.rowAt(elapsed));
    });
}

void ReplayRemote::fetchRows(qint64 first, int count, QObject *context,
                             Session::Callback<std::vector<PacketRow>> fetched)
{
    inReplay([=, reply = m_session.inOwnThread(context, std::move(fetched))](Replay &replay) {
        reply(replay.rows(first, count));
    });
}

void ReplayRemote::find(const Needle &needle, qint64 from, Towards towards, QObject *context,
                        Session::Callback<std::optional<qint64>> found)
{
    inReplay([=, reply = m_session.inOwnThread(context, std::move(found))](Replay &replay) {
        replay.find(needle, from, towards, reply);
    });
}

void ReplayRemote::findFormer(const PacketHeader &packet, qint64 end, QObject *context,
                              Session::Callback<std::optional<StoredPacket>> found)
{
    inReplay([=, reply = m_session.inOwnThread(context, std::move(found))](Replay &replay) {
        reply(formerPacket(replay.index(), packet, end));
    });
}

void ReplayRemote::fetchHistory(QObject *context,
                                Session::Callback<std::shared_ptr<const History>> fetched)
{
    m_session.inWorker(
        [reply = m_session.inOwnThread(context, std::move(fetched))](SessionWorker &worker) {
            const History *history = worker.history();
            reply(std::make_shared<const History>(history != nullptr ? *history : History()));
        });
}

void ReplayRemote::readPart(PartPurpose purpose, const TimeSpan &span, QObject *context,
                            Session::Callback<std::shared_ptr<const HistoryPart>> read)
{
    m_session.inWorker([=, reply = m_session.inOwnThread(context, std::move(read))](
                           SessionWorker &worker) { worker.readPart(purpose, span, reply); });
}

void ReplayRemote::cancelPart(PartPurpose purpose)
{
    m_session.inWorker([purpose](SessionWorker &worker) { worker.cancelPart(purpose); });
}

void ReplayRemote::pickFields(const QList<PickedField> &fields)
{
    m_session.inWorker([fields](SessionWorker &worker) {
        if (Replay *replay = worker.replay())
            replay->pickFields(fields);
        else if (History *history = worker.history())
            history->fields.pick(fields);
    });
}

void ReplayRemote::restartStatistics()
{
    m_session.inWorker([](SessionWorker &worker) {
        if (History *history = worker.history(); history != nullptr && worker.replay() == nullptr)
            history->forgetStatistics();
    });
}

} // namespace Binnacle
