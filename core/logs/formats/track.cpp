#include "core/logs/formats/track.h"

#include <algorithm>
#include <cmath>

namespace Binnacle {

bool TrackExporter::add(const Fix &fix, const std::vector<Satellite> & /*satellites*/,
                        TextBuffer &out)
{
    if (fix.kind == FixKind::None)
        interrupt();
    if (!fix.hasPosition())
        return false;
    const Wgs84Place place = Wgs84Place::of(fix);
    if (!place.position) {
        interrupt();
        return false;
    }
    const UtcTime time = fix.time ? fix.time->utc : UtcTime();
    if (isJump(time) || m_isBroken)
        ++m_segment;
    m_isBroken = false;
    const LatLon position{std::clamp(place.position->latitude, -90., 90.),
                          std::clamp(place.position->longitude, -180., 180.)};
    addPoint({position, place.heightEllipsoid, place.heightMsl, time, m_segment}, fix, out);
    return true;
}

// A receiver that was switched off, or two logs that were joined, report no lost fix.
bool TrackExporter::isJump(const UtcTime &time)
{
    constexpr qint64 LongestPause = 60000;
    constexpr qint64 MostMissedSteps = 5;
    constexpr qint64 LongestFirstStep = 3600000;

    const UtcTime last = std::exchange(m_lastTime, time);
    if (!last.date.isValid() || !time.date.isValid())
        return false;
    const qint64 step = timeBetween(last, time).count();
    const qint64 longest =
        m_lastStep ? std::max(LongestPause, MostMissedSteps * *m_lastStep) : LongestFirstStep;
    m_lastStep = step;
    return step <= -1000 || step > longest;
}

void LineExporter::addPoint(const TrackPoint &point, const Fix & /*fix*/, TextBuffer &out)
{
    if (!m_points.empty()) {
        const TrackPoint &last = m_points.back();
        if (point.segment != last.segment || m_points.size() == MostPoints
            || point.time.date.isValid() != last.time.date.isValid()
            || std::abs(point.position.longitude - last.position.longitude) > 180) {
            addLine(m_points, out);
            m_points.clear();
        }
    }
    m_points.push_back(point);
}

Result<bool> LineExporter::end(const ReceiverState &, const Family *, TextBuffer &out)
{
    if (!m_points.empty())
        addLine(m_points, out);
    addEnd(out);
    return false;
}

void addXmlTime(const UtcTime &time, TextBuffer &out)
{
    out.addIsoTime({time.date, std::min(time.millisecond, MillisecondsPerDay - 1)});
}

} // namespace Binnacle
