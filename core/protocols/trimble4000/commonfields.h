#pragma once

#include "core/protocols/trimble4000/trimble4000framing.h"

namespace Binnacle::Trimble4000 {

inline constexpr double DegreesPerSemicircle = 180;
inline constexpr int MostChannels = 12;

// The framing fills these two in.
inline void typeAndLength(FieldVisitor &v)
{
    v.reserved(1, "type");
    v.reserved(1, "length");
}

inline void commandHeader(FieldVisitor &v)
{
    v.reserved(1, "status");
    typeAndLength(v);
}

// What opens every report.
struct Status
{
    bool isMemoryLow = false; // under 10 KB
    bool isBatteryLow = false;

    static Status ofFrame(ByteView frame) { return {(frame[1] & 1) != 0, (frame[1] & 2) != 0}; }
    void fields(FieldVisitor &v)
    {
        v.word(Wire::U8, [&] {
            v.bit(isMemoryLow, 0, {"low_memory"});
            v.bit(isBatteryLow, 1, {"low_battery"});
        });
        typeAndLength(v);
    }
};

struct SingleByte
{
    void fields(FieldVisitor & /*v*/) {}
};

struct BareCommand
{
    void fields(FieldVisitor &v) { commandHeader(v); }
};

// The older messages spell their numbers out, each in a fixed number of characters.
void spelt(FieldVisitor &v, auto &value, int width, Field field)
{
    field.width = static_cast<std::uint8_t>(width);
    v.integer(value, field);
}

void spelt(FieldVisitor &v, auto &value, int width, std::uint8_t decimals, Field field)
{
    field.width = static_cast<std::uint8_t>(width);
    field.decimals = decimals;
    v.decimal(value, field);
}

constexpr Field oneOf(const char *name, std::span<const Label> labels)
{
    return {.name = name, .labels = labels};
}

constexpr Field ranged(const char *name, double minimum, double maximum, const char *unit = "")
{
    return {name, unit, 1, {minimum, maximum}};
}

constexpr Field padded(const char *name)
{
    return {.name = name, .padding = ' '};
}

constexpr Field latitudeField(const char *name = "latitude")
{
    return ranged(name, -90, 90, "°");
}

constexpr Field longitudeField(const char *name = "longitude")
{
    return ranged(name, -180, 180, "°");
}

constexpr Field heightField(const char *name = "height")
{
    return ranged(name, -999.999, 9999.999, "m");
}

inline constexpr Field PrnField = ranged("prn", 1, 32);
inline constexpr Field ElevationMaskField = ranged("elevation_mask", 0, 90, "°");
inline constexpr Field EpochIntervalField{"epoch_interval", "s", 0.1, {0.1, 6553.5}};

enum class PositionMode { Automatic, ThreeDOnly, TwoDOnly };
inline constexpr std::array PositionModeLabels =
    std::to_array<Label>({{0, "3D or 2D"}, {1, "3D only"}, {2, "2D only"}});

} // namespace Binnacle::Trimble4000
