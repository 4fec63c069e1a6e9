#pragma once

#include "core/analysis/timespan.h"

#include <QList>

#include <cmath>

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
        Duration last{0}; // the time of the last value in it

        double mean() const { return sum / count; }
        void merge(const Point &other)
        {
            least = std::min(least, other.least);
            most = std::max(most, other.most);
            sum += other.sum;
            count += other.count;
            last = other.last;
        }
    };

    static constexpr qsizetype UsualCapacity = 8192;

    explicit Series(qsizetype capacity = UsualCapacity)
        : m_capacity(capacity)
    {}

    // Times must not go back. What is empty or not finite is left out.
    void add(Duration elapsed, std::optional<double> value)
    {
        if (!value || !std::isfinite(*value))
            return;
        if (!m_isInterrupted)
            m_step = elapsed - m_last;
        m_last = elapsed;
        m_lastValue = *value;
        // Most values of a long series join the last point, where a break would not show.
        if (elapsed < m_endOfLastPoint)
            m_points.last().merge({elapsed, *value, *value, *value, 1, false, elapsed});
        else
            addPoint({elapsed, *value, *value, *value, 1, m_isInterrupted, elapsed});
        m_isInterrupted = false;
    }
    // No line joins the next value to the last.
    void interrupt() { m_isInterrupted = true; }

    const QList<Point> &points() const { return m_points; }
    // At most about `columns` points, with one more on each side.
    QList<Point> pointsBetween(Duration from, Duration to, int columns) const;
    // The last point that is not later, unless the series had broken off by then.
    std::optional<Point> pointAt(Duration elapsed) const;
    // The same, but from the last value on it is that value alone, and no mean.
    std::optional<Point> readingAt(Duration elapsed) const;
    // The time over which values are merged into one point.
    Duration resolution() const { return m_width; }

    // Whether values in the span are merged so far that `columns` points could show more.
    bool isCoarseIn(const TimeSpan &span, int columns) const;
    // For drawing only: within the span it has the points of `detail` instead of its own.
    Series withDetail(const Series &detail, const TimeSpan &span) const;

    // An empty series for the values that follow, which append() can join on.
    Series continuation(qsizetype capacity) const;
    void append(const Series &later);
    bool isInterrupted() const { return m_isInterrupted; }
    // Merges down to so many points, and frees the room for more. Returns the bytes that remain.
    qsizetype squeeze(qsizetype mostPoints);

private:
    void addPoint(const Point &point);
    void halve();
    Duration endOfPointAt(Duration elapsed) const;

    qsizetype m_capacity;
    QList<Point> m_points;
    Duration m_width{1}; // a power of two
    Duration m_step{0};
    Duration m_last{0};
    double m_lastValue = 0;
    Duration m_endOfLastPoint = Duration::min();
    bool m_isInterrupted = true;
};

} // namespace Binnacle
