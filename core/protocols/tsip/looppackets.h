#pragma once

#include "core/protocols/tsip/tsipfields.h"

// How a disciplined clock steers its oscillator.
namespace Binnacle::Tsip {

inline constexpr Range ControlVolts{-10, 10};

struct DacChoice
{
    enum Form : int { Volts, Counts };
    int form = Volts;
    // No value is safe for every oscillator, so it has to be given.
    double voltage = Absent;
    double counts = Absent;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{Volts, "volts"}, {Counts, "counts"}});
        v.u8(form, {.name = "form", .labels = Labels});
        if (form == Volts)
            v.f32(voltage, {"dac_voltage", "V", 1, ControlVolts});
        else
            v.u32(counts, {.name = "dac_value", .range = {0, 0xFFFFF}});
    }
};

struct SetDac : QueryOrSet<DacChoice>
{
    static constexpr MessageInfo Info = command("8E-A0", "DAC value");
};

struct DacReport
{
    static constexpr MessageInfo Info = report("8F-A0", "DAC value");
    quint32 counts = 0;
    double voltage = 0;
    int bits = 20;
    int coding = 0;
    double lowest = 0;
    double highest = 0;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{0, "offset binary"}, {1, "two's complement"}});
        v.u32(counts, {"dac_value"});
        v.f32(voltage, {"dac_voltage", "V"});
        v.u8(bits, {"resolution", "bits"});
        v.u8(coding, {.name = "coding", .labels = Labels});
        v.f32(lowest, {"lowest_voltage", "V"});
        v.f32(highest, {"highest_voltage", "V"});
    }
};

struct DiscipliningAction
{
    enum Kind : int { Jam, Recover, EnterHoldover, LeaveHoldover, Disable, Enable };
    int action = Enable;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{Jam, "jam"},
                                  {Recover, "recovery"},
                                  {EnterHoldover, "enter holdover"},
                                  {LeaveHoldover, "leave holdover"},
                                  {Disable, "disable"},
                                  {Enable, "enable"}});
        v.u8(action, {.name = "action", .labels = Labels});
    }
};

struct CommandDisciplining : DiscipliningAction
{
    static constexpr MessageInfo Info = command("8E-A3", "Oscillator disciplining command");
};

struct DiscipliningAnswer : DiscipliningAction
{
    static constexpr MessageInfo Info = report("8F-A3", "Oscillator disciplining command");
};

// A packet holds only the values of its type. The defaults are a ThunderBolt E's.
struct LoopValues
{
    enum Type : int { Dynamics, Oscillator, Recovery, InitialVoltage };
    int type = Dynamics;
    double timeConstant = 10;
    double damping = 1;
    double gain = 8.83;
    double lowestVoltage = 0;
    double highestVoltage = 4;
    double jamThreshold = 300;
    double recoveryLimit = 50;
    double initialVoltage = 2;

    void visitType(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{Dynamics, "loop dynamics"},
                                  {Oscillator, "oscillator"},
                                  {Recovery, "recovery"},
                                  {InitialVoltage, "initial voltage"}});
        v.u8(type, {.name = "type", .labels = Labels});
    }
    void visitValues(FieldVisitor &v)
    {
        if (type == Dynamics) {
            v.f32(timeConstant, {"time_constant", "s", 1, {1, 1e5}});
            v.f32(damping, {.name = "damping", .range = {0.1, 100}});
        } else if (type == Oscillator) {
            v.f32(gain, {"gain", "Hz/V", 1, {-1000, 1000}});
            v.f32(lowestVoltage, {"lowest_voltage", "V", 1, ControlVolts});
            v.f32(highestVoltage, {"highest_voltage", "V", 1, ControlVolts});
        } else if (type == Recovery) {
            v.f32(jamThreshold, {"jam_threshold", "ns", 1, {50, 1e9}, {-1e9, 0}});
            v.f32(recoveryLimit, {"frequency_offset_limit", "ppb", 1, {5, 1e6}});
        } else if (type == InitialVoltage) {
            v.f32(initialVoltage, {"initial_voltage", "V", 1, ControlVolts});
        }
    }
};

struct ConfigureLoop : LoopValues
{
    static constexpr MessageInfo Info = command("8E-A8", "Disciplining parameters");
    bool isSet = false;

    // No gain or voltage is safe for every oscillator, so each has to be given.
    ConfigureLoop()
        : LoopValues{.gain = Absent,
                     .lowestVoltage = Absent,
                     .highestVoltage = Absent,
                     .initialVoltage = Absent}
    {}

    void fields(FieldVisitor &v)
    {
        visitType(v);
        v.implied(isSet, v.remaining() > 0, {"set"});
        if (isSet)
            visitValues(v);
    }
};

struct LoopReport : LoopValues
{
    static constexpr MessageInfo Info = report("8F-A8", "Disciplining parameters");
    QByteArray extra{}; // from the ThunderBolt's telecom relatives

    void fields(FieldVisitor &v)
    {
        visitType(v);
        visitValues(v);
        v.bytes(extra, FieldVisitor::Rest, {"extra"});
    }
};

} // namespace Binnacle::Tsip
