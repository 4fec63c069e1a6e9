#pragma once

#include "core/wire/splitter.h"
#include "core/wire/traffic.h"

#include <deque>
#include <map>

namespace Binnacle {

// What a file that begins in mid-connection has to repeat. A receiver tells its datum, options
// and week once or seldom, so the last few packets of every kind are kept, however old.
class Recap
{
public:
    // Enough for an ephemeris of each satellite.
    static constexpr std::size_t MostOfAKind = 40;

    Recap();

    void add(const Traffic &traffic);
    // The line's settings and the packets, in their order, all dated `hostTime`.
    std::vector<Traffic> traffic(std::optional<qint64> hostTime) const;

private:
    struct Kept
    {
        quint64 number;
        Direction direction;
        QByteArray frame;
    };

    void keep(const PacketHeader &packet, ByteView frame);

    std::optional<Splitter> m_splitter;
    std::map<std::pair<Direction, const MessageType *>, std::deque<Kept>> m_kept;
    quint64 m_count = 0;
    QByteArray m_line;
};

// Whether the line was quiet between the two times, as it is between a receiver's epochs. A file
// that begins there begins with a whole one.
bool isPauseBetween(std::optional<qint64> earlier, std::optional<qint64> later);

} // namespace Binnacle
