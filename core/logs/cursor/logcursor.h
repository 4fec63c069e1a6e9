#pragma once

#include "core/decoding/decoder.h"
#include "core/logs/cursor/logclock.h"
#include "core/logs/cursor/trafficstore.h"
#include "core/model/sighting.h"

namespace Binnacle {

class Stretch;

// A place between two pieces of a log, with all that is known there. A copy goes on alike.
class LogCursor
{
public:
    // Any of these may be null.
    struct Watcher
    {
        // The cursor has counted the packet, and its decoder has taken it in.
        std::function<void(const Packet &, const LogCursor &)> packet{};
        std::function<void(const Tick &)> tick{};
        // After its tick.
        std::function<void(const Tick &, const Fix &, std::span<const Sighting>)> epoch{};
        // All that is neither sent nor received.
        std::function<void(const Traffic &)> other{};
    };

    static constexpr qint64 EffortOfAPiece = 64;

    LogCursor(qint64 position, const Family *family, QDate userDate,
              Checksums checksums = Checksums::Checked);

    // Before the first step. A cursor cannot hold epochs back until a date comes, as an export
    // does, so it finds out beforehand which date the first fix will get.
    void lookAheadForDate(TrafficStore &store);
    // Plays pieces for as long as `goesOn` says so. False at the end of the log.
    Result<bool> playWhile(TrafficStore &store, const ReadCondition &goesOn,
                           const Watcher &watcher);
    // Plays one piece. False at the end of the log.
    Result<bool> step(TrafficStore &store, const Watcher &watcher);
    void play(const Traffic &traffic, const Watcher &watcher);
    // Ends the last packet and the last epoch.
    void finish(const Watcher &watcher);

    const Decoder &decoder() const { return m_decoder; }
    const LogClock &clock() const { return m_clock; }
    qint64 pieces() const { return m_pieces; }
    qint64 packets() const { return m_packets; }
    // The cost of playing up to here, in bytes. Pieces and packets count too, since many tiny ones
    // take far longer than their bytes tell.
    qint64 effort() const { return m_bytes + EffortOfAPiece * m_pieces + 8 * m_packets; }
    const std::optional<LineSettings> &line() const { return m_line; }
    // The packet that the watcher is being shown.
    StoredPacket keep(const Packet &packet) const;

    // For older programs, in core/compat.
    void play(const Stretch &stretch, const Watcher &watcher);

private:
    struct Epoch
    {
        Fix fix;
        std::vector<Sighting> sky;
    };

    void setSinks(const Watcher &watcher);
    void playPiece(const Traffic &traffic, const Watcher &watcher);
    void takePacket(const Packet &packet, const Watcher &watcher);
    void reportEndedEpochs(const Watcher &watcher);

    qint64 m_position;
    Decoder m_decoder;
    LogClock m_clock;
    std::vector<Epoch> m_endedEpochs; // whose place is not known yet
    std::optional<qint64> m_hostTime;
    std::optional<qint64> m_hostTimeOfLastPacket;
    std::optional<LineSettings> m_line;
    qint64 m_pieces = 0;
    qint64 m_packets = 0;
    qint64 m_bytes = 0;
};

} // namespace Binnacle
