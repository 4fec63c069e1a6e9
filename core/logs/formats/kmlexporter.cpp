#include "core/logs/formats/kmlexporter.h"

#include <algorithm>

namespace Binnacle {

namespace {

void addKmlPosition(const TrackPoint &point, char separator, TextBuffer &out)
{
    out.addFixed(point.position.longitude, 9);
    out << separator;
    out.addFixed(point.position.latitude, 9);
    if (point.heightMsl) {
        out << separator;
        out.addShort(*point.heightMsl, 3);
    }
}

void addTimedPositions(const std::vector<TrackPoint> &points, TextBuffer &out)
{
    for (const TrackPoint &point : points) {
        out << "<when>";
        addXmlTime(point.time, out);
        out << "</when>\n";
    }
    for (const TrackPoint &point : points) {
        out << "<gx:coord>";
        addKmlPosition(point, ' ', out);
        out << "</gx:coord>\n";
    }
}

void addPlainPositions(const std::vector<TrackPoint> &points, TextBuffer &out)
{
    out << "<coordinates>\n";
    for (const TrackPoint &point : points) {
        addKmlPosition(point, ',', out);
        out << '\n';
    }
    out << "</coordinates>\n";
}

} // namespace

void KmlExporter::begin(TextBuffer &out)
{
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
           "<kml xmlns=\"http://www.opengis.net/kml/2.2\""
           " xmlns:gx=\"http://www.google.com/kml/ext/2.2\">\n"
           "<Document>\n"
           "<Style id=\"track\"><LineStyle><color>ff009fe6</color><width>3</width></LineStyle>"
           "</Style>\n";
}

void KmlExporter::addLine(const std::vector<TrackPoint> &points, TextBuffer &out)
{
    const bool hasTimes = points.front().time.date.isValid();
    const bool hasHeights = std::ranges::all_of(
        points, [](const TrackPoint &point) { return point.heightMsl.has_value(); });
    const std::string_view plain = points.size() == 1 ? "Point" : "LineString";
    const std::string_view geometry = hasTimes ? "gx:Track" : plain;

    out << "<Placemark>\n<name>Segment ";
    out.addInteger(points.front().segment);
    out << "</name>\n<styleUrl>#track</styleUrl>\n<" << geometry << ">\n<altitudeMode>"
        << (hasHeights ? "absolute" : "clampToGround") << "</altitudeMode>\n";
    if (hasTimes)
        addTimedPositions(points, out);
    else
        addPlainPositions(points, out);
    out << "</" << geometry << ">\n</Placemark>\n";
}

void KmlExporter::addEnd(TextBuffer &out)
{
    out << "</Document>\n</kml>\n";
}

} // namespace Binnacle
