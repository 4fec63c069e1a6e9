#pragma once

#include "core/geodesy/coordinates.h"
#include "core/model/gpstime.h"
#include "core/protocols/tsip/tsipframing.h"

#include <QVarLengthArray>

// The pieces that several TSIP packets have in common.
namespace Binnacle::Tsip {

inline constexpr int GpsSatellites = 32;

// Angles travel in radians and are held in degrees, except those of an orbit.
inline constexpr Field LatitudeField{"latitude", "°", DegreesPerRadian, {-90, 90}};
inline constexpr Field LongitudeField{"longitude", "°", DegreesPerRadian, {-180, 180}};
inline constexpr Field AltitudeField{"altitude", "m", 1, {-2e4, 1e6}};
inline constexpr Field ClockBiasField{"clock_bias", "m"};
inline constexpr Field BiasRateField{"clock_bias_rate", "m/s"};
inline constexpr Field FixTimeField{"time_of_fix", "s"};
inline constexpr Field LevelField{"signal_level", "AMU or dB-Hz"};
inline constexpr Field WeekField{.name = "week", .range = {0, 5119}}; // until 2078
inline constexpr Field PrnField{.name = "prn", .range = {1, GpsSatellites}};

inline constexpr std::array AllLabels = std::to_array<Label>({{0, "all"}});
inline constexpr Field PrnOrAllField{
    .name = "prn", .range = {1, GpsSatellites}, .labels = AllLabels};

inline constexpr std::array SwitchLabels = std::to_array<Label>({{0, "off"}, {1, "on"}});
inline constexpr std::array EnableLabels =
    std::to_array<Label>({{'D', "disabled"}, {'E', "enabled"}});

enum Status : int {
    DoingFixes = 0,
    NoTime = 1,
    PdopTooHigh = 3,
    NoSatellites = 8, // and one more for each satellite, up to three
    OverdeterminedClock = 0xBB,
};
inline constexpr std::array StatusLabels = std::to_array<Label>({
    {DoingFixes, QT_TRANSLATE_NOOP("Binnacle", "doing fixes")},
    {NoTime, QT_TRANSLATE_NOOP("Binnacle", "no GPS time yet")},
    {2, QT_TRANSLATE_NOOP("Binnacle", "needs initialisation")},
    {PdopTooHigh, QT_TRANSLATE_NOOP("Binnacle", "PDOP is too high")},
    {NoSatellites, QT_TRANSLATE_NOOP("Binnacle", "no usable satellites")},
    {9, QT_TRANSLATE_NOOP("Binnacle", "only 1 usable satellite")},
    {10, QT_TRANSLATE_NOOP("Binnacle", "only 2 usable satellites")},
    {11, QT_TRANSLATE_NOOP("Binnacle", "only 3 usable satellites")},
    {12, QT_TRANSLATE_NOOP("Binnacle", "the chosen satellite is unusable")},
    {0x10, QT_TRANSLATE_NOOP("Binnacle", "T-RAIM rejected the fix")},
    {OverdeterminedClock, QT_TRANSLATE_NOOP("Binnacle", "doing time fixes")},
});
inline constexpr Field StatusField{.name = "status", .labels = StatusLabels};

enum Mode : int {
    Automatic = 0,
    OneSatellite = 1,
    Horizontal = 3,
    FullPosition = 4,
    ClockSelection = 5, // how 6C and 6D spell the overdetermined clock
    ClockOnly = 7,
};
inline constexpr std::array ModeLabels = std::to_array<Label>({
    {Automatic, "automatic"},
    {OneSatellite, "one satellite"},
    {Horizontal, "2D"},
    {FullPosition, "3D"},
    {ClockOnly, "overdetermined clock"},
});
inline constexpr Field ModeField{.name = "mode", .labels = ModeLabels};

// The parts in which a ThunderBolt keeps its settings.
inline constexpr int AllSegments = 0xFF;
inline constexpr std::array SegmentLabels = std::to_array<Label>({
    {3, "receiver"},
    {4, "output"},
    {5, "port"},
    {6, "timing outputs"},
    {7, "position"},
    {8, "survey"},
    {9, "disciplining"},
    {AllSegments, "all"},
});
inline constexpr Field SegmentField{.name = "segment", .labels = SegmentLabels};

struct NoData
{
    void fields(FieldVisitor & /*v*/) {}
};

// A command that asks for its values when it is sent with none.
template <class Values>
struct QueryOrSet : Values
{
    bool isSet = false;

    void fields(FieldVisitor &v)
    {
        v.implied(isSet, v.remaining() > 0, {"set"});
        if (isSet)
            Values::fields(v);
    }
};

inline void visitXyz(FieldVisitor &v, Wire wire, Vector3 &point, const char *unit, Range range = {})
{
    v.number({wire}, point.x, {"x", unit, 1, range});
    v.number({wire}, point.y, {"y", unit, 1, range});
    v.number({wire}, point.z, {"z", unit, 1, range});
}

inline void visitGeodetic(FieldVisitor &v, Wire wire, Geodetic &point)
{
    v.number({wire}, point.latitude, LatitudeField);
    v.number({wire}, point.longitude, LongitudeField);
    v.number({wire}, point.height, AltitudeField);
}

// A byte that can have one value only, and makes the packet malformed if it has another.
inline void visitFixed(FieldVisitor &v, int expected, const char *name)
{
    int value = expected;
    const auto only = static_cast<double>(expected);
    v.u8(value, {.name = name, .range = {only, only}});
    if (value != expected)
        v.reject("a sub-code or length is wrong");
}

using PerSatellite = std::array<int, GpsSatellites>; // PRN 1 first

inline void visitHealthPage(FieldVisitor &v, PerSatellite &health)
{
    v.repeat("satellites", health, [&](int &code) { v.u8(code, {"health"}); });
}

} // namespace Binnacle::Tsip
