#include "core/logs/recording/orbitpackets.h"

#include "core/model/almanac.h"
#include "core/model/gnssorbit.h"
#include "core/model/measurement.h"

namespace Binnacle {

void OrbitPackets::listenTo(StateBuilder &state)
{
    state.setMeasurementSink([this](const Measurement &measurement) {
        if (const auto *orbit = measurement.as<BroadcastOrbit>())
            m_brought.emplace_back(Data::Ephemeris,
                                   SatelliteId{Constellation::Gps, orbit->set.prn});
        else if (measurement.as<IonosphereModel>() != nullptr)
            m_brought.emplace_back(Data::Ionosphere, SatelliteId());
        else if (measurement.as<UtcModel>() != nullptr)
            m_brought.emplace_back(Data::Utc, SatelliteId());
    });
    state.setOrbitSink([this](const GnssOrbit &orbit) {
        m_brought.emplace_back(Data::OtherEphemeris, orbit.satellite());
    });
}

void OrbitPackets::noteAlmanac(const std::shared_ptr<const Almanac> &almanac)
{
    const std::shared_ptr<const Almanac> old = std::exchange(m_almanac, almanac);
    if (!almanac || old == almanac)
        return;
    for (const auto &[prn, orbit] : almanac->orbits) {
        const bool isKnown = old && old->orbits.contains(prn)
                             && old->orbits.at(prn).toe == orbit.toe
                             && old->orbits.at(prn).m0 == orbit.m0;
        if (!isKnown)
            m_brought.emplace_back(Data::Almanac, SatelliteId{Constellation::Gps, prn});
    }
}

void OrbitPackets::add(const Packet &packet, const StateBuilder &state)
{
    // Three subframes from each of twenty satellites.
    constexpr std::size_t MostSubframes = 60;
    constexpr std::size_t MostPages = 4;
    constexpr std::size_t ShortestEphemeris = 72;

    if (packet.direction != Direction::Report || packet.status != PacketStatus::Ok)
        return;
    std::deque<Numbered> &recent = m_recent[packet.type];
    recent.emplace_back(m_count++, toByteArray(packet.frame));
    if (recent.size() > MostSubframes)
        recent.pop_front();
    noteAlmanac(state.reported().almanac);

    for (const Key &key : std::exchange(m_brought, {})) {
        std::size_t count = packet.record.type != nullptr ? MostPages : 1;
        if (packet.frame.size() < ShortestEphemeris
            && (key.first == Data::Ephemeris || key.first == Data::OtherEphemeris))
            count = MostSubframes;
        m_kept[key].assign(recent.end() - static_cast<qsizetype>(std::min(count, recent.size())),
                           recent.end());
    }
}

void OrbitPackets::clear()
{
    m_recent.clear();
    m_kept.clear();
}

std::vector<QByteArray> OrbitPackets::frames() const
{
    std::map<quint64, QByteArray> byNumber;
    for (const auto &[key, packets] : m_kept)
        byNumber.insert(packets.begin(), packets.end());
    std::vector<QByteArray> all;
    for (const auto &[number, frame] : byNumber)
        all.push_back(frame);
    return all;
}

} // namespace Binnacle
