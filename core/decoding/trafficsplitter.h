#pragma once

#include "core/wire/splitter.h"
#include "core/wire/traffic.h"

#include <chrono>

namespace Binnacle {

// Splits what a log has received. A packet ends at a long pause, at a change of speed, and where
// the link opens or closes.
class TrafficSplitter : public Splitter
{
public:
    // A pause in mid-packet longer than this means that the rest is not coming.
    static constexpr std::chrono::milliseconds LongestPause{2000};

    using Splitter::Splitter;

    void play(const Traffic &traffic, const Sink &sink);

private:
    std::optional<qint64> m_lastReceivedAt;
    int m_baud = 0;
};

} // namespace Binnacle
