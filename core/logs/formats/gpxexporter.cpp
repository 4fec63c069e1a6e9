#include "core/logs/formats/gpxexporter.h"

namespace Binnacle {

namespace {

BINNACLE_INLINE void addElement(TextBuffer &out, std::string_view name, std::optional<double> value,
                                int decimals)
{
    if (!value)
        return;
    out << '<' << name << '>';
    out.addShort(*value, decimals);
    out << "</" << name << '>';
}

// GPX has no word for the other kinds.
std::string_view gpxFixElement(FixKind kind)
{
    switch (kind) {
    case FixKind::TwoD:
        return "<fix>2d</fix>";
    case FixKind::ThreeD:
        return "<fix>3d</fix>";
    case FixKind::Differential:
    case FixKind::RtkFloat:
    case FixKind::RtkFixed:
        return "<fix>dgps</fix>";
    default:
        return {};
    }
}

// GPX 1.1 dropped speed and course; Garmin's extension is where readers look for them.
void addMotion(const Fix &fix, TextBuffer &out)
{
    if (!fix.speed && !fix.course)
        return;
    out << "<extensions><gpxtpx:TrackPointExtension>";
    addElement(out, "gpxtpx:speed", fix.speed, 3);
    addElement(out, "gpxtpx:course", fix.course >= 359.995 ? 0 : fix.course, 2);
    out << "</gpxtpx:TrackPointExtension></extensions>";
}

} // namespace

void GpxExporter::begin(TextBuffer &out)
{
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
           "<gpx version=\"1.1\" creator=\"Binnacle " BINNACLE_VERSION "\""
           " xmlns=\"http://www.topografix.com/GPX/1/1\""
           " xmlns:gpxtpx=\"http://www.garmin.com/xmlschemas/TrackPointExtension/v2\">\n"
           "<trk>\n";
}

void GpxExporter::addPoint(const TrackPoint &point, const Fix &fix, TextBuffer &out)
{
    if (point.segment != m_openSegment)
        out << (m_openSegment == 0 ? "<trkseg>\n" : "</trkseg>\n<trkseg>\n");
    m_openSegment = point.segment;

    out << "<trkpt lat=\"";
    out.addFixed(point.position.latitude, 9);
    out << "\" lon=\"";
    // The schema's longitudes stop short of 180°.
    out.addFixed(point.position.longitude < 180 - 1e-9 ? point.position.longitude : -180, 9);
    out << "\">";
    addElement(out, "ele", point.heightMsl, 3);
    if (point.time.date.isValid()) {
        out << "<time>";
        addXmlTime(point.time, out);
        out << "</time>";
    }
    if (point.heightMsl && point.heightEllipsoid)
        addElement(out, "geoidheight", *point.heightEllipsoid - *point.heightMsl, 3);
    out << gpxFixElement(fix.kind);
    if (fix.satellitesUsed >= 0)
        addElement(out, "sat", fix.satellitesUsed, 0);
    addElement(out, "hdop", fix.dop.horizontal, 2);
    addElement(out, "vdop", fix.dop.vertical, 2);
    addElement(out, "pdop", fix.dop.position, 2);
    addElement(out, "ageofdgpsdata", fix.correctionAge, 1);
    if (fix.correctionStation >= 0 && fix.correctionStation <= 1023)
        addElement(out, "dgpsid", fix.correctionStation, 0);
    addMotion(fix, out);
    out << "</trkpt>\n";
}

Result<bool> GpxExporter::end(const ReceiverState &, const Family *, TextBuffer &out)
{
    out << (m_openSegment == 0 ? "" : "</trkseg>\n") << "</trk>\n</gpx>\n";
    return false;
}

} // namespace Binnacle
