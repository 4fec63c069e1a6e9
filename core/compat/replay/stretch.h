#pragma once

#include "core/decoding/trafficsplitter.h"

#include <vector>

namespace Binnacle {

// Some pieces of a log with their decoded packets, which wait to be interpreted.
class Stretch
{
public:
    void clear();
    // Received bytes may be borrowed.
    void add(Traffic traffic);
    // After the last piece, with the splitter that has had all before the first. False if a
    // piece is too large for its packets to be kept; then it is for the player to split them all.
    bool split(TrafficSplitter &splitter);

    // That of the next piece in the log.
    qint64 endPosition() const { return m_endPosition; }
    void setEndPosition(qint64 position) { m_endPosition = position; }
    // Empty unless it is split.
    const std::optional<TrafficSplitter> &splitterAtEnd() const { return m_splitterAtEnd; }
    void forEachPiece(const auto &use) const
    {
        for (const Piece &piece : m_pieces)
            use(piece.traffic, std::span(piece.packets));
    }

private:
    struct Piece
    {
        Traffic traffic;
        std::vector<Packet> packets{};
    };

    std::vector<Piece> m_pieces;
    // What the packets point to.
    std::vector<QByteArray> m_frames;
    MessagePool m_messages;
    qint64 m_endPosition = 0;
    std::optional<TrafficSplitter> m_splitterAtEnd;
};

} // namespace Binnacle
