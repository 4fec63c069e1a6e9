#pragma once

#include "core/model/statebuilder.h"
#include "core/wire/packet.h"

#include <deque>
#include <map>

namespace Binnacle {

// The packets that brought each satellite's latest almanac and ephemeris. The last few of a kind
// are not enough for that: a receiver that passes on subframes takes minutes for one almanac.
class OrbitPackets
{
public:
    // Takes over the sinks for measurements and orbits. It must not be moved after that.
    void listenTo(StateBuilder &state);
    // After the state has taken it in.
    void add(const Packet &packet, const StateBuilder &state);
    void clear();
    // The oldest first.
    std::vector<QByteArray> frames() const;

private:
    enum class Data { Almanac, Ephemeris, OtherEphemeris, Ionosphere, Utc };
    using Key = std::pair<Data, SatelliteId>;
    using Numbered = std::pair<quint64, QByteArray>;

    void noteAlmanac(const std::shared_ptr<const Almanac> &almanac);

    std::map<const MessageType *, std::deque<Numbered>> m_recent;
    std::map<Key, std::vector<Numbered>> m_kept;
    std::vector<Key> m_brought; // by the packet that is being decoded
    std::shared_ptr<const Almanac> m_almanac;
    quint64 m_count = 0;
};

} // namespace Binnacle
