#include "core/wire/messagepool.h"

namespace Binnacle {

void MessagePool::release()
{
    // A stream that goes through type after type must not leave many of each behind.
    constexpr std::size_t MostIdle = 8192;
    std::size_t idle = 0;
    for (auto &[messages, kept] : m_byType)
        idle += messages.size() - std::exchange(kept, 0);
    if (idle > MostIdle)
        m_byType.clear();
}

} // namespace Binnacle
