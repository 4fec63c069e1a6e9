#pragma once

#include "core/protocols/zodiac/zodiacframing.h"
#include "core/wire/linesettings.h"

// The pieces that several Zodiac messages have in common.
namespace Binnacle::Zodiac {

inline constexpr int Channels = 12;
inline constexpr int AllMessages = 0xFFFF;

// Angles travel in radians and are held in degrees.
inline constexpr Field LatitudeField{"latitude", "°", 1e-8 * DegreesPerRadian, {-90, 90}};
inline constexpr Field LongitudeField{"longitude", "°", 1e-8 * DegreesPerRadian, {-180, 180}};
inline constexpr Field CourseField{"course", "°", 1e-3 * DegreesPerRadian, {0, 360}};
inline constexpr Field MaskField{"elevation_mask", "°", 1e-3 * DegreesPerRadian, {-90, 90}};
inline constexpr Field ClimbField{"climb_rate", "m/s", 0.01, {-300, 300}};
inline constexpr Field DatumField{.name = "datum", .range = {0, 188}, .secondRange = {300, 304}};
inline constexpr Field WeekField{.name = "gps_week", .range = {0, 32767}};
inline constexpr Field SecondsField{"gps_seconds", "s", 1, {0, 604799}};
inline constexpr Field SequenceField{.name = "sequence", .range = {0, 32767}};
inline constexpr Field MeasurementSequenceField{.name = "measurement_sequence",
                                                .range = {0, 32767}};
inline constexpr Field PrnField{.name = "prn", .range = {0, 32}};
inline constexpr Field CandidatesField{.name = "candidates", .showAsHex = true};

inline constexpr std::array PlatformLabels = std::to_array<Label>({
    {0, "default"},
    {1, "static"},
    {2, "pedestrian"},
    {3, "marine (lakes)"},
    {4, "marine (sea level)"},
    {5, "land (auto)"},
    {6, "air"},
});
inline constexpr Field PlatformField{.name = "platform", .labels = PlatformLabels};

inline constexpr std::array DutyCycleLabels = std::to_array<Label>({{0, "off"}});
inline constexpr Field DutyCycleField{
    .name = "duty_cycle", .unit = "s", .range = {1, 4}, .labels = DutyCycleLabels};

// What a command asks for in its header's flags.
struct Header
{
    int tag = 0;
    bool wantsNak = false;
    bool wantsAck = false;
    bool isRequest = false; // without it, the two before mean nothing

    void visitFlags(FieldVisitor &v)
    {
        v.bits(tag, 0, 6, {"tag"});
        v.bit(wantsNak, NakBit, {"want_nak"});
        v.bit(wantsAck, AckBit, {"want_ack"});
        v.bit(isRequest, RequestBit, {"request_reply"});
    }
    // The header from its count on.
    void visitRest(FieldVisitor &v, const auto &visitMoreFlags)
    {
        v.reserved(2, "word_count");
        v.word(Wire::U16, [&] {
            visitFlags(v);
            visitMoreFlags();
        });
        v.reserved(2, "header_checksum");
    }
};

// How every command with data begins.
struct Command
{
    Header header;
    int sequence = 0;

protected:
    void visitStart(FieldVisitor &v)
    {
        v.reserved(2, "message_id");
        header.visitRest(v, [] {});
        v.i16(sequence, SequenceField);
    }
};

// How every report begins.
struct Report
{
    double setTime = 0; // seconds since power-on
    int sequence = 0;

protected:
    void visitStart(FieldVisitor &v)
    {
        for (const char *name : {"message_id", "word_count", "flags", "header_checksum"})
            v.reserved(2, name);
        v.u32(setTime, {"set_time", "s", 0.01});
        v.i16(sequence, SequenceField);
    }
};

struct ValidityRules
{
    bool needs3d = false;
    bool needsDgps = false;
    // These three are a Jupiter's with dead reckoning.
    bool needsDeadReckoning = false;
    bool needsGpsCalibration = false;
    bool needsGpsOnly = false;
    int leastSatellites = 3;
    double mostHorizontalError = 100;
    double mostVerticalError = 150;

    void fields(FieldVisitor &v)
    {
        v.word(Wire::U16, [&] {
            v.bit(needs3d, 0, {"require_altitude_not_used"});
            v.bit(needsDgps, 1, {"require_dgps"});
            v.bit(needsDeadReckoning, 2, {"require_dead_reckoning"});
            v.bit(needsGpsCalibration, 3, {"require_gps_calibration"});
            v.bit(needsGpsOnly, 4, {"require_gps_only"});
        });
        v.u16(leastSatellites, {.name = "minimum_satellites", .range = {0, Channels}});
        v.u32(mostHorizontalError, {"maximum_horizontal_error", "m", 0.01, {0, 1000}});
        v.u32(mostVerticalError, {"maximum_vertical_error", "m", 0.01, {0, 1000}});
    }
};

// How the crystal's frequency depends on temperature.
struct OscillatorModel
{
    int issue = 0;
    double c0 = 0;
    double c1 = 0;
    double c2 = 0;
    double c3 = 0;
    double inflectionTemperature = 0;
    int d0 = 0;
    int d1 = 0;
    double referenceTemperature = 0;
    int referenceReading = 0;
    double sensorScale = 0;
    double u0 = 0;
    double u1 = 0;

    void fields(FieldVisitor &v)
    {
        v.u16(issue, {"issue"});
        v.i16(c0, {"c0", "s/s", 0x1p-29});
        v.i16(c1, {"c1", "s/s/°C", 0x1p-35});
        v.i16(c2, {"c2", "s/s/°C²", 0x1p-41});
        v.i16(c3, {"c3", "s/s/°C³", 0x1p-47});
        v.i16(inflectionTemperature, {"tinf", "°C", 0.01});
        v.i16(d0, {"d0"});
        v.i16(d1, {"d1"});
        v.i16(referenceTemperature, {"tref", "°C", 0.01});
        v.u16(referenceReading, {"t0", "counts"});
        v.i16(sensorScale, {"s0", "°C/count", 0x1p-18});
        v.i16(u0, {"u0", "s/s", 0x1p-29});
        v.i16(u1, {"u1", "s/s/°C", 0x1p-35});
    }
};

struct PortParameters
{
    static constexpr std::array Bauds{0,    300,   600,   1200,  2400,  4800,
                                      9600, 19200, 38400, 57600, 76800, 115200};
    // Commands take only this many of the codes that a report can hold.
    static constexpr std::size_t SettableCodes = 8;
    static constexpr std::array BaudLabels = std::to_array<Label>({{0, "custom"},
                                                                   {1, "300"},
                                                                   {2, "600"},
                                                                   {3, "1200"},
                                                                   {4, "2400"},
                                                                   {5, "4800"},
                                                                   {6, "9600"},
                                                                   {7, "19200"},
                                                                   {8, "38400"},
                                                                   {9, "57600"},
                                                                   {10, "76800"},
                                                                   {11, "115200"}});
    static constexpr std::array WidthLabels = std::to_array<Label>({{0, "7 bits"}, {1, "8 bits"}});
    static constexpr std::array StopLabels = std::to_array<Label>({{0, "one"}, {1, "two"}});
    static constexpr std::array ParityLabels =
        std::to_array<Label>({{0, "none"}, {1, "odd"}, {2, "even"}});

    int width = 1;
    int stopBits = 0;
    int parity = 0;
    int baudCode = 6;
    int preScale = 0;
    int postScale = 0;

    void fields(FieldVisitor &v, Direction direction)
    {
        const std::size_t codes = direction == Direction::Command ? SettableCodes : Bauds.size();
        v.u16(width, {.name = "character_width", .labels = WidthLabels});
        v.u16(stopBits, {.name = "stop_bits", .labels = StopLabels});
        v.u16(parity, {.name = "parity", .labels = ParityLabels});
        v.u16(baudCode, {.name = "baud", .labels = std::span(BaudLabels).first(codes)});
        v.u16(preScale, {.name = "pre_scale", .range = {0, 255}});
        v.u16(postScale, {.name = "post_scale", .range = {0, 7}});
    }

    // Empty for a custom speed, which depends on a clock that the manual does not give.
    std::optional<LineSettings> line() const
    {
        if (baudCode <= 0 || baudCode >= std::ssize(Bauds) || parity > 2)
            return std::nullopt;
        return LineSettings{Bauds.at(static_cast<std::size_t>(baudCode)), width == 0 ? 7 : 8,
                            static_cast<Parity>(parity), stopBits == 0 ? 1 : 2};
    }
    static PortParameters of(const LineSettings &line)
    {
        const auto code =
            static_cast<std::size_t>(std::ranges::find(Bauds, line.baud) - Bauds.begin());
        return {line.dataBits - 7, line.stopBits - 1, static_cast<int>(line.parity),
                static_cast<int>(code % Bauds.size())};
    }
};

} // namespace Binnacle::Zodiac
