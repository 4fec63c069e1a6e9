#include "core/protocols/rtcm2/rtcm2framing.h"

#include "core/model/wordparity.h"

#include <array>

namespace Binnacle::Rtcm2 {

namespace {

constexpr std::size_t WordBits = 30;
constexpr std::uint32_t Preamble = 0x66;
constexpr unsigned ByteMark = 0x40;

bool startsMessage(std::optional<std::uint32_t> data)
{
    return data && *data >> 16 == Preamble;
}

int unpacked(std::uint32_t data, int shift, int width)
{
    return static_cast<int>(data >> shift & ((1U << width) - 1));
}

std::uint32_t packed(int value, int shift, int width)
{
    return (static_cast<std::uint32_t>(value) & ((1U << width) - 1)) << shift;
}

} // namespace

std::uint32_t StreamDecoder::bitsAt(std::size_t at, std::size_t count) const
{
    std::uint32_t value = 0;
    for (const std::uint8_t bit : std::span(m_bits).subspan(at, count))
        value = value << 1 | bit;
    return value;
}

std::optional<std::uint32_t> StreamDecoder::wordAt(std::size_t at) const
{
    return checkedData(bitsAt(at, WordBits), bitsAt(at - 2, 2));
}

// The bits before a stream are not known, and some senders start each message afresh.
std::optional<std::uint32_t> StreamDecoder::firstWord(unsigned &leadIn) const
{
    const std::uint32_t word = bitsAt(m_at, WordBits);
    for (unsigned other = 0; other < (m_isAtBoundary ? 4U : 1U); ++other) {
        leadIn = bitsAt(m_at - 2, 2) ^ other;
        if (const auto data = checkedData(word, leadIn); startsMessage(data))
            return data;
    }
    return std::nullopt;
}

StreamDecoder::Verdict StreamDecoder::read(Frame &frame) const
{
    const std::size_t wordsHere = (m_bits.size() - m_at) / WordBits;
    if (wordsHere < 2)
        return Verdict::Incomplete;
    const std::optional<std::uint32_t> first = firstWord(frame.leadIn);
    const std::optional<std::uint32_t> second = first ? wordAt(m_at + WordBits) : std::nullopt;
    if (!second)
        return Verdict::Bad;
    frame.header = {unpacked(*first, 10, 6), unpacked(*first, 0, 10), unpacked(*second, 11, 13),
                    unpacked(*second, 8, 3), unpacked(*second, 0, 3)};
    if (frame.header.zCount >= Header::ZCountsPerHour)
        return Verdict::Bad;

    const std::size_t length = 2 + static_cast<std::size_t>(unpacked(*second, 3, 5));
    for (std::size_t index = 2; index < length; ++index) {
        if (index == wordsHere)
            return Verdict::Incomplete;
        const std::optional<std::uint32_t> data = wordAt(m_at + index * WordBits);
        if (!data)
            return Verdict::Bad;
        frame.words.push_back(*data);
    }
    if (m_isAtBoundary || m_station == frame.header.station)
        return Verdict::Good;
    // One data word in 256 looks like a preamble, and has good parity like all those after it.
    if (wordsHere == length)
        return Verdict::Incomplete;
    return startsMessage(wordAt(m_at + length * WordBits)) ? Verdict::Good : Verdict::Bad;
}

std::vector<Frame> StreamDecoder::feed(ByteView bytes)
{
    for (const std::uint8_t byte : bytes) {
        for (int bit = 0; bit < 6 && (byte & 0xC0U) == ByteMark; ++bit)
            m_bits.push_back((byte >> bit & 1) != 0 ? 1 : 0);
    }
    std::vector<Frame> frames;
    for (;;) {
        Frame frame;
        const Verdict verdict = read(frame);
        if (verdict == Verdict::Incomplete)
            break;
        if (verdict == Verdict::Good) {
            m_at += (2 + frame.words.size()) * WordBits;
            m_station = frame.header.station;
            frames.push_back(std::move(frame));
        } else {
            m_damaged += m_isAtBoundary && m_station ? 1 : 0;
            ++m_at;
        }
        m_isAtBoundary = verdict == Verdict::Good;
    }
    m_bits.erase(m_bits.begin(), m_bits.begin() + static_cast<std::ptrdiff_t>(m_at - 2));
    m_at = 2;
    return frames;
}

QByteArray StreamEncoder::encode(const Frame &frame)
{
    const Header &header = frame.header;
    std::vector<std::uint32_t> words{
        Preamble << 16 | packed(header.type, 10, 6) | packed(header.station, 0, 10),
        packed(header.zCount, 11, 13) | packed(header.sequence, 8, 3)
            | packed(static_cast<int>(frame.words.size()), 3, 5) | packed(header.health, 0, 3)};
    words.insert(words.end(), frame.words.begin(), frame.words.end());

    QByteArray bytes;
    for (const std::uint32_t data : words) {
        const std::uint32_t word = withParity(data, m_lastBits.value_or(frame.leadIn));
        m_lastBits = word & 3;
        for (std::size_t sent = 0; sent < WordBits; sent += 6) {
            unsigned byte = ByteMark;
            for (std::size_t bit = 0; bit < 6; ++bit)
                byte |= (word >> (WordBits - 1 - sent - bit) & 1) << bit;
            bytes += static_cast<char>(byte);
        }
    }
    return bytes;
}

} // namespace Binnacle::Rtcm2
