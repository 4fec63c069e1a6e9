#include "core/analysis/history.h"

namespace Binnacle {

using namespace std::chrono_literals;

LogCursor::Watcher History::watcher(const LogCursor &cursor)
{
    return {.tick =
                [this, &cursor](const Tick &tick) {
                    const Health &health = cursor.decoder().state().health();
                    axis.add(tick);
                    events.addTick(tick, health, cursor.decoder().counts().damaged);
                    if (tick.followsGap)
                        std::ranges::for_each(m_series, &Series::interrupt);
                    if (health.timing
                        && std::exchange(m_timingNumber, health.timing->number)
                               != health.timing->number)
                        addTiming(tick, *health.timing);
                },
            .epoch =
                [this](const Tick &tick, const Fix &fix, const std::vector<Satellite> &satellites) {
                    addFix(tick, fix);
                    addSky(tick, satellites);
                },
            .other = [this, &cursor](
                         const Traffic &traffic) { events.addTraffic(traffic, cursor.packets()); }};
}

void History::forgetStatistics()
{
    sky = {};
    positions = {};
    pulseStability = oscillatorStability = {};
}

void History::add(Quantity quantity, Duration elapsed, std::optional<double> value)
{
    m_series.at(static_cast<std::size_t>(quantity)).add(elapsed, value);
}

void History::addFix(const Tick &tick, const Fix &fix)
{
    for (const auto &[quantity, value] : {std::pair(Quantity::Pdop, fix.dop.position),
                                          {Quantity::Hdop, fix.dop.horizontal},
                                          {Quantity::Vdop, fix.dop.vertical},
                                          {Quantity::HeightMsl, fix.heightMsl},
                                          {Quantity::HeightEllipsoid, fix.heightEllipsoid},
                                          {Quantity::Speed, fix.speed},
                                          {Quantity::ClockBias, fix.clockBias},
                                          {Quantity::ClockDrift, fix.clockDrift}}) {
        if (fix.isValid())
            add(quantity, tick.elapsed, value);
        else
            m_series.at(static_cast<std::size_t>(quantity)).interrupt();
    }
    add(Quantity::SatellitesUsed, tick.elapsed, fix.isValid() ? fix.satellitesUsed : 0);
    positions.add(tick.elapsed, fix);
}

void History::addSky(const Tick &tick, const std::vector<Satellite> &satellites)
{
    constexpr qsizetype PointsForEachSatellite = 1024;

    sky.add(tick.elapsed, satellites);
    if (!satellites.empty() || !m_levels.empty())
        add(Quantity::SatellitesTracked, tick.elapsed,
            static_cast<double>(std::ranges::count_if(satellites, &Satellite::isTracked)));
    for (const Satellite &satellite : satellites) {
        if (satellite.isTracked() && m_levels.size() < MostSatellitesRemembered)
            m_levels.try_emplace(satellite.id, PointsForEachSatellite);
    }
    // Both are in the order of their ids.
    auto satellite = satellites.begin();
    for (auto &[id, series] : m_levels) {
        while (satellite != satellites.end() && satellite->id < id)
            ++satellite;
        const bool isListed = satellite != satellites.end() && satellite->id == id;
        const std::optional<double> level = isListed ? satellite->level() : std::nullopt;
        if (!level || tick.followsGap)
            series.interrupt();
        series.add(tick.elapsed, level);
    }
}

void History::addTiming(const Tick &tick, const TimingReport &timing)
{
    add(Quantity::PulseOffset, tick.elapsed, timing.pulseOffset);
    add(Quantity::OscillatorOffset, tick.elapsed, timing.oscillatorOffset);
    add(Quantity::ControlVoltage, tick.elapsed, timing.controlVoltage);
    add(Quantity::Temperature, tick.elapsed, timing.temperature);
    add(Quantity::Holdover, tick.elapsed, timing.holdover);

    const auto step = std::chrono::round<std::chrono::seconds>(
        tick.elapsed - m_lastTimingAt.value_or(tick.elapsed - 1s));
    if (step < 1s)
        return;
    m_lastTimingAt = tick.elapsed;
    // The length of a gap is not to be had from the time elapsed.
    if (tick.followsGap || step > 1min)
        pulseStability.interrupt();
    for (auto missed = std::min<std::chrono::seconds>(step, 1min); missed > 1s; --missed)
        pulseStability.addPhase(std::nullopt);
    pulseStability.addPhase(timing.pulseOffset * 1e-9);
    if (step > 1s)
        oscillatorStability.interrupt();
    oscillatorStability.addFrequency(timing.oscillatorOffset * 1e-9);
}

} // namespace Binnacle
