#pragma once

#include <cstddef>

namespace Binnacle {

enum class Constellation { Gps, Sbas, Glonass, Galileo, BeiDou, Qzss, NavIC, Other };
inline constexpr std::size_t ConstellationCount =
    static_cast<std::size_t>(Constellation::Other) + 1;

} // namespace Binnacle
