// How a History is cut, continued and joined.

#include "core/analysis/history.h"

namespace Binnacle {

namespace {

constexpr qsizetype PointsForEachSatellite = 1024;

} // namespace

Series History::emptyLevels() const
{
    return Series(m_keptOffsets ? PointsOfAContinuation : PointsForEachSatellite);
}

History History::emptyFrom(Duration elapsed) const
{
    History part;
    part.m_isPart = true;
    const QList<Series::Point> &tracked = series(Quantity::SatellitesTracked).points();
    part.m_hadLevelsBefore =
        !m_levels.empty() && !tracked.isEmpty() && tracked.first().elapsed < elapsed;
    QList<PickedField> picked;
    for (const FieldPlots::Plot &plot : fields.plots())
        picked << plot.field;
    part.fields.pick(picked);
    return part;
}

History History::continuation() const
{
    History next;
    next.m_isPart = true;
    next.positions = PositionSpread::continuation();
    next.m_keptOffsets.emplace();
    for (std::size_t i = 0; i < m_series.size(); ++i)
        next.m_series[i] = m_series[i].continuation(PointsOfAContinuation);
    for (const auto &[id, levels] : m_levels) {
        if (!levels.isInterrupted())
            next.m_levels.emplace_back(id, levels.continuation(PointsOfAContinuation));
    }
    next.m_hadLevelsBefore = !m_levels.empty();
    next.m_levelUnit = m_levelUnit;
    next.m_timingNumber = m_timingNumber;
    return next;
}

void History::append(const History &later)
{
    for (std::size_t i = 0; i < m_series.size(); ++i)
        m_series[i].append(later.m_series[i]);
    if (later.m_hasUnitChanged) {
        m_levels.clear();
        sky.forgetLevels();
    }
    m_levelUnit = later.m_levelUnit;
    auto entry = m_levels.begin();
    for (const auto &[id, levels] : later.m_levels) {
        if (moveTo(
                id, m_levels, entry, [](const Series &) {}, [this] { return emptyLevels(); }))
            entry->second.append(levels);
    }
    sky.append(later.sky);
    positions.append(later.positions);
    const QList<Offsets> kept = later.m_keptOffsets.value_or(QList<Offsets>());
    for (const Offsets &offsets : kept)
        addOffsets(offsets);
    m_timingNumber = later.m_timingNumber;
}

qsizetype History::squeeze(qsizetype mostPoints)
{
    axis = {};
    qsizetype bytes = qsizetype{sizeof(History)} + sky.squeeze() + positions.squeeze();
    for (Series &values : m_series)
        bytes += values.squeeze(mostPoints);
    for (auto &[id, levels] : m_levels)
        bytes += levels.squeeze(mostPoints);
    if (m_keptOffsets) {
        m_keptOffsets->squeeze();
        bytes += m_keptOffsets->size() * qsizetype{sizeof(Offsets)};
    }
    return bytes;
}

bool History::isCoarseIn(const TimeSpan &span, int columns) const
{
    const auto isCoarse = [&](const Series &values) { return values.isCoarseIn(span, columns); };
    return std::ranges::any_of(m_series, isCoarse)
           || std::ranges::any_of(m_levels, isCoarse, &BySatellite<Series>::value_type::second)
           || fields.isCoarseIn(span, columns);
}

History History::withDetail(const History &detail, const TimeSpan &span) const
{
    History joined = *this;
    for (std::size_t i = 0; i < m_series.size(); ++i)
        joined.m_series[i] = m_series[i].withDetail(detail.m_series[i], span);
    joined.fields = fields.withDetail(detail.fields, span);
    // Levels in another unit than the last are not plotted.
    if (detail.m_levelUnit != m_levelUnit && !detail.m_levels.empty())
        return joined;
    for (auto &[id, levels] : joined.m_levels) {
        const auto finer =
            std::ranges::find(detail.m_levels, id, &BySatellite<Series>::value_type::first);
        levels = levels.withDetail(finer != detail.m_levels.end() ? finer->second : Series(), span);
    }
    return joined;
}

} // namespace Binnacle
