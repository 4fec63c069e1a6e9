#pragma once

#include "core/protocols/zodiac/sharedfields.h"

// Reports of identity, settings and health, and the answers to commands.
namespace Binnacle::Zodiac {

struct ReceiverId : Report
{
    static constexpr MessageInfo Info = report("1011", "Receiver ID");
    static constexpr int TextSize = 20;

    QByteArray channels;
    QByteArray version;
    QByteArray date;
    QByteArray options;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.text(channels, TextSize, {"channels"});
        v.text(version, TextSize, {"software_version"});
        v.text(date, TextSize, {"software_date"});
        v.text(options, TextSize, {"options"});
        v.reserved(TextSize);
    }
};

struct UserSettings : Report
{
    static constexpr MessageInfo Info = report("1012", "User settings");

    bool hasPowerManagement = false;
    bool isColdStartOff = false;
    bool isDgpsOff = false;
    bool isHeldAltitudeOff = false;
    bool isSmoothingOff = false;
    bool isPinningOff = false;
    bool skipsLowQuality = false; // this, the next and the threshold are a Jupiter's
    bool detectsJamming = false;
    bool hasActiveAntenna = false;
    int levelThreshold = 0;
    int coldStartTimeout = 300;
    int dgpsTimeout = 45;
    double elevationMask = 5;
    quint32 candidates = 0xFFFFFFFF;
    ValidityRules validity;
    int platform = 0;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.word(Wire::U16, [&] {
            v.bit(hasPowerManagement, 0, {"power_management_enabled"});
            v.bit(isColdStartOff, 1, {"cold_start_disabled"});
            v.bit(isDgpsOff, 2, {"dgps_disabled"});
            v.bit(isHeldAltitudeOff, 3, {"held_altitude_disabled"});
            v.bit(isSmoothingOff, 4, {"ground_track_smoothing_disabled"});
            v.bit(isPinningOff, 5, {"position_pinning_disabled"});
            v.bit(skipsLowQuality, 6, {"low_quality_measurements_unused"});
            v.bit(detectsJamming, 7, {"jamming_detection"});
            v.bit(hasActiveAntenna, 8, {"active_antenna"});
            v.bits(levelThreshold, 9, 7, {"cno_threshold", "dB-Hz", 1, {0, 50}});
        });
        v.u16(coldStartTimeout, {"cold_start_timeout", "s", 1, {0, 32767}});
        v.u16(dgpsTimeout, {"correction_timeout", "s", 1, {0, 32767}});
        v.i16(elevationMask, MaskField);
        v.u32(candidates, CandidatesField);
        validity.fields(v);
        v.u16(platform, PlatformField);
    }
};

// The same in 1100 and in PRWIBIT. A part that is not fitted fails too.
struct SelfTestData
{
    static constexpr std::array PartNames{"rom_failure",           "ram_failure", "eeprom_failure",
                                          "dual_port_ram_failure", "dsp_failure", "rtc_failure"};
    static constexpr std::array CountNames{"port1_errors", "port2_errors", "port1_bytes",
                                           "port2_bytes"};

    std::array<int, PartNames.size()> failures{};
    std::array<int, CountNames.size()> counts{};
    double version = 0;

    void visitResults(FieldVisitor &v, Wire failureWire, Wire countWire)
    {
        for (std::size_t i = 0; i < failures.size(); ++i)
            v.number({failureWire}, failures.at(i),
                     {.name = PartNames.at(i), .range = {0, 65535}, .digits = 4});
        for (std::size_t i = 0; i < counts.size(); ++i)
            v.number({countWire}, counts.at(i), {.name = CountNames.at(i), .range = {0, 65535}});
    }
};

struct SelfTestResults : Report, SelfTestData
{
    static constexpr MessageInfo Info = report("1100", "Built-in test results");

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        visitResults(v, Wire::U16, Wire::U16);
        v.u16(version, {"software_version", "", 0.01});
    }
};

struct OscillatorInUse : Report
{
    static constexpr MessageInfo Info =
        report("1110", "Frequency standard parameters in use (Jupiter)");

    OscillatorModel model;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        model.fields(v);
    }
};

struct DutyCycleInUse : Report
{
    static constexpr MessageInfo Info =
        report("1117", "Power management duty cycle in use (Jupiter)");

    int dutyCycle = 0;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.i16(dutyCycle, DutyCycleField);
    }
};

struct PortsInUse : Report
{
    static constexpr MessageInfo Info = report("1130", "Serial port parameters in use");

    PortParameters host;
    PortParameters auxiliary;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.group("port1", [&] { host.fields(v, Direction::Report); });
        v.group("port2", [&] { auxiliary.fields(v, Direction::Report); });
    }
};

// Also the bit numbers in message 1136.
enum class EepromBlock {
    Oscillator = 3,
    HostPort = 4,
    AuxiliaryPort = 5,
    Validity = 7,
    Power = 8,
    Datum = 9,
    Platform = 10,
    ColdStart = 11,
    ElevationMask = 12,
    Candidates = 13,
    Antenna = 14,
    Altitude = 15,
    Dgps = 16,
    HostProtocol = 17,
    UserDatums = 21,
    Navigation = 25,
};

struct EepromUpdate : Report
{
    static constexpr MessageInfo Info = report("1135", "EEPROM update");
    static constexpr std::array BlockLabels =
        std::to_array<Label>({{0, "status"},
                              {1, "position"},
                              {2, "UTC and ionosphere"},
                              {3, "oscillator curve"},
                              {4, "host port"},
                              {5, "auxiliary port"},
                              {6, "memory options"},
                              {7, "validity criteria"},
                              {8, "power management"},
                              {9, "datum"},
                              {10, "platform"},
                              {11, "cold start control"},
                              {12, "elevation mask"},
                              {13, "satellite candidates"},
                              {14, "antenna type"},
                              {15, "entered altitude"},
                              {16, "DGPS control"},
                              {17, "host port protocol"},
                              {18, "auxiliary port protocol"},
                              {19, "host port messages"},
                              {20, "auxiliary port messages"},
                              {21, "user datums"},
                              {22, "frequency and temperature table"},
                              {23, "almanac"},
                              {24, "oscillator calibration"},
                              {25, "navigation configuration"}});

    EepromBlock block{};
    int prn = 0; // of an almanac

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.word(Wire::U16, [&] {
            v.bits(block, 0, 8, {.name = "data_id", .labels = BlockLabels});
            v.bits(prn, 8, 8, PrnField);
        });
    }
};

struct EepromStatus : Report
{
    static constexpr MessageInfo Info = report("1136", "EEPROM status");

    bool isMissing = false;
    quint32 almanacFailures = 0; // bit 0 is PRN 1
    quint32 failures = 0;
    quint32 almanacsStored = 0;
    quint32 stored = 0;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.word(Wire::U16, [&] { v.bit(isMissing, 0, {"not_present"}); });
        v.u32(almanacFailures, {.name = "almanac_failures", .showAsHex = true});
        v.u32(failures, {.name = "failures", .showAsHex = true});
        v.u32(almanacsStored, {.name = "almanac_status", .showAsHex = true});
        v.u32(stored, {.name = "status", .showAsHex = true});
    }
};

// A bare header that repeats the id and the tag of a command.
struct Answer
{
    int message = 0;
    int tag = 0;

    void fields(FieldVisitor &v)
    {
        v.u16(message, {"message"});
        v.reserved(2, "word_count");
        v.word(Wire::U16, [&] { v.bits(tag, 0, 6, {"tag"}); });
        v.reserved(2, "header_checksum");
    }
};

struct Ack : Answer
{
    static constexpr MessageInfo Info = report("ACK", "Command accepted");
};

struct Nak : Answer
{
    static constexpr MessageInfo Info = report("NAK", "Command refused");
};

} // namespace Binnacle::Zodiac
