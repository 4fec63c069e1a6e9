#include "core/analysis/skysurvey.h"

#include <cmath>

namespace Binnacle {

namespace {

using Trail = QList<SkySurvey::TrailPoint>;

bool isNearEnd(const Trail &trail, const Sighting &satellite)
{
    constexpr float Step = 1.5F;
    return !trail.isEmpty()
           && std::abs(trail.last().azimuth - static_cast<float>(satellite.azimuth)) < Step
           && std::abs(trail.last().elevation - static_cast<float>(satellite.elevation)) < Step;
}

void extend(Trail &trail, Duration elapsed, const Sighting &satellite)
{
    trail.reserve(SkySurvey::MostTrailPoints);
    // Taking from the front would make the list move to a larger block.
    if (trail.size() == SkySurvey::MostTrailPoints)
        trail.erase(std::shift_left(trail.begin(), trail.end(), 1), trail.end());
    trail.append({elapsed, static_cast<float>(satellite.azimuth),
                  static_cast<float>(satellite.elevation), satellite.isTracked});
}

} // namespace

void SkySurvey::Cell::merge(const Cell &other)
{
    heard += other.heard;
    unheard += other.unheard;
    sum += other.sum;
    squares += other.squares;
}

std::optional<double> SkySurvey::Cell::mean() const
{
    return heard > 0 ? std::optional(sum / static_cast<double>(heard)) : std::nullopt;
}

double SkySurvey::Cell::deviation() const
{
    const double average = mean().value_or(0);
    return std::sqrt(std::max(0., squares / static_cast<double>(std::max<qint64>(heard, 1))
                                      - average * average));
}

void SkySurvey::add(Duration elapsed, std::span<const Sighting> satellites)
{
    // A receiver that hears nothing at all is starting or unplugged, not obstructed.
    const auto tracked = std::ranges::find_if(satellites, &Sighting::isTracked);
    if (tracked == satellites.end())
        return;
    // Levels in two units must not be averaged.
    if (std::exchange(m_unit, tracked->unit) != tracked->unit)
        m_cells = m_byElevation = {};
    if (m_cells.isEmpty()) {
        if (std::ranges::none_of(satellites, &Sighting::isInSky))
            return;
        m_cells.resize(qsizetype{Sectors} * Rings);
        m_byElevation.resize(90);
    }
    const std::span<Cell> cells(m_cells.data(), qsizetype{Sectors} * Rings);
    const std::span<Cell> byElevation(m_byElevation.data(), 90);
    auto trail = m_trails.begin();
    for (const Sighting &satellite : satellites) {
        if (!satellite.isInSky)
            continue;
        const unsigned degree = std::min(static_cast<unsigned>(satellite.elevation), 89U);
        const unsigned sector = static_cast<unsigned>(satellite.azimuth) / CellDegrees;
        const int heard = satellite.isTracked ? 1 : 0;
        const Cell seen{heard, 1 - heard, satellite.level, satellite.level * satellite.level};
        cells[(sector < Sectors ? sector : 0) * Rings + degree / CellDegrees].merge(seen);
        byElevation[degree].merge(seen);
        if (moveTo(
                satellite.id, m_trails, trail, [](const Trail &) {}, [] { return Trail(); })) {
            if (!isNearEnd(trail->second, satellite))
                extend(trail->second, elapsed, satellite);
            ++trail;
        }
    }
}

} // namespace Binnacle
