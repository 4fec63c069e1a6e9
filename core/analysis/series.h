#pragma once

#include "core/wire/linesettings.h"

#include <QList>

namespace Binnacle {

// A quantity over time, in bounded memory. When it is full, neighbouring values merge, and their
// least, mean and most remain.
class Series
{
public:
    struct Point
    {
        Duration elapsed; // of the first value in it
        double least;
        double most;
        double sum;
        int count;
        bool followsBreak;

        double mean() const { return sum / count; }
    };

    static constexpr qsizetype UsualCapacity = 8192;

    explicit Series(qsizetype capacity = UsualCapacity)
        : m_capacity(capacity)
    {}

    // Times must not go back. What is empty or not finite is left out.
    void add(Duration elapsed, std::optional<double> value);
    // No line joins the next value to the last.
    void interrupt() { m_isInterrupted = true; }

    const QList<Point> &points() const { return m_points; }
    // At most about `columns` points, with one more on each side.
    QList<Point> pointsBetween(Duration from, Duration to, int columns) const;
    // The last point that is not later, unless the series had broken off by then.
    std::optional<Point> pointAt(Duration elapsed) const;

private:
    qsizetype m_capacity;
    QList<Point> m_points;
    Duration m_width{1};
    Duration m_step{0};
    Duration m_last{0};
    Duration m_endOfLastPoint{0};
    bool m_isInterrupted = false;
};

} // namespace Binnacle
