#include "core/decoding/decoder.h"

namespace Binnacle {

void Decoder::play(const Traffic &traffic, std::span<const Packet> packets)
{
    beginPiece(traffic);
    for (const Packet &packet : packets)
        take(packet);
    endPiece(traffic);
}

const TrafficSplitter &Decoder::splitter() const
{
    return m_splitter;
}

void Decoder::setSplitter(TrafficSplitter splitter)
{
    m_splitter = std::move(splitter);
}

} // namespace Binnacle
