#include "core/compat/replay/stretch.h"

#include "core/logs/cursor/logcursor.h"

namespace Binnacle {

void Stretch::clear()
{
    m_pieces.clear();
    m_frames.clear();
    m_messages.release();
}

void Stretch::add(Traffic traffic)
{
    traffic.bytes.detach();
    m_pieces.push_back({std::move(traffic)});
}

bool Stretch::split(TrafficSplitter &splitter)
{
    m_splitterAtEnd.reset();
    // Each byte may be a packet, which takes a hundred times the memory.
    if (std::ranges::any_of(m_pieces, [](const Piece &piece) {
            return piece.traffic.bytes.size() > LogReader::LargestPiece;
        }))
        return false;

    std::swap(m_messages, splitter.messages());
    for (Piece &piece : m_pieces) {
        splitter.play(piece.traffic, [&](const Packet &packet) {
            if (packet.message != nullptr)
                splitter.messages().keep(splitter.catalog(), *packet.type);
            piece.packets.emplace_back(packet).frame =
                view(m_frames.emplace_back(toByteArray(packet.frame)));
        });
    }
    std::swap(m_messages, splitter.messages());
    m_splitterAtEnd.emplace(splitter);
    return true;
}

// The cursor's own splitter finds the same packets as its copy did.
void LogCursor::play(const Stretch &stretch, const Watcher &watcher)
{
    stretch.forEachPiece(
        [&](const Traffic &traffic, std::span<const Packet>) { play(traffic, watcher); });
    m_position = stretch.endPosition();
}

} // namespace Binnacle
