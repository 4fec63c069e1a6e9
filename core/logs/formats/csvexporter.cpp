#include "core/logs/formats/csvexporter.h"

#include "core/base/bytes.h"
#include "core/logs/formats/csvcell.h"
#include "core/logs/formats/satellitename.h"
#include "core/model/receiverdatum.h"

namespace Binnacle {

namespace {

void addCell(TextBuffer &out, std::optional<double> value, int decimals)
{
    out << ',';
    if (value)
        out.addFixed(*value, decimals);
}

void addDatumCell(TextBuffer &out, const Fix &fix)
{
    out << ',';
    if (fix.datumStatus == DatumStatus::Unanswered)
        out << "unconfirmed";
    else if (fix.datum && fix.datum->index == UnlistedDatumIndex)
        out << asText(view(textCell(fix.datum->name)));
    else if (fix.datum)
        out.addInteger(fix.datum->index);
}

} // namespace

void CsvExporter::begin(TextBuffer &out)
{
    out << "time,latitude,longitude,height_ellipsoid,height_msl,fix,satellites_used,hdop,speed,"
           "course,"
           "climb,pdop,vdop,horizontal_error,vertical_error,time_of_day,eras_added,"
           "receiver_datum,receiver_latitude,receiver_longitude,height_from_egm96\n";
}

bool CsvExporter::add(const Fix &fix, const std::vector<Satellite> & /*satellites*/,
                      TextBuffer &out)
{
    if (!fix.hasPosition())
        return false;
    const auto cell = [&out](std::optional<double> value, int decimals) {
        addCell(out, value, decimals);
    };
    const auto cells = [&cell](const std::optional<LatLon> &position) {
        cell(position ? std::optional(position->latitude) : std::nullopt, 9);
        cell(position ? std::optional(position->longitude) : std::nullopt, 9);
    };

    const Wgs84Place place = Wgs84Place::of(fix);
    if (fix.time && fix.time->utc.date.isValid())
        out.addIsoTime(fix.time->utc);
    cells(place.position);
    cell(place.heightEllipsoid, 3);
    cell(place.heightMsl, 3);
    out << ',' << fixKindName(fix.kind);
    cell(fix.satellitesUsed, 0);
    cell(fix.dop.horizontal, 2);
    cell(fix.speed, 3);
    cell(fix.course, 2);
    cell(fix.climb, 3);
    cell(fix.dop.position, 2);
    cell(fix.dop.vertical, 2);
    cell(fix.horizontalError, 3);
    cell(fix.verticalError, 3);
    out << ',';
    if (fix.time)
        out.addTimeOfDay(fix.time->utc);
    cell(fix.time ? fix.time->erasAdded : 0, 0);
    addDatumCell(out, fix);
    cells(fix.datum ? fix.position : std::nullopt);
    out << ',' << place.fromModelName() << '\n';
    return true;
}

void SatelliteCsvExporter::begin(TextBuffer &out)
{
    out << "time,satellite,azimuth,elevation,cno,amu,used,channel,ephemeris,dgps,healthy,"
           "time_of_day\n";
}

bool SatelliteCsvExporter::add(const Fix &fix, const std::vector<Satellite> &satellites,
                               TextBuffer &out)
{
    for (const Satellite &satellite : satellites) {
        if (fix.time && fix.time->utc.date.isValid())
            out.addIsoTime(fix.time->utc);
        out << ',' << satellite.id;
        addCell(out, satellite.azimuth, 2);
        addCell(out, satellite.elevation, 2);
        for (const LevelUnit unit : {LevelUnit::DbHz, LevelUnit::AmplitudeUnits})
            addCell(out, satellite.unit == unit ? satellite.level() : std::nullopt, 2);
        addCell(out, satellite.isUsed, 0);
        addCell(out, satellite.channel, 0);
        addCell(out, satellite.hasEphemeris, 0);
        addCell(out, satellite.hasCorrections, 0);
        addCell(out, satellite.isHealthy, 0);
        out << ',';
        if (fix.time)
            out.addTimeOfDay(fix.time->utc);
        out << '\n';
    }
    return !satellites.empty();
}

} // namespace Binnacle
