#include "core/analysis/history.h"

#include "core/model/place.h"

namespace Binnacle {

using namespace std::chrono_literals;

LogCursor::Watcher History::watcher(const LogCursor &cursor)
{
    return {.packet = std::bind_front(&EventLog::addPacket, &events),
            .tick =
                [this, &cursor](const Tick &tick) {
                    const Health &health = cursor.decoder().state().health();
                    events.addTick(tick, health, cursor.decoder().counts().damaged);
                    addTickAndHealth(tick, health);
                },
            .epoch = std::bind_front(&History::addEpoch, this),
            .other = [this, &cursor](
                         const Traffic &traffic) { events.addTraffic(traffic, cursor.packets()); }};
}

void History::addTick(const Tick &tick, const std::optional<TimingReport> &timing)
{
    addTime(tick);
    if (timing)
        addTiming(tick, toTimingStatus(*timing));
}

void History::addTickAndHealth(const Tick &tick, const Health &health)
{
    addTime(tick);
    if (const std::optional<TimingStatus> timing = health.timingStatus())
        addTiming(tick, *timing);
    if (!m_isPart)
        m_timing.add(tick, health);
}

void History::passOver(const Health &health)
{
    if (const std::optional<TimingStatus> timing = health.timingStatus())
        m_timingNumber = timing->number;
    m_timing.passOver(health);
}

void History::addTime(const Tick &tick)
{
    axis.add(tick);
    if (tick.followsGap) {
        std::ranges::for_each(m_series, &Series::interrupt);
        positions.interrupt();
    }
}

void History::addEpoch(const Tick &tick, const Fix &fix, std::span<const Sighting> satellites)
{
    if (fix.datum)
        addFix(tick, inWgs84(fix));
    else
        addFix(tick, fix);
    addSky(tick, satellites);
}

void History::forgetStatistics()
{
    sky = {};
    positions = {};
    pulseStability = oscillatorStability = {};
    m_statisticsStart = axis.length();
}

void History::add(Quantity quantity, Duration elapsed, std::optional<double> value)
{
    m_series[static_cast<std::size_t>(quantity)].add(elapsed, value);
}

void History::interrupt(Quantity quantity)
{
    m_series[static_cast<std::size_t>(quantity)].interrupt();
}

// A change of datum must not look like a move of the antenna.
Fix History::inWgs84(Fix fix)
{
    const Wgs84Place place = Wgs84Place::of(fix);
    if (fix.heightEllipsoid)
        fix.heightEllipsoid = place.position ? place.heightEllipsoid : std::nullopt;
    if (place.position) {
        fix.position = place.position;
        fix.datum.reset();
    }
    return fix;
}

void History::addFix(const Tick &tick, const Fix &fix)
{
    const auto addIfValid = [&](Quantity quantity, const std::optional<double> &value) {
        if (!fix.isValid())
            interrupt(quantity);
        else
            add(quantity, tick.elapsed, value);
    };
    addIfValid(Quantity::Pdop, fix.dop.position);
    addIfValid(Quantity::Hdop, fix.dop.horizontal);
    addIfValid(Quantity::Vdop, fix.dop.vertical);
    addIfValid(Quantity::HeightMsl, fix.heightMsl);
    addIfValid(Quantity::HeightEllipsoid, fix.heightEllipsoid);
    addIfValid(Quantity::Speed, fix.speed);
    addIfValid(Quantity::ClockBias, fix.clockBias);
    addIfValid(Quantity::ClockDrift, fix.clockDrift);
    add(Quantity::SatellitesUsed, tick.elapsed, fix.isValid() ? fix.satellitesUsed : 0);
    positions.add(tick.elapsed, fix);
}

void History::addSky(const Tick &tick, std::span<const Sighting> satellites)
{
    sky.add(tick.elapsed, satellites);
    int tracked = 0;
    auto entry = m_levels.begin();
    for (const Sighting &satellite : satellites) {
        if (!satellite.isTracked)
            continue;
        if (tracked++ == 0 && std::exchange(m_levelUnit, satellite.unit) != satellite.unit) {
            m_levels.clear();
            m_hasUnitChanged = true;
            entry = m_levels.begin();
        }
        if (!moveTo(satellite.id, m_levels, entry, std::mem_fn(&Series::interrupt),
                    [this] { return emptyLevels(); }))
            continue;
        if (tick.followsGap)
            entry->second.interrupt();
        entry->second.add(tick.elapsed, satellite.level);
        ++entry;
    }
    for (; entry != m_levels.end(); ++entry)
        entry->second.interrupt();
    if (!satellites.empty() || !m_levels.empty() || m_hadLevelsBefore)
        add(Quantity::SatellitesTracked, tick.elapsed, tracked);
}

void History::addTiming(const Tick &tick, const TimingStatus &timing)
{
    if (std::exchange(m_timingNumber, timing.number) == timing.number)
        return;
    add(Quantity::PulseOffset, tick.elapsed, timing.pulseOffset);
    add(Quantity::OscillatorOffset, tick.elapsed, timing.oscillatorOffset);
    add(Quantity::ControlVoltage, tick.elapsed, timing.controlVoltage);
    add(Quantity::Temperature, tick.elapsed, timing.temperature);
    add(Quantity::Holdover, tick.elapsed, timing.holdover);
    m_series.back().add(tick.elapsed, timing.sawtooth);
    const Offsets offsets{tick.elapsed, timing.pulseOffset.value_or(NAN),
                          timing.oscillatorOffset.value_or(NAN), tick.followsGap};
    if (m_keptOffsets)
        m_keptOffsets->append(offsets);
    else
        addOffsets(offsets);
}

void History::addOffsets(const Offsets &offsets)
{
    const auto step = std::chrono::round<std::chrono::seconds>(
        offsets.elapsed - m_lastTimingAt.value_or(offsets.elapsed - 1s));
    if (step < 1s)
        return;
    m_lastTimingAt = offsets.elapsed;
    // The length of a gap is not to be had from the time elapsed.
    if (offsets.followsGap || step > 1min)
        pulseStability.interrupt();
    for (auto missed = std::min<std::chrono::seconds>(step, 1min); missed > 1s; --missed)
        pulseStability.addPhase(std::nullopt);
    pulseStability.addPhase(offsets.pulse * 1e-9);
    if (step > 1s)
        oscillatorStability.interrupt();
    oscillatorStability.addFrequency(offsets.oscillator * 1e-9);
}

} // namespace Binnacle
