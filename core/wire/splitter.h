#pragma once

#include "core/wire/checksums.h"
#include "core/wire/messagepool.h"
#include "core/wire/packet.h"

#include <functional>
#include <unordered_map>

namespace Binnacle {

// Cuts a stream into the packets of all protocols in a catalog. Every byte ends up in exactly one
// packet or run of noise, and the result does not depend on how the stream is chunked.
class Splitter
{
public:
    using Sink = std::function<void(const Packet &)>;

    static constexpr std::size_t LongestNoiseRun = 256;

    Splitter(const Catalog &catalog, Direction direction);
    Splitter(const Splitter &other);
    Splitter &operator=(Splitter &&other) = default;

    // The sink must not feed or flush this splitter.
    void feed(ByteView bytes, const Sink &sink);
    // Hands out what is held back, at the end of the stream or in a pause too long for any frame.
    void flush(const Sink &sink);
    // Likewise, where the reader broke the stream off. What that cut short is not the sender's
    // fault, so it comes out as noise rather than as a damaged packet.
    void flushAfterStop(const Sink &sink);
    // Lets packets that are only of the sky pass on their checksum, with no message.
    void setSkippingSky(bool isSkipping) { m_isSkippingSky = isSkipping; }
    // Ignored, a wrong one counts as right where the packet is known and decodes.
    void setChecksums(Checksums checksums) { m_checksums = checksums; }

    // For a sink that keeps its packets' messages.
    MessagePool &messages() { return m_messages; }
    const Catalog &catalog() const { return *m_catalog; }
    ByteView held() const { return m_buffer; }
    bool isHoldingBytes() const { return !m_buffer.empty(); }
    // Of those, the bytes that are already known to be noise.
    std::size_t heldNoise() const { return m_noise; }

private:
    enum class Scan { Nothing, NeedMore, Found };

    void split(bool atEnd, const Sink &sink);
    Scan scan(std::size_t position, bool atEnd, Packet &packet);
    Scan cutAtNextGoodFrame(std::size_t position, bool atEnd, Packet &packet);
    Scan takeDespiteChecksum(FrameMatch match, std::size_t position, bool atEnd, Packet &packet);
    Scan standsOutFromNoise(const Framing *framing, const FrameMatch &match, std::size_t position,
                            bool atEnd);
    FrameMatch matchAt(const Framing *framing, std::size_t position, bool atEnd);
    void classify(const FrameMatch &match, Packet &packet);
    Packet joined(Packet packet);

    const Catalog *m_catalog;
    Direction m_direction;
    const Framing *m_framingInUse;
    std::vector<std::uint8_t> m_buffer;
    std::vector<std::uint8_t> m_scratch;
    MessagePool m_messages; // a copy starts with none
    std::unordered_map<const MessageType *, std::unique_ptr<Joiner>> m_joiners;
    bool m_isSkippingSky = false;
    Checksums m_checksums = Checksums::Checked;
    std::size_t m_noise = 0; // bytes at the start of the buffer that are known to be noise
    qint64 m_offset = 0; // of the start of the buffer
};

// The packets of a whole stream.
void splitAll(const Catalog &catalog, Direction direction, ByteView bytes,
              const Splitter::Sink &sink);
std::vector<StoredPacket> splitAll(const Catalog &catalog, Direction direction,
                                   const QByteArray &bytes);

} // namespace Binnacle
