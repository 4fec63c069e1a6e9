#include "core/analysis/series.h"

#include <cmath>

namespace Binnacle {

namespace {

void merge(Series::Point &into, const Series::Point &point)
{
    into.least = std::min(into.least, point.least);
    into.most = std::max(into.most, point.most);
    into.sum += point.sum;
    into.count += point.count;
}

// A break inside one point's time would not show, and is dropped.
void append(QList<Series::Point> &points, const Series::Point &point, Duration width)
{
    if (points.isEmpty() || points.last().elapsed / width != point.elapsed / width)
        points << point;
    else
        merge(points.last(), point);
}

} // namespace

void Series::add(Duration elapsed, std::optional<double> value)
{
    if (!value || !std::isfinite(*value))
        return;
    if (!m_isInterrupted && !m_points.isEmpty())
        m_step = elapsed - m_last;
    m_last = elapsed;
    // Most values of a long series join the last point, which this finds with no division.
    if (!m_points.isEmpty() && elapsed < m_endOfLastPoint) {
        merge(m_points.last(), {elapsed, *value, *value, *value, 1, false});
        m_isInterrupted = false;
        return;
    }
    append(m_points, {elapsed, *value, *value, *value, 1, std::exchange(m_isInterrupted, false)},
           m_width);
    while (m_points.size() > m_capacity) {
        m_width *= 2;
        const QList<Point> fine = std::exchange(m_points, {});
        for (const Point &point : fine)
            append(m_points, point, m_width);
    }
    m_endOfLastPoint = (elapsed / m_width + 1) * m_width;
}

QList<Series::Point> Series::pointsBetween(Duration from, Duration to, int columns) const
{
    auto first = std::ranges::lower_bound(m_points, from, {}, &Point::elapsed);
    auto end = std::ranges::upper_bound(m_points, to, {}, &Point::elapsed);
    first -= first != m_points.begin() ? 1 : 0;
    end += end != m_points.end() ? 1 : 0;
    const Duration width = std::max(Duration(1), (to - from) / std::max(columns, 1));
    QList<Point> points;
    for (; first < end; ++first)
        append(points, *first, width);
    return points;
}

std::optional<Series::Point> Series::pointAt(Duration elapsed) const
{
    const auto next = std::ranges::upper_bound(m_points, elapsed, {}, &Point::elapsed);
    if (next == m_points.begin())
        return std::nullopt;
    const Point &point = *std::prev(next);
    const bool isLastOfRun = next == m_points.end() || next->followsBreak;
    return isLastOfRun && elapsed >= point.elapsed + std::max(m_width, m_step)
               ? std::nullopt
               : std::optional(point);
}

} // namespace Binnacle
