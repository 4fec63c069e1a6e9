#pragma once

#include "core/simulator/simulationoptions.h"
#include "core/simulator/solution.h"

#include <map>
#include <random>

namespace Binnacle {

enum class Start { Hot, Warm, Cold };

// Over how many fixes the position's error is averaged; 1 is no filter.
struct Smoothing
{
    double track = 1;
    double atRest = 1;
    double height = 1;
};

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
    quint32 healthIgnored = 0; // likewise by PRN
    double topSpeed = 1000; // metres per second; above it the tracking loops lose lock
    double searchTime = 1; // as a multiple of the usual
    double correctionLifetime = 0; // seconds; 0 leaves corrections unused
    Smoothing smoothing{};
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
    // With four corrected satellites the fix is differential, and uses no others.
    void takeCorrection(int prn) { m_correctedAt[prn] = m_solution.time; }
    void dropCorrection(int prn) { m_correctedAt.erase(prn); }
    void dropCorrections() { m_correctedAt.clear(); }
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

    void followConstellations();
    void move(GpsTime time);
    void observe(Track &track, GpsTime time);
    void assignChannel(Track &track, GpsTime time);
    void measure(const Track &track, SatelliteInView &view, GpsTime time);
    void applyCorrections();
    void solve(double elapsed);
    Vector3 smoothed(Vector3 error);
    double uniform(double from, double to);

    SimulationOptions m_options;
    TrackingRules m_rules;
    std::mt19937 m_random;
    std::vector<Constellation> m_constellations; // of the tracks
    std::vector<Track> m_tracks;
    Solution m_solution;
    std::optional<GpsTime> m_firstTime;
    std::optional<Start> m_pendingStart;
    Geodetic m_truePosition;
    Vector3 m_trueEcef;
    Vector3 m_trueVelocity; // east, north, up
    Vector3 m_error; // of the position, in sigmas; it wanders slowly
    std::optional<Vector3> m_smoothedError; // metres
    std::map<int, GpsTime> m_correctedAt; // by PRN
};

} // namespace Binnacle
