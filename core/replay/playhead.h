#pragma once

#include "core/replay/logindex.h"

namespace Binnacle {

// What was known at one place in a log.
struct Moment
{
    ReceiverState state;
    std::optional<LineSettings> line;
    std::vector<StoredPacket> latestPackets; // the oldest first
};

// Finds the moment at any place, and finds it quickest just after the last one.
class Playhead
{
public:
    static constexpr qint64 LatestPackets = 64;

    explicit Playhead(LogIndex &index)
        : m_index(index)
    {}

    // After this many packets.
    Moment momentAt(qint64 place);

private:
    LogIndex &m_index;
    std::optional<LogCursor> m_cursor;
};

} // namespace Binnacle
