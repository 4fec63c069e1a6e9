#pragma once

#include "core/protocols/skytraq/skytraqreports.h"

// What the raw-measurement firmware of later models sends in binary mode.
namespace Binnacle::SkyTraq {

// The same in all reports of one epoch.
inline constexpr Field IssueField{"iod"};
inline constexpr Field CountField{.name = "count", .range = {0, 88}};
inline constexpr Field SatelliteField{"sv"};
inline constexpr Field LevelField{"cn0", "dB-Hz"};

struct MeasurementTime
{
    static constexpr MessageInfo Info = report("DC", "Measurement time");

    int issue = 0;
    GpsTime time{};
    double period = 1;

    void fields(FieldVisitor &v)
    {
        v.u8(issue, IssueField);
        v.u16(time.week, WeekField);
        v.u32(time.seconds, {"time_of_week", "s", 1e-3, {0, SecondsPerWeek}});
        v.u16(period, {"period", "s", 1e-3});
    }
};

struct RawMeasurements
{
    static constexpr MessageInfo Info = report("DD", "Raw measurements");

    struct Measurement
    {
        int satellite = 0;
        int level = 0;
        double pseudorange = 0;
        double carrier = 0; // grows with the range
        double doppler = 0;
        bool hasPseudorange = false;
        bool hasDoppler = false;
        bool hasCarrier = false;
        bool mayHaveSlipped = false;
        int otherFlags = 0;
    };

    int issue = 0;
    std::vector<Measurement> measurements{};

    void fields(FieldVisitor &v)
    {
        v.u8(issue, IssueField);
        const int count = v.count({Wire::U8}, measurements, CountField);
        v.repeat("measurements", measurements, count, [&v](Measurement &each) {
            v.u8(each.satellite, SatelliteField);
            v.u8(each.level, LevelField);
            v.f64(each.pseudorange, {"pseudorange", "m"});
            v.f64(each.carrier, {"carrier", "cycles"});
            v.f32(each.doppler, {"doppler", "Hz"});
            v.word(Wire::U8, [&] {
                v.bit(each.hasPseudorange, 0, {"pseudorange_valid"});
                v.bit(each.hasDoppler, 1, {"doppler_valid"});
                v.bit(each.hasCarrier, 2, {"carrier_valid"});
                v.bit(each.mayHaveSlipped, 3, {"possible_slip"});
                v.bits(each.otherFlags, 4, 4, {.name = "other_flags", .showAsHex = true});
            });
        });
    }
};

struct ChannelStatus
{
    static constexpr MessageInfo Info = report("DE", "Satellite and channel status");
    static constexpr int UnknownAccuracy = 255;

    struct Channel
    {
        int channel = 0;
        int satellite = 0;
        bool hasAlmanac = false;
        bool hasEphemeris = false;
        bool isHealthy = false;
        int accuracyIndex = UnknownAccuracy;
        int level = 0;
        int elevation = 0;
        int azimuth = 0;
        int trackingFlags = 0;
        bool isInPlainFix = false;
        bool isInDifferentialFix = false;

        bool isUsed() const { return isInPlainFix || isInDifferentialFix; }
    };

    int issue = 0;
    std::vector<Channel> channels{};

    void fields(FieldVisitor &v)
    {
        v.u8(issue, IssueField);
        const int count = v.count({Wire::U8}, channels, CountField);
        v.repeat("channels", channels, count, [&v](Channel &each) {
            v.u8(each.channel, {"channel"});
            v.u8(each.satellite, SatelliteField);
            v.word(Wire::U8, [&] {
                v.bit(each.hasAlmanac, 0, {"almanac"});
                v.bit(each.hasEphemeris, 1, {"ephemeris"});
                v.bit(each.isHealthy, 2, {"healthy"});
            });
            v.u8(each.accuracyIndex, {"ura"});
            v.u8(each.level, LevelField);
            v.i16(each.elevation, {"elevation", "°", 1, {-90, 90}});
            v.i16(each.azimuth, {"azimuth", "°", 1, {0, 360}});
            v.word(Wire::U8, [&] {
                v.bits(each.trackingFlags, 0, 4, {.name = "tracking_flags", .showAsHex = true});
                v.bit(each.isInPlainFix, 4, {"used"});
                v.bit(each.isInDifferentialFix, 5, {"used_differential"});
            });
        });
    }
};

struct NavigationState
{
    static constexpr MessageInfo Info = report("DF", "Navigation state");
    // Not the coding of A8.
    enum class Mode { None, Predicted, TwoD, ThreeD, Differential };
    static constexpr std::array ModeLabels = std::to_array<Label>(
        {{0, "no fix"}, {1, "predicted"}, {2, "2D"}, {3, "3D"}, {4, "differential"}});

    int issue = 0;
    Mode mode = Mode::None;
    GpsTime time{};
    Vector3 position{};
    Vector3 velocity{};
    double clockBias = 0;
    double clockDrift = 0;
    Dilutions dop{};

    void fields(FieldVisitor &v)
    {
        v.u8(issue, IssueField);
        v.u8(mode, {.name = "state", .labels = ModeLabels});
        v.u16(time.week, WeekField);
        v.f64(time.seconds, {"time_of_week", "s", 1, {0, SecondsPerWeek}});
        visitVector(v, "position", position, Wire::F64, "m");
        visitVector(v, "velocity", velocity, Wire::F32, "m/s");
        v.f64(clockBias, {"clock_bias", "m"});
        v.f32(clockDrift, {"clock_drift", "m/s"});
        dop.visit(v, Wire::F32, 1);
    }
};

struct GpsSubframe
{
    static constexpr MessageInfo Info = report("E0", "GPS subframe");

    int prn = 1;
    int number = 1;
    QByteArray words{}; // as in a Subframe

    void fields(FieldVisitor &v)
    {
        v.u8(prn, {.name = "prn", .range = {1, GpsSatellites}});
        v.u8(number, {.name = "subframe", .range = {1, SubframesPerFrame}});
        v.bytes(words, std::tuple_size_v<Subframe>, {"words"});
    }
};

} // namespace Binnacle::SkyTraq
