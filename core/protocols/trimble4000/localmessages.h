#pragma once

#include "core/protocols/trimble4000/commonfields.h"

// The receiver's own lists of datums, ellipsoids and map zones.
namespace Binnacle::Trimble4000 {

enum class Local { Summary, Datum, Ellipsoid, Zone, ZoneGroup, Test };
inline constexpr std::array LocalLabels = std::to_array<Label>(
    {{0, "summary"}, {1, "datum"}, {2, "ellipsoid"}, {3, "zone"}, {4, "zone group"}, {5, "test"}});

inline constexpr int HighestLocalIndex = 32767;

constexpr Field indexField(const char *name)
{
    return ranged(name, 0, HighestLocalIndex);
}

struct LocalDatum
{
    enum class Method { None, Molodensky, BursaWolf };
    static constexpr std::array MethodLabels =
        std::to_array<Label>({{0, "none"}, {1, "3 parameters"}, {2, "7 parameters"}});

    QByteArray shortName{};
    QByteArray name{};
    int ellipsoid = 0;
    Method method = Method::Molodensky;
    std::array<double, 3> shift{};
    std::array<double, 3> rotation{}; // arc seconds, as datums are published
    double scale = 1;

    void fields(FieldVisitor &v, Direction direction)
    {
        static constexpr std::array Shifts{"dx", "dy", "dz"};
        static constexpr std::array Rotations{"rx", "ry", "rz"};
        v.text(shortName, 7, padded("short_name"));
        v.text(name, 30, padded("name"));
        v.i16(ellipsoid, indexField("ellipsoid"));
        v.u8(method,
             oneOf("method",
                   std::span(MethodLabels).subspan(direction == Direction::Command ? 1 : 0)));
        for (std::size_t axis = 0; axis < 3; ++axis)
            v.f64(shift.at(axis), ranged(Shifts.at(axis), -1e4, 1e4, "m"));
        for (std::size_t axis = 0; axis < 3; ++axis)
            v.f64(rotation.at(axis), ranged(Rotations.at(axis), -3600, 3600, "″"));
        v.f64(scale, ranged("scale", 0.99, 1.01));
        v.require(method == Method::BursaWolf
                      || (rotation == std::array<double, 3>{} && scale == 1),
                  "rotations and a scale need 7 parameters (method 2)");
    }
};

struct LocalEllipsoid
{
    QByteArray name{};
    double semiMajorAxis = 6378137;
    double inverseFlattening = 298.257223563;

    void fields(FieldVisitor &v)
    {
        v.text(name, 20, padded("name"));
        v.f64(semiMajorAxis, ranged("semi_major_axis", 6.3e6, 6.5e6, "m"));
        v.f64(inverseFlattening, ranged("inverse_flattening", 150, 350));
    }
};

struct LocalZone
{
    enum class Kind {
        None = 0,
        TransverseMercator = 3,
        Lambert1 = 5,
        Lambert2 = 6,
        NewZealand = 7
    };
    // Only the first three can be defined.
    static constexpr std::array KindLabels =
        std::to_array<Label>({{3, QT_TRANSLATE_NOOP("Binnacle", "transverse Mercator")},
                              {5, QT_TRANSLATE_NOOP("Binnacle", "Lambert, 1 parallel")},
                              {6, QT_TRANSLATE_NOOP("Binnacle", "Lambert, 2 parallels")},
                              {0, QT_TRANSLATE_NOOP("Binnacle", "none")},
                              {7, QT_TRANSLATE_NOOP("Binnacle", "New Zealand map grid")}});

    QByteArray shortName{};
    QByteArray name{};
    int datum = 0;
    Kind projection = Kind::TransverseMercator;
    double latitude = 0; // of the origin, or the one standard parallel
    double longitude = 0;
    double falseNorthing = 0;
    double falseEasting = 0;
    double scale = 1;
    std::array<double, 2> parallels{};

    void fields(FieldVisitor &v, Direction direction)
    {
        v.text(shortName, 7, padded("short_name"));
        v.text(name, 30, padded("name"));
        v.i16(datum, indexField("datum"));
        v.u8(projection,
             oneOf("projection",
                   std::span(KindLabels).first(direction == Direction::Command ? 3 : 5)));
        if (projection == Kind::None || projection == Kind::NewZealand)
            return;
        v.f64(latitude, latitudeField("origin_latitude"));
        v.f64(longitude, longitudeField("origin_longitude"));
        v.f64(falseNorthing, ranged("false_northing", -1e8, 1e8, "m"));
        v.f64(falseEasting, ranged("false_easting", -1e8, 1e8, "m"));
        if (projection == Kind::Lambert2) {
            v.f64(parallels[0], latitudeField("parallel_1"));
            v.f64(parallels[1], latitudeField("parallel_2"));
        } else {
            v.f64(scale, ranged("scale", 0.9, 1.1));
        }
        v.require(projection == Kind::TransverseMercator
                      || (projection == Kind::Lambert1 ? latitude : parallels[0] + parallels[1])
                             != 0,
                  "a Lambert projection cannot be centred on the equator");
    }
};

struct LocalDefinition
{
    LocalDatum datum{};
    LocalEllipsoid ellipsoid{};
    LocalZone zone{};

    void fields(FieldVisitor &v, Local kind, Direction direction)
    {
        if (kind == Local::Datum)
            datum.fields(v, direction);
        else if (kind == Local::Ellipsoid)
            ellipsoid.fields(v);
        else
            zone.fields(v, direction);
    }
};

struct GetLocal
{
    static constexpr MessageInfo Info =
        command("37", "GETLOCALP: ask for datums, ellipsoids or zones");

    Local kind = Local::Summary;
    int index = 0;
    double latitude = 0; // of a WGS 84 point to transform as a test
    double longitude = 0;
    double height = 0;

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.u8(kind, oneOf("kind", LocalLabels));
        v.i16(index, indexField("index"));
        v.f64(latitude, latitudeField());
        v.f64(longitude, longitudeField());
        v.f64(height, heightField());
        v.reserved(1);
        v.require(kind != Local::Test || latitude != 0 || longitude != 0,
                  "a test point cannot be at latitude 0, longitude 0");
    }
};

struct SetLocal
{
    static constexpr MessageInfo Info =
        command("39", "SETLOCALP: select or define a datum or zone");

    bool defines = false; // the user's entry, which is the last; else it selects `index`
    Local kind = Local::Datum;
    int index = 0;
    LocalDefinition definition{};

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.u8(defines, {"define"});
        v.u8(kind, oneOf("kind", std::span(LocalLabels).subspan(1, 3)));
        v.i16(index, indexField("index"));
        v.require(defines || kind != Local::Ellipsoid,
                  "an ellipsoid is selected through its datum");
        if (defines)
            definition.fields(v, kind, Direction::Command);
    }
};

struct LocalReport
{
    static constexpr MessageInfo Info = report("38", "RETLOCALP: datums, ellipsoids or zones");

    struct Indices
    {
        int datum = 0;
        int ellipsoid = 0;
        int zone = 0;

        int &of(Local kind)
        {
            return kind == Local::Datum ? datum : (kind == Local::Ellipsoid ? ellipsoid : zone);
        }
    };
    struct Group
    {
        QByteArray name{};
        int firstZone = 0;
        int lastZone = 0;
    };
    struct TestPoint
    {
        bool isProjected = false;
        double latitude = 0;
        double longitude = 0;
        double height = 0;
        double northing = 0;
        double easting = 0;
    };

    Local kind = Local::Summary;
    Indices last{};
    int lastGroup = 0;
    Indices selected{};
    int index = 0;
    LocalDefinition definition{}; // a summary has only the names, of what is selected
    Group group{};
    TestPoint test{};
    Status status{};

    void fields(FieldVisitor &v)
    {
        status.fields(v);
        v.u8(kind, oneOf("kind", LocalLabels));
        if (kind == Local::Summary) {
            summaryFields(v);
        } else if (kind == Local::Test) {
            testFields(v);
        } else if (kind == Local::ZoneGroup) {
            v.i16(index, {"index"});
            v.text(group.name, 30, padded("name"));
            v.i16(group.firstZone, {"first_zone"});
            v.i16(group.lastZone, {"last_zone"});
        } else {
            v.i16(last.of(kind), {"last"});
            v.i16(selected.of(kind), {"selected"});
            v.i16(index, {"index"});
            definition.fields(v, kind, Direction::Report);
        }
    }

    void summaryFields(FieldVisitor &v)
    {
        v.i16(last.datum, {"last_datum"});
        v.i16(last.ellipsoid, {"last_ellipsoid"});
        v.i16(last.zone, {"last_zone"});
        v.i16(lastGroup, {"last_zone_group"});
        v.i16(selected.datum, {"datum"});
        v.i16(selected.ellipsoid, {"ellipsoid"});
        v.i16(selected.zone, {"zone"});
        v.text(definition.datum.shortName, 7, padded("datum_short_name"));
        v.text(definition.datum.name, 30, padded("datum_name"));
        v.text(definition.ellipsoid.name, 20, padded("ellipsoid_name"));
        v.text(definition.zone.shortName, 7, padded("zone_short_name"));
        v.text(definition.zone.name, 30, padded("zone_name"));
    }

    void testFields(FieldVisitor &v)
    {
        v.i16(selected.datum, {"datum"});
        v.i16(selected.zone, {"zone"});
        v.u8(test.isProjected, {"projected"});
        v.f64(test.latitude, {"latitude", "°"});
        v.f64(test.longitude, {"longitude", "°"});
        v.f64(test.height, {"height", "m"});
        v.f64(test.northing, {"northing", "m"});
        v.f64(test.easting, {"easting", "m"});
    }
};

} // namespace Binnacle::Trimble4000
