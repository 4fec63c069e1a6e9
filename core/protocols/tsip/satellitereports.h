#pragma once

#include "core/geodesy/dop.h"
#include "core/protocols/tsip/tsipfields.h"

// Which satellites are tracked and used, and what is measured on them.
namespace Binnacle::Tsip {

inline constexpr Range ListLength{0, 32};

// What 44, 6C and 6D say, each in a layout of its own.
struct Selection
{
    int dimension = FullPosition;
    bool isManual = false;
    std::array<double, 4> dops{};
    QVarLengthArray<int, 32> prns{};

    void visitMode(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{0, "none"},
                                  {OneSatellite, "one satellite"},
                                  {Horizontal, "2D"},
                                  {FullPosition, "3D"},
                                  {ClockSelection, "overdetermined clock"}});
        v.bits(dimension, 0, 3, {.name = "dimension", .labels = Labels});
        v.bit(isManual, 3, {"manual"});
    }
    void visitDops(FieldVisitor &v)
    {
        v.f32(dops[0], {"pdop"});
        v.f32(dops[1], {"hdop"});
        v.f32(dops[2], {"vdop"});
        v.f32(dops[3], {"tdop"});
    }
    void visitPrns(FieldVisitor &v, Wire wire, int count)
    {
        v.repeat("satellites", prns, count, [&](int &prn) { v.number({wire}, prn, {"prn"}); });
    }
};

struct FourSatelliteSelection : Selection
{
    static constexpr MessageInfo Info = report("44", "Satellite selection, four satellites");
    int manualBits = 0; // any of them means manual

    void fields(FieldVisitor &v)
    {
        v.word(Wire::U8, [&] {
            v.bits(dimension, 0, 3, {"dimension"});
            v.bits(manualBits, 3, 5, {"manual"});
        });
        visitPrns(v, Wire::U8, 4);
        visitDops(v);
    }
};

struct AllInViewSelection : Selection
{
    static constexpr MessageInfo Info = report("6D", "Satellite selection, all in view");
    static constexpr Syntax CompiledFor = Syntax::BigEndian;

    void fields(FieldVisitor &v)
    {
        int count = 0;
        v.word(Wire::U8, [&] {
            visitMode(v);
            count = v.count({Wire::Bits, 4, 4}, prns, {.name = "count", .range = {0, 15}});
        });
        visitDops(v);
        visitPrns(v, Wire::I8, count); // negative if T-RAIM rejected it
    }
};

struct GnssSelection : Selection
{
    static constexpr MessageInfo Info = report("6C", "Satellite selection, all systems");

    void fields(FieldVisitor &v)
    {
        v.word(Wire::U8, [&] { visitMode(v); });
        visitDops(v);
        visitPrns(v, Wire::U8, v.count({Wire::U8}, prns, {.name = "count", .range = ListLength}));
    }
};

struct SignalLevels
{
    static constexpr MessageInfo Info = report("47", "Signal levels");
    struct Entry
    {
        int prn = 0;
        double level = 0; // 0 until acquired, negative while out of lock
    };
    QVarLengthArray<Entry, 16> satellites;

    void fields(FieldVisitor &v)
    {
        const int count = v.count({Wire::U8}, satellites, {.name = "count", .range = ListLength});
        v.repeat("satellites", satellites, count, [&](Entry &entry) {
            v.u8(entry.prn, {"prn"});
            v.f32(entry.level, LevelField);
        });
    }
};

struct Tracking
{
    enum Acquisition : int { NeverAcquired, Acquired, SearchingAgain };
    int prn = 0;
    int channel = 0;
    int acquisition = NeverAcquired;
    int ephemerisFlag = 0;
    double level = 0;
    double measuredAt = -1;
    LookAngle look;
    int oldMeasurement = 0;
    int millisecondStatus = 0;
    int badData = 0;
    int collecting = 0;

    void visitFromAcquisition(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{NeverAcquired, "never acquired"},
                                  {Acquired, "acquired"},
                                  {SearchingAgain, "searching again"}});
        static constexpr std::array BadLabels =
            std::to_array<Label>({{0, "none"}, {1, "parity"}, {2, "health"}});
        v.u8(acquisition, {.name = "acquisition", .labels = Labels});
        v.u8(ephemerisFlag, {"ephemeris_flag"});
        v.f32(level, LevelField);
        v.f32(measuredAt, {"time_of_measurement", "s"});
        v.f32(look.elevation, {"elevation", "°", DegreesPerRadian, {-90, 90}});
        v.f32(look.azimuth, {"azimuth", "°", DegreesPerRadian, {0, 360}});
        v.u8(oldMeasurement, {"old_measurement"});
        v.u8(millisecondStatus, {"millisecond_status"});
        v.u8(badData, {.name = "bad_data", .labels = BadLabels});
        v.u8(collecting, {"collecting_data"});
    }
};

struct TrackingStatus : Tracking
{
    static constexpr MessageInfo Info = report("5C", "Tracking status");
    static constexpr Syntax CompiledFor = Syntax::BigEndian;

    void fields(FieldVisitor &v)
    {
        v.u8(prn, {"prn"});
        v.word(Wire::U8, [&] { v.bits(channel, 3, 5, {"channel"}); });
        visitFromAcquisition(v);
    }
};

struct GnssTrackingStatus : Tracking
{
    static constexpr MessageInfo Info = report("5D", "Tracking status, all systems");
    enum System : int { Gps, Glonass, BeiDou, Galileo };
    bool isUsedForTime = false;
    bool isUsedForPosition = false;
    int system = Gps;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels = std::to_array<Label>({{Gps, "GPS"},
                                                                   {Glonass, "GLONASS"},
                                                                   {BeiDou, "BeiDou"},
                                                                   {Galileo, "Galileo"},
                                                                   {5, "QZSS"}});
        v.u8(prn, {"prn"});
        v.u8(channel, {"channel"});
        visitFromAcquisition(v);
        v.word(Wire::U8, [&] {
            v.bit(isUsedForTime, 0, {"used_for_time"});
            v.bit(isUsedForPosition, 1, {"used_for_position"});
        });
        v.u8(system, {.name = "system", .labels = Labels});
    }
};

struct SatelliteFlags
{
    static constexpr MessageInfo Info = report("59", "Disabled satellites, or ignored health");
    int operation = 3;
    PerSatellite flags{};

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{3, "disabled"}, {6, "health ignored"}});
        v.u8(operation, {.name = "operation", .labels = Labels});
        v.repeat("satellites", flags,
                 [&](int &flag) { v.u8(flag, {.name = "flag", .labels = SwitchLabels}); });
    }
};

struct RawMeasurement
{
    static constexpr MessageInfo Info = report("5A", "Raw measurement");
    int prn = 0;
    double sampleLength = 0;
    double level = 0;
    double codePhase = 0;
    double doppler = 0;
    double time = 0;

    void fields(FieldVisitor &v)
    {
        v.u8(prn, {"prn"});
        v.f32(sampleLength, {"sample_length", "ms"});
        v.f32(level, LevelField);
        v.f32(codePhase, {"code_phase", "chips", 1. / 16});
        v.f32(doppler, {"doppler", "Hz"});
        v.f64(time, {"time_of_measurement", "s"});
    }
};

struct SynchronisedMeasurements
{
    static constexpr MessageInfo Info = report("6F", "Synchronised measurements");
    struct Entry
    {
        int prn = 1;
        bool hasSlipped = false;
        bool isPhaseValid = false;
        bool isPositionNew = false;
        LookAngle look{};
        double level = 0;
        double pseudorange = 0;
        double phase = 0;
        double doppler = 0;
    };
    int length = 0;
    double receiveTime = 0;
    double clockOffset = 0;
    std::vector<Entry> satellites;
    int checksum = 0;

    // The sum runs from the preamble, behind the id and the sub-code, to the last satellite.
    static int checksumOf(ByteView frame)
    {
        const QByteArray payload = payloadOf(frame);
        int sum = 0;
        for (const std::uint8_t byte : view(payload).subspan(2, view(payload).size() - 5))
            sum += byte;
        return sum & 0xFFFF;
    }

    void fields(FieldVisitor &v)
    {
        visitFixed(v, 1, "subcode");
        v.constant(2, "preamble");
        v.i16(length, {"length", "bytes"});
        v.f64(receiveTime, {"receive_time", "ms"});
        v.f64(clockOffset, {"clock_offset", "ms"});
        const int count = v.count({Wire::U8}, satellites, {.name = "count", .range = {0, 16}});
        v.repeat("satellites", satellites, count, [&](Entry &entry) {
            v.u8(entry.prn, PrnField);
            v.word(Wire::U8, [&] {
                v.bit(entry.hasSlipped, 1, {"cycle_slip"});
                v.bit(entry.isPhaseValid, 4, {"phase_valid"});
                v.bit(entry.isPositionNew, 7, {"new_position"});
            });
            v.reserved(1);
            v.u8(entry.look.elevation, {"elevation", "°"});
            v.i16(entry.look.azimuth, {"azimuth", "°"});
            v.u8(entry.level, {LevelField.name, LevelField.unit, 0.25});
            v.f64(entry.pseudorange, {"pseudorange", "m"});
            v.f64(entry.phase, {"carrier_phase", "cycles"});
            v.f32(entry.doppler, {"doppler", "Hz"});
        });
        v.u16(checksum, {.name = "checksum", .showAsHex = true});
        v.constant(3, "postamble");
    }
};

struct CorrectionStatus
{
    static constexpr MessageInfo Info = report("85", "Differential correction status");
    int prn = 1;
    int udre = 0;
    int iode1 = 0;
    int iode2 = 0;
    double time = 0;
    double range = 0;
    double rate = 0;
    double deltaRange = 0;

    void fields(FieldVisitor &v)
    {
        v.u8(prn, PrnField);
        v.constant(0xFF, "reserved");
        v.constant(0xFF, "reserved");
        v.u8(udre, {"udre"});
        v.u8(iode1, {"iode_1"});
        v.u8(iode2, {"iode_2"});
        v.f32(time, {"z_count", "s"});
        v.f32(range, {"range_correction", "m"});
        v.f32(rate, {"range_rate_correction", "m/s"});
        v.f32(deltaRange, {"delta_range_correction", "m"});
    }
};

} // namespace Binnacle::Tsip
