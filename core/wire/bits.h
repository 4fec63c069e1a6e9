#pragma once

#include "core/base/bytes.h"

// A stream of bits starts at the most significant bit of its first byte. Counts are 0 to 64.
namespace Binnacle {

constexpr std::uint64_t allOnes(int count)
{
    return count >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << count) - 1;
}

// The number whose two's complement is the lowest `count` bits.
constexpr std::int64_t signExtended(std::uint64_t bits, int count)
{
    return count == 0 ? 0 : static_cast<std::int64_t>(bits << (64 - count)) >> (64 - count);
}

// Likewise, if the first of those bits is the sign and the others are the magnitude.
constexpr std::int64_t fromSignAndMagnitude(std::uint64_t bits, int count)
{
    const auto magnitude = static_cast<std::int64_t>(bits & allOnes(count) >> 1);
    return signExtended(bits, count) < 0 ? -magnitude : magnitude;
}

// Packed fields share a byte, but not with a field of whole bytes that has come since the last.
constexpr std::size_t nextPackedBit(std::size_t endOfBits, std::size_t bytesUsed)
{
    return (endOfBits + 7) / 8 == bytesUsed ? endOfBits : 8 * bytesUsed;
}

// The bits have to lie inside `bytes`.
std::uint64_t readBits(ByteView bytes, std::size_t first, int count);

// Puts the lowest `count` bits of `value` where `bytes` has zeros, and lengthens it as needed.
void writeBits(QByteArray &bytes, std::size_t first, int count, std::uint64_t value);

} // namespace Binnacle
