#pragma once

#include "core/decoding/trafficsplitter.h"
#include "core/protocols/family.h"

namespace Binnacle {

class Registry;

struct PacketCounts
{
    qint64 bytes = 0;
    qint64 good = 0; // understood, or unknown with a right checksum
    qint64 unknown = 0;
    qint64 damaged = 0;
    qint64 damagedOfKnownType = 0;
    qint64 noiseBytes = 0;
    qint64 rightChecksums = 0;
    qint64 wrongChecksums = 0; // in packets of a known type

    // One packet is no log, and stays open to inspection.
    bool hasOnlyWrongChecksums() const
    {
        return rightChecksums == 0 && wrongChecksums > std::max<qint64>(good, 1);
    }
    bool hasReceiverData() const
    {
        return (good > 0 || damagedOfKnownType > 0) && !hasOnlyWrongChecksums();
    }
};

// Whether the packet shows that the line is read rightly.
bool isGood(const Packet &packet);

// Turns the bytes of one receiver into packets and state. Files, ports and simulators all take
// this path.
class Decoder
{
public:
    static constexpr std::chrono::milliseconds LongestPause = TrafficSplitter::LongestPause;

    // With no family, all protocols are read.
    explicit Decoder(const Family *family, Direction direction = Direction::Report);
    // For other protocols and families than those that Binnacle is built with.
    Decoder(const Registry &registry, const Family *family, Direction direction);
    // The copy goes on from the same place, and has the same sinks.
    Decoder(const Decoder &other);

    // The sink gets each packet after the state has taken it in.
    void setPacketSink(Splitter::Sink sink) { m_sink = std::move(sink); }
    void setChecksums(Checksums checksums) { m_splitter.setChecksums(checksums); }
    void feed(ByteView bytes);
    // Gives up waiting for the rest of a packet.
    void flush();
    // Likewise, where the user has stopped the stream: a packet that was cut off counts as no
    // fault.
    void flushAfterStop();
    // Also ends the last epoch.
    void finish();
    // Drops all that was learnt of the receiver, but not the counts.
    void forgetReceiver();
    // One write to the receiver, as commands of `family`, or of any if that is null.
    void feedSent(ByteView bytes, const Family *family);
    // Does with a piece of a log what was done when it happened.
    void play(const Traffic &traffic);

    StateBuilder &state() { return m_state; }
    const StateBuilder &state() const { return m_state; }
    PacketCounts counts() const;
    bool isHoldingBytes() const { return m_splitter.isHoldingBytes(); }
    // The family of the protocol whose framing carried the most good packets; null if there were
    // none.
    const Family *mainFamily() const;

    // For older programs, in core/compat: plays a piece that a copy of splitter() has split. That
    // copy has to be handed back before the decoder is fed in any other way.
    void play(const Traffic &traffic, std::span<const Packet> packets);
    const TrafficSplitter &splitter() const;
    void setSplitter(TrafficSplitter splitter);

private:
    struct Reader
    {
        const Protocol *protocol;
        std::unique_ptr<Interpreter> interpreter;
        qint64 packets = 0; // good ones in its framing
    };

    void beginPiece(const Traffic &traffic);
    void endPiece(const Traffic &traffic);
    void take(const Packet &packet);
    void interpret(const Packet &packet, StateBuilder &state);
    void readEarlierPackets(const QByteArray &bytes, Direction direction);
    const Family *addresseeOf(const QByteArray &sent) const;

    const Registry &m_registry;
    const Family *m_family;
    TrafficSplitter m_splitter;
    Splitter::Sink m_sink;
    StateBuilder m_state;
    std::vector<Reader> m_readers;
    const char *m_lastProtocol = nullptr;
    Interpreter *m_lastReader = nullptr; // of that protocol
    const Framing *m_lastFraming = nullptr;
    Reader *m_lastFramer = nullptr; // the first whose protocol has that framing
    PacketCounts m_counts;
    qint64 m_sentBytes = 0;
    std::optional<qint64> m_lastReceivedAt; // by the host's clock
    bool m_hasHeardReceiver = false; // since the link was opened
};

} // namespace Binnacle
