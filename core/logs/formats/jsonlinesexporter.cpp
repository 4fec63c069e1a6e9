#include "core/logs/formats/jsonlinesexporter.h"

#include "core/logs/formats/satellitename.h"
#include "core/logs/jsonwriter.h"
#include "core/model/receiverdatum.h"
#include "core/wire/inlining.h"

namespace Binnacle {

namespace {

void writePosition(JsonWriter &json, const std::optional<LatLon> &position)
{
    json.key("latitude").number(position ? std::optional(position->latitude) : std::nullopt, 9);
    json.key("longitude").number(position ? std::optional(position->longitude) : std::nullopt, 9);
}

void writeTime(JsonWriter &json, const std::optional<EpochTime> &time)
{
    json.key("time").time(time ? time->utc : UtcTime());
    if (!time)
        return;
    if (!time->utc.date.isValid())
        json.key("time_of_day").string(time->utc.timeText());
    if (time->erasAdded != 0) {
        json.key("eras_added").number(time->erasAdded, 0);
        json.key("reported_date").string(time->reportedDate().toString(Qt::ISODate));
    }
    if (!time->isUtcConfirmed)
        json.key("utc_confirmed").flag(false);
}

void writeDatum(JsonWriter &json, const Fix &fix)
{
    if (fix.datum && fix.position) {
        json.key("receiver_datum").object([&] {
            if (fix.datum->index == UnlistedDatumIndex)
                json.key("name").string(fix.datum->name);
            else
                json.key("index").number(fix.datum->index, 0);
            writePosition(json, fix.position);
        });
    }
    if (fix.datumStatus == DatumStatus::Unanswered)
        json.key("datum_confirmed").flag(false);
}

void writeRemembered(JsonWriter &json, const Fix &fix)
{
    Fix remembered;
    remembered.position = fix.rememberedPosition;
    remembered.datum = fix.datum;
    json.key("remembered_position").object([&] {
        writePosition(json, Wgs84Place::of(remembered).position);
    });
}

void addNumberOrNull(std::optional<double> value, TextBuffer &out)
{
    if (value)
        out.addShort(*value, 2);
    else
        out << "null";
}

void addIfKnown(JsonWriter &json, std::string_view name, const std::optional<double> &value,
                int decimals)
{
    if (value)
        json.key(name).number(value, decimals);
}

// Most of the output is this, so it does without JsonWriter's bookkeeping.
void writeSatellite(const Satellite &satellite, TextBuffer &out)
{
    const auto addFlag = [&out](bool isSet) { isSet ? out << "true" : out << "false"; };
    const auto addLevel = [&](std::optional<double> level) {
        satellite.unit == LevelUnit::DbHz ? out << ",\"cno\":" : out << ",\"amu\":";
        addNumberOrNull(level, out);
    };
    out << R"({"id":")" << satellite.id << R"(","azimuth":)";
    addNumberOrNull(satellite.azimuth, out);
    out << ",\"elevation\":";
    addNumberOrNull(satellite.elevation, out);
    addLevel(satellite.level());
    out << ",\"used\":";
    addFlag(satellite.isUsed);
    if (satellite.channel) {
        out << ",\"channel\":";
        out.addInteger(*satellite.channel);
    }
    if (satellite.hasEphemeris) {
        out << ",\"ephemeris\":";
        addFlag(*satellite.hasEphemeris);
    }
    if (satellite.hasCorrections) {
        out << ",\"dgps\":";
        addFlag(*satellite.hasCorrections);
    }
    if (satellite.isHealthy) {
        out << ",\"healthy\":";
        addFlag(*satellite.isHealthy);
    }
    if (satellite.isTracked() && satellite.signalLevels.back().band != 0) {
        out << ",\"signals\":";
        for (char opening = '['; const Signal &signal : satellite.signalLevels) {
            out << std::exchange(opening, ',') << "{\"signal\":";
            out.addInteger(signal.band);
            addLevel(signal.level);
            out << '}';
        }
        out << ']';
    }
    out << '}';
}

} // namespace

BINNACLE_HOT bool JsonLinesExporter::add(const Fix &fix, const std::vector<Satellite> &satellites,
                                         TextBuffer &out)
{
    const Wgs84Place place = Wgs84Place::of(fix);
    JsonWriter json(out);
    json.object([&] {
        writeTime(json, fix.time);
        writePosition(json, place.position);
        json.key("height_ellipsoid").number(place.heightEllipsoid, 3);
        json.key("height_msl").number(place.heightMsl, 3);
        if (place.fromModel != Wgs84Place::FromModel::Neither)
            json.key("height_from_egm96").word(place.fromModelName());
        json.key("fix").word(fixKindName(fix.kind));
        json.key("satellites_used").number(fix.satellitesUsed, 0);
        json.key("hdop").number(fix.dop.horizontal, 2);
        json.key("speed").number(fix.speed, 3);
        json.key("course").number(fix.course, 2);
        addIfKnown(json, "climb", fix.climb, 3);
        addIfKnown(json, "pdop", fix.dop.position, 2);
        addIfKnown(json, "vdop", fix.dop.vertical, 2);
        addIfKnown(json, "horizontal_error", fix.horizontalError, 3);
        addIfKnown(json, "vertical_error", fix.verticalError, 3);
        addIfKnown(json, "clock_bias", fix.clockBias, 3);
        addIfKnown(json, "clock_drift", fix.clockDrift, 3);
        addIfKnown(json, "correction_age", fix.correctionAge, 1);
        writeDatum(json, fix);
        if (fix.rememberedPosition)
            writeRemembered(json, fix);
        json.key("satellites").array([&] {
            for (const Satellite &satellite : satellites) {
                if (&satellite != satellites.data())
                    out << ',';
                writeSatellite(satellite, out);
            }
        });
    });
    out << '\n';
    return true;
}

} // namespace Binnacle
