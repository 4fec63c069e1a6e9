#include "core/analysis/series.h"

#include <span>

namespace Binnacle {

Duration Series::endOfPointAt(Duration elapsed) const
{
    return Duration((elapsed.count() | (m_width.count() - 1)) + 1);
}

void Series::addPoint(Duration elapsed, double value)
{
    // A list that is left to grow takes up to twice the memory, and another amount after each copy.
    if (m_points.isEmpty())
        m_points.reserve(m_capacity + 1);
    m_points.append({elapsed, value, value, value, 1, m_isInterrupted, elapsed});
    while (m_points.size() > m_capacity)
        halve();
    m_endOfLastPoint = endOfPointAt(elapsed);
}

void Series::halve()
{
    m_width *= 2;
    Point *last = m_points.data();
    for (const Point &point : std::span(last + 1, last + m_points.size())) {
        if (point.elapsed < endOfPointAt(last->elapsed))
            last->merge(point);
        else
            *++last = point;
    }
    m_points.resize(last + 1 - m_points.data());
}

QList<Series::Point> Series::pointsBetween(Duration from, Duration to, int columns) const
{
    auto first = std::ranges::lower_bound(m_points, from, {}, &Point::elapsed);
    auto end = std::ranges::upper_bound(m_points, to, {}, &Point::elapsed);
    first -= first != m_points.begin() ? 1 : 0;
    end += end != m_points.end() ? 1 : 0;
    const Duration width = std::max(Duration(1), (to - from) / std::max(columns, 1));
    QList<Point> points;
    for (; first < end; ++first) {
        if (points.isEmpty() || points.last().elapsed / width != first->elapsed / width)
            points << *first;
        else
            points.last().merge(*first);
    }
    return points;
}

std::optional<Series::Point> Series::pointAt(Duration elapsed) const
{
    const auto next = std::ranges::upper_bound(m_points, elapsed, {}, &Point::elapsed);
    if (next == m_points.begin())
        return std::nullopt;
    const Point &point = *std::prev(next);
    const bool isLastOfRun = next == m_points.end() || next->followsBreak;
    return isLastOfRun && elapsed >= point.last + std::max(Duration(1), m_step)
               ? std::nullopt
               : std::optional(point);
}

std::optional<Series::Point> Series::readingAt(Duration elapsed) const
{
    const std::optional<Point> point = pointAt(elapsed);
    if (!point || elapsed < m_last)
        return point;
    return Point{m_last, m_lastValue, m_lastValue, m_lastValue, 1, false, m_last};
}

} // namespace Binnacle
