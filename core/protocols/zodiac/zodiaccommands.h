#pragma once

#include "core/geodesy/datum.h"
#include "core/protocols/zodiac/sharedfields.h"

#include <QDate>

namespace Binnacle::Zodiac {

inline constexpr Field ReportIdField{.name = "message", .range = {1000, 1199}};

struct Query
{
    static constexpr MessageInfo Info = command("QUERY", "Ask for a report once");

    int message = 1011;
    Header header{};

    void fields(FieldVisitor &v)
    {
        v.u16(message, ReportIdField);
        header.visitRest(v, [] {});
    }
};

struct Connect : Query
{
    static constexpr MessageInfo Info = command("CONNECT", "Turn a report on");
};

struct Disconnect
{
    static constexpr MessageInfo Info = command("DISCONNECT", "Turn a report off");
    static constexpr std::array AllLabel = std::to_array<Label>({{AllMessages, "all"}});

    int message = 1011;
    Header header{};

    void fields(FieldVisitor &v)
    {
        v.u16(message, {.name = "message", .range = ReportIdField.range, .labels = AllLabel});
        header.visitRest(v, [] {});
    }
};

struct Log
{
    static constexpr MessageInfo Info = command("LOG", "Set when a report is sent");
    static constexpr std::array TriggerLabels =
        std::to_array<Label>({{0, "on time"}, {1, "on update"}});

    int message = 1000;
    Header header{};
    bool connects = true;
    bool disconnects = false;
    int trigger = 0;
    int interval = 1; // 0 is once
    int offset = 0;

    void fields(FieldVisitor &v)
    {
        v.u16(message, ReportIdField);
        header.visitRest(v, [&] {
            v.bit(connects, ConnectBit, {"connect"});
            v.bit(disconnects, DisconnectBit, {"disconnect"});
        });
        v.u16(trigger, {.name = "trigger", .labels = TriggerLabels});
        v.u16(interval, {"interval", "s"});
        v.u16(offset, {"offset", "s", 1, {0, 60}});
        v.require(!(connects && disconnects),
                  "the receiver ignores a request with both connect and disconnect set");
    }
};

struct Initialise : Command
{
    static constexpr MessageInfo Info =
        command("1200", "Position, velocity and time initialisation");

    bool forcesTime = false;
    bool hasGpsTime = false;
    bool hasUtc = false;
    bool hasPosition = false;
    bool hasAltitude = false;
    bool hasVelocity = false;
    bool isCourseMagnetic = false;
    bool hasClimb = false;
    int week = 0;
    int seconds = 0;
    int day = 0;
    int month = 0;
    int year = 0;
    int hour = 0;
    int minute = 0;
    int second = 0;
    double latitude = 0;
    double longitude = 0;
    double altitude = 0;
    double speed = 0;
    double course = 0;
    double climb = 0;

    void fields(FieldVisitor &v)
    {
        constexpr Range Unused{0, 0};
        visitStart(v);
        v.word(Wire::U16, [&] {
            v.bit(forcesTime, 0, {"force_time"});
            v.bit(hasGpsTime, 1, {"gps_time_valid"});
            v.bit(hasUtc, 2, {"utc_time_valid"});
            v.bit(hasPosition, 3, {"position_valid"});
            v.bit(hasAltitude, 4, {"altitude_valid"});
            v.bit(hasVelocity, 5, {"speed_course_valid"});
            v.bit(isCourseMagnetic, 6, {"magnetic_course"});
            v.bit(hasClimb, 7, {"climb_rate_valid"});
        });
        v.u16(week, WeekField);
        v.u32(seconds, SecondsField);
        v.u16(day, {.name = "utc_day", .range = {0, 31}});
        v.u16(month, {.name = "utc_month", .range = {0, 12}});
        v.u16(year, {.name = "utc_year", .range = {1980, 2079}, .secondRange = Unused});
        v.u16(hour, {.name = "utc_hours", .range = {0, 23}});
        v.u16(minute, {.name = "utc_minutes", .range = {0, 59}});
        v.u16(second, {.name = "utc_seconds", .range = {0, 59}});
        // The manuals say 1e-9 rad, at which 32 bits would end at 123°.
        v.i32(latitude, LatitudeField);
        v.i32(longitude, LongitudeField);
        v.i32(altitude, {"altitude", "m", 0.01, {-50000, 50000}});
        v.i32(speed, {"ground_speed", "m/s", 0.01, {0, 1000}});
        v.u16(course, CourseField);
        v.i16(climb, ClimbField);
        v.require(!hasUtc || QDate::isValid(year, month, day),
                  "utc_time_valid needs a real date in utc_year, utc_month and utc_day");
    }
};

struct DefineDatum : Command
{
    static constexpr MessageInfo Info = command("1210", "User-defined datum definition");
    static constexpr int FirstIndex = 300;
    static constexpr int LastIndex = 304;

    int datum = FirstIndex;
    int axis = 6378137;
    double axisFraction = 0;
    int flattening = 298;
    double flatteningFraction = 0.257223563;
    Vector3 shift;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.u16(datum, {.name = "datum", .range = {FirstIndex, LastIndex}});
        v.u32(axis, {"semi_major_axis", "m", 1, {6300000, 6400000}});
        v.u16(axisFraction, {"semi_major_axis_fraction", "m", 1e-4, {0, 0.9999}});
        v.u16(flattening, {.name = "inverse_flattening", .range = {280, 320}});
        v.u32(flatteningFraction, {"inverse_flattening_fraction", "", 1e-9, {0, 0.999999999}});
        v.i32(shift.x, {"dx", "m", 0.01, {-9e6, 9e6}});
        v.i32(shift.y, {"dy", "m", 0.01, {-9e6, 9e6}});
        v.i32(shift.z, {"dz", "m", 0.01, {-9e6, 9e6}});
    }

    static DefineDatum of(int index, const DatumParameters &parameters)
    {
        // Rounding comes first, so that a fraction cannot round up to 1.
        const qint64 axisSteps = std::llround(parameters.ellipsoid.semiMajorAxis * 1e4);
        const qint64 flatteningSteps = std::llround(parameters.ellipsoid.inverseFlattening * 1e9);
        return {{},
                index,
                static_cast<int>(axisSteps / 10000),
                static_cast<double>(axisSteps % 10000) / 1e4,
                static_cast<int>(flatteningSteps / 1000000000),
                static_cast<double>(flatteningSteps % 1000000000) / 1e9,
                parameters.shift};
    }
    DatumParameters parameters() const
    {
        return {{axis + axisFraction, flattening + flatteningFraction}, shift};
    }
};

struct SelectDatum : Command
{
    static constexpr MessageInfo Info = command("1211", "Map datum select");

    int datum = 0;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.u16(datum, DatumField);
    }
};

struct SetElevationMask : Command
{
    static constexpr MessageInfo Info = command("1212", "Satellite elevation mask");

    double mask = 5;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.i16(mask, MaskField);
    }
};

struct SelectCandidates : Command
{
    static constexpr MessageInfo Info = command("1213", "Satellite candidate select");

    quint32 candidates = 0xFFFFFFFF; // bit 0 is PRN 1
    bool isStored = false;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.u32(candidates, CandidatesField);
        v.word(Wire::U16, [&] { v.bit(isStored, 0, {"store"}); });
    }
};

struct ControlDgps : Command
{
    static constexpr MessageInfo Info = command("1214", "Differential GPS control");

    bool isOff = false;
    bool resetsCorrections = false;
    int timeout = 45;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.word(Wire::U16, [&] {
            v.bit(isOff, 0, {"dgps_disabled"});
            v.bit(resetsCorrections, 1, {"reset_corrections"});
        });
        v.u16(timeout, {"correction_timeout", "s", 1, {0, 32767}});
    }
};

struct ControlColdStart : Command
{
    static constexpr MessageInfo Info = command("1216", "Cold start control");

    bool isOff = false;
    int timeout = 300;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.word(Wire::U16, [&] { v.bit(isOff, 0, {"cold_start_disabled"}); });
        v.u16(timeout, {"cold_start_timeout", "s", 1, {0, 32767}});
    }
};

struct SetValidity : Command
{
    static constexpr MessageInfo Info = command("1217", "Solution validity criteria");

    ValidityRules rules;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        rules.fields(v);
    }
};

struct SelectAntenna : Command
{
    static constexpr MessageInfo Info = command("1218", "Antenna type select");

    bool isActive = false;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.word(Wire::U16, [&] { v.bit(isActive, 0, {"active_antenna"}); });
    }
};

struct EnterAltitude : Command
{
    static constexpr MessageInfo Info = command("1219", "User-entered altitude");

    bool isForced = false;
    bool isMsl = false;
    bool storesInRam = false;
    bool storesInEeprom = false;
    bool clearsRam = false;
    bool clearsEeprom = false;
    double altitude = 0;
    double sigma = 0; // 0 is unknown

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.word(Wire::U16, [&] {
            v.bit(isForced, 0, {"force_use"});
            v.bit(isMsl, 1, {"mean_sea_level"});
            v.bit(storesInRam, 2, {"store_ram"});
            v.bit(storesInEeprom, 3, {"store_eeprom"});
            v.bit(clearsRam, 4, {"clear_ram"});
            v.bit(clearsEeprom, 5, {"clear_eeprom"});
        });
        v.i32(altitude, {"altitude", "m", 0.01, {-50000, 50000}});
        // Two words: the manuals' row numbers say one, but their length, type and range need two.
        v.u32(sigma, {"altitude_sigma", "m", 0.01, {0, 10000}});
    }
};

struct SelectPlatform : Command
{
    static constexpr MessageInfo Info = command("1220", "Application platform");

    int platform = 0;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.u16(platform, PlatformField);
    }
};

struct ConfigureNavigation : Command
{
    static constexpr MessageInfo Info = command("1221", "Navigation configuration");

    bool isHeldAltitudeOff = false;
    bool isSmoothingOff = false;
    bool isPinningOff = false;
    bool isFilteringOff = false;
    bool jammingBit = false; // a Jupiter's; its manual gives both polarities

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.word(Wire::U16, [&] {
            v.bit(isHeldAltitudeOff, 0, {"held_altitude_disabled"});
            v.bit(isSmoothingOff, 1, {"ground_track_smoothing_disabled"});
            v.bit(isPinningOff, 2, {"position_pinning_disabled"});
            v.bit(isFilteringOff, 3, {"measurement_filtering_disabled"});
            v.bit(jammingBit, 4, {"jamming_detection_bit"});
        });
        v.reserved(2 * 7);
    }
};

struct RunSelfTest : Command
{
    static constexpr MessageInfo Info = command("1300", "Perform built-in test");

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.reserved(2);
    }
};

struct Restart : Command
{
    static constexpr MessageInfo Info = command("1303", "Restart");

    bool clearsRam = false;
    bool clearsEeprom = false;
    bool clearsClock = false;
    bool forcesColdStart = false;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.word(Wire::U16, [&] {
            v.bit(clearsRam, 0, {"invalidate_ram"});
            v.bit(clearsEeprom, 1, {"invalidate_eeprom"});
            v.bit(clearsClock, 2, {"invalidate_rtc"});
            v.bit(forcesColdStart, 15, {"force_cold_start"});
        });
    }
};

struct SetOscillator : Command
{
    static constexpr MessageInfo Info = command("1310", "Frequency standard parameters (Jupiter)");

    OscillatorModel model;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        model.fields(v);
    }
};

struct SetDutyCycle : Command
{
    static constexpr MessageInfo Info = command("1317", "Power management control (Jupiter)");

    int dutyCycle = 0;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.i16(dutyCycle, DutyCycleField);
    }
};

struct SetPorts : Command
{
    static constexpr MessageInfo Info = command("1330", "Serial port parameters");

    bool setsHost = false;
    bool setsAuxiliary = false;
    PortParameters host;
    PortParameters auxiliary;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.word(Wire::U16, [&] {
            v.bit(setsHost, 0, {"port1_valid"});
            v.bit(setsAuxiliary, 1, {"port2_valid"});
        });
        v.group("port1", [&] { host.fields(v, Direction::Command); });
        v.group("port2", [&] { auxiliary.fields(v, Direction::Command); });
        const auto canRun = [](const PortParameters &port) {
            return port.baudCode != 0 || port.preScale != 0;
        };
        v.require((!setsHost || canRun(host)) && (!setsAuxiliary || canRun(auxiliary)),
                  "a custom baud needs a pre_scale of 1 to 255");
    }
};

struct SelectProtocol : Command
{
    static constexpr MessageInfo Info = command("1331", "Message protocol control");
    static constexpr int Binary = 0;
    static constexpr int Nmea = 1;
    static constexpr std::array ProtocolLabels =
        std::to_array<Label>({{Binary, "binary"}, {Nmea, "NMEA"}});

    int protocol = Nmea;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.reserved(2);
        v.u16(protocol, {.name = "protocol", .labels = ProtocolLabels});
    }
};

struct RtcmData : Command
{
    static constexpr MessageInfo Info = command("1351", "Raw DGPS RTCM SC-104 data");

    QByteArray data = "@@"; // as received, six bits to a byte; this is twelve zero bits

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.bytes(data, FieldVisitor::Rest, {"data"});
        v.require(!data.isEmpty() && data.size() % 2 == 0 && data.size() <= 64,
                  "data takes an even number of bytes, 2 to 64");
    }
};

} // namespace Binnacle::Zodiac
