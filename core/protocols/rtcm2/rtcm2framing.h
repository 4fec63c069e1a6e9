#pragma once

#include "core/base/bytes.h"
#include "core/protocols/rtcm2/rtcm2messages.h"

// A message is two header words and up to 31 more. A word is 24 bits and the 6 parity bits of
// the GPS signal. Each byte carries six bits, the earliest lowest, below the mark 01.
namespace Binnacle::Rtcm2 {

// Finds messages at any bit of a stream, in any chunking. Bytes without the mark are passed over.
class StreamDecoder
{
public:
    std::vector<Frame> feed(ByteView bytes);
    // How often a message was due and failed its parity.
    qint64 damagedCount() const { return m_damaged; }

private:
    enum class Verdict { Good, Bad, Incomplete };

    std::uint32_t bitsAt(std::size_t at, std::size_t count) const;
    std::optional<std::uint32_t> wordAt(std::size_t at) const;
    std::optional<std::uint32_t> firstWord(unsigned &leadIn) const;
    Verdict read(Frame &frame) const;

    std::vector<std::uint8_t> m_bits{0, 0}; // one to a byte
    std::size_t m_at = 2; // the two before it are kept for the parity
    bool m_isAtBoundary = true; // of the stream, or of a good message
    std::optional<int> m_station;
    qint64 m_damaged = 0;
};

// Makes one unbroken stream of any messages. Given all those of a decoded stream, it gives back
// the same bytes.
class StreamEncoder
{
public:
    QByteArray encode(const Frame &frame);

private:
    std::optional<unsigned> m_lastBits;
};

} // namespace Binnacle::Rtcm2
