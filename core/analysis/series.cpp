#include "core/analysis/series.h"

#include <span>

namespace Binnacle {

Duration Series::endOfPointAt(Duration elapsed) const
{
    return Duration((elapsed.count() | (m_width.count() - 1)) + 1);
}

void Series::addPoint(const Point &point)
{
    // A list that is left to grow takes up to twice the memory, and another amount after each copy.
    if (m_points.isEmpty())
        m_points.reserve(m_capacity + 1);
    m_points.append(point);
    while (m_points.size() > m_capacity)
        halve();
    m_endOfLastPoint = endOfPointAt(point.elapsed);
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

bool Series::isCoarseIn(const TimeSpan &span, int columns) const
{
    if (m_width <= std::max(Duration(1), span.length() / columns))
        return false;
    return std::any_of(std::ranges::lower_bound(m_points, span.from, {}, &Point::last),
                       std::ranges::upper_bound(m_points, span.to, {}, &Point::elapsed),
                       [](const Point &point) { return point.count > 1; });
}

Series Series::withDetail(const Series &detail, const TimeSpan &span) const
{
    const auto before = std::ranges::lower_bound(m_points, span.from, {}, &Point::last);
    const auto after = std::ranges::upper_bound(m_points, span.to, {}, &Point::elapsed);
    Series joined = after == m_points.end() && !detail.m_points.isEmpty() ? detail : *this;
    joined.m_width = detail.m_width;
    joined.m_points = QList<Point>(m_points.begin(), before) + detail.m_points
                      + QList<Point>(after, m_points.end());
    return joined;
}

Series Series::continuation(qsizetype capacity) const
{
    Series next(capacity);
    next.m_step = m_step;
    next.m_last = m_last;
    next.m_isInterrupted = m_isInterrupted;
    return next;
}

void Series::append(const Series &later)
{
    if (later.m_points.isEmpty()) {
        m_isInterrupted = m_isInterrupted || later.m_isInterrupted;
        return;
    }
    if (m_points.isEmpty())
        m_width = later.m_width;
    while (m_width < later.m_width)
        halve();
    if (!m_points.isEmpty())
        m_endOfLastPoint = endOfPointAt(m_points.constLast().elapsed);
    for (Point point : later.m_points) {
        point.followsBreak = std::exchange(m_isInterrupted, false) || point.followsBreak;
        if (point.elapsed < m_endOfLastPoint)
            m_points.last().merge(point);
        else
            addPoint(point);
    }
    m_step = later.m_step;
    m_last = later.m_last;
    m_lastValue = later.m_lastValue;
    m_isInterrupted = later.m_isInterrupted;
}

qsizetype Series::squeeze(qsizetype mostPoints)
{
    while (m_points.size() > mostPoints)
        halve();
    m_points.squeeze();
    return m_points.size() * qsizetype{sizeof(Point)};
}

} // namespace Binnacle
