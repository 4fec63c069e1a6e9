#include "core/simulator/navigator.h"

#include "core/model/orbit.h"
#include "core/simulator/noise.h"
#include "core/simulator/sky.h"
#include "core/wire/field.h"

namespace Binnacle {

namespace {

constexpr double RangeError = 1.2; // metres, one sigma
constexpr double ErrorCorrelationTime = 40; // seconds for which the position error persists
constexpr double CircleRadius = 300;
constexpr double CorrectedRangeError = 0.4;
constexpr double StationarySpeed = 0.5; // metres per second

bool isAmong(SatelliteId id, quint32 prns)
{
    return id.constellation == Constellation::Gps && (prns >> (id.number - 1) & 1) != 0;
}

// A building to the north-west hides some satellites that the almanac says are up.
bool isHidden(LookAngle look)
{
    return look.azimuth > 285 && look.azimuth < 330 && look.elevation < 22;
}

// The troposphere delays a signal by about 2.4 m overhead at sea level.
double troposphericDelay(double elevation, double height)
{
    return 2.4 * std::exp(-std::max(height, 0.) / 8000)
           / std::sin(std::max(elevation, 3.) / DegreesPerRadian);
}

} // namespace

Navigator::Navigator(const SimulationOptions &options)
    : m_options(options)
    , m_random(options.seed)
{
    m_solution.position = options.position;
    m_solution.geoidHeight = geoidHeight(options.position).value_or(0);
    if (options.isColdStart)
        m_pendingStart = Start::Cold;
}

double Navigator::uniform(double from, double to)
{
    return Noise::uniformFrom(m_random, from, to);
}

double Navigator::noise(double sigma)
{
    return Noise::normalFrom(m_random, sigma);
}

void Navigator::restart(Start start)
{
    m_pendingStart = start;
    m_solution.dimensions = 0;
    m_solution.isDifferential = false;
    dropCorrections();
    for (Track &track : m_tracks)
        track.channel.reset();
}

const Solution &Navigator::advanceTo(GpsTime time)
{
    const double elapsed = m_firstTime ? time - m_solution.time : ErrorCorrelationTime;
    if (m_constellations != m_rules.constellations)
        followConstellations();
    move(time);
    m_solution.time = time;
    m_solution.leapSeconds = leapSecondsOn(toUtc(time).date);
    m_solution.clockDrift = 0.2 + noise(0.01);
    m_solution.clockBias = std::fmod(m_solution.clockBias + 0.2 * elapsed, SpeedOfLight / 1000);
    m_solution.satellites.clear();
    for (Track &track : m_tracks)
        observe(track, time);
    applyCorrections();
    solve(elapsed);

    m_pendingStart.reset();
    m_firstTime = m_firstTime.value_or(time);
    return m_solution;
}

void Navigator::followConstellations()
{
    m_constellations = m_rules.constellations;
    const std::vector<Track> old = std::exchange(m_tracks, {});
    for (const Constellation constellation : m_constellations) {
        for (const SatelliteId id : Sky::satellitesOf(constellation)) {
            const auto kept = std::ranges::find(old, id, &Track::id);
            m_tracks.push_back(kept != old.end() ? *kept : Track{id});
        }
    }
}

void Navigator::move(GpsTime time)
{
    const double angle = m_options.speed * (time - m_firstTime.value_or(time)) / CircleRadius;
    const Vector3 offset = Vector3{1 - std::cos(angle), std::sin(angle), 0} * CircleRadius;
    m_trueEcef = toEcef(m_options.position) + enuToEcef(offset, m_options.position);
    m_truePosition = toGeodetic(m_trueEcef);
    m_trueVelocity = Vector3{std::sin(angle), std::cos(angle), 0} * m_options.speed;
}

void Navigator::observe(Track &track, GpsTime time)
{
    const Vector3 position = orbitAt(Sky::ephemerisOf(track.id, time), time).position;
    SatelliteInView view{track.id, lookAngleOf(ecefToEnu(position - m_trueEcef, m_truePosition))};
    view.isAboveMask = view.look.elevation >= std::max(m_rules.elevationMask, 0.);
    view.isHealthy = !m_options.has(Fault::UnhealthySatellites) || track.id.number % 3 != 0;
    // A receiver with few channels does not assign them to hidden satellites.
    const bool isGivenUp = m_rules.channels < TrackingRules().channels && isHidden(view.look);
    if (!view.isAboveMask || isGivenUp || isAmong(track.id, ~m_rules.enabledGps))
        track.channel.reset();
    else if (!track.channel)
        assignChannel(track, time);
    if (view.look.elevation < 0)
        return;

    view.channel = track.channel;
    if (isHidden(view.look) || m_options.has(Fault::Antenna)
        || m_options.speed > m_rules.topSpeed) {
        track.lockAt = time + 2;
        track.ephemerisAt = time + 20;
    }
    if (track.channel && time >= track.lockAt)
        measure(track, view, time);
    m_solution.satellites.push_back(view);
}

void Navigator::assignChannel(Track &track, GpsTime time)
{
    for (int channel = 0; channel < m_rules.channels && !track.channel; ++channel) {
        if (std::ranges::find(m_tracks, channel, &Track::channel) == m_tracks.end())
            track.channel = channel;
    }
    if (!track.channel)
        return;
    track.carrierOffset = uniform(-50, 50);
    if (!m_firstTime && !m_pendingStart) {
        // The simulation opens on a receiver that is already navigating.
        track.lockAt = track.ephemerisAt = time + -60;
        return;
    }

    const Start start = m_pendingStart.value_or(Start::Hot);
    const bool stillHasEphemeris =
        start == Start::Hot && track.ephemerisAt <= time && time - track.ephemerisAt < 4 * 3600;
    // A cold receiver searches blindly; after that, an ephemeris takes 18 to 30 s to come in.
    track.lockAt =
        time + m_rules.searchTime * (start == Start::Cold ? uniform(8, 30) : uniform(1, 4));
    if (!stillHasEphemeris)
        track.ephemerisAt = track.lockAt + uniform(18, 30);
}

void Navigator::measure(const Track &track, SatelliteInView &view, GpsTime time)
{
    view.isTracked = true;
    view.trackedSeconds = time - track.lockAt;
    view.hasEphemeris = time >= track.ephemerisAt;
    const double sine = std::sin(view.look.elevation / DegreesPerRadian);
    view.level = 29 + 20 * std::pow(sine, 0.65) + noise(0.9 - 0.6 * sine);
    view.isUsed = view.hasEphemeris && view.level >= m_rules.levelMask
                  && (view.isHealthy || isAmong(view.id, m_rules.healthIgnored));

    // The receiver stamps the epoch by its own clock, which is ahead by the bias.
    const Ephemeris ephemeris = Sky::ephemerisOf(track.id, time);
    const GpsTime trueTime = time + -m_solution.clockBias / SpeedOfLight;
    const auto rangeAfter = [&](double seconds) {
        const Vector3 receiver = m_trueEcef + enuToEcef(m_trueVelocity, m_truePosition) * seconds;
        const OrbitState orbit = orbitSeenFrom(ephemeris, trueTime + seconds, receiver);
        return (orbit.position - receiver).length() - orbit.clockOffset * SpeedOfLight;
    };
    const double range = rangeAfter(0);
    const double delayed = range + m_solution.clockBias
                           + troposphericDelay(view.look.elevation, m_truePosition.height);
    view.rangeNoise = noise(0.5);
    view.pseudorange = delayed + view.rangeNoise;
    view.carrierRange = delayed + track.carrierOffset + noise(0.002);
    view.rangeRate = (rangeAfter(0.1) - range) / 0.1 + m_solution.clockDrift + noise(0.02);
}

void Navigator::applyCorrections()
{
    std::vector<LookAngle> corrected;
    for (SatelliteInView &view : m_solution.satellites) {
        const auto found = m_correctedAt.find(view.id.number);
        if (found == m_correctedAt.end() || view.id.constellation != Constellation::Gps)
            continue;
        view.correctionAge = m_solution.time - found->second;
        view.isCorrected = view.isTracked && view.correctionAge <= m_rules.correctionLifetime;
        if (view.isCorrected && view.isUsed)
            corrected.push_back(view.look);
    }
    const Dop dop = dopOf(corrected);
    m_solution.isDifferential = dop.vertical && dop.position <= m_rules.pdopMask;
    for (SatelliteInView &view : m_solution.satellites)
        view.isUsed = view.isUsed && (view.isCorrected || !m_solution.isDifferential);
}

// Only the error is filtered, as in a receiver whose filter follows its velocity without lag.
Vector3 Navigator::smoothed(Vector3 error)
{
    const auto [track, atRest, height] = m_rules.smoothing;
    const double level = m_options.speed < StationarySpeed ? std::max(track, atRest) : track;
    const Vector3 old = m_smoothedError.value_or(error);
    return m_smoothedError.emplace(Vector3{std::lerp(old.x, error.x, 1 / level),
                                           std::lerp(old.y, error.y, 1 / level),
                                           std::lerp(old.z, error.z, 1 / height)});
}

void Navigator::solve(double elapsed)
{
    std::vector<LookAngle> used;
    std::vector<LookAngle> aboveMask;
    for (const SatelliteInView &view : m_solution.satellites) {
        if (view.isUsed)
            used.push_back(view.look);
        if (view.isAboveMask)
            aboveMask.push_back(view.look);
    }
    m_solution.bestDop = dopOf(aboveMask);
    const Dop dop = dopOf(used);
    const bool isGoodEnough = dop.position && *dop.position <= m_rules.pdopMask
                              && (dop.vertical || m_rules.canHoldHeight);
    if (!isGoodEnough) {
        m_solution.dimensions = 0;
        m_solution.isDifferential = false;
        m_smoothedError.reset();
        m_solution.dop = {};
        m_solution.velocity = {};
        for (SatelliteInView &view : m_solution.satellites)
            view.isUsed = false;
        return;
    }

    m_solution.dop = dop;
    m_solution.dimensions = dop.vertical ? 3 : 2;
    const double rangeError = m_solution.isDifferential ? CorrectedRangeError : RangeError;
    m_solution.horizontalError = rangeError * dop.horizontal.value_or(0);
    m_solution.verticalError = rangeError * dop.vertical.value_or(10);

    const double memory = std::exp(-elapsed / ErrorCorrelationTime);
    m_error =
        m_error * memory + Vector3{noise(1), noise(1), noise(1)} * std::sqrt(1 - memory * memory);
    const double perAxis = m_solution.horizontalError / std::numbers::sqrt2;
    const Vector3 error{m_error.x * perAxis, m_error.y * perAxis,
                        m_error.z * rangeError * dop.vertical.value_or(0)};
    m_solution.position = toGeodetic(m_trueEcef + enuToEcef(smoothed(error), m_truePosition));
    m_solution.velocity = m_trueVelocity + Vector3{noise(0.02), noise(0.02), noise(0.03)};
}

} // namespace Binnacle
