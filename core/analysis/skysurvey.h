#pragma once

#include "core/analysis/bysatellite.h"
#include "core/model/sighting.h"
#include "core/wire/linesettings.h"

#include <QList>

#include <span>

namespace Binnacle {

// Where in the sky satellites have been, and how well they were heard there.
class SkySurvey
{
public:
    struct Cell
    {
        qint64 heard = 0;
        qint64 unheard = 0; // in view and not tracked
        double sum = 0;
        double squares = 0;

        void merge(const Cell &other);
        std::optional<double> mean() const;
        double deviation() const;
        bool isMostlyUnheard() const { return unheard > heard; }
    };

    struct TrailPoint
    {
        Duration elapsed;
        float azimuth;
        float elevation;
        bool isTracked;
    };

    using Trails = BySatellite<QList<TrailPoint>>;

    static constexpr int CellDegrees = 5;
    static constexpr int Sectors = 360 / CellDegrees;
    static constexpr int Rings = 90 / CellDegrees;
    static constexpr qsizetype MostTrailPoints = 1200;

    // In the order of their ids.
    void add(Duration elapsed, std::span<const Sighting> satellites);

    // What came next, with its levels in the same unit.
    void append(const SkySurvey &later);
    // The trails stay.
    void forgetLevels() { m_cells = m_byElevation = {}; }
    // Frees the room for longer trails. Returns the bytes that remain.
    qsizetype squeeze();

    bool isEmpty() const { return m_cells.isEmpty(); }
    LevelUnit unit() const { return m_unit; }
    // Sectors count from north to east, and rings from the horizon up.
    Cell cell(int sector, int ring) const { return m_cells.value(sector * Rings + ring); }
    // For a whole degree from 0 to 89.
    Cell atElevation(int degrees) const { return m_byElevation.value(degrees); }
    const Trails &trails() const { return m_trails; }

private:
    LevelUnit m_unit = LevelUnit::DbHz;
    QList<Cell> m_cells;
    QList<Cell> m_byElevation;
    Trails m_trails;
};

} // namespace Binnacle
