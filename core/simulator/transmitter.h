#pragma once

#include "core/wire/linesettings.h"

#include <QByteArray>

#include <deque>

namespace Binnacle {

// A receiver's transmit buffer: bytes leave it no faster than the line carries them.
class Transmitter
{
public:
    // Drops the frame if the line is seconds behind, as a receiver with a full buffer does.
    void send(const QByteArray &frame, const LineSettings &line, Instant now);
    // What has arrived by `now` at a host whose port is set to `hostLine`, if that matters.
    QByteArray take(Instant now, const std::optional<LineSettings> &hostLine);
    Instant nextArrival() const;
    Duration backlog(Instant now) const;

private:
    struct Piece
    {
        QByteArray bytes;
        LineSettings line;
        Instant arrival;
    };

    std::deque<Piece> m_pieces;
    std::chrono::microseconds m_busyUntil{0};
};

} // namespace Binnacle
