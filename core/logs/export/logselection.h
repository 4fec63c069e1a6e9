#pragma once

#include "core/logs/export/timerange.h"
#include "core/source/source.h"
#include "core/wire/linesettings.h"

#include <deque>
#include <functional>

namespace Binnacle {

class StateBuilder;
struct MessageType;
struct Packet;
struct Traffic;

// A part of a log by the places of its packets, which needs no times and cannot be ambiguous.
// A place is the number of packets before it.
struct LogSelection
{
    qint64 begin = 0;
    qint64 end = 0;
    // Unset unless all its epochs have dates, and are in order.
    TimeRange times{};
    // The last epoch with a time that is not behind the selection's start, and how far before it.
    std::optional<UtcTime> timeBefore{};
    Duration sinceThen{0};

    // False if the log is not the one in which the selection began at `time`.
    bool canBeginAt(const UtcTime &time) const;
    bool hasPacket(qint64 number) const { return number >= begin && number < end; }
    bool hasEpochEndingAt(qint64 place) const { return place > begin && place <= end; }

    // What lies between two times of the history's axis, both included. `log` holds what came from
    // `source`. It fails once `goesOn` says no.
    static Result<LogSelection> find(const Source &source, const Source &log, Duration from,
                                     Duration to, const std::function<bool()> &goesOn);
};

// The temporary recording of a very long connection has, and with it the zero of the time axis.
bool hasLostItsStart(const Source &source, const Source &log);

// Tells where each epoch of a decoder ended, as LogCursor does, however late it is delivered.
class EpochEnds
{
public:
    struct End
    {
        qint64 place = 0;
        qint64 bytes = 0; // received before it
    };

    // Before it is decoded.
    void addTraffic(const Traffic &traffic);
    // After the state has taken in the packet.
    void addPacket(const Packet &packet, const StateBuilder &state);
    // After each piece of traffic, and whatever else may have ended an epoch.
    void update(const StateBuilder &state);

    const End &here() const { return m_here; }
    bool isEmpty() const { return m_ends.empty(); }
    // That of the oldest epoch whose end has not been taken.
    End take();

private:
    void add(const End &end, const StateBuilder &state);

    End m_here;
    std::deque<End> m_ends;
    quint64 m_epochs = 0;
    const MessageType *m_pageType = nullptr; // of the last packet, unless that ended a record
    qint64 m_firstPage = 0; // the bytes before the run of such packets
    bool m_isInRecap = false;
};

} // namespace Binnacle
