#pragma once

#include "core/replay/logrows.h"
#include "core/replay/playhead.h"
#include "core/replay/replaystatus.h"
#include "core/source/linkstatus.h"
#include "core/source/source.h"

#include <QElapsedTimer>
#include <QTimer>

namespace Binnacle {

struct SessionUpdate;

// Indexes a log and plays it, in the thread that it was made in and in slices short enough that
// any call is served soon. Until it is first moved, it stands at the end of what is indexed.
class Replay final : public QObject
{
    Q_OBJECT

public:
    Replay(Source source, std::unique_ptr<LogReader> reader);

    void stopIndexing();

    // From the start, if it stands at the end.
    void play();
    void pause();
    // Empty for as fast as possible.
    void setSpeed(std::optional<double> speed);
    void seek(Duration elapsed);
    void seekToPlace(qint64 place);
    void stepEpoch(Towards towards);
    void stepPacket(Towards towards);

    void setQuery(const PacketQuery &query);
    void setQuery(const PacketQuery &query, const std::optional<TimeSpan> &span);
    // Those of the epoch at that time, or of the last one before it; and its first row.
    PacketRange packetsAt(Duration elapsed);
    qint64 rowAt(Duration elapsed);
    std::vector<PacketRow> rows(qint64 first, int count) { return m_rows->rows(first, count); }
    void find(const Needle &needle, qint64 from, Towards towards, LogRows::Found found);

    LogIndex &index() { return m_index; }
    History &history() { return m_index.history(); }
    // Their values are gathered from the whole log, in the background.
    void pickFields(const QList<PickedField> &fields);

    SessionUpdate update();

Q_SIGNALS:
    void changed();

private:
    void work();
    bool hasFieldsToGather();
    bool gatherFields();
    void playOn();
    void checkLength();
    qint64 place();
    void moveTo(qint64 place, bool isAtPacket);
    Duration elapsed();
    LinkStatus linkStatus() const;

    Source m_source;
    LogIndex m_index;
    Playhead m_playhead;
    std::unique_ptr<LogRows> m_rows;
    QTimer m_workTimer;
    QTimer m_playTimer;
    QTimer m_lengthTimer;
    QElapsedTimer m_wallClock;
    std::optional<Error> m_error;
    std::optional<Error> m_lengthError;
    std::optional<PacketCounts> m_countsWhenStopped;
    std::optional<double> m_speed = 1;
    std::optional<qint64> m_place; // empty until the first move
    std::optional<Duration> m_pendingSeek; // a drag makes more than can be served
    std::optional<Duration> m_playedFrom; // when the wall clock started
    ReplayStatus m_status;
    std::optional<Moment> m_moment; // at the place, once it has been asked for
    quint64 m_revision = 0;
    qsizetype m_blocksGathered = 0;
};

} // namespace Binnacle
