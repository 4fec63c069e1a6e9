#pragma once

#include <cstddef>

namespace Binnacle {

// What two threads work on at once lies this far apart, or the cores keep taking it from each
// other. Processors fetch their 64-byte lines in pairs.
inline constexpr std::size_t CacheLine = 128;

} // namespace Binnacle
