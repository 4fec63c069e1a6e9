#pragma once

#include "core/protocols/tsip/settingpackets.h"

// Settings of what the receiver sends, and in which units.
namespace Binnacle::Tsip {

struct IoOptions
{
    bool sendsXyz = false;
    bool sendsLla = true;
    bool isOutputMsl = false;
    bool isInputMsl = false;
    bool isDouble = false;
    bool sendsSuperpackets = false;
    bool sendsXyzVelocity = false;
    bool sendsEnuVelocity = true;
    bool isUtc = false;
    bool sendsRaw = false;
    bool isRawFiltered = false;
    bool isDbHz = false;

    void fields(FieldVisitor &v)
    {
        v.word(Wire::U8, [&] {
            v.bit(sendsXyz, 0, {"xyz_position"});
            v.bit(sendsLla, 1, {"lla_position"});
            v.bit(isOutputMsl, 2, {"msl_output"});
            v.bit(isInputMsl, 3, {"msl_input"});
            v.bit(isDouble, 4, {"double_precision"});
            v.bit(sendsSuperpackets, 5, {"superpackets"});
        });
        v.word(Wire::U8, [&] {
            v.bit(sendsXyzVelocity, 0, {"xyz_velocity"});
            v.bit(sendsEnuVelocity, 1, {"enu_velocity"});
        });
        v.word(Wire::U8, [&] { v.bit(isUtc, 0, {"utc"}); });
        v.word(Wire::U8, [&] {
            v.bit(sendsRaw, 0, {"raw_measurements"});
            v.bit(isRawFiltered, 1, {"filtered_pseudoranges"});
            v.bit(isDbHz, 3, {"db_hz"}); // the manual has this one the wrong way round
        });
    }
};

struct SetIoOptions : QueryOrSet<IoOptions>
{
    static constexpr MessageInfo Info = command("35", "I/O options");
};

struct IoOptionsReport : IoOptions
{
    static constexpr MessageInfo Info = report("55", "I/O options");
};

struct MeasurementOutput
{
    int isOn = 0;
    int interval = 1;

    void fields(FieldVisitor &v)
    {
        v.u8(isOn, {.name = "output", .labels = SwitchLabels});
        v.u8(interval, {"interval", "s", 1, {1, 255}});
    }
};

struct SetMeasurementOutput : QueryOrSet<MeasurementOutput>
{
    static constexpr MessageInfo Info = command("6E", "Synchronised measurement output");

    void fields(FieldVisitor &v)
    {
        visitFixed(v, 1, "subcode");
        QueryOrSet::fields(v);
    }
};

struct MeasurementOutputReport : MeasurementOutput
{
    static constexpr MessageInfo Info = report("6E", "Synchronised measurement output");
    int subcode = 1;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{1, "unfiltered"}, {3, "filtered"}});
        v.u8(subcode, {.name = "subcode", .labels = Labels});
        MeasurementOutput::fields(v);
    }
};

struct NmeaSchedule
{
    struct Sentence
    {
        const char *name;
        std::uint8_t bit;
    };
    // In the order in which they are sent.
    static constexpr std::array<Sentence, 7> Sentences{
        {{"zda", 5}, {"gga", 0}, {"gll", 1}, {"vtg", 2}, {"gsa", 4}, {"gsv", 3}, {"rmc", 8}}};
    int interval = 1;
    std::array<bool, Sentences.size()> isOn{false, true, false, true};

    void fields(FieldVisitor &v)
    {
        v.u8(interval, {"interval", "s", 1, {1, 255}});
        v.word(Wire::U32, [&] {
            for (std::size_t i = 0; i < isOn.size(); ++i)
                v.bit(isOn.at(i), Sentences.at(i).bit, {Sentences.at(i).name});
        });
    }
};

struct SetNmeaSchedule : WithSubcodeZero<QueryOrSet<NmeaSchedule>>
{
    static constexpr MessageInfo Info = command("7A", "NMEA sentences and interval");
};

struct NmeaScheduleReport : WithSubcodeZero<NmeaSchedule>
{
    static constexpr MessageInfo Info = report("7B", "NMEA sentences and interval");
};

struct UtmOutput
{
    char state = 'D';
    void fields(FieldVisitor &v) { v.letter(state, {.name = "utm", .labels = EnableLabels}); }
};

struct SetUtmOutput : QueryOrSet<UtmOutput>
{
    static constexpr MessageInfo Info = command("8E-19", "UTM output");
};

struct UtmOutputReport : UtmOutput
{
    static constexpr MessageInfo Info = report("8F-19", "UTM output");
    bool isPadded = false;

    void fields(FieldVisitor &v)
    {
        v.implied(isPadded, v.remaining() == 2, {"padded"});
        if (isPadded)
            v.reserved(1);
        UtmOutput::fields(v);
    }
};

struct AutomaticReport
{
    int isOn = 1;
    void fields(FieldVisitor &v) { v.u8(isOn, {.name = "automatic", .labels = SwitchLabels}); }
};

struct RequestExtendedFix : QueryOrSet<AutomaticReport>
{
    static constexpr MessageInfo Info = command("8E-20", "Last fix with extra information");
};

struct RequestCompactFix : QueryOrSet<AutomaticReport>
{
    static constexpr MessageInfo Info = command("8E-23", "Compact fix");
};

struct TaipValues
{
    enum Flag : std::size_t { AddsId, AddsChecksum, Echoes, Reports, AddsLineEnd };

    std::array<bool, 5> flags{false, true, true, true, false};
    int sentence = 11;
    int offset = 0;
    int interval = 5;
    QByteArray vehicle = "0000";

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Names{"id_flag", "cs_flag", "ec_flag", "fr_flag", "cr_flag"};
        static constexpr std::array Labels = std::to_array<Label>({{0, "AL"},
                                                                   {2, "CP"},
                                                                   {6, "ID"},
                                                                   {8, "LN"},
                                                                   {11, "PV"},
                                                                   {14, "ST"},
                                                                   {15, "TM"},
                                                                   {16, "VR"}});
        v.word(Wire::U8, [&] {
            for (std::uint8_t i = 0; i < std::uint8_t(flags.size()); ++i)
                v.bit(flags.at(i), i, {Names.at(i)});
        });
        v.u8(sentence, {.name = "heartbeat_sentence", .labels = Labels});
        v.i16(offset, {"top_of_hour_offset", "s", 1, {0, 3599}});
        v.u16(interval, {"heartbeat_interval", "s", 1, {0, 3599}});
        v.text(vehicle, 4, {.name = "vehicle_id", .padding = ' '});
    }
};

struct ConfigureTaip : QueryOrSet<TaipValues>
{
    static constexpr MessageInfo Info = command("8E-40", "TAIP configuration");
};

struct TaipReport : TaipValues
{
    static constexpr MessageInfo Info = report("8F-40", "TAIP configuration");
};

} // namespace Binnacle::Tsip
