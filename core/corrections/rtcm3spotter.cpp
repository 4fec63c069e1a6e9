#include "core/corrections/rtcm3spotter.h"

#include "core/base/bytes.h"

namespace Binnacle {

namespace {

// Zero over a whole frame, with its own CRC at the end.
std::uint32_t crc24q(ByteView bytes)
{
    std::uint32_t crc = 0;
    for (const std::uint32_t byte : bytes) {
        crc ^= byte << 16;
        for (int bit = 0; bit < 8; ++bit)
            crc = crc << 1 ^ ((crc & 0x800000) != 0 ? 0x1864CFBU : 0U);
    }
    return crc;
}

} // namespace

// A frame is D3, six zero bits, a length of ten bits, the data and three bytes of CRC.
void Rtcm3Spotter::feed(const QByteArray &bytes)
{
    m_unread += bytes;
    ByteView rest = view(m_unread);
    while (rest.size() >= 3) {
        const std::size_t size = readUnsigned(rest.subspan(1, 2), ByteOrder::BigEndian) + 6;
        const bool mayBeFrame = rest[0] == 0xD3 && rest[1] < 4;
        if (mayBeFrame && rest.size() < size)
            break;
        const bool isFrame = mayBeFrame && crc24q(rest.first(size)) == 0;
        m_frames += isFrame ? 1 : 0;
        rest = rest.subspan(isFrame ? size : 1);
    }
    m_unread = toByteArray(rest);
}

} // namespace Binnacle
