#pragma once

#include "core/logs/exporter.h"

namespace Binnacle {

struct TrackPoint
{
    LatLon position; // WGS 84
    std::optional<double> heightEllipsoid;
    std::optional<double> heightMsl;
    UtcTime time; // of no use while its date is null
    int segment = 0; // from 1
};

// The part that all track formats share: which fixes are points, and where a segment ends.
class TrackExporter : public Exporter
{
public:
    bool add(const Fix &fix, const std::vector<Satellite> &satellites, TextBuffer &out) final;
    bool usesSatellites() const final { return false; }
    void interrupt() final { m_isBroken = true; }

protected:
    virtual void addPoint(const TrackPoint &point, const Fix &fix, TextBuffer &out) = 0;

private:
    bool isJump(const UtcTime &time);

    int m_segment = 0;
    bool m_isBroken = true;
    UtcTime m_lastTime;
    std::optional<qint64> m_lastStep; // milliseconds
};

// For formats that list a line's times apart from its positions, and so need all of it at hand.
class LineExporter : public TrackExporter
{
public:
    // Bounds memory: a longer segment becomes several lines.
    static constexpr std::size_t MostPoints = 50000;

    Result<bool> end(const ReceiverState &, const Family *, TextBuffer &out) final;

protected:
    // The points are of one segment, on one side of the antimeridian, and all dated or all not.
    virtual void addLine(const std::vector<TrackPoint> &points, TextBuffer &out) = 0;
    virtual void addEnd(TextBuffer &out) = 0;

private:
    void addPoint(const TrackPoint &point, const Fix &fix, TextBuffer &out) final;

    std::vector<TrackPoint> m_points;
};

// XML Schema has no second 60, so that is written as the last instant of second 59.
void addXmlTime(const UtcTime &time, TextBuffer &out);

} // namespace Binnacle
