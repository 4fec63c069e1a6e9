#pragma once

#include "core/protocols/trimble4000/commonfields.h"

// Options, tracking, resets and the front panel.
namespace Binnacle::Trimble4000 {

// The highest code stands for 99.9 when sent, and for anything above 25.4 when read.
inline constexpr double HighestPdopCode = 25.5;
inline constexpr double OpenPdopMask = 99.9;
inline constexpr Field PdopMaskField{"pdop_mask", "", 0.1, {0, HighestPdopCode}};

inline double pdopMaskOf(double code)
{
    return code > HighestPdopCode - 0.05 ? OpenPdopMask : std::round(code * 10) / 10;
}

struct Options
{
    static constexpr MessageInfo Info = report("4B", "RETOPT: options and masks");
    static constexpr std::array SwitchLabels =
        std::to_array<Label>({{0, "not installed"}, {1, "installed"}, {2, "installed, off"}});
    static constexpr std::array ClockLabels = std::to_array<Label>(
        {{0, "not installed"}, {1, "not active"}, {5, "5 MHz"}, {10, "10 MHz"}});
    static constexpr std::array FormatLabels =
        std::to_array<Label>({{0, "compact"}, {1, "standard"}});

    int elevationMask = 0;
    double pdopMask = 0; // from NAV 6.00
    double epochInterval = 0;
    double shortestInterval = 0;
    int currentPort = 1;
    int ports = 1;
    int bands = 1;
    bool hasCarrierPhase = false;
    bool hasKinematic = false;
    bool hasLocator = false;
    bool hasPowerUp = false;
    bool hasRtk = false;
    bool hasNmea = false;
    bool hasRtcm1Input = false;
    bool hasRtcm2Input = false;
    bool hasRtcm1Output = false;
    bool hasRtcm2Output = false;
    bool hasNavigation = false;
    bool hasFirmwareUpdate = false;
    int eventMarker = 0;
    int pulsePerSecond = 0;
    int externalClock = 0;
    bool hasCocom = false;
    int memory = 0; // KB
    int memoryUsed = 0; // percent
    bool hasRtcmNetwork = false;
    int dataFormat = 0;
    int dataOffset = 0;
    bool hasStatistics = false;
    bool hasRemoteDownload = false;
    bool hasLocalDatums = false;
    bool hasSurveyData = false; // from NAV 5.71
    bool hasCaltrans = false;
    QByteArray extra{}; // the manual gives a length of 49, but fields for 46 bytes
    Status status{};

    void fields(FieldVisitor &v)
    {
        status.fields(v);
        v.u8(elevationMask, ElevationMaskField);
        v.u8(pdopMask, PdopMaskField);
        v.u16(epochInterval, {"sync_time", "s", 0.1});
        v.u16(shortestInterval, {"fastest_rate", "s", 0.1});
        v.u8(currentPort, ranged("current_port", 1, 4));
        v.u8(ports, ranged("ports", 1, 4));
        v.u8(bands, ranged("bands", 1, 2));
        v.u8(hasCarrierPhase, {"carrier_phase"});
        v.u8(hasKinematic, {"kinematic"});
        v.u8(hasLocator, {"locator"});
        v.u8(hasPowerUp, {"power_up"});
        v.u8(hasRtk, {"rtk"});
        v.reserved(1);
        v.u8(hasNmea, {"nmea"});
        v.u8(hasRtcm1Input, {"rtcm1_input"});
        v.u8(hasRtcm2Input, {"rtcm2_input"});
        v.u8(hasRtcm1Output, {"rtcm1_output"});
        v.u8(hasRtcm2Output, {"rtcm2_output"});
        v.u8(hasNavigation, {"navigation"});
        v.u8(hasFirmwareUpdate, {"firmware_update"});
        v.u8(eventMarker, oneOf("event_marker", SwitchLabels));
        v.u8(pulsePerSecond, oneOf("pulse_per_second", SwitchLabels));
        v.u8(externalClock, oneOf("external_clock", ClockLabels));
        v.u8(hasCocom, {"cocom"});
        v.u16(memory, {"memory", "KB"});
        v.u8(memoryUsed, ranged("memory_used", 0, 100, "%"));
        v.u8(hasRtcmNetwork, {"rtcm_network"});
        v.reserved(1);
        v.u8(dataFormat, oneOf("data_format", FormatLabels));
        v.i16(dataOffset, {"data_offset", "ms"});
        v.u8(hasStatistics, {"position_statistics"});
        v.u8(hasRemoteDownload, {"remote_download"});
        v.u8(hasLocalDatums, {"local_datums"});
        v.u8(hasSurveyData, {"survey_data"});
        v.u8(hasCaltrans, {"caltrans"});
        v.reserved(7);
        v.bytes(extra, FieldVisitor::Rest, {"extra"});
    }
};

struct SetPositioning
{
    static constexpr MessageInfo Info = command("4F", "SETIDLE: set the epoch interval and masks");
    static constexpr std::array HeightLabels =
        std::to_array<Label>({{0, "no"}, {1, "WGS 84"}, {2, "sea level"}});

    double epochInterval = 1;
    int elevationMask = 10;
    PositionMode positionMode = PositionMode::Automatic;
    bool usesBestFour = false;
    bool givesMslHeights = false;
    bool smoothsRanges = false;
    bool isUnweighted = false;
    bool appliesDuringSurvey = false; // without one of these two, a survey refuses it
    bool appliesToSurvey = false;
    double pdopMask = 7;
    bool extrapolates = false;
    int usesFixedHeight = 0;
    double fixedHeight = 0;

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.u16(epochInterval, EpochIntervalField);
        v.u8(elevationMask, ElevationMaskField);
        v.u8(positionMode, oneOf("position_mode", PositionModeLabels));
        v.word(Wire::U8, [&] {
            v.bit(usesBestFour, 0, {"best_four"});
            v.bit(givesMslHeights, 2, {"msl_heights"});
            v.bit(smoothsRanges, 3, {"smooth_ranges"});
            v.bit(isUnweighted, 4, {"unweighted"});
            v.bit(appliesDuringSurvey, 5, {"during_survey"});
            v.bit(appliesToSurvey, 6, {"to_survey"});
        });
        v.u8(pdopMask, PdopMaskField);
        v.u8(extrapolates, {"extrapolate"});
        v.u8(usesFixedHeight, oneOf("use_fixed_height", HeightLabels));
        v.f64(fixedHeight, heightField("fixed_height"));
    }
};

struct SetTracking
{
    static constexpr MessageInfo Info = command("53", "CHANCTRL: set the tracking modes");

    bool hasL1PCode = false;
    bool hasL2PCode = true; // no receiver tracks C/A on L2
    bool isL2Active = true;
    bool isL2Encrypted = true;

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.word(Wire::U8, [&] {
            v.bit(hasL1PCode, 0, {"l1_p_code"});
            v.bit(hasL2PCode, 1, {"l2_p_code"});
            v.bit(isL2Active, 2, {"l2_active"});
            v.bit(isL2Encrypted, 3, {"l2_encrypted"});
        });
        v.reserved(2);
    }
};

struct Reset
{
    static constexpr MessageInfo Info = command("58", "RESETRCVR: reset the receiver");
    enum class Level {
        DefaultControls,
        FactoryDefaults,
        ClearAll,
        PowerCycle,
        DefaultsAndPowerCycle
    };
    static constexpr std::array LevelLabels =
        std::to_array<Label>({{0, "default controls"},
                              {1, "factory defaults"},
                              {2, "clear all memory"},
                              {3, "power cycle"},
                              {4, "default controls and power cycle"}});

    Level level = Level::PowerCycle;
    QByteArray guard = "RESET";

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.u8(level, oneOf("level", LevelLabels));
        v.reserved(1);
        v.text(guard, 5, padded("guard"));
        v.require(guard == "RESET", "guard: must be RESET");
    }
};

// Digit n is Key::Zero + n, and the soft keys run on likewise.
enum class Key {
    Enter = 0x0D,
    Power = 0x1B,
    Right = 0x1C,
    Left = 0x1D,
    Zero = 0x30,
    Nine = 0x39,
    Soft1 = 0x41,
    Soft2,
    Soft3,
    Soft4,
    Sessions = 0x4A,
    SatInfo,
    Status,
    Control,
    Modify,
    LogData,
    Alpha,
    Clear = 0x7F,
};

struct PressKey
{
    static constexpr MessageInfo Info = command("81", "KEYSIM: press a key");
    static constexpr std::array KeyLabels = std::to_array<Label>(
        {{0x0D, "enter"},  {0x1B, "power"},   {0x1C, "right"},    {0x1D, "left"},
         {0x30, "0"},      {0x31, "1"},       {0x32, "2"},        {0x33, "3"},
         {0x34, "4"},      {0x35, "5"},       {0x36, "6"},        {0x37, "7"},
         {0x38, "8"},      {0x39, "9"},       {0x41, "soft1"},    {0x42, "soft2"},
         {0x43, "soft3"},  {0x44, "soft4"},   {0x4A, "sessions"}, {0x4B, "sat info"},
         {0x4C, "status"}, {0x4D, "control"}, {0x4E, "modify"},   {0x4F, "log data"},
         {0x50, "alpha"},  {0x7F, "clear"}});

    Key key = Key::Status;

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.u8(key, {.name = "key", .labels = KeyLabels, .showAsHex = true});
    }
};

struct Screen
{
    static constexpr MessageInfo Info = report("82", "SCRDUMP: the screen");
    static constexpr int Columns = 40;

    std::array<QByteArray, 4> rows{}; // with no trailing spaces
    int cursor = 0; // taken to be row * Columns + column
    Status status{};

    void fields(FieldVisitor &v)
    {
        status.fields(v);
        v.repeat("rows", rows, [&](QByteArray &row) { v.text(row, Columns, padded("text")); });
        v.u8(cursor, {"cursor"});
    }
};

struct OldCommand
{
    static constexpr MessageInfo Info = command("83", "OLDCMD: send a command of the old protocol");

    int code = 0xF0; // asks for ephemeris data
    QByteArray data{};

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.u8(code, {.name = "command", .range = {0, 255}, .showAsHex = true});
        v.bytes(data, FieldVisitor::Rest, {"data"});
    }
};

} // namespace Binnacle::Trimble4000
