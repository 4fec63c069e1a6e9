#pragma once

#include "core/wire/packet.h"

#include <deque>
#include <map>

namespace Binnacle {

// The last few different packets of every kind, however old.
class LatestPackets
{
public:
    // Enough for an ephemeris of each satellite.
    static constexpr std::size_t MostOfAKind = 40;

    struct Entry
    {
        quint64 number;
        Direction direction;
        QByteArray frame;
    };

    bool isEmpty() const { return m_byKind.empty(); }
    // Takes only good ones.
    void add(const PacketHeader &packet, ByteView frame);
    // The oldest first.
    std::vector<Entry> inOrder() const;

private:
    // One id can carry almanacs and ephemerides, which differ much in length.
    using Kind = std::pair<const MessageType *, int>;

    std::map<Kind, std::deque<Entry>> m_byKind;
    quint64 m_count = 0;
};

} // namespace Binnacle
