#pragma once

#include "core/geodesy/vector3.h"
#include "core/protocols/skytraq/skytraqfields.h"

namespace Binnacle::SkyTraq {

struct SoftwareVersion
{
    static constexpr MessageInfo Info = report("80", "Software version");
    using Triple = std::array<int, 3>;

    int softwareType = SystemCode;
    Triple kernel{};
    Triple odm{};
    Triple revision{}; // a date, with a two-digit year

    void fields(FieldVisitor &v)
    {
        const auto visit = [&v](const char *name, Triple &triple,
                                const std::array<const char *, 3> &parts) {
            v.group(name, [&] {
                v.reserved(1);
                for (std::size_t i = 0; i < parts.size(); ++i)
                    v.u8(triple.at(i), {parts.at(i)});
            });
        };
        v.u8(softwareType, SoftwareField);
        visit("kernel", kernel, {"major", "minor", "patch"});
        visit("odm", odm, {"major", "minor", "patch"});
        visit("revision", revision, {"year", "month", "day"});
    }
};

struct SoftwareCrc
{
    static constexpr MessageInfo Info = report("81", "Software CRC");

    int softwareType = SystemCode;
    bool isLong = false;
    quint32 crc = 0;

    void fields(FieldVisitor &v)
    {
        v.u8(softwareType, SoftwareField);
        v.implied(isLong, v.remaining() > 2, {"is_32_bit"});
        v.number({isLong ? Wire::U32 : Wire::U16}, crc, {.name = "crc", .showAsHex = true});
    }
};

struct Answer
{
    int request = 0;
    std::vector<int> subIds{}; // later firmware has commands that share an id

    void fields(FieldVisitor &v)
    {
        v.u8(request, {.name = "request_id", .showAsHex = true});
        const int count =
            v.impliedCount(subIds, v.remaining(), {.name = "sub_id_count", .range = {0, 8}});
        v.repeat("sub_ids", subIds, count,
                 [&v](int &id) { v.u8(id, {.name = "id", .showAsHex = true}); });
    }
};

struct Ack : Answer
{
    static constexpr MessageInfo Info = report("83", "ACK");
};

struct Nack : Answer
{
    static constexpr MessageInfo Info = report("84", "NACK");
};

struct RateInUse
{
    static constexpr MessageInfo Info = report("86", "Position rate");

    int rate = 1;

    void fields(FieldVisitor &v) { v.u8(rate, RateField); }
};

inline void visitVector(FieldVisitor &v, const char *name, Vector3 &vector, Wire wire,
                        const char *unit, double scale = 1)
{
    v.group(name, [&] {
        v.number({wire}, vector.x, {"x", unit, scale});
        v.number({wire}, vector.y, {"y", unit, scale});
        v.number({wire}, vector.z, {"z", unit, scale});
    });
}

struct Dilutions
{
    double geometric = 0;
    double position = 0;
    double horizontal = 0;
    double vertical = 0;
    double time = 0;

    void visit(FieldVisitor &v, Wire wire, double scale)
    {
        v.number({wire}, geometric, {"gdop", "", scale});
        v.number({wire}, position, {"pdop", "", scale});
        v.number({wire}, horizontal, {"hdop", "", scale});
        v.number({wire}, vertical, {"vdop", "", scale});
        v.number({wire}, time, {"tdop", "", scale});
    }
};

struct NavigationData
{
    static constexpr MessageInfo Info = report("A8", "Navigation data");
    enum class Mode { None, TwoD, ThreeD, Differential };
    static constexpr std::array ModeLabels =
        std::to_array<Label>({{0, "no fix"}, {1, "2D"}, {2, "3D"}, {3, "3D with DGPS"}});

    Mode mode = Mode::None;
    int satellites = 0;
    GpsTime time{};
    double latitude = 0;
    double longitude = 0;
    double heightEllipsoid = 0;
    double heightMsl = 0;
    Dilutions dop{};
    Vector3 position{};
    Vector3 velocity{};

    void fields(FieldVisitor &v)
    {
        v.u8(mode, {.name = "fix_mode", .labels = ModeLabels});
        v.u8(satellites, {"satellites"});
        v.u16(time.week, WeekField);
        v.u32(time.seconds, {"time_of_week", "s", 0.01, {0, SecondsPerWeek}});
        v.i32(latitude, {"latitude", "°", 1e-7, {-90, 90}});
        v.i32(longitude, {"longitude", "°", 1e-7, {-180, 180}});
        // The manual has both unsigned, but receivers send negative heights.
        v.i32(heightEllipsoid, {"height_ellipsoid", "m", 0.01});
        v.i32(heightMsl, {"height_msl", "m", 0.01});
        dop.visit(v, Wire::U16, 0.01);
        visitVector(v, "position", position, Wire::I32, "m", 0.01);
        visitVector(v, "velocity", velocity, Wire::I32, "m/s", 0.01);
    }
};

struct DatumInUse
{
    static constexpr MessageInfo Info = report("AE", "Datum");

    int datum = 0;

    void fields(FieldVisitor &v) { v.u16(datum, DatumField); }
};

struct StoredEphemeris : EphemerisData
{
    static constexpr MessageInfo Info = report("B1", "Ephemeris");
};

struct WaasStatus
{
    static constexpr MessageInfo Info = report("B3", "WAAS status");

    int waas = 0;

    void fields(FieldVisitor &v) { v.u8(waas, WaasField); }
};

struct PinningStatus
{
    static constexpr MessageInfo Info = report("B4", "Position pinning status");

    Generation generation = Generation::Venus6;
    int pinning = 0;
    PinningParameters parameters{};

    void fields(FieldVisitor &v)
    {
        visitPinning(v, generation, pinning);
        if (generation == Generation::Later)
            parameters.fields(v);
    }
};

struct NavigationModeInUse
{
    static constexpr MessageInfo Info = report("B5", "Navigation mode");

    int mode = 0;

    void fields(FieldVisitor &v) { v.u8(mode, NavigationModeField); }
};

struct PulseModeInUse
{
    static constexpr MessageInfo Info = report("B6", "1PPS mode");

    int mode = 0;

    void fields(FieldVisitor &v) { v.u8(mode, PulseModeField); }
};

} // namespace Binnacle::SkyTraq
