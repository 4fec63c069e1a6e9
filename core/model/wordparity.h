#pragma once

#include <cstdint>
#include <optional>

// Words of the GPS signal, which RTCM 2 uses too: 24 bits of data, then 6 of parity. `leadIn` is
// the last two bits of the word before.
namespace Binnacle {

std::uint32_t withParity(std::uint32_t data, unsigned leadIn);
// Empty if the parity is wrong. A stream that is inverted as a whole gives the same data.
std::optional<std::uint32_t> checkedData(std::uint32_t word, unsigned leadIn);

} // namespace Binnacle
