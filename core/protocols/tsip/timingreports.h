#pragma once

#include "core/protocols/tsip/tsipfields.h"

// What a timing receiver tells beside 8F-AB and 8F-AC, and the upkeep of its memory.
namespace Binnacle::Tsip {

struct RequestManufacturing : NoData
{
    static constexpr MessageInfo Info = command("8E-41", "Request manufacturing parameters");
};

struct ManufacturingReport
{
    static constexpr MessageInfo Info = report("8F-41", "Manufacturing parameters");
    int serialPrefix = 0;
    quint32 serialNumber = 0;
    int year = 0; // from 1900 or from 2000
    int month = 0;
    int day = 0;
    int hour = 0;
    double oscillatorOffset = 0;
    int testCode = 0;

    void fields(FieldVisitor &v)
    {
        v.u16(serialPrefix, {"serial_prefix"});
        v.u32(serialNumber, {"serial_number"});
        v.u8(year, {"year"});
        v.u8(month, {"month"});
        v.u8(day, {"day"});
        v.u8(hour, {"hour"});
        v.f32(oscillatorOffset, {"oscillator_offset"});
        v.u16(testCode, {"test_code"});
    }
};

struct RequestProduction : NoData
{
    static constexpr MessageInfo Info = command("8E-42", "Request production parameters");
};

struct ProductionReport
{
    static constexpr MessageInfo Info = report("8F-42", "Production parameters");
    int optionsPrefix = 0;
    int numberExtension = 0;
    int caseSerialPrefix = 0;
    quint32 caseSerialNumber = 0;
    quint32 productionNumber = 0;
    int machineId = 0;

    void fields(FieldVisitor &v)
    {
        v.u8(optionsPrefix, {"options_prefix"});
        v.u8(numberExtension, {"number_extension"});
        v.u16(caseSerialPrefix, {"case_serial_prefix"});
        v.u32(caseSerialNumber, {"case_serial_number"});
        v.u32(productionNumber, {"production_number"});
        v.reserved(2);
        v.u16(machineId, {"machine_id"});
        v.reserved(2);
    }
};

struct SegmentChoice
{
    int segment = 8; // the survey's, whose loss costs least
    void fields(FieldVisitor &v) { v.u8(segment, SegmentField); }
};

struct RevertSegment : SegmentChoice
{
    static constexpr MessageInfo Info = command("8E-45", "Revert a segment to factory values");
};

struct SegmentReverted : SegmentChoice
{
    static constexpr MessageInfo Info = report("8F-45", "Segment reverted");
};

struct RequestCorruptSegments : NoData
{
    static constexpr MessageInfo Info = command("3F-11", "Request EEPROM segment status");
};

struct CorruptSegments
{
    static constexpr MessageInfo Info = report("5F-11", "EEPROM segment status");
    int segments = 0; // bit n is segment n

    void fields(FieldVisitor &v)
    {
        v.u16(segments, {.name = "corrupt_segments", .showAsHex = true});
    }
};

struct RequestPrimaryTiming
{
    static constexpr MessageInfo Info = command("8E-AB", "Request primary timing");
    int when = 0;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels = std::to_array<Label>(
            {{0, "now"}, {1, "after the next pulse"}, {2, "with 8F-AC after the next pulse"}});
        v.u8(when, {.name = "when", .labels = Labels});
    }
};

// The clock's bias as each satellite alone gives it. Both formats are held in nanoseconds.
struct SatelliteSolutions
{
    static constexpr MessageInfo Info = report("8F-A7", "Individual satellite solutions");
    enum Format : int { Floats, Integers };
    struct Entry
    {
        int prn = 0;
        double bias = 0;
    };
    int format = Floats;
    quint32 timeOfWeek = 0;
    double bias = 0;
    double rate = 0;
    std::vector<Entry> satellites{};

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{Floats, "floating point"}, {Integers, "integer"}});
        v.u8(format, {.name = "format", .labels = Labels});
        if (format != Floats && format != Integers)
            v.reject("an unknown format");
        const bool isShort = format == Integers;
        const Wire wire = isShort ? Wire::I16 : Wire::F32;
        const Field biasField{"bias", "ns", isShort ? 0.1 : 1e9};
        v.u32(timeOfWeek, {"time_of_week", "s"});
        v.number({wire}, bias, biasField);
        v.number({wire}, rate, {"bias_rate", "ppb", isShort ? 0.001 : 1e9});
        const int count = v.impliedCount(satellites, v.remaining() / (1 + sizeOf(wire)),
                                         {.name = "count", .range = {0, 32}});
        v.repeat("satellites", satellites, count, [&](Entry &entry) {
            v.u8(entry.prn, {"prn"});
            v.number({wire}, entry.bias, biasField);
        });
    }
};

// An Acutime's or a Palisade's time of a pulse, or of an event at its input.
struct PrimaryUtcTime
{
    static constexpr MessageInfo Info = report("8F-AD", "Primary UTC time");
    static constexpr int UtcAvailable = 0x01; // of the flags
    int eventCount = 0; // 0 for the pulse
    double fraction = 0;
    int hour = 0;
    int minute = 0;
    int second = 0;
    int day = 6;
    int month = 1;
    int year = 1980;
    int status = 0;
    int utcFlags = 0;

    void fields(FieldVisitor &v)
    {
        v.u16(eventCount, {"event_count"});
        v.f64(fraction, {"fraction", "s"});
        v.u8(hour, {.name = "hour", .range = {0, 23}});
        v.u8(minute, {.name = "minute", .range = {0, 59}});
        v.u8(second, {.name = "second", .range = {0, 60}});
        v.u8(day, {.name = "day", .range = {1, 31}});
        v.u8(month, {.name = "month", .range = {1, 12}});
        v.u16(year, {"year"});
        v.u8(status, {"tracking_status"});
        v.u8(utcFlags, {.name = "leap_flags", .showAsHex = true});
        v.constant(0xFF, "end_1");
        v.constant(0xFF, "end_2");
    }
};

} // namespace Binnacle::Tsip
