#pragma once

#include "core/logs/recording/latestpackets.h"
#include "core/wire/splitter.h"
#include "core/wire/traffic.h"

namespace Binnacle {

// What a file that begins in mid-connection has to repeat. A receiver tells its datum, options
// and week once or seldom, so the last few packets of every kind are kept, however old.
class Recap
{
public:
    static constexpr std::size_t MostOfAKind = LatestPackets::MostOfAKind;

    Recap();

    void add(const Traffic &traffic);
    // The line's settings and the packets, in their order, all dated `hostTime`.
    std::vector<Traffic> traffic(std::optional<qint64> hostTime) const;

private:
    std::optional<Splitter> m_splitter;
    LatestPackets m_latest;
    QByteArray m_line;
};

// Whether the line was quiet between the two times, as it is between a receiver's epochs. A file
// that begins there begins with a whole one.
bool isPauseBetween(std::optional<qint64> earlier, std::optional<qint64> later);

} // namespace Binnacle
