#pragma once

#include "core/protocols/tsip/tsipfields.h"

// Time, position and velocity. A negative time says that the receiver has none.
namespace Binnacle::Tsip {

struct TimeReport
{
    static constexpr MessageInfo Info = report("41", "GPS time");
    GpsTime time;
    double utcOffset = 0;

    void fields(FieldVisitor &v)
    {
        v.f32(time.seconds, {"time_of_week", "s"});
        v.i16(time.week, WeekField);
        v.f32(utcOffset, {"utc_offset", "s"});
    }
};

// The end of most position reports.
struct BiasAndTime
{
    double clockBias = 0;
    double timeOfFix = -1;

    void visitBiasAndTime(FieldVisitor &v, Wire wire)
    {
        v.number({wire}, clockBias, ClockBiasField);
        v.f32(timeOfFix, FixTimeField);
    }
};

struct SingleXyz
{
    static constexpr MessageInfo Info = report("42", "Position, XYZ, single precision");
    Vector3 position;
    double timeOfFix = -1;

    void fields(FieldVisitor &v)
    {
        visitXyz(v, Wire::F32, position, "m");
        v.f32(timeOfFix, FixTimeField);
    }
};

struct DoubleXyz : BiasAndTime
{
    static constexpr MessageInfo Info = report("83", "Position, XYZ, double precision");
    Vector3 position;

    void fields(FieldVisitor &v)
    {
        visitXyz(v, Wire::F64, position, "m");
        visitBiasAndTime(v, Wire::F64);
    }
};

struct SingleLla : BiasAndTime
{
    static constexpr MessageInfo Info =
        report("4A", "Position, LLA, single precision; or reference altitude");
    Geodetic position;
    bool isReferenceAltitude = false;
    int altitudeFlag = 0;

    void fields(FieldVisitor &v)
    {
        v.implied(isReferenceAltitude, v.remaining() == 9, {"is_reference_altitude"});
        if (isReferenceAltitude) {
            v.f32(position.height, {"reference_altitude", "m"});
            v.reserved(4);
            v.u8(altitudeFlag, {"altitude_flag"});
        } else {
            visitGeodetic(v, Wire::F32, position);
            visitBiasAndTime(v, Wire::F32);
        }
    }
};

struct DoubleLla : BiasAndTime
{
    static constexpr MessageInfo Info = report("84", "Position, LLA, double precision");
    Geodetic position;

    void fields(FieldVisitor &v)
    {
        visitGeodetic(v, Wire::F64, position);
        visitBiasAndTime(v, Wire::F64);
    }
};

struct UtmPosition : BiasAndTime
{
    Utm grid{1, 'N', 0, 0};
    double altitude = 0;

    void visit(FieldVisitor &v, Wire wire)
    {
        v.letter(grid.band, {.name = "band", .range = {'C', 'X'}});
        v.i16(grid.zone, {.name = "zone", .range = {1, 60}});
        v.number({wire}, grid.northing, {"northing", "m"});
        v.number({wire}, grid.easting, {"easting", "m"});
        v.number({wire}, altitude, AltitudeField);
        visitBiasAndTime(v, wire);
    }
};

struct SingleUtm : UtmPosition
{
    static constexpr MessageInfo Info = report("8F-17", "Position, UTM, single precision");
    void fields(FieldVisitor &v) { visit(v, Wire::F32); }
};

struct DoubleUtm : UtmPosition
{
    static constexpr MessageInfo Info = report("8F-18", "Position, UTM, double precision");
    void fields(FieldVisitor &v) { visit(v, Wire::F64); }
};

struct RateAndTime
{
    double biasRate = 0;
    double timeOfFix = -1;

    void visitRateAndTime(FieldVisitor &v)
    {
        v.f32(biasRate, BiasRateField);
        v.f32(timeOfFix, FixTimeField);
    }
};

inline void visitEnu(FieldVisitor &v, Wire wire, Vector3 &velocity, double scale)
{
    v.number({wire}, velocity.x, {"east_velocity", "m/s", scale});
    v.number({wire}, velocity.y, {"north_velocity", "m/s", scale});
    v.number({wire}, velocity.z, {"up_velocity", "m/s", scale});
}

struct XyzVelocity : RateAndTime
{
    static constexpr MessageInfo Info = report("43", "Velocity, XYZ");
    Vector3 velocity;

    void fields(FieldVisitor &v)
    {
        visitXyz(v, Wire::F32, velocity, "m/s");
        visitRateAndTime(v);
    }
};

struct EnuVelocity : RateAndTime
{
    static constexpr MessageInfo Info = report("56", "Velocity, east-north-up");
    Vector3 velocity;

    void fields(FieldVisitor &v)
    {
        visitEnu(v, Wire::F32, velocity, 1);
        visitRateAndTime(v);
    }
};

struct ClockReport : RateAndTime
{
    static constexpr MessageInfo Info = report("54", "Clock bias and rate");
    double clockBias = 0;

    void fields(FieldVisitor &v)
    {
        v.f32(clockBias, ClockBiasField);
        visitRateAndTime(v);
    }
};

struct LastFixInfo
{
    static constexpr MessageInfo Info = report("57", "Last computed fix");
    int source = 0; // 0 while there is no current fix
    int diagnostic = 0;
    GpsTime time{};

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{0, "no fix at present"}, {1, "good current fix"}});
        v.u8(source, {.name = "source", .labels = Labels});
        v.u8(diagnostic, {.name = "diagnostic", .showAsHex = true});
        v.f32(time.seconds, FixTimeField);
        v.i16(time.week, WeekField);
    }
};

struct FixStatus
{
    static constexpr MessageInfo Info = report("5E", "Additional fix status");
    int reused = 0;
    bool lacksDoppler = false;
    bool isConverging = false;
    int old = 0;

    void fields(FieldVisitor &v)
    {
        v.word(Wire::U8, [&] {
            v.bits(reused, 0, 3, {"measurements_reused"});
            v.bit(lacksDoppler, 3, {"no_differential_doppler"});
            v.bit(isConverging, 4, {"converging"});
        });
        v.word(Wire::U8, [&] { v.bits(old, 0, 3, {"old_measurements"}); });
    }
};

// What 8F-20 and 8F-23 share. Both are always in WGS 84, above the ellipsoid and in GPS time.
struct FixedPointFix
{
    static constexpr double VelocityStep = 0.005;
    static constexpr double VelocityOverflow = -32768 * VelocityStep;
    static constexpr Field TimeField{"time_of_week", "s", 0.001, {0, SecondsPerWeek}};
    static constexpr Field CoarseField{"velocity_times_4"};

    GpsTime time;
    int utcOffset = 0;
    Geodetic position;
    Vector3 velocity; // east, north, up
    bool isVelocityCoarse = false;
    bool hasNoFix = false;
    bool isDifferential = false;
    bool is2D = false;
    bool isAltitudeEntered = false;
    bool isFiltered = false;

    void visitPosition(FieldVisitor &v, Wire longitudeWire, Range longitudes)
    {
        constexpr double Step = 180. / (1U << 31);
        v.i32(position.latitude, {"latitude", "°", Step, {-90, 90}});
        v.number({longitudeWire}, position.longitude, {"longitude", "°", Step, longitudes});
        v.i32(position.height, {"altitude", "m", 0.001});
    }
    void visitFlags(FieldVisitor &v)
    {
        v.bit(hasNoFix, 0, {"no_fix"});
        v.bit(isDifferential, 1, {"differential"});
        v.bit(is2D, 2, {"two_dimensional"});
        v.bit(isAltitudeEntered, 3, {"altitude_entered"});
        v.bit(isFiltered, 4, {"filtered"});
    }
};

struct ExtendedFix : FixedPointFix
{
    static constexpr MessageInfo Info = report("8F-20", "Last fix with extra information");
    static constexpr Syntax CompiledFor = Syntax::BigEndian;
    struct Entry
    {
        int prn = 0;
        int iodcHighBits = 0;
        int iode = 0;
    };
    int key = 0;
    int datumPlusOne = 0; // of the LLA reports; 0 if unknown
    int satellitesUsed = 0;
    bool hasTwelveEntries = false;
    QVarLengthArray<Entry, 12> satellites{};
    std::array<char, 8> ionosphere{};

    void fields(FieldVisitor &v)
    {
        v.implied(hasTwelveEntries, v.remaining() == 63, {"twelve_channels"});
        v.u8(key, {.name = "key", .showAsHex = true});
        visitEnu(v, Wire::I16, velocity, VelocityStep);
        v.u32(time.seconds, TimeField);
        visitPosition(v, Wire::U32, {0, 360});
        v.word(Wire::U8, [&] { v.bit(isVelocityCoarse, 0, CoarseField); });
        v.reserved(1);
        v.u8(datumPlusOne, {"datum_plus_one"});
        v.word(Wire::U8, [&] { visitFlags(v); });
        v.u8(satellitesUsed, {.name = "satellites_used", .range = {0, 12}});
        v.u8(utcOffset, {"utc_offset", "s"});
        v.i16(time.week, WeekField);
        v.repeat("satellites", satellites, hasTwelveEntries ? 12 : 8, [&](Entry &entry) {
            v.word(Wire::U8, [&] {
                v.bits(entry.prn, 0, 6, {"prn"});
                v.bits(entry.iodcHighBits, 6, 2, {"iodc_high_bits"});
            });
            v.u8(entry.iode, {"iode"});
        });
        v.bytes(ionosphere, {"ionosphere"});
    }
};

struct CompactFix : FixedPointFix
{
    static constexpr MessageInfo Info = report("8F-23", "Compact fix");
    bool isEphemerisNew = false;
    bool isAlmanacGood = false;

    void fields(FieldVisitor &v)
    {
        v.u32(time.seconds, TimeField);
        v.u16(time.week, WeekField);
        v.u8(utcOffset, {"utc_offset", "s"});
        v.word(Wire::U8, [&] {
            visitFlags(v);
            v.bit(isVelocityCoarse, 5, CoarseField);
            v.bit(isEphemerisNew, 6, {"new_ephemeris"});
            v.bit(isAlmanacGood, 7, {"almanac_good"});
        });
        visitPosition(v, Wire::I32, {-180, 180});
        visitEnu(v, Wire::I16, velocity, VelocityStep);
        v.reserved(2);
    }
};

} // namespace Binnacle::Tsip
