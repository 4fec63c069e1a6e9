#pragma once

#include "core/protocols/tsip1/tsip1fields.h"
#include "core/wire/linesettings.h"

// The packets that hold settings. A command that sets has the layout of the report, so each layout
// is described once. The defaults are what a captured RES 720 reported.
namespace Binnacle::Tsip1 {

inline constexpr int ThisPort = 0xFF;
inline constexpr int Unchanged = 0xFF;

// The part that a query carries too.
struct OfNoPort
{
    void address(FieldVisitor & /*v*/) {}
};

struct OfOnePort
{
    static constexpr auto Ports = std::to_array<Label>({{0, "A"}, {1, "B"}, {ThisPort, "this"}});
    int port = ThisPort;

    void address(FieldVisitor &v) { v.u8(port, {.name = "port", .labels = Ports}); }
};

struct PortValues : OfOnePort
{
    static constexpr const char *Id = "91-00";
    static constexpr const char *ReportName = "Port settings";
    static constexpr const char *CommandName = "Query or set port";
    enum Spoken { Tsip = 2, Nmea = 4 };
    static constexpr int FirstSpeed = 11;
    static constexpr int EightBits = 3;
    static constexpr std::array Bauds{115200, 230400, 460800, 921600};
    static constexpr auto Kinds = std::to_array<Label>({{0, "UART"}, {Unchanged, "unchanged"}});
    static constexpr auto Protocols =
        std::to_array<Label>({{Tsip, "TSIP"}, {Nmea, "NMEA"}, {Unchanged, "unchanged"}});
    static constexpr auto Speeds = std::to_array<Label>(
        {{11, "115200"}, {12, "230400"}, {13, "460800"}, {14, "921600"}, {Unchanged, "unchanged"}});
    static constexpr auto Widths =
        std::to_array<Label>({{EightBits, "eight"}, {Unchanged, "unchanged"}});
    static constexpr auto Parities =
        std::to_array<Label>({{0, "none"}, {1, "odd"}, {2, "even"}, {Unchanged, "unchanged"}});
    static constexpr auto Stops =
        std::to_array<Label>({{0, "one"}, {1, "two"}, {Unchanged, "unchanged"}});
    int kind = 0;
    int protocol = Tsip;
    int speed = FirstSpeed;
    int dataBits = EightBits;
    int parity = 0;
    int stopBits = 0;

    // `line` with what these codes name.
    LineSettings appliedTo(LineSettings line) const;
    // A speed that has no code becomes Unchanged.
    void setLine(const LineSettings &line);

    void values(FieldVisitor &v)
    {
        v.u8(kind, {.name = "kind", .labels = Kinds});
        v.u8(protocol, {.name = "protocol", .labels = Protocols});
        v.u8(speed, {.name = "baud", .labels = Speeds});
        v.u8(dataBits, {.name = "data_bits", .labels = Widths});
        v.u8(parity, {.name = "parity", .labels = Parities});
        v.u8(stopBits, {.name = "stop_bits", .labels = Stops});
        reservedOnes(v, 8);
    }
};

struct GnssValues : OfNoPort
{
    static constexpr const char *Id = "91-01";
    static constexpr const char *ReportName = "GNSS settings";
    static constexpr const char *CommandName = "Query or set GNSS settings";
    static constexpr quint32 UnchangedSignals = 0xFFFFFFFF;
    static constexpr Range Elevations{0, 90};
    static constexpr Range Levels{0, 55};
    static constexpr Range Pdops{1, 100};
    static constexpr Range Delays{-1e5, 1e5};
    quint32 signalTypes = 0x35015; // bit 0 is type 1
    double elevationMask = 5;
    double signalMask = 30;
    double pdopMask = 6;
    int antiJamming = 1;
    int fixRate = 0;
    double cableDelay = 0;

    void values(FieldVisitor &v)
    {
        v.u32(signalTypes, {.name = "signal_types", .showAsHex = true});
        v.f32(elevationMask, {"elevation_mask", "°", 1, Elevations});
        v.f32(signalMask, {"signal_mask", "dB-Hz", 1, Levels});
        v.f32(pdopMask, {"pdop_mask", "", 1, Pdops});
        v.u8(antiJamming, {"anti_jamming", "", 1, {0, 1}});
        v.u8(fixRate, {"fix_rate", "", 1, {0, 0}});
        v.f32(cableDelay, {"cable_delay", "ns", 1e9, Delays});
        reservedOnes(v, 4);
    }
};

struct PulseValues : OfNoPort
{
    static constexpr const char *Id = "91-03";
    static constexpr const char *ReportName = "Timing settings";
    static constexpr const char *CommandName = "Query or set timing";
    enum When { Off, Always, WithFix, WhenValid };
    static constexpr auto Whens = std::to_array<Label>(
        {{Off, "off"}, {Always, "always"}, {WithFix, "with a fix"}, {WhenValid, "when valid"}});
    static constexpr Range Widths{1, 500};
    static constexpr Range Offsets{-5e7, 5e7};
    int timeBase = GpsBase;
    int pulseBase = GpsBase;
    int when = WhenValid;
    bool isNegative = false;
    int width = 200;
    double offset = 0;

    void values(FieldVisitor &v)
    {
        v.u8(timeBase, {.name = "time_base", .labels = TimeBases});
        v.u8(pulseBase, {.name = "pulse_base", .labels = TimeBases});
        v.word(Wire::U8, [&] {
            v.bits(when, 0, 2, {.name = "pulse", .labels = Whens});
            v.bit(isNegative, 2, {"negative"});
        });
        reservedOnes(v, 4);
        v.u16(width, {"width", "ms", 1, Widths});
        v.f64(offset, {"offset", "ns", 1e9, Offsets});
    }
};

struct SurveyValues : OfNoPort
{
    static constexpr const char *Id = "91-04";
    static constexpr const char *ReportName = "Survey settings";
    static constexpr const char *CommandName = "Query or set survey";
    static constexpr quint32 UnchangedLength = 0xFFFFFFFF;
    static constexpr int UnchangedUncertainty = 0xFFFF;
    static constexpr Range Lengths{1, 0x7FFFFFFF};
    bool restarts = false;
    bool isOn = true;
    bool saves = true;
    quint32 length = 2000;
    int horizontalUncertainty = 40;
    int verticalUncertainty = 40;

    void values(FieldVisitor &v)
    {
        v.word(Wire::U8, [&] {
            v.bit(restarts, 0, {"restart"});
            v.bit(isOn, 1, {"enabled"});
            v.bit(saves, 3, {"save_position"});
        });
        v.u32(length, {"fixes", "", 1, Lengths, {UnchangedLength, UnchangedLength}});
        v.u16(horizontalUncertainty, {"horizontal_uncertainty", "m"});
        v.u16(verticalUncertainty, {"vertical_uncertainty", "m"});
    }
};

struct OutputValues : OfOnePort
{
    static constexpr const char *Id = "91-05";
    static constexpr const char *ReportName = "Output settings";
    static constexpr const char *CommandName = "Query or set output";
    enum Output : std::size_t { Time, Frequency, Position, Signals, Alarms, Status, Count };
    static constexpr int Periodic = 2;
    static constexpr auto Codes = std::to_array<Label>({{0, "off"}, {Periodic, "periodic"}});
    std::array<int, Count> codes{Periodic};
    quint32 otherCodes = 0;

    bool isPeriodic(Output output) const { return codes.at(output) == Periodic; }

    void values(FieldVisitor &v)
    {
        static constexpr std::array<const char *, Count> Names{"time",    "frequency", "position",
                                                               "signals", "alarms",    "status"};
        v.word(Wire::U32, [&] {
            for (std::size_t i = 0; i < Count; ++i) {
                v.bits(codes.at(i), static_cast<std::uint8_t>(2 * i), 2,
                       {.name = Names.at(i), .range = {0, 3}, .labels = Codes});
            }
            v.bits(otherCodes, 12, 20, {.name = "other_outputs", .showAsHex = true});
        });
        v.reserved(12);
    }
};

template <class Values>
struct ReportOf : Values
{
    static constexpr MessageInfo Info = report(Values::Id, Values::ReportName);

    void fields(FieldVisitor &v)
    {
        reportMode(v);
        Values::address(v);
        Values::values(v);
    }
};

inline constexpr auto CommandModes = std::to_array<Label>({{Query, "query"}, {Set, "set"}});

template <class Values>
struct CommandFor : Values
{
    static constexpr MessageInfo Info = command(Values::Id, Values::CommandName);
    int mode = Query;

    void fields(FieldVisitor &v)
    {
        v.u8(mode, {.name = "mode", .labels = CommandModes});
        Values::address(v);
        if (mode != Query)
            Values::values(v);
    }
};

// Null unless the message, or the packet, is a command that sets these values.
template <class Values>
const Values *valuesSetBy(const auto &message)
{
    const auto *command = message.template as<CommandFor<Values>>();
    return command != nullptr && command->mode != Query ? command : nullptr;
}

// Starts a survey. The driver puts in the settings that the receiver has.
CommandFor<SurveyValues> surveyStart();

} // namespace Binnacle::Tsip1
