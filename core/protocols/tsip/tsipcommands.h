#pragma once

#include "core/protocols/tsip/tsipfields.h"

// Requests, resets, aiding and corrections. A setting's command stands beside its report.
namespace Binnacle::Tsip {

struct RequestVersion : NoData
{
    static constexpr MessageInfo Info = command("1F", "Request software version");
};

struct RequestTime : NoData
{
    static constexpr MessageInfo Info = command("21", "Request time");
};

struct RequestSelection : NoData
{
    static constexpr MessageInfo Info = command("24", "Request satellite selection");
};

struct SoftReset : NoData
{
    static constexpr MessageInfo Info = command("25", "Soft reset and self-test");
};

struct RequestHealth : NoData
{
    static constexpr MessageInfo Info = command("26", "Request health");
};

struct RequestLevels : NoData
{
    static constexpr MessageInfo Info = command("27", "Request signal levels");
};

struct RequestSystemMessage : NoData
{
    static constexpr MessageInfo Info = command("28", "Request GPS system message");
};

struct RequestHealthPage : NoData
{
    static constexpr MessageInfo Info = command("29", "Request almanac health page");
};

struct RequestOscillator : NoData
{
    static constexpr MessageInfo Info = command("2D", "Request oscillator offset");
};

struct RequestUtc : NoData
{
    static constexpr MessageInfo Info = command("2F", "Request UTC parameters");
};

struct RequestLastFix : NoData
{
    static constexpr MessageInfo Info = command("37", "Request last position and velocity");
};

struct RequestFixStatus : NoData
{
    static constexpr MessageInfo Info = command("3E", "Request additional fix status");
};

struct SaveSettings : NoData
{
    static constexpr MessageInfo Info = command("8E-26", "Save settings");
};

struct SaveSegment
{
    static constexpr MessageInfo Info = command("8E-4C", "Save a segment of the settings");

    int segment = AllSegments;

    void fields(FieldVisitor &v) { v.u8(segment, SegmentField); }
};

struct RequestTimingStatus
{
    static constexpr MessageInfo Info = command("8E-AC", "Request supplemental timing");

    int when = 0;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels = std::to_array<Label>(
            {{0, "now"}, {1, "after the next pulse"}, {2, "with 8F-AB after the next pulse"}});
        v.u8(when, {.name = "when", .labels = Labels});
    }
};

struct AboutSatellites
{
    int prn = 0;

    bool covers(int number) const { return prn == 0 || prn == number; }
    void fields(FieldVisitor &v) { v.u8(prn, PrnOrAllField); }
};

struct RequestRawMeasurement : AboutSatellites
{
    static constexpr MessageInfo Info = command("3A", "Request last raw measurement");
};

struct RequestEphemerisStatus : AboutSatellites
{
    static constexpr MessageInfo Info = command("3B", "Request ephemeris status");
};

struct RequestTracking : AboutSatellites
{
    static constexpr MessageInfo Info = command("3C", "Request tracking status");
};

struct RequestCorrections : AboutSatellites
{
    static constexpr MessageInfo Info = command("65", "Request differential correction status");
};

struct XyzAid
{
    static constexpr Range Extent{-7.4e6, 7.4e6};

    Vector3 position{6378137, 0, 0};
    void fields(FieldVisitor &v) { visitXyz(v, Wire::F32, position, "m", Extent); }
};

struct LlaAid
{
    Geodetic position;
    void fields(FieldVisitor &v) { visitGeodetic(v, Wire::F32, position); }
};

// The length tells whether the three coordinates have single or double precision.
inline Wire visitPrecision(FieldVisitor &v, bool &isDouble)
{
    v.implied(isDouble, v.remaining() > 3 * sizeOf(Wire::F32), {"double_precision"});
    return isDouble ? Wire::F64 : Wire::F32;
}

struct InitialXyz : XyzAid
{
    static constexpr MessageInfo Info = command("23", "Initial position, XYZ");
};

struct AccurateXyz : XyzAid
{
    static constexpr MessageInfo Info = command("31", "Accurate initial position, XYZ");

    bool isDouble = false;

    void fields(FieldVisitor &v)
    {
        visitXyz(v, visitPrecision(v, isDouble), position, "m", Extent);
    }
};

struct InitialLla : LlaAid
{
    static constexpr MessageInfo Info = command("2B", "Initial position, LLA");
};

struct AccurateLla : LlaAid
{
    static constexpr MessageInfo Info = command("32", "Accurate initial position, LLA");

    bool isDouble = false;

    void fields(FieldVisitor &v) { visitGeodetic(v, visitPrecision(v, isDouble), position); }
};

struct RequestComponent
{
    static constexpr MessageInfo Info = command("1C", "Request firmware or hardware version");
    enum Component : int { Firmware = 1, Hardware = 3 };
    int component = Firmware;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{Firmware, "firmware"}, {Hardware, "hardware"}});
        v.u8(component, {.name = "component", .labels = Labels});
    }
};

struct SetOscillator
{
    static constexpr MessageInfo Info = command("1D", "Clear or set oscillator offset");
    bool isSet = false;
    double offset = 0;

    void fields(FieldVisitor &v)
    {
        v.implied(isSet, v.remaining() > 1, {"set"});
        if (isSet)
            v.f32(offset, {"offset", "Hz", 1, {-1e5, 1e5}});
        else
            v.constant('C', "clear");
    }
};

struct ClearAndReset
{
    static constexpr MessageInfo Info = command("1E", "Clear memory and reset");
    enum Kind : int { Warm = 0x0E, Cold = 'K', Factory = 'F' };
    int kind = Cold;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{Warm, "warm"}, {Cold, "cold"}, {Factory, "factory"}});
        v.u8(kind, {.name = "reset", .labels = Labels, .showAsHex = true});
    }
};

struct RequestAlmanac
{
    static constexpr MessageInfo Info = command("20", "Request almanac");
    int prn = 1;

    void fields(FieldVisitor &v) { v.u8(prn, PrnField); }
};

struct SetFixMode
{
    static constexpr MessageInfo Info = command("22", "Position fix mode");
    int mode = Automatic;

    void fields(FieldVisitor &v) { v.u8(mode, ModeField); }
};

struct SetReferenceAltitude
{
    static constexpr MessageInfo Info = command("2A", "Altitude for 2D fixes");
    bool isSet = false;
    bool isCleared = false;
    double altitude = 0;

    void fields(FieldVisitor &v)
    {
        v.implied(isSet, v.remaining() > 1, {"set"});
        v.implied(isCleared, v.remaining() == 1, {"clear"});
        v.require(!isSet || !isCleared, "set and clear exclude each other");
        if (isSet)
            v.f32(altitude, AltitudeField);
        else if (isCleared)
            v.constant(0xFF, "altitude_flag");
    }
};

struct SetTime
{
    static constexpr MessageInfo Info = command("2E", "Set GPS time");
    GpsTime time;

    void fields(FieldVisitor &v)
    {
        v.f32(time.seconds, {"time_of_week", "s", 1, {0, SecondsPerWeek}});
        v.i16(time.week, WeekField);
    }
};

struct ChooseSatellite
{
    static constexpr MessageInfo Info = command("34", "Satellite for one-satellite mode");
    int prn = 0;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels = std::to_array<Label>({{0, "automatic"}});
        v.u8(prn, {.name = "prn", .range = PrnField.range, .labels = Labels});
    }
};

struct AidVelocity
{
    static constexpr MessageInfo Info = command("36", "Velocity aiding of acquisition");
    int axes = 0;
    int aiding = 1;
    Vector3 velocity;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Axes = std::to_array<Label>({{0, "ECEF"}, {1, "ENU"}});
        static constexpr std::array Aiding = std::to_array<Label>({{0, "on"}, {1, "off"}});
        v.u8(axes, {.name = "axes", .labels = Axes});
        v.u8(aiding, {.name = "aiding", .labels = Aiding});
        visitXyz(v, Wire::F32, velocity, "m/s", {-1e4, 1e4});
    }
};

struct FlagSatellites : AboutSatellites
{
    static constexpr MessageInfo Info = command("39", "Disable satellites or ignore their health");
    enum Operation : int { Enable = 1, Disable, ListDisabled, Heed, Ignore, ListIgnored };
    int operation = ListDisabled;

    bool isQuery() const { return operation == ListDisabled || operation == ListIgnored; }
    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels = std::to_array<Label>({{Enable, "enable"},
                                                                   {Disable, "disable"},
                                                                   {ListDisabled, "list disabled"},
                                                                   {Heed, "heed health"},
                                                                   {Ignore, "ignore health"},
                                                                   {ListIgnored, "list ignored"}});
        v.u8(operation, {.name = "operation", .labels = Labels});
        AboutSatellites::fields(v);
    }
};

// What 60 and 61 share.
struct Corrections
{
    struct Entry
    {
        int prn = 1; // 0 stands for 32
        int scale = 0; // a power of two
        double range = 0;
        double rate = 0;
        int iode = 0;
    };
    static constexpr int Unusable = 7; // as a scale
    static constexpr Field ZCountField{"z_count", "s", 0.6, {0, 3599.4}};
    static constexpr Field CountField{.name = "count", .range = {0, 31}};

    double zCount = 0;
    bool isVersion2 = true;
    std::vector<Entry> satellites;

    void visitVersion(FieldVisitor &v)
    {
        v.bit(isVersion2, 7, {"version_2"});
        v.require(isVersion2, "version_2 must be set");
    }
    static void visitRange(FieldVisitor &v, Entry &entry)
    {
        static constexpr std::array Last = std::to_array<Label>({{0, "PRN 32"}});
        static constexpr std::array Scales =
            std::to_array<Label>({{0, "low"}, {4, "high"}, {Unusable, "unusable"}});
        v.word(Wire::U8, [&] {
            v.bits(entry.prn, 0, 5, {.name = "prn", .range = {1, 31}, .labels = Last});
            v.bits(entry.scale, 5, 3, {.name = "scale", .labels = Scales});
        });
        v.i16(entry.range, {"range_correction", "m", std::ldexp(0.02, entry.scale)});
    }
};

struct LoadCorrections : Corrections
{
    static constexpr MessageInfo Info = command("60", "Differential corrections, type 1 or 9");
    int stationHealth = 0;
    bool isType9 = false;

    void fields(FieldVisitor &v)
    {
        v.u16(zCount, ZCountField);
        v.u8(stationHealth, {.name = "station_health", .range = {0, 7}});
        int count = 0;
        v.word(Wire::U8, [&] {
            count = v.count({Wire::Bits, 0, 6}, satellites, CountField);
            v.bit(isType9, 6, {"type_9"});
            visitVersion(v);
        });
        v.repeat("satellites", satellites, count, [&](Entry &entry) {
            visitRange(v, entry);
            v.i8(entry.rate, {"range_rate_correction", "m/s", std::ldexp(0.002, entry.scale)});
            v.u8(entry.iode, {.name = "iode", .range = {0, 255}});
        });
    }
};

struct LoadDeltaCorrections : Corrections
{
    static constexpr MessageInfo Info = command("61", "Differential corrections, type 2");

    void fields(FieldVisitor &v)
    {
        v.u16(zCount, ZCountField);
        int count = 0;
        v.word(Wire::U8, [&] {
            count = v.count({Wire::Bits, 0, 7}, satellites, CountField);
            visitVersion(v);
        });
        v.repeat("satellites", satellites, count, [&](Entry &entry) { visitRange(v, entry); });
    }
};

} // namespace Binnacle::Tsip
