#include "core/protocols/tsip1/tsip1sky.h"

#include "core/protocols/tsip1/tsip1signals.h"

namespace Binnacle::Tsip1 {

namespace {

// SBAS and QZSS have not been captured, and may be numbered in either way.
SatelliteId satelliteIdOf(Constellation constellation, int prn)
{
    const SatelliteId shared = SatelliteId::fromSharedNumber(prn);
    const bool mayBeShared =
        constellation == Constellation::Sbas || constellation == Constellation::Qzss;
    return mayBeShared && shared.constellation == constellation ? shared
                                                                : SatelliteId{constellation, prn};
}

} // namespace

void SkyCollector::expect(int signalCount, StateBuilder &state)
{
    m_expected = signalCount;
    if (signalCount > 0)
        return;
    m_satellites.clear();
    publish(state);
}

void SkyCollector::add(const SignalReport &report, StateBuilder &state)
{
    if (report.number <= std::exchange(m_lastNumber, report.number)) {
        if (m_hasNews)
            publish(state);
        m_satellites.clear();
    }
    const auto *signal = std::ranges::find(SignalTypes, report.type, &SignalType::type);
    if (signal != SignalTypes.end() && report.prn > 0) {
        const SatelliteId id = satelliteIdOf(signal->constellation, report.prn);
        auto satellite = std::ranges::lower_bound(m_satellites, id, {}, &Satellite::id);
        if (satellite == m_satellites.end() || satellite->id != id)
            satellite = m_satellites.insert(satellite, {id});
        satellite->setDirection(report.look.azimuth, report.look.elevation);
        // A signal that is still searched for repeats the level of the other band.
        if (report.isAcquired) {
            satellite->setSignalLevel(signal->code, report.level);
            satellite->isUsed = satellite->isUsed || report.isInPosition || report.isInPulse;
        }
    }
    m_hasNews = true;
    if (report.number == m_expected)
        publish(state);
}

void SkyCollector::endSecond(StateBuilder &state)
{
    // On a slow line, a list that was announced may go on in the next second.
    if (m_hasNews && !m_expected)
        publish(state);
    if (!m_hasNews)
        m_expected.reset();
}

void SkyCollector::publish(StateBuilder &state)
{
    state.satellites() = m_satellites;
    m_hasNews = false;
}

} // namespace Binnacle::Tsip1
