#include "core/logs/cursor/stretch.h"

#include "core/logs/reading/logreader.h"

namespace Binnacle {

void Stretch::clear()
{
    m_pieces.clear();
    m_packets.clear();
    m_packets.reserve(4096); // growing to that would touch twice the memory
    m_messages.release();
    m_received.clear();
}

void Stretch::add(Traffic traffic)
{
    const ByteView bytes = view(traffic.bytes);
    if (traffic.kind == Traffic::Kind::Received) {
        m_received.insert(m_received.end(), bytes.begin(), bytes.end());
        traffic.bytes.clear();
    }
    m_pieces.push_back({std::move(traffic), std::ssize(bytes)});
}

bool Stretch::split(TrafficSplitter &splitter)
{
    const ByteView held = splitter.held();
    m_received.insert(m_received.begin(), held.begin(), held.end());
    m_unframed = m_received;
    const char *next = asText(m_unframed).data() + held.size();
    for (Piece &piece : m_pieces) {
        if (piece.traffic.kind == Traffic::Kind::Received)
            piece.traffic.bytes =
                QByteArray::fromRawData(std::exchange(next, next + piece.size), piece.size);
    }

    m_splitterAtEnd.reset();
    // Each byte may be a packet, which takes a hundred times the room.
    const bool isTooLarge = std::ranges::any_of(
        m_pieces, [](const Piece &piece) { return piece.size > LogReader::LargestPiece; });
    if (isTooLarge)
        return false;

    const Splitter::Sink sink = [this, &splitter](const Packet &packet) { keep(packet, splitter); };
    std::swap(m_messages, splitter.messages());
    for (Piece &piece : m_pieces) {
        splitter.play(piece.traffic, sink);
        piece.endOfPackets = m_packets.size();
    }
    std::swap(m_messages, splitter.messages());
    m_splitterAtEnd.emplace(splitter);
    return true;
}

BINNACLE_INLINE void Stretch::keep(const Packet &packet, Splitter &splitter)
{
    if (packet.message != nullptr)
        splitter.messages().keep(splitter.catalog(), *packet.type);
    // The frame lies in the splitter's buffer. Every byte is in one frame, in order.
    const ByteView frame = m_unframed.first(packet.frame.size());
    m_unframed = m_unframed.subspan(frame.size());
    m_packets.emplace_back(packet).frame = frame;
}

} // namespace Binnacle
