#pragma once

#include "core/protocols/nmea/nmeaframing.h"

#include <QVarLengthArray>

namespace Binnacle::Nmea {

using Number = std::optional<double>;
using Count = std::optional<int>;
using Letter = std::optional<char>;

enum class Talker {
    Gps = 'G' << 8 | 'P',
    Glonass = 'G' << 8 | 'L',
    Galileo = 'G' << 8 | 'A',
    BeiDou = 'G' << 8 | 'B',
    BeiDouOld = 'B' << 8 | 'D',
    Qzss = 'G' << 8 | 'Q',
    QzssOld = 'Q' << 8 | 'Z',
    NavIC = 'G' << 8 | 'I',
    NavICOld = 'I' << 8 | 'R',
    Combined = 'G' << 8 | 'N',
    Instrument = 'I' << 8 | 'I',
};

constexpr MessageInfo report(const char *id, const char *name)
{
    return sentence("nmea", Direction::Report, id, name);
}

inline constexpr std::array StatusLabels =
    std::to_array<Label>({{'A', "valid"}, {'V', "not valid"}});
inline constexpr std::array ModeLabels = std::to_array<Label>({
    {'A', "autonomous"},
    {'D', "differential"},
    {'E', "dead reckoning"},
    {'F', "RTK float"},
    {'M', "entered by hand"},
    {'N', "no fix"},
    {'P', "precise"},
    {'R', "RTK fixed"},
    {'S', "simulated"},
});
inline constexpr std::array SafetyLabels =
    std::to_array<Label>({{'S', "safe"}, {'C', "caution"}, {'U', "unsafe"}, {'V', "not judged"}});
inline constexpr Field ModeField{.name = "mode", .labels = ModeLabels, .mayBeOmitted = true};
inline constexpr Field SafetyField{
    .name = "navigation_status", .labels = SafetyLabels, .mayBeOmitted = true};

BINNACLE_INLINE void visitTalker(FieldVisitor &v, Talker &talker)
{
    v.number({Wire::Talker}, talker, {"talker"});
}

BINNACLE_INLINE void visitTime(FieldVisitor &v, Number &time)
{
    v.number({Wire::Time}, time, {"time"});
}

BINNACLE_INLINE void visitPosition(FieldVisitor &v, Number &latitude, Number &longitude,
                                   std::uint8_t decimals = 4)
{
    v.number({Wire::Latitude}, latitude, {.name = "latitude", .unit = "°", .decimals = decimals});
    v.number({Wire::Longitude}, longitude,
             {.name = "longitude", .unit = "°", .decimals = decimals});
}

// In metres, also where the unit behind it says feet.
BINNACLE_INLINE void visitLength(FieldVisitor &v, Number &length, const char *name,
                                 bool hasUnit = true)
{
    v.decimal(length, {.name = name, .unit = "m", .decimals = 1, .mayBeInFeet = hasUnit});
    if (hasUnit)
        v.constant('M', "unit");
}

// The fields that GGA and GNS share.
struct FixData
{
    Talker talker = Talker::Gps;
    Number time; // seconds of the day
    Number latitude;
    Number longitude;
    Count satellites;
    Number hdop;
    Number heightMsl;
    Number geoidSeparation;
    Number correctionAge;
    Count station;

protected:
    void visitStart(FieldVisitor &v)
    {
        visitTalker(v, talker);
        visitTime(v, time);
        visitPosition(v, latitude, longitude);
    }
    void visitRest(FieldVisitor &v, bool hasUnits)
    {
        v.integer(satellites, {.name = "satellites_used", .digits = 2});
        v.decimal(hdop, {.name = "hdop", .decimals = 2});
        visitLength(v, heightMsl, "height_msl", hasUnits);
        visitLength(v, geoidSeparation, "geoid_separation", hasUnits);
        v.decimal(correctionAge, {"correction_age", "s"});
        v.integer(station, {.name = "station", .digits = 4});
    }
};

struct Gga : FixData
{
    static constexpr MessageInfo Info = report("GGA", "Fix data");
    static constexpr Syntax CompiledFor = Syntax::Sentence;
    static constexpr std::array QualityLabels = std::to_array<Label>({
        {0, "no fix"},
        {1, "autonomous"},
        {2, "differential"},
        {3, "precise"},
        {4, "RTK fixed"},
        {5, "RTK float"},
        {6, "dead reckoning"},
        {7, "entered by hand"},
        {8, "simulated"},
        {9, "SBAS"},
    });

    Count quality;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.integer(quality, {.name = "quality", .labels = QualityLabels});
        visitRest(v, true);
    }
};

struct Gns : FixData
{
    static constexpr MessageInfo Info = report("GNS", "Fix data of several constellations");

    QByteArray modes; // a letter for each constellation
    Letter navigationStatus;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.text(modes, FieldVisitor::Rest, {"modes"});
        visitRest(v, false);
        v.letter(navigationStatus, SafetyField);
    }
};

struct Rmc
{
    static constexpr MessageInfo Info = report("RMC", "Recommended minimum data");
    static constexpr Syntax CompiledFor = Syntax::Sentence;
    static constexpr std::array SideLabels = std::to_array<Label>({{'E', "east"}, {'W', "west"}});

    Talker talker = Talker::Gps;
    Number time;
    Letter status;
    Number latitude;
    Number longitude;
    Number speed; // knots
    Number course;
    Count date; // Julian day
    Number variation;
    Letter variationSide;
    Letter mode;
    Letter navigationStatus;

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        visitTime(v, time);
        v.letter(status, {.name = "status", .labels = StatusLabels});
        visitPosition(v, latitude, longitude);
        v.decimal(speed, {.name = "speed", .unit = "kn", .decimals = 3});
        v.decimal(course, {.name = "course", .unit = "°", .decimals = 1});
        v.number({Wire::Date}, date, {"date"});
        v.decimal(variation, {.name = "magnetic_variation", .unit = "°", .decimals = 1});
        v.letter(variationSide, {.name = "variation_side", .labels = SideLabels});
        v.letter(mode, ModeField);
        v.letter(navigationStatus, SafetyField);
    }
};

struct Gll
{
    static constexpr MessageInfo Info = report("GLL", "Latitude and longitude");

    Talker talker = Talker::Gps;
    Number latitude;
    Number longitude;
    Number time;
    Letter status;
    Letter mode;

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        visitPosition(v, latitude, longitude);
        visitTime(v, time);
        v.letter(status, {.name = "status", .labels = StatusLabels});
        v.letter(mode, ModeField);
    }
};

struct Vtg
{
    static constexpr MessageInfo Info = report("VTG", "Course and speed");

    Talker talker = Talker::Gps;
    bool hasUnits = true; // early receivers send the four numbers alone
    Number course;
    Number magneticCourse;
    Number knots;
    Number kilometresPerHour;
    Letter mode;

    void fields(FieldVisitor &v)
    {
        const auto visitValue = [&](Number &value, const Field &field, std::uint8_t unit) {
            v.decimal(value, field);
            if (hasUnits)
                v.constant(unit, "unit");
        };
        visitTalker(v, talker);
        v.implied(hasUnits, v.remaining() > 5, {"has_units"});
        visitValue(course, {.name = "course", .unit = "°", .decimals = 1}, 'T');
        visitValue(magneticCourse, {.name = "magnetic_course", .unit = "°", .decimals = 1}, 'M');
        visitValue(knots, {.name = "speed_knots", .unit = "kn", .decimals = 3}, 'N');
        visitValue(kilometresPerHour, {.name = "speed_kmh", .unit = "km/h", .decimals = 3}, 'K');
        v.letter(mode, ModeField);
    }
};

struct Zda
{
    static constexpr MessageInfo Info = report("ZDA", "Time and date");

    Talker talker = Talker::Gps;
    Number time;
    Count day;
    Count month;
    Count year;
    Count zoneHours;
    Count zoneMinutes;

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        visitTime(v, time);
        v.integer(day, {.name = "day", .range = {1, 31}, .digits = 2});
        v.integer(month, {.name = "month", .range = {1, 12}, .digits = 2});
        v.integer(year, {.name = "year", .range = {1980, 9999}});
        v.integer(zoneHours, {.name = "zone_hours", .unit = "h", .range = {-14, 14}, .digits = 2});
        v.integer(zoneMinutes,
                  {.name = "zone_minutes", .unit = "min", .range = {0, 59}, .digits = 2});
    }
};

struct Gst
{
    static constexpr MessageInfo Info = report("GST", "Error estimates");

    Talker talker = Talker::Gps;
    Number time;
    Number rangeRms;
    Number majorAxis;
    Number minorAxis;
    Number orientation;
    Number latitudeError;
    Number longitudeError;
    Number heightError;

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        visitTime(v, time);
        v.decimal(rangeRms, {"range_rms", "m"});
        v.decimal(majorAxis, {"major_axis", "m"});
        v.decimal(minorAxis, {"minor_axis", "m"});
        v.decimal(orientation, {"orientation", "°"});
        v.decimal(latitudeError, {"latitude_error", "m"});
        v.decimal(longitudeError, {"longitude_error", "m"});
        v.decimal(heightError, {"height_error", "m"});
    }
};

struct Gsa
{
    static constexpr MessageInfo Info = report("GSA", "Satellites used and DOP");
    static constexpr Syntax CompiledFor = Syntax::Sentence;
    static constexpr int UsualSlots = 12;
    static constexpr std::array SelectionLabels =
        std::to_array<Label>({{'A', "automatic"}, {'M', "manual"}});
    static constexpr std::array DimensionLabels =
        std::to_array<Label>({{1, "no fix"}, {2, "2D"}, {3, "3D"}});
    static constexpr std::array SystemLabels = std::to_array<Label>(
        {{1, "GPS"}, {2, "GLONASS"}, {3, "Galileo"}, {4, "BeiDou"}, {5, "QZSS"}, {6, "NavIC"}});

    Talker talker = Talker::Gps;
    Letter selection;
    Count dimensions;
    QVarLengthArray<Count, UsualSlots> satellites;
    Number pdop;
    Number hdop;
    Number vdop;
    bool hasSystem = false; // from version 4.10
    Count system;

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        visitData(v);
    }

protected:
    void visitData(FieldVisitor &v)
    {
        v.letter(selection, {.name = "selection", .labels = SelectionLabels});
        v.integer(dimensions, {.name = "dimensions", .labels = DimensionLabels});
        // Some receivers leave out empty slots, and some add more.
        const int left = v.remaining();
        v.implied(hasSystem,
                  left == UsualSlots + 4 || (left > UsualSlots + 4 && talker == Talker::Combined),
                  {"has_system"});
        const int size = v.impliedCount(satellites, std::max(left - (hasSystem ? 4 : 3), 0),
                                        {.name = "slots", .range = {0, 40}});
        v.repeat("satellites", satellites, size,
                 [&](Count &number) { v.integer(number, {.name = "number", .digits = 2}); });
        v.decimal(pdop, {.name = "pdop", .decimals = 2});
        v.decimal(hdop, {.name = "hdop", .decimals = 2});
        v.decimal(vdop, {.name = "vdop", .decimals = 2});
        if (hasSystem)
            v.hex(system, {.name = "system", .labels = SystemLabels});
        v.require(hasSystem ? size == UsualSlots : size <= UsualSlots, "GSA has twelve slots");
    }
};

struct Gsv
{
    static constexpr MessageInfo Info = [] {
        MessageInfo info = report("GSV", "Satellites in view");
        info.isOnlyOfSky = true;
        return info;
    }();
    static constexpr Syntax CompiledFor = Syntax::Sentence;
    static constexpr int PerSentence = 4;

    struct Entry
    {
        Count number;
        Number elevation;
        Number azimuth;
        Number level;
    };

    Talker talker = Talker::Gps;
    Count sentences;
    Count sentence;
    Count inView;
    QVarLengthArray<Entry, PerSentence> satellites;
    Count signal; // from version 4.10

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        visitData(v, 2);
    }

protected:
    // The last satellite may lack this many of its four fields.
    void visitData(FieldVisitor &v, int mostMissing)
    {
        v.integer(sentences, {"sentences"});
        v.integer(sentence, {"sentence"});
        v.integer(inView, {.name = "in_view", .digits = 2});
        const int size = v.impliedCount(satellites, (v.remaining() + mostMissing) / 4,
                                        {.name = "count", .range = {0, 40}});
        v.repeat("satellites", satellites, size, [&](Entry &entry) {
            v.integer(entry.number, {.name = "number", .digits = 2});
            v.decimal(entry.elevation, {.name = "elevation", .unit = "°", .digits = 2});
            v.decimal(entry.azimuth, {.name = "azimuth", .unit = "°", .digits = 3});
            v.decimal(entry.level, {.name = "cno", .unit = "dB-Hz", .digits = 2});
        });
        v.hex(signal, {.name = "signal", .range = {0, 15}, .mayBeOmitted = true});
    }
};

struct Txt
{
    static constexpr MessageInfo Info = report("TXT", "Text");

    Talker talker = Talker::Gps;
    Count sentences;
    Count sentence;
    Count kind; // by custom 0 is an error, 1 a warning and 2 a notice
    QByteArray text;

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        v.integer(sentences, {.name = "sentences", .digits = 2});
        v.integer(sentence, {.name = "sentence", .digits = 2});
        v.integer(kind, {.name = "kind", .digits = 2});
        v.text(text, FieldVisitor::Rest, {"text"});
    }
};

struct Query
{
    static constexpr MessageInfo Info =
        sentence("nmea", Direction::Command, "GPQ", "Ask for a sentence once");

    Talker talker = Talker::Instrument;
    QByteArray wanted = "RMC";

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        v.text(wanted, FieldVisitor::Rest, {"sentence"});
        v.require(!wanted.isEmpty() && wanted.size() <= 8, "sentence takes an id such as RMC");
        v.require(static_cast<int>(talker) >> 8 != 'P', "a talker cannot begin with P");
    }
};

} // namespace Binnacle::Nmea
