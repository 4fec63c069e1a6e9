#pragma once

#include "core/replay/messagetally.h"
#include "core/replay/timeline.h"

namespace Binnacle {

// What is known of a log as a whole. It grows while the log is indexed.
struct LogSummary
{
    Timeline timeline;
    MessageTally tally;
    qint64 packets = 0;
    Duration busyTime{0}; // without the gaps
};

struct ReplayStatus
{
    std::shared_ptr<const LogSummary> log;
    bool wasCutShort = false; // indexing was stopped before the end
    bool isPlaying = false;
    qint64 place = 0; // the number of packets played
    Duration elapsed{0};
    quint64 moves = 0; // grows with each seek, step or epoch played
    bool isAtPacket = false; // the last move was to a packet, rather than to an epoch

    // Of the packet list.
    quint64 queryNumber = 0; // grows with each query
    qint64 rows = 0;
    qint64 playedRows = 0;
    std::optional<double> queryProgress;
};

} // namespace Binnacle
