#pragma once

#include "core/simulator/simulationoptions.h"
#include "core/simulator/solution.h"

#include <random>

namespace Binnacle {

enum class Start { Hot, Warm, Cold };

// What commands can change about tracking and the fix.
struct TrackingRules
{
    std::vector<Constellation> constellations{Constellation::Gps};
    int channels = 12;
    double elevationMask = 5; // degrees
    double levelMask = 0; // dB-Hz; weaker signals are tracked but not used
    double pdopMask = 50;
    quint32 enabledGps = 0xFFFFFFFF; // bit 0 is PRN 1
    bool canHoldHeight = true; // whether three satellites give a 2D fix
};

// The part of a receiver that all simulated models share: it searches for satellites, collects
// their ephemerides, measures them and works out a noisy fix.
class Navigator
{
public:
    explicit Navigator(const SimulationOptions &options);

    TrackingRules &rules() { return m_rules; }
    const Solution &solution() const { return m_solution; }

    void setFaults(const QList<Fault> &faults) { m_options.faults = faults; }
    void restart(Start start);
    // Times must not run backwards.
    const Solution &advanceTo(GpsTime time);
    // A normally distributed number from the seeded generator.
    double noise(double sigma);

private:
    struct Track
    {
        SatelliteId id;
        std::optional<int> channel{};
        GpsTime lockAt{};
        GpsTime ephemerisAt{};
        double carrierOffset = 0;
    };

    void move(GpsTime time);
    void observe(Track &track, GpsTime time);
    void assignChannel(Track &track, GpsTime time);
    void measure(const Track &track, SatelliteInView &view, GpsTime time);
    void solve(double elapsed);
    double uniform(double from, double to);

    SimulationOptions m_options;
    TrackingRules m_rules;
    std::mt19937 m_random;
    std::vector<Track> m_tracks;
    Solution m_solution;
    std::optional<GpsTime> m_firstTime;
    std::optional<Start> m_pendingStart;
    Geodetic m_truth;
    Vector3 m_truthEcef;
    Vector3 m_truthVelocity; // east, north, up
    Vector3 m_error; // of the position, in sigmas; it wanders slowly
};

} // namespace Binnacle
