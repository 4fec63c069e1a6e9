#pragma once

#include "core/logs/recording/recap.h"

#include <chrono>

namespace Binnacle {

// A link's recent traffic, in memory, for a recording that is started late.
class Backlog
{
public:
    static constexpr std::chrono::milliseconds LongestAge = std::chrono::minutes(10);
    static constexpr qint64 MostBytes = qint64{4} * 1024 * 1024;

    void add(const Traffic &traffic);
    // All that has passed; or the recent part, behind a recap of the rest.
    std::vector<Traffic> contents() const;

private:
    void dropOldest();
    void dropUpToPause();

    std::deque<Traffic> m_recent;
    qint64 m_bytes = 0;
    Recap m_recap;
    std::optional<Traffic> m_droppedOpening;
    std::optional<qint64> m_lastDroppedAt;
};

} // namespace Binnacle
