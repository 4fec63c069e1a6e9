#pragma once

#include "core/protocols/tsip/tsipfields.h"

// A timing receiver's pulse, time scale, automatic reports and survey.
namespace Binnacle::Tsip {

struct PulseValues
{
    int isOn = 1;
    int timeBase = 0; // of an Acutime: 0 is GPS time and 1 UTC; reserved on the others
    int polarity = 0;
    double offset = 0; // negative is earlier, which makes up for a cable
    double biasLimit = 300;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Polarities =
            std::to_array<Label>({{0, "positive"}, {1, "negative"}});
        v.u8(isOn, {.name = "pps", .labels = SwitchLabels});
        v.u8(timeBase, {"time_base"});
        v.u8(polarity, {.name = "polarity", .labels = Polarities});
        v.f64(offset, {"offset", "s", 1, {-0.5, 0.5}});
        v.f32(biasLimit, {"bias_uncertainty_limit", "m", 1, {0, 1e9}});
    }
};

struct ConfigurePulse : QueryOrSet<PulseValues>
{
    static constexpr MessageInfo Info = command("8E-4A", "PPS characteristics");
};

struct PulseReport : PulseValues
{
    static constexpr MessageInfo Info = report("8F-4A", "PPS characteristics");
};

struct PulseCondition
{
    enum When : int { Always = 2, WithOneSatellite, WithThreeSatellites };
    int when = Always;
    bool isEvenSecond = false;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{Always, "always"},
                                  {WithOneSatellite, "with one satellite"},
                                  {WithThreeSatellites, "with three satellites"}});
        v.word(Wire::U8, [&] {
            v.bits(when, 0, 7, {.name = "when", .labels = Labels});
            v.bit(isEvenSecond, 7, {"even_seconds"});
        });
    }
};

struct SetPulseCondition : QueryOrSet<PulseCondition>
{
    static constexpr MessageInfo Info = command("8E-4E", "PPS output option");
};

struct PulseConditionReport : PulseCondition
{
    static constexpr MessageInfo Info = report("8F-4E", "PPS output option");
};

struct PulseWidthValue
{
    double width = 0.0001;
    void fields(FieldVisitor &v) { v.f64(width, {"width", "s", 1, {0.0001, 0.5}}); }
};

struct SetPulseWidth : QueryOrSet<PulseWidthValue>
{
    static constexpr MessageInfo Info = command("8E-4F", "PPS width (Copernicus)");
};

struct PulseWidthReport : PulseWidthValue
{
    static constexpr MessageInfo Info = report("8F-4F", "PPS width (Copernicus)");
};

struct OscillatorEdge
{
    int edge = 0;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels = std::to_array<Label>({{0, "rising"}, {1, "falling"}});
        v.u8(edge, {.name = "edge", .labels = Labels});
    }
};

struct SetOscillatorEdge : QueryOrSet<OscillatorEdge>
{
    static constexpr MessageInfo Info = command("8E-A1", "On-time edge of the 10 MHz");
};

struct OscillatorEdgeReport : OscillatorEdge
{
    static constexpr MessageInfo Info = report("8F-A1", "On-time edge of the 10 MHz");
};

struct TimeScales
{
    bool isCalendarUtc = false;
    bool isPulseOnUtc = false;
    int otherScales = 0; // of models with several constellations

    void fields(FieldVisitor &v)
    {
        v.word(Wire::U8, [&] {
            v.bit(isCalendarUtc, 0, {"calendar_is_utc"});
            v.bit(isPulseOnUtc, 1, {"pps_on_utc"});
            v.bits(otherScales, 2, 6, {"higher_bits"});
        });
    }
};

struct SetTimeScales : QueryOrSet<TimeScales>
{
    static constexpr MessageInfo Info = command("8E-A2", "UTC or GPS timing");
};

struct TimeScalesReport : TimeScales
{
    static constexpr MessageInfo Info = report("8F-A2", "UTC or GPS timing");
};

struct TestModeValues
{
    enum Kind : int { Leave = 0, FalseTime = 1, FalseUtc = 3 };
    int mode = Leave;
    GpsTime time{};
    double a0 = 0;
    double a1 = 0;
    int leapSeconds = 0;
    GpsTime reference{};
    int leapWeek = 0;
    int leapDay = 1;
    int futureLeapSeconds = 0;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels = std::to_array<Label>(
            {{Leave, "leave"}, {FalseTime, "false time"}, {FalseUtc, "false UTC parameters"}});
        static constexpr Range OfWeek{0, SecondsPerWeek - 1};
        v.u8(mode, {.name = "test_mode", .labels = Labels});
        if (mode == FalseTime) {
            v.u16(time.week, WeekField);
            v.u32(time.seconds, {"time_of_week", "s", 1, OfWeek});
        } else if (mode == FalseUtc) {
            v.f32(a0, {"a0", "s", 1, {-1, 1}});
            v.f32(a1, {"a1", "s/s", 1, {-1, 1}});
            v.i16(leapSeconds, {"leap_seconds", "s"});
            v.u32(reference.seconds, {"reference_time", "s", 1, OfWeek});
            v.u16(reference.week, {"reference_week"});
            v.u16(leapWeek, {"leap_week"});
            v.u16(leapDay, {.name = "leap_day", .range = {1, 7}});
            v.i16(futureLeapSeconds, {"future_leap_seconds", "s"});
        }
    }
};

struct SetTestMode : TestModeValues
{
    static constexpr MessageInfo Info = command("8E-A4", "Test mode");
};

struct TestModeReport : TestModeValues
{
    static constexpr MessageInfo Info = report("8F-A4", "Test mode");
};

struct BroadcastMask
{
    // An Acutime has other bits.
    enum Bit : int {
        Primary = 0x01,
        Supplemental = 0x04,
        Solutions = 0x10,
        ShortSolutions = 0x20,
        AutomaticPackets = 0x40,
    };
    int mask = Primary | Supplemental;
    int secondMask = 0;

    void fields(FieldVisitor &v)
    {
        v.u16(mask, {.name = "mask", .showAsHex = true});
        v.u16(secondMask, {.name = "second_mask", .showAsHex = true});
    }
};

struct SetBroadcastMask : QueryOrSet<BroadcastMask>
{
    static constexpr MessageInfo Info = command("8E-A5", "Packet broadcast mask");
};

struct BroadcastMaskReport : BroadcastMask
{
    static constexpr MessageInfo Info = report("8F-A5", "Packet broadcast mask");
};

struct SurveyAction
{
    enum Kind : int { Restart, SavePosition, DeletePosition };
    int action = Restart;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{Restart, "survey again"},
                                  {SavePosition, "save position"},
                                  {DeletePosition, "delete position"}});
        v.u8(action, {.name = "action", .labels = Labels});
    }
};

struct CommandSurvey : SurveyAction
{
    static constexpr MessageInfo Info = command("8E-A6", "Self-survey command");
};

struct SurveyAnswer : SurveyAction
{
    static constexpr MessageInfo Info = report("8F-A6", "Self-survey command");
    bool hasStatus = false; // from the 360 generation
    int status = 0;

    void fields(FieldVisitor &v)
    {
        SurveyAction::fields(v);
        v.implied(hasStatus, v.remaining() > 0, {"has_status"});
        if (hasStatus)
            v.u8(status, {"status"});
    }
};

struct SurveyValues
{
    int isOn = 1;
    int savesPosition = 1;
    quint32 length = 2000;
    bool hasUncertainties = false; // the longer form of the 360 generation
    double horizontalUncertainty = 100;
    double verticalUncertainty = 100;

    void fields(FieldVisitor &v)
    {
        v.u8(isOn, {.name = "survey", .labels = SwitchLabels});
        v.u8(savesPosition, {.name = "save_position", .labels = SwitchLabels});
        v.u32(length, {"length", "fixes", 1, {1, 4294967295.}});
        v.implied(hasUncertainties, v.remaining() > 4, {"has_uncertainties"});
        if (hasUncertainties) {
            v.f32(horizontalUncertainty, {.name = "horizontal_uncertainty", .range = {1, 100}});
            v.f32(verticalUncertainty, {.name = "vertical_uncertainty", .range = {1, 100}});
        } else {
            v.reserved(4);
        }
    }
};

struct ConfigureSurvey : QueryOrSet<SurveyValues>
{
    static constexpr MessageInfo Info = command("8E-A9", "Self-survey parameters");
};

struct SurveyReport : SurveyValues
{
    static constexpr MessageInfo Info = report("8F-A9", "Self-survey parameters");
};

} // namespace Binnacle::Tsip
