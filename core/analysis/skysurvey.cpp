#include "core/analysis/skysurvey.h"

#include <cmath>

namespace Binnacle {

namespace {

using Trail = QList<SkySurvey::TrailPoint>;

bool isNearEnd(const Trail &trail, const SkySurvey::TrailPoint &point)
{
    constexpr float Step = 1.5F;
    return !trail.isEmpty() && std::abs(trail.last().azimuth - point.azimuth) < Step
           && std::abs(trail.last().elevation - point.elevation) < Step;
}

void extend(Trail &trail, const SkySurvey::TrailPoint &point)
{
    trail.reserve(SkySurvey::MostTrailPoints);
    // Taking from the front would make the list move to a larger block.
    if (trail.size() == SkySurvey::MostTrailPoints)
        trail.erase(std::shift_left(trail.begin(), trail.end(), 1), trail.end());
    trail.append(point);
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
        forgetLevels();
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
            const TrailPoint point{elapsed, static_cast<float>(satellite.azimuth),
                                   static_cast<float>(satellite.elevation), satellite.isTracked};
            if (!isNearEnd(trail->second, point))
                extend(trail->second, point);
            ++trail;
        }
    }
}

void SkySurvey::append(const SkySurvey &later)
{
    const auto addCells = [](QList<Cell> &cells, const QList<Cell> &more) {
        cells.resize(more.size());
        for (qsizetype i = 0; i < more.size(); ++i)
            cells[i].merge(more[i]);
    };
    if (!later.isEmpty()) {
        m_unit = later.m_unit;
        addCells(m_cells, later.m_cells);
        addCells(m_byElevation, later.m_byElevation);
    }
    auto trail = m_trails.begin();
    for (const auto &[id, points] : later.m_trails) {
        if (!moveTo(
                id, m_trails, trail, [](const Trail &) {}, [] { return Trail(); }))
            continue;
        for (const TrailPoint &point : points) {
            if (!isNearEnd(trail->second, point))
                extend(trail->second, point);
        }
    }
}

qsizetype SkySurvey::squeeze()
{
    qsizetype bytes = (m_cells.size() + m_byElevation.size()) * qsizetype{sizeof(Cell)};
    for (auto &[id, trail] : m_trails) {
        trail.squeeze();
        bytes += trail.size() * qsizetype{sizeof(TrailPoint)};
    }
    return bytes;
}

} // namespace Binnacle
