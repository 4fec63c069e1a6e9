#include "core/model/wordparity.h"

#include <array>
#include <bit>

namespace Binnacle {

namespace {

constexpr std::uint32_t DataMask = 0xFFFFFF;

// The bits that each parity bit sums: the two of the lead-in, then the 24 of the data.
constexpr std::array<std::uint32_t, 6> ParityMasks{0x2EC7CD2, 0x1763E69, 0x2BB1F34,
                                                   0x15D8F9A, 0x1AEC7CD, 0x22DEA27};

// After a word that ends in 1, the data is sent inverted.
std::uint32_t inversionAfter(unsigned leadIn)
{
    return (leadIn & 1) != 0 ? DataMask : 0;
}

} // namespace

std::uint32_t withParity(std::uint32_t data, unsigned leadIn)
{
    std::uint32_t word = data ^ inversionAfter(leadIn);
    for (const std::uint32_t mask : ParityMasks)
        word = word << 1 | static_cast<unsigned>(std::popcount((leadIn << 24 | data) & mask) & 1);
    return word;
}

std::optional<std::uint32_t> checkedData(std::uint32_t word, unsigned leadIn)
{
    const std::uint32_t data = word >> 6 ^ inversionAfter(leadIn);
    return withParity(data, leadIn) == word ? std::optional(data) : std::nullopt;
}

} // namespace Binnacle
