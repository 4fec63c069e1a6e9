#pragma once

#include "core/protocols/family.h"
#include "core/wire/splitter.h"

namespace Binnacle {

struct PacketCounts
{
    qint64 bytes = 0;
    qint64 good = 0; // understood, or unknown with a right checksum
    qint64 unknown = 0;
    qint64 damaged = 0;
    qint64 damagedOfKnownType = 0;
    qint64 noiseBytes = 0;

    bool hasReceiverData() const { return good > 0 || damagedOfKnownType > 0; }
};

// Whether the packet shows that the line is read rightly.
bool isGood(const Packet &packet);

// Turns the bytes of one receiver into packets and state. Files, ports and simulators all take
// this path.
class Decoder
{
public:
    // With no family, all protocols are read.
    explicit Decoder(const Family *family, Direction direction = Direction::Report);

    // The sink gets each packet after the state has taken it in.
    void setPacketSink(Splitter::Sink sink) { m_sink = std::move(sink); }
    void feed(ByteView bytes);
    // Gives up waiting for the rest of a packet.
    void flush();
    // Also ends the last epoch.
    void finish();
    // Drops all that was learnt of the receiver, but not the counts.
    void forgetReceiver();
    // For a packet that did not come through feed(): one that was sent.
    void interpret(const Packet &packet);

    StateBuilder &state() { return m_state; }
    const StateBuilder &state() const { return m_state; }
    PacketCounts counts() const;
    bool isHoldingBytes() const { return m_splitter.isHoldingBytes(); }
    // The family whose own framing carried the most good packets; null if there were none.
    const Family *mainFamily() const;

private:
    struct Reader
    {
        const Family *family;
        std::unique_ptr<Interpreter> interpreter;
        qint64 packets = 0;
    };

    void take(const Packet &packet);

    Splitter m_splitter;
    Splitter::Sink m_sink;
    StateBuilder m_state;
    std::vector<Reader> m_readers;
    PacketCounts m_counts;
};

} // namespace Binnacle
