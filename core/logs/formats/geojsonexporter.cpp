#include "core/logs/formats/geojsonexporter.h"

#include "core/logs/jsonwriter.h"

namespace Binnacle {

namespace {

void writeGeometry(JsonWriter &json, const std::vector<TrackPoint> &points)
{
    const auto writePositions = [&] {
        for (const TrackPoint &point : points) {
            json.array([&] {
                json.number(point.position.longitude, 9);
                json.number(point.position.latitude, 9);
                if (point.heightEllipsoid)
                    json.number(point.heightEllipsoid, 3);
            });
        }
    };
    // A LineString needs two positions.
    json.key("type").word(points.size() == 1 ? "Point" : "LineString");
    json.key("coordinates");
    if (points.size() == 1)
        writePositions();
    else
        json.array(writePositions);
}

void writeProperties(JsonWriter &json, const std::vector<TrackPoint> &points)
{
    json.key("segment").number(points.front().segment, 0);
    if (!points.front().time.date.isValid())
        return;
    json.key("coordTimes").array([&] {
        for (const TrackPoint &point : points)
            json.time(point.time);
    });
}

} // namespace

void GeoJsonExporter::begin(TextBuffer &out)
{
    out << R"({"type":"FeatureCollection","features":[)";
}

void GeoJsonExporter::addLine(const std::vector<TrackPoint> &points, TextBuffer &out)
{
    out << (std::exchange(m_hasFeatures, true) ? ",\n" : "\n");
    JsonWriter json(out);
    json.object([&] {
        json.key("type").word("Feature");
        json.key("properties").object([&] { writeProperties(json, points); });
        json.key("geometry").object([&] { writeGeometry(json, points); });
    });
}

void GeoJsonExporter::addEnd(TextBuffer &out)
{
    out << "\n]}\n";
}

} // namespace Binnacle
