#pragma once

#include "core/geodesy/coordinates.h"
#include "core/protocols/tsip1/tsip1fields.h"

// The reports that hold no settings.
namespace Binnacle::Tsip1 {

struct ProtocolVersions
{
    static constexpr MessageInfo Info = report("90-00", "Protocol versions");
    static constexpr const char *QueryName = "Query protocol versions";
    int nmeaMajor = 4;
    int nmeaMinor = 1;
    int tsip = 1;
    int trimbleNmea = 1;

    void fields(FieldVisitor &v)
    {
        reportMode(v);
        v.u8(nmeaMajor, {"nmea_major"});
        v.u8(nmeaMinor, {"nmea_minor"});
        v.u8(tsip, {"tsip_version"});
        v.u8(trimbleNmea, {"trimble_nmea_version"});
        reservedOnes(v, 5);
    }
};

struct FirmwareVersion
{
    static constexpr MessageInfo Info = report("90-01", "Firmware version");
    static constexpr const char *QueryName = "Query firmware version";
    static constexpr int Res720 = 3100;
    int major = 0;
    int minor = 0;
    int build = 0;
    int month = 0;
    int day = 0;
    int year = 0;
    int hardware = 0;
    QByteArray name{};

    void fields(FieldVisitor &v)
    {
        reportMode(v);
        v.u8(major, {"major"});
        v.u8(minor, {"minor"});
        v.u8(build, {"build"});
        v.u8(month, {"month"});
        v.u8(day, {"day"});
        v.u16(year, {"year"});
        v.u16(hardware, {"hardware_code"});
        const int size = v.count({Wire::U8}, name, {"name_length"});
        v.text(name, size, {"name"});
    }
};

struct SaveResult
{
    static constexpr MessageInfo Info = report("91-02", "Result of saving");
    static constexpr auto Statuses = std::to_array<Label>({{0, "failed"}, {1, "saved"}});
    int status = 0;

    void fields(FieldVisitor &v)
    {
        reportMode(v);
        v.u8(status, codeField("status", Statuses));
        v.reserved(5);
    }
};

struct ResetCause
{
    static constexpr MessageInfo Info = report("92-01", "Cause of the last reset");
    static constexpr auto Causes = std::to_array<Label>({{0, "none"},
                                                         {1, "cold"},
                                                         {2, "hot"},
                                                         {3, "warm"},
                                                         {4, "factory"},
                                                         {5, "system"},
                                                         {6, "power cycle"},
                                                         {7, "watchdog"},
                                                         {8, "hard fault"}});
    int cause = 0;

    void fields(FieldVisitor &v)
    {
        reportMode(v);
        v.u8(cause, codeField("cause", Causes));
    }
};

struct Production
{
    static constexpr MessageInfo Info = report("93-00", "Production data");
    static constexpr const char *QueryName = "Query production data";
    quint32 serialNumber = 0;
    QByteArray longSerialNumber{};
    int day = 0;
    int month = 0;
    int year = 0;
    int hour = 0;
    int machine = 0;
    QByteArray hardware{};
    QByteArray product{};
    quint32 options = 0;

    void fields(FieldVisitor &v)
    {
        reportMode(v);
        reservedOnes(v, 1);
        v.u32(serialNumber, {"serial_number"});
        v.bytes(longSerialNumber, 16, {"long_serial_number"});
        v.u8(day, {"day"});
        v.u8(month, {"month"});
        v.u16(year, {"year"});
        v.u8(hour, {"hour"});
        v.u16(machine, {"machine_id"});
        v.text(hardware, 16, {.name = "hardware_id", .padding = ' '});
        v.text(product, 16, {.name = "product_id", .padding = ' '});
        v.u32(options, {.name = "options", .showAsHex = true});
        reservedOnes(v, 12);
    }
};

struct TimeReport
{
    static constexpr MessageInfo Info = report("A1-00", "Time");
    static constexpr const char *QueryName = "Query time";
    quint32 timeOfWeek = 0;
    int week = 0;
    int hour = 0;
    int minute = 0;
    int second = 0;
    int month = 0;
    int day = 0;
    int year = 0;
    int timeBase = GpsBase;
    int pulseBase = GpsBase;
    bool isUtcValid = false;
    bool isTimeValid = false;
    int utcOffset = 0;
    double quantisationError = 0;
    double bias = 0;
    double biasRate = 0;

    void fields(FieldVisitor &v)
    {
        reportMode(v);
        v.u32(timeOfWeek, {"time_of_week", "s"});
        v.u16(week, {"week"});
        v.u8(hour, {"hour"});
        v.u8(minute, {"minute"});
        v.u8(second, {"second"});
        v.u8(month, {"month"});
        v.u8(day, {"day"});
        v.u16(year, {"year"});
        v.u8(timeBase, codeField("time_base", TimeBases));
        v.u8(pulseBase, codeField("pulse_base", TimeBases));
        v.word(Wire::U8, [&] {
            v.bit(isUtcValid, 0, {"utc_valid"});
            v.bit(isTimeValid, 1, {"time_valid"});
        });
        v.i16(utcOffset, {"utc_offset", "s"});
        v.f32(quantisationError, {"quantisation_error", "ns"});
        v.f32(bias, {"bias", "ns"});
        v.f32(biasRate, {"bias_rate", "ppb"});
    }
};

struct FrequencyReport
{
    static constexpr MessageInfo Info = report("A1-02", "Frequency");
    static constexpr const char *QueryName = "Query frequency";
    double dacVoltage = 0;
    int dacValue = 0;
    int holdoverState = 0;
    quint32 holdover = 0;
    double temperature = 0;

    void fields(FieldVisitor &v)
    {
        reportMode(v);
        v.f32(dacVoltage, {"dac_voltage", "V"});
        v.u16(dacValue, {"dac_value"});
        v.u8(holdoverState, {"holdover_state"});
        v.u32(holdover, {"holdover", "s"});
        v.f32(temperature, {"temperature", "°C"});
    }
};

struct PositionReport
{
    static constexpr MessageInfo Info = report("A1-11", "Position");
    static constexpr const char *QueryName = "Query position";
    enum Kind { NoFix, TwoD, ThreeD };
    static constexpr auto Kinds =
        std::to_array<Label>({{NoFix, "none"}, {TwoD, "2D"}, {ThreeD, "3D"}});
    bool isSurveyed = false;
    bool isEcef = false;
    bool isHeightMsl = false;
    bool isVelocityEcef = false;
    int kind = NoFix;
    Geodetic position{};
    Vector3 ecef{};
    Vector3 velocity{};
    double pdop = 0;
    double horizontalError = 0;
    double verticalError = 0;

    void fields(FieldVisitor &v)
    {
        reportMode(v);
        v.word(Wire::U8, [&] {
            v.bit(isSurveyed, 0, {"surveyed"});
            v.bit(isEcef, 1, {"ecef"});
            v.bit(isHeightMsl, 2, {"sea_level_height"});
            v.bit(isVelocityEcef, 3, {"ecef_velocity"});
        });
        v.u8(kind, codeField("fix", Kinds));
        if (isEcef) {
            v.f64(ecef.x, {"x", "m"});
            v.f64(ecef.y, {"y", "m"});
            v.f64(ecef.z, {"z", "m"});
        } else {
            v.f64(position.latitude, {"latitude", "°", 1, {-90, 90}});
            v.f64(position.longitude, {"longitude", "°", 1, {-180, 180}});
            v.f64(position.height, {"height", "m"});
        }
        v.f32(velocity.x, {isVelocityEcef ? "velocity_x" : "velocity_east", "m/s"});
        v.f32(velocity.y, {isVelocityEcef ? "velocity_y" : "velocity_north", "m/s"});
        v.f32(velocity.z, {isVelocityEcef ? "velocity_z" : "velocity_up", "m/s"});
        v.f32(pdop, {"pdop"});
        v.f32(horizontalError, {"horizontal_uncertainty", "m"});
        v.f32(verticalError, {"vertical_uncertainty", "m"});
    }
};

struct SignalReport
{
    static constexpr MessageInfo Info = report("A2-00", "Signal");
    static constexpr const char *QueryName = "Query signals";
    static constexpr Syntax CompiledFor = Syntax::BigEndian;
    static constexpr auto Types = std::to_array<Label>({{1, "GPS L1"},
                                                        {2, "GPS L2"},
                                                        {3, "GPS L5"},
                                                        {5, "GLONASS G1"},
                                                        {6, "GLONASS G2"},
                                                        {9, "SBAS"},
                                                        {13, "BeiDou B1"},
                                                        {14, "BeiDou B2I"},
                                                        {15, "BeiDou B2a"},
                                                        {17, "Galileo E1"},
                                                        {18, "Galileo E5a"},
                                                        {19, "Galileo E5b"},
                                                        {20, "Galileo E6"},
                                                        {22, "QZSS L1"},
                                                        {23, "QZSS L2C"},
                                                        {24, "QZSS L5"},
                                                        {26, "NavIC L5"}});
    int number = 1; // within its second
    int type = 1;
    int prn = 1;
    LookAngle look{};
    double level = 0;
    bool isAcquired = false;
    bool isInPosition = false;
    bool isInPulse = false;
    int otherFlags = 0;
    quint32 timeOfWeek = 0;

    BINNACLE_INLINE void fields(FieldVisitor &v)
    {
        reportMode(v);
        v.u8(number, {"sequence"});
        v.u8(type, codeField("signal", Types));
        v.u8(prn, {"prn"});
        v.f32(look.azimuth, {"azimuth", "°"});
        v.f32(look.elevation, {"elevation", "°"});
        v.f32(level, {"level", "dB-Hz"});
        v.word(Wire::U32, [&] {
            v.bit(isAcquired, 0, {"acquired"});
            v.bit(isInPosition, 1, {"used_in_position"});
            v.bit(isInPulse, 2, {"used_in_pulse"});
            v.bits(otherFlags, 8, 8, {.name = "other_flags", .showAsHex = true});
        });
        v.u32(timeOfWeek, {"time_of_week", "s"});
    }
};

struct Alarms
{
    static constexpr MessageInfo Info = report("A3-00", "Alarms");
    static constexpr const char *QueryName = "Query alarms";
    bool isAntennaOpen = false;
    bool isAntennaShorted = false;
    bool isLeapPending = false;
    bool isAlmanacIncomplete = false;
    bool isSurveying = false;
    quint32 minorFrom5 = 0;
    bool isNotTracking = false;
    bool isPulseBad = false;
    bool hasNoPulse = false;
    quint32 majorFrom3 = 0;
    bool isSpoofed = false;
    bool isJammed = false;
    quint32 majorFrom9 = 0;

    bool operator==(const Alarms &other) const = default;
    void fields(FieldVisitor &v)
    {
        reportMode(v);
        v.word(Wire::U32, [&] {
            v.bit(isAntennaOpen, 0, {"antenna_open"});
            v.bit(isAntennaShorted, 1, {"antenna_shorted"});
            v.bit(isLeapPending, 2, {"leap_pending"});
            v.bit(isAlmanacIncomplete, 3, {"almanac_incomplete"});
            v.bit(isSurveying, 4, {"surveying"});
            v.bits(minorFrom5, 5, 27, {.name = "minor_from_bit_5", .showAsHex = true});
        });
        reservedOnes(v, 4);
        v.word(Wire::U32, [&] {
            v.bit(isNotTracking, 0, {"not_tracking"});
            v.bit(isPulseBad, 1, {"pulse_bad"});
            v.bit(hasNoPulse, 2, {"no_pulse"});
            v.bits(majorFrom3, 3, 4, {.name = "major_from_bit_3", .showAsHex = true});
            v.bit(isSpoofed, 7, {"spoofing_or_multipath"});
            v.bit(isJammed, 8, {"jamming"});
            v.bits(majorFrom9, 9, 23, {.name = "major_from_bit_9", .showAsHex = true});
        });
        reservedOnes(v, 4);
    }
};

struct StatusReport
{
    static constexpr MessageInfo Info = report("A3-11", "Status");
    static constexpr const char *QueryName = "Query status";
    enum FixMode { TwoD = 0, ThreeD = 1, Automatic = 3, PositionHeld = 6 };
    enum Status { Fixing, NoTime, PdopTooHigh, NoSatellites, Overdetermined = 0xFF };
    static constexpr auto FixModes = std::to_array<Label>(
        {{TwoD, "2D"}, {ThreeD, "3D"}, {Automatic, "automatic"}, {PositionHeld, "overdetermined"}});
    static constexpr auto Statuses = std::to_array<Label>({{Fixing, "fixing"},
                                                           {NoTime, "no time"},
                                                           {PdopTooHigh, "PDOP too high"},
                                                           {NoSatellites, "no satellites"},
                                                           {NoSatellites + 1, "1 satellite"},
                                                           {NoSatellites + 2, "2 satellites"},
                                                           {NoSatellites + 3, "3 satellites"},
                                                           {Overdetermined, "overdetermined"}});
    int fixMode = Automatic;
    int status = NoTime;
    int surveyProgress = 0;
    double pdop = 0;
    double hdop = 0;
    double vdop = 0;
    double tdop = 0;
    double temperature = 0;
    int signalCount = 0; // of the A2-00 that follow
    int signalsInPulse = 0;

    void fields(FieldVisitor &v)
    {
        reportMode(v);
        v.u8(fixMode, codeField("fix_mode", FixModes));
        v.u8(status, codeField("status", Statuses));
        v.u8(surveyProgress, {"survey_progress", "%"});
        v.f32(pdop, {"pdop"});
        v.f32(hdop, {"hdop"});
        v.f32(vdop, {"vdop"});
        v.f32(tdop, {"tdop"});
        v.f32(temperature, {"temperature", "°C"});
        v.u8(signalCount, {"signals"});
        v.u8(signalsInPulse, {"signals_in_pulse"});
        reservedOnes(v, 2);
    }
};

struct Refusal
{
    static constexpr MessageInfo Info = report("A3-21", "Error");
    enum Code { BadParameter = 1, BadLength, BadFormat, BadChecksum, BadMode, BadId, BadSubId };
    static constexpr auto Codes = std::to_array<Label>({{BadParameter, "wrong parameter"},
                                                        {BadLength, "wrong length"},
                                                        {BadFormat, "wrong format"},
                                                        {BadChecksum, "wrong checksum"},
                                                        {BadMode, "wrong mode"},
                                                        {BadId, "unknown id"},
                                                        {BadSubId, "unknown sub-id"},
                                                        {8, "update running"},
                                                        {9, "internal error 9"},
                                                        {10, "internal error 10"}});
    int id = 0;
    int subId = 0;
    int code = BadParameter;

    void fields(FieldVisitor &v)
    {
        reportMode(v);
        v.u8(id, {.name = "refused_id", .showAsHex = true});
        v.u8(subId, {.name = "refused_sub_id", .showAsHex = true});
        v.u8(code, codeField("error", Codes));
    }
};

} // namespace Binnacle::Tsip1
