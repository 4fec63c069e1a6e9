#include "core/corrections/correctionstatus.h"

#include "core/base/tr.h"

#include <array>

namespace Binnacle {

namespace {

std::optional<double> udreLimit(int udre, int health)
{
    constexpr std::array Limits{1., 4., 8.};
    constexpr std::array Scales{1., 0.75, 0.5, 0.3, 0.2, 0.1, 1., 1.};
    if (udre >= std::ssize(Limits))
        return std::nullopt;
    return Limits.at(static_cast<std::size_t>(udre)) * Scales.at(static_cast<std::size_t>(health));
}

} // namespace

QString ReferenceStation::healthTitle() const
{
    if (health == Rtcm2::NotWorking)
        return Tr::tr("not working");
    return health == Rtcm2::NotMonitored ? Tr::tr("not monitored") : Tr::tr("healthy");
}

QString CorrectionStatus::title() const
{
    switch (phase) {
    case Phase::Stopped:
        return Tr::tr("stopped");
    case Phase::Connecting:
        return Tr::tr("connecting");
    case Phase::Waiting:
        return Tr::tr("waiting for corrections");
    case Phase::Receiving:
        return Tr::tr("receiving");
    case Phase::Reconnecting:
        return Tr::tr("reconnecting");
    case Phase::Failed:
        break;
    }
    return Tr::tr("failed");
}

void StationTracker::take(const Rtcm2::Frame &frame, Instant now)
{
    const Rtcm2::Header &header = frame.header;
    if (!m_station || m_station->id != header.station) {
        m_station = ReferenceStation{header.station};
        m_arrivals.clear();
    }
    m_station->health = header.health;

    const Rtcm2::Content content = Rtcm2::contentOf(frame);
    const auto *corrections = std::get_if<Rtcm2::Corrections>(&content);
    if (corrections != nullptr && header.type != Rtcm2::DeltaCorrections) {
        for (const Rtcm2::Correction &each : *corrections)
            m_arrivals[each.satellite] = {each, header.health, now};
    } else if (const auto *position = std::get_if<Rtcm2::StationPosition>(&content)) {
        // A station that has not been surveyed sends zeros.
        const bool isOnEarth = position->ecef.length() > 6e6;
        m_station->position = isOnEarth ? std::optional(toGeodetic(position->ecef)) : std::nullopt;
    } else if (const auto *text = std::get_if<QString>(&content)) {
        m_station->text = text->simplified();
    }
}

std::optional<ReferenceStation> StationTracker::station(Instant now) const
{
    if (!m_station)
        return std::nullopt;
    ReferenceStation station = *m_station;
    for (const auto &[id, arrival] : m_arrivals) {
        const Duration age = now - arrival.time;
        station.age = std::min(age, station.age.value_or(age));
        if (age <= Memory) {
            station.satellites.push_back(
                {arrival.correction, udreLimit(arrival.correction.udre, arrival.health), age});
        }
    }
    return station;
}

std::optional<bool> isCorrectedIn(const std::vector<Satellite> &satellites, const SatelliteId &id)
{
    const auto found = std::ranges::find(satellites, id, &Satellite::id);
    return found != satellites.end() ? found->hasCorrections : std::nullopt;
}

} // namespace Binnacle
