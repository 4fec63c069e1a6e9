#include "core/wire/bits.h"

#include <algorithm>

namespace Binnacle {

std::uint64_t readBits(ByteView bytes, std::size_t first, int count)
{
    std::uint64_t value = 0;
    while (count > 0) {
        const int leftInByte = 8 - static_cast<int>(first % 8);
        const int taken = std::min(count, leftInByte);
        const std::uint64_t byte = bytes[first / 8];
        value = value << taken | (byte >> (leftInByte - taken) & allOnes(taken));
        first += static_cast<std::size_t>(taken);
        count -= taken;
    }
    return value;
}

void writeBits(QByteArray &bytes, std::size_t first, int count, std::uint64_t value)
{
    for (std::size_t bit = first; count > 0; ++bit) {
        const auto byte = static_cast<qsizetype>(bit / 8);
        if (byte >= bytes.size())
            bytes.resize(byte + 1, '\0');
        --count;
        if ((value >> count & 1) != 0)
            bytes[byte] = static_cast<char>(bytes.at(byte) | 0x80 >> bit % 8);
    }
}

} // namespace Binnacle
