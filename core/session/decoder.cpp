#include "core/session/decoder.h"

#include "core/protocols/families.h"

#include <cstring>

namespace Binnacle {

bool isGood(const Packet &packet)
{
    // A packet of one byte is too easily noise.
    return (packet.status == PacketStatus::Ok && packet.frame.size() > 1)
           || (packet.status == PacketStatus::Unknown && packet.isVerified);
}

Decoder::Decoder(const Family *family, Direction direction)
    : m_splitter(catalogFor(family), direction)
{
    for (const Family *each : families())
        m_readers.push_back({each, each->createInterpreter()});
}

void Decoder::feed(ByteView bytes)
{
    m_counts.bytes += std::ssize(bytes);
    m_splitter.feed(bytes, [this](const Packet &packet) { take(packet); });
}

void Decoder::flush()
{
    m_splitter.flush([this](const Packet &packet) { take(packet); });
}

void Decoder::finish()
{
    flush();
    m_state.closeEpoch();
}

void Decoder::forgetReceiver()
{
    for (Reader &reader : m_readers)
        reader.interpreter = reader.family->createInterpreter();
    m_state.clear();
}

void Decoder::take(const Packet &packet)
{
    if (isGood(packet)) {
        ++m_counts.good;
        for (Reader &reader : m_readers)
            reader.packets += reader.family->framing == packet.framing ? 1 : 0;
    }
    if (packet.status == PacketStatus::Unknown) {
        ++m_counts.unknown;
    } else if (packet.status == PacketStatus::Noise) {
        m_counts.noiseBytes += std::ssize(packet.frame);
    } else if (packet.isDamaged()) {
        ++m_counts.damaged;
        m_counts.damagedOfKnownType += packet.type != nullptr ? 1 : 0;
    }
    interpret(packet);
    if (m_sink)
        m_sink(packet);
}

void Decoder::interpret(const Packet &packet)
{
    if (packet.status != PacketStatus::Ok && packet.status != PacketStatus::Unknown)
        return;
    for (const Reader &reader : m_readers) {
        if (packet.type == nullptr
            || std::strcmp(packet.protocol(), reader.family->framing->protocol()) == 0)
            reader.interpreter->interpret(packet, m_state);
    }
}

PacketCounts Decoder::counts() const
{
    PacketCounts counts = m_counts;
    counts.noiseBytes += static_cast<qint64>(m_splitter.heldNoise());
    return counts;
}

const Family *Decoder::mainFamily() const
{
    const auto most = std::ranges::max_element(m_readers, {}, &Reader::packets);
    return most->packets > 0 ? most->family : nullptr;
}

} // namespace Binnacle
