#include "core/analysis/skysurvey.h"

#include "core/wire/inlining.h"

#include <cmath>

namespace Binnacle {

namespace {

void extendTrail(QList<SkySurvey::TrailPoint> &trail, const SkySurvey::TrailPoint &point)
{
    constexpr float Step = 1.5F;
    if (!trail.isEmpty() && std::abs(trail.constLast().azimuth - point.azimuth) < Step
        && std::abs(trail.constLast().elevation - point.elevation) < Step)
        return;
    trail.reserve(SkySurvey::MostTrailPoints);
    // Taking from the front would make the list move to a larger block.
    if (trail.size() == SkySurvey::MostTrailPoints)
        trail.erase(std::shift_left(trail.begin(), trail.end(), 1), trail.end());
    trail << point;
}

} // namespace

void SkySurvey::Cell::add(const Sighting &satellite)
{
    ++(satellite.isTracked ? heard : unheard);
    sum += satellite.level;
    squares += satellite.level * satellite.level;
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

BINNACLE_HOT void SkySurvey::add(Duration elapsed, std::span<const Sighting> satellites)
{
    // A receiver that hears nothing at all is starting or unplugged, not obstructed.
    const auto tracked = std::ranges::find_if(satellites, &Sighting::isTracked);
    if (tracked == satellites.end())
        return;
    // Levels in two units must not be averaged.
    if (std::exchange(m_unit, tracked->unit) != tracked->unit)
        m_cells = m_byElevation = {};
    auto trail = m_trails.begin();
    for (const Sighting &satellite : satellites) {
        if (!satellite.isInSky)
            continue;
        if (m_cells.isEmpty()) {
            m_cells.resize(qsizetype{Sectors} * Rings);
            m_byElevation.resize(90);
        }
        const int degree = std::min(static_cast<int>(satellite.elevation), 89);
        const int sector = (static_cast<int>(satellite.azimuth) + 360) % 360 / CellDegrees;
        m_cells[sector * Rings + degree / CellDegrees].add(satellite);
        m_byElevation[degree].add(satellite);
        // Both are in the order of their ids.
        while (trail != m_trails.end() && trail->first < satellite.id)
            ++trail;
        if (trail == m_trails.end() || trail->first != satellite.id) {
            if (m_trails.size() >= MostSatellitesRemembered)
                continue;
            trail = m_trails.try_emplace(trail, satellite.id);
        }
        extendTrail(trail->second, {elapsed, static_cast<float>(satellite.azimuth),
                                    static_cast<float>(satellite.elevation), satellite.isTracked});
    }
}

} // namespace Binnacle
