#pragma once

#include "core/protocols/tsip/tsipfields.h"

// Who the receiver is, how it is doing, and the reports of timing receivers.
namespace Binnacle::Tsip {

struct Unparsable
{
    static constexpr MessageInfo Info = report("13", "Packet not understood");
    int id = 0;
    QByteArray data;

    void fields(FieldVisitor &v)
    {
        v.u8(id, {.name = "packet_id", .showAsHex = true});
        v.bytes(data, FieldVisitor::Rest, {"data"});
    }
};

struct Release
{
    int major = 0;
    int minor = 0;
    int month = 1;
    int day = 1;
    int year = 0;

    // Some models count a one-byte year from 1900 and some from 2000.
    QDate date() const
    {
        return {year < 80 ? year + 2000 : (year < 256 ? year + 1900 : year), month, day};
    }
    void visitNumber(FieldVisitor &v)
    {
        v.u8(major, {"major"});
        v.u8(minor, {"minor"});
    }
    void visitDate(FieldVisitor &v, Wire yearWire)
    {
        v.u8(month, {"month"});
        v.u8(day, {"day"});
        v.number({yearWire}, year, {"year"});
    }
};

struct SoftwareVersion
{
    static constexpr MessageInfo Info = report("45", "Software version");
    Release navigation;
    Release signal;

    void fields(FieldVisitor &v)
    {
        for (Release *release : {&navigation, &signal}) {
            v.group(release == &navigation ? "navigation" : "signal", [&] {
                release->visitNumber(v);
                release->visitDate(v, Wire::U8);
            });
        }
    }
};

struct ComponentVersion
{
    static constexpr MessageInfo Info = report("1C", "Firmware or hardware version");
    enum Component : int { Firmware = 0x81, Hardware = 0x83 };
    int component = Firmware;
    Release release{};
    int build = 0;
    quint32 serialNumber = 0;
    int hour = 0;
    int hardwareCode = 0;
    QByteArray name{};

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{Firmware, "firmware"}, {Hardware, "hardware"}});
        v.u8(component, {.name = "component", .labels = Labels, .showAsHex = true});
        if (component == Firmware) {
            v.reserved(1);
            release.visitNumber(v);
            v.u8(build, {"build"});
            release.visitDate(v, Wire::U16);
        } else if (component == Hardware) {
            v.u32(serialNumber, {"serial_number"});
            v.u8(release.day, {"day"});
            v.u8(release.month, {"month"});
            v.u16(release.year, {"year"});
            v.u8(hour, {"hour"});
            v.u16(hardwareCode, {"hardware_code"});
        } else {
            v.reject("an unknown component");
        }
        v.text(name, v.count({Wire::U8}, name, {.name = "name_length", .range = {0, 56}}),
               {"name"});
    }
};

struct ReceiverHealth
{
    static constexpr MessageInfo Info = report("46", "Health");
    int status = DoingFixes;
    bool hasLostBackup = false;
    bool hasAntennaFault = false;
    bool isAntennaShorted = false;
    std::array<int, 2> otherBits{}; // with no known meaning, in their places

    void fields(FieldVisitor &v)
    {
        v.u8(status, StatusField);
        v.word(Wire::U8, [&] {
            v.bit(hasLostBackup, 0, {"battery_backup_lost"});
            v.bits(otherBits[0], 1, 3, {.name = "bits_1_to_3", .scale = 1 << 1});
            v.bit(hasAntennaFault, 4, {"antenna_fault"});
            v.bit(isAntennaShorted, 5, {"antenna_short"});
            v.bits(otherBits[1], 6, 2, {.name = "bits_6_to_7", .scale = 1 << 6});
        });
    }
};

struct MachineStatus
{
    static constexpr MessageInfo Info = report("4B", "Machine id and status");
    int machineId = 0;
    bool hadNoClock = false;
    bool isAlmanacIncomplete = false;
    int superpackets = 0; // 1 in the manual, 2 from later timing receivers
    std::array<int, 3> otherBits{}; // with no known meaning, in their places

    void fields(FieldVisitor &v)
    {
        v.u8(machineId, {.name = "machine_id", .showAsHex = true});
        v.word(Wire::U8, [&] {
            v.bit(otherBits[0], 0, {"bit_0"});
            v.bit(hadNoClock, 1, {"no_real_time_clock"});
            v.bit(otherBits[1], 2, {.name = "bit_2", .scale = 1 << 2});
            v.bit(isAlmanacIncomplete, 3, {"almanac_incomplete"});
            v.bits(otherBits[2], 4, 4, {.name = "bits_4_to_7", .scale = 1 << 4});
        });
        v.u8(superpackets, {"superpackets"});
    }
};

struct OscillatorOffset
{
    static constexpr MessageInfo Info = report("4D", "Oscillator offset");
    double offset = 0;

    void fields(FieldVisitor &v) { v.f32(offset, {"offset", "Hz"}); }
};

struct TimeAnswer
{
    static constexpr MessageInfo Info = report("4E", "Answer to setting the time");
    char answer = 'N';

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{'Y', "accepted"}, {'N', "has the time from a satellite"}});
        v.letter(answer, {.name = "answer", .labels = Labels});
    }
};

struct SettingsSaved
{
    static constexpr MessageInfo Info = report("8F-26", "Settings saved");
    void fields(FieldVisitor &v) { v.reserved(4); }
};

struct SegmentSaved
{
    static constexpr MessageInfo Info = report("8F-4C", "Segment saved");

    int segment = AllSegments;
    bool namesSegment = true; // no manual gives the layout

    void fields(FieldVisitor &v)
    {
        v.implied(namesSegment, v.remaining() > 0, {"names_segment"});
        if (namesSegment)
            v.u8(segment, SegmentField);
    }
};

struct PrimaryTiming
{
    static constexpr MessageInfo Info = report("8F-AB", "Primary timing");
    static constexpr Syntax CompiledFor = Syntax::BigEndian;
    GpsTime time; // GPS time, whatever the calendar fields are in
    int utcOffset = 0;
    bool isCalendarUtc = false;
    bool isPulseOnUtc = false;
    bool hasNoTime = false;
    bool hasNoUtc = false;
    bool isTimeEntered = false;
    int second = 0;
    int minute = 0;
    int hour = 0;
    int day = 6;
    int month = 1;
    int year = 1980;
    bool isOnOtherSystem = false; // with several constellations, this bit and the last name one

    void fields(FieldVisitor &v)
    {
        v.u32(time.seconds, {"time_of_week", "s", 1, {0, SecondsPerWeek - 1}});
        v.u16(time.week, WeekField);
        v.i16(utcOffset, {"utc_offset", "s"});
        v.word(Wire::U8, [&] {
            v.bit(isCalendarUtc, 0, {"calendar_is_utc"});
            v.bit(isPulseOnUtc, 1, {"pps_on_utc"});
            v.bit(hasNoTime, 2, {"time_not_set"});
            v.bit(hasNoUtc, 3, {"no_utc_data"});
            v.bit(isTimeEntered, 4, {"time_from_user"});
            v.bit(isOnOtherSystem, 5, {"other_time_system"});
        });
        v.u8(second, {.name = "second", .range = {0, 60}});
        v.u8(minute, {.name = "minute", .range = {0, 59}});
        v.u8(hour, {.name = "hour", .range = {0, 23}});
        v.u8(day, {.name = "day", .range = {1, 31}});
        v.u8(month, {.name = "month", .range = {1, 12}});
        v.u16(year, {"year"});
    }
};

struct SupplementalTiming
{
    static constexpr MessageInfo Info = report("8F-AC", "Supplemental timing");
    static constexpr Syntax CompiledFor = Syntax::BigEndian;
    enum Discipline : int { Normal, PowerUp, AutoHoldover, ManualHoldover, Recovery, Disabled = 6 };
    static constexpr std::array DisciplineLabels = std::to_array<Label>({
        {Normal, QT_TRANSLATE_NOOP("Binnacle", "normal")},
        {PowerUp, QT_TRANSLATE_NOOP("Binnacle", "power-up")},
        {AutoHoldover, QT_TRANSLATE_NOOP("Binnacle", "automatic holdover")},
        {ManualHoldover, QT_TRANSLATE_NOOP("Binnacle", "manual holdover")},
        {Recovery, QT_TRANSLATE_NOOP("Binnacle", "recovery")},
        {Disabled, QT_TRANSLATE_NOOP("Binnacle", "disabled")},
    });
    static constexpr Field DisciplineField{.name = "discipline_mode", .labels = DisciplineLabels};
    enum Critical : std::uint8_t { Rom, Ram, Hardware2, Hardware3, Oscillator, CriticalCount };
    enum Minor : std::uint8_t {
        ControlNearLimit,
        AntennaOpen,
        AntennaShort,
        NotTracking,
        NotDisciplining,
        Surveying,
        NoStoredPosition,
        LeapPending,
        TestMode,
        PositionDoubtful,
        Eeprom,
        AlmanacIncomplete,
        PulseSkipped,
        MinorCount,
    };

    int mode = Automatic;
    int discipline = Normal;
    int surveyProgress = 0;
    quint32 holdover = 0;
    std::array<bool, CriticalCount> critical{};
    std::array<bool, MinorCount> minor{};
    int status = DoingFixes;
    int activity = 0;
    int modelSpecific = 0;
    double pulseOffset = 0;
    double frequencyOffset = 0;
    quint32 dacValue = 0;
    double dacVoltage = 0;
    double temperature = 0;
    Geodetic position;
    double quantisationError = 0;
    // The bits above those that have a name, shifted down.
    int otherCritical = 0;
    int otherMinor = 0;

    // Modules that only make a pulse leave the DAC fields at 0.
    bool steersOscillator() const { return dacValue != 0 || dacVoltage != 0; }
    std::optional<Geodetic> heldPosition() const
    {
        const bool isGiven = position.latitude != 0 || position.longitude != 0;
        return mode == ClockOnly && isGiven && !minor[Surveying] ? std::optional(position)
                                                                 : std::nullopt;
    }

    void fields(FieldVisitor &v)
    {
        static constexpr std::array CriticalNames{"rom", "ram", "power_or_fpga_2",
                                                  "power_or_fpga_3", "oscillator"};
        static constexpr std::array MinorNames{
            "control_near_limit", "antenna_open",     "antenna_short",
            "not_tracking",       "not_disciplining", "surveying",
            "no_stored_position", "leap_pending",     "test_mode",
            "position_doubtful",  "eeprom",           "almanac_incomplete",
            "pps_skipped"};
        const auto visitAlarms = [&v](const char *group, auto &alarms, const auto &names,
                                      int &others) {
            const auto named = static_cast<std::uint8_t>(alarms.size());
            v.group(group, [&] {
                v.word(Wire::U16, [&] {
                    for (std::uint8_t i = 0; i < named; ++i)
                        v.bit(alarms.at(i), i, {names.at(i)});
                    v.bits(others, named, static_cast<std::uint8_t>(16 - named), {"higher_bits"});
                });
            });
        };
        v.u8(mode, ModeField);
        v.u8(discipline, DisciplineField);
        v.u8(surveyProgress, {"survey_progress", "%", 1, {0, 100}});
        v.u32(holdover, {"holdover_duration", "s"});
        visitAlarms("critical", critical, CriticalNames, otherCritical);
        visitAlarms("minor", minor, MinorNames, otherMinor);
        v.u8(status, StatusField);
        v.u8(activity, {"discipline_activity"});
        v.u16(modelSpecific, {.name = "model_specific", .showAsHex = true});
        v.f32(pulseOffset, {"pps_offset", "ns"});
        v.f32(frequencyOffset, {"frequency_offset", "ppb"});
        v.u32(dacValue, {"dac_value"});
        v.f32(dacVoltage, {"dac_voltage", "V"});
        v.f32(temperature, {"temperature", "°C"});
        visitGeodetic(v, Wire::F64, position);
        v.f32(quantisationError, {"pps_quantisation_error", "ns"});
        v.reserved(4);
    }
};

} // namespace Binnacle::Tsip
