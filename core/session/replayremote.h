#pragma once

#include "core/analysis/timespan.h"
#include "core/replay/packetquery.h"
#include "core/replay/packetrange.h"
#include "core/replay/replaystatus.h"
#include "core/session/session.h"

namespace Binnacle {

class History;
class Replay;
enum class PartPurpose;
struct HistoryPart;
struct PickedField;

// Controls the Replay on a session's thread. Calls return at once. Except for those on the history,
// they do nothing unless the session's source is a log.
class ReplayRemote
{
public:
    explicit ReplayRemote(Session &session)
        : m_session(session)
    {}

    void play();
    void pause();
    // Empty for as fast as possible.
    void setSpeed(std::optional<double> speed);
    void seek(Duration elapsed);
    void seekToPlace(qint64 place);
    void stepEpoch(Towards towards);
    void stepPacket(Towards towards);

    void setQuery(const PacketQuery &query);
    // Only the packets of the epochs in the span are listed.
    void setQuery(const PacketQuery &query, const std::optional<TimeSpan> &span);
    // Those of the epoch at that time, or of the last one before it; and the nearest row that has
    // been counted.
    void findPackets(Duration elapsed, QObject *context, Session::Callback<PacketRange> found);
    void findRow(Duration elapsed, QObject *context, Session::Callback<qint64> found);
    void fetchRows(qint64 first, int count, QObject *context,
                   Session::Callback<std::vector<PacketRow>> fetched);
    void find(const Needle &needle, qint64 from, Towards towards, QObject *context,
              Session::Callback<std::optional<qint64>> found);
    // See formerPacket().
    void findFormer(const PacketHeader &packet, qint64 end, QObject *context,
                    Session::Callback<std::optional<StoredPacket>> found);

    void fetchHistory(QObject *context, Session::Callback<std::shared_ptr<const History>> fetched);
    // Of a log or a connection. It may call back several times: with the progress, with the part,
    // and with a fuller part. What a replaced request has already sent still arrives.
    void readPart(PartPurpose purpose, const TimeSpan &span, QObject *context,
                  Session::Callback<std::shared_ptr<const HistoryPart>> read);
    void cancelPart(PartPurpose purpose);
    void pickFields(const QList<PickedField> &fields);
    // Of a connection; see History::forgetStatistics().
    void restartStatistics();

private:
    void inReplay(std::function<void(Replay &)> action);

    Session &m_session;
};

} // namespace Binnacle
