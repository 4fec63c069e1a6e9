#pragma once

#include "core/geodesy/coordinates.h"
#include "core/protocols/rtcm2/rtcm2messages.h"
#include "core/wire/linesettings.h"

#include <map>

namespace Binnacle {

struct SatelliteCorrection
{
    Rtcm2::Correction correction;
    std::optional<double> udre; // metres, at most; empty for the class that has no upper bound
    Duration age; // since it arrived
};

// What is known of the station that sent the last message.
struct ReferenceStation
{
    int id = 0;
    int health = 0;
    std::optional<Geodetic> position{};
    QString text{}; // its last special message
    std::optional<Duration> age{}; // since its last corrections arrived
    std::vector<SatelliteCorrection> satellites{}; // ordered by id

    QString healthTitle() const;
};

// Of messages.
struct CorrectionCounts
{
    qint64 received = 0;
    qint64 damaged = 0;
    qint64 forwarded = 0;
    qint64 dropped = 0; // because they could not go out in time
};

// All that is known of a relay at one moment. A value, so it can cross threads.
struct CorrectionStatus
{
    enum class Phase { Stopped, Connecting, Waiting, Receiving, Reconnecting, Failed };

    Phase phase = Phase::Stopped;
    QString problem{}; // what is wrong and what to do about it; empty if nothing is
    QString route{}; // how they are forwarded: "Zodiac 1351"
    CorrectionCounts counts{};
    std::optional<ReferenceStation> station{};

    bool isActive() const { return phase != Phase::Stopped && phase != Phase::Failed; }
    // A word or two.
    QString title() const;
};

// Gathers a station's messages into what is current. It reads no clock.
class StationTracker
{
public:
    // A satellite that has had no correction for this long is no longer listed.
    static constexpr Duration Memory{120000};

    void take(const Rtcm2::Frame &frame, Instant now);
    std::optional<ReferenceStation> station(Instant now) const;

private:
    struct Arrival
    {
        Rtcm2::Correction correction;
        int health = 0;
        Instant time{0};
    };

    std::optional<ReferenceStation> m_station;
    std::map<SatelliteId, Arrival> m_arrivals;
};

// Whether the receiver says that it corrects this satellite; empty if it does not say.
std::optional<bool> isCorrectedIn(const std::vector<Satellite> &satellites, const SatelliteId &id);

} // namespace Binnacle
