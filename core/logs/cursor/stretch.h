#pragma once

#include "core/decoding/trafficsplitter.h"

namespace Binnacle {

// Some pieces of a log with their decoded packets, which wait to be interpreted.
class Stretch
{
public:
    // Its room is used again.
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
        std::size_t first = 0;
        for (const Piece &piece : m_pieces) {
            use(piece.traffic, std::span(m_packets).subspan(first, piece.endOfPackets - first));
            first = piece.endOfPackets;
        }
    }

private:
    struct Piece
    {
        Traffic traffic;
        qsizetype size;
        std::size_t endOfPackets = 0;
    };

    void keep(const Packet &packet, Splitter &splitter);

    std::vector<Piece> m_pieces;
    std::vector<Packet> m_packets;
    MessagePool m_messages; // its own, or two cores would write to the same lines of memory
    std::vector<std::uint8_t> m_received;
    ByteView m_unframed; // of that, what is in no packet yet
    qint64 m_endPosition = 0;
    std::optional<TrafficSplitter> m_splitterAtEnd;
};

} // namespace Binnacle
