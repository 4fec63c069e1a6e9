#pragma once

#include "core/protocols/nmea/sentences.h"
#include "core/protocols/zodiac/navigationreports.h"
#include "core/protocols/zodiac/statusreports.h"

// What a Zodiac says and takes in NMEA mode beyond the standard, and the wake-up words.
namespace Binnacle::Zodiac {

using Nmea::Count;
using Nmea::Letter;
using Nmea::Number;

constexpr MessageInfo reportSentence(const char *id, const char *name)
{
    return Nmea::sentence("zodiac", Direction::Report, id, name);
}

constexpr MessageInfo commandSentence(const char *id, const char *name)
{
    return Nmea::sentence("zodiac", Direction::Command, id, name);
}

struct SelfTestSentence : SelfTestData
{
    static constexpr MessageInfo Info = reportSentence("PRWIBIT", "Built-in test results");

    void fields(FieldVisitor &v)
    {
        visitResults(v, Wire::Hex, Wire::Integer);
        v.decimal(version,
                  {.name = "software_version", .range = {0, 655.35}, .digits = 2, .decimals = 2});
    }
};

struct ErrorSentence
{
    static constexpr MessageInfo Info = reportSentence("PRWIERR", "Error status (Jupiter)");
    static constexpr std::array ClassLabels = std::to_array<Label>({
        {0, "user-mode exception"},
        {1, "executive-mode exception"},
        {2, "trap"},
        {3, "executive error"},
        {4, "executive service routine error"},
        {5, "user error"},
    });
    static constexpr Field ClassField{.name = "class", .labels = ClassLabels};

    int errorClass = 0;
    int number = 0;
    int address = 0;

    void fields(FieldVisitor &v)
    {
        v.integer(errorClass, ClassField);
        v.integer(number, {"number"});
        v.hex(address, {.name = "address", .range = {0, 0xFFFFFF}, .digits = 6});
    }
};

struct ReceiverIdSentence
{
    static constexpr MessageInfo Info = reportSentence("PRWIRID", "Receiver ID");

    Count channels;
    QByteArray version;
    QByteArray date;
    Count options;

    void fields(FieldVisitor &v)
    {
        v.integer(channels, {.name = "channels", .digits = 2});
        v.text(version, FieldVisitor::Rest, {"software_version"});
        v.text(date, FieldVisitor::Rest, {"software_date"});
        v.hex(options, {.name = "options", .range = {0, 0xFFFF}, .digits = 4});
        v.reserved(1);
    }
};

struct ChannelSentence
{
    static constexpr MessageInfo Info = reportSentence("PRWIZCH", "Channel status");

    std::array<ChannelStatus, Channels> channels{};

    void fields(FieldVisitor &v)
    {
        v.repeat("channels", channels, [&](ChannelStatus &channel) {
            v.integer(channel.prn, {.name = "prn", .range = PrnField.range, .digits = 2});
            channel.visitBits(v, Wire::Hex);
        });
    }
};

struct RunSelfTestSentence
{
    static constexpr MessageInfo Info = commandSentence("PRWIIBIT", "Perform built-in test");

    static void fields(FieldVisitor &v) { v.reserved(1); }
};

// Empty fields leave what they stand for as it is.
struct LogSentence
{
    static constexpr MessageInfo Info = commandSentence("PRWIILOG", "Set when a sentence is sent");
    static constexpr std::array EnableLabels = std::to_array<Label>({{'A', "on"}, {'V', "off"}});
    static constexpr std::array TriggerLabels =
        std::to_array<Label>({{'T', "on time"}, {'U', "on update"}});
    static constexpr const char *AllSentences = "???";

    QByteArray sentence = "RMC";
    Letter enable = 'A';
    Letter trigger{};
    Number interval{}; // 0 is once
    Number offset{};

    void fields(FieldVisitor &v)
    {
        v.text(sentence, FieldVisitor::Rest, {"sentence"});
        v.letter(enable, {.name = "enable", .labels = EnableLabels});
        v.letter(trigger, {.name = "trigger", .labels = TriggerLabels});
        v.decimal(interval, {"interval", "s", 1, {0, 65535}});
        v.decimal(offset, {"offset", "s", 1, {0, 60}});
        v.require(sentence.size() == 3, "sentence takes three letters such as RMC, or ??? for all");
        v.require(sentence != AllSentences || enable == 'V', "??? can only turn all sentences off");
    }
};

struct InitialiseSentence
{
    static constexpr MessageInfo Info = commandSentence("PRWIINIT", "Reset or initialise");
    static constexpr std::array ResetLabels =
        std::to_array<Label>({{'A', "reset"}, {'V', "do not reset"}});
    static constexpr std::array UnitLabels =
        std::to_array<Label>({{'M', "m/s"}, {'N', "knots"}, {'K', "km/h"}});
    static constexpr std::array NorthLabels =
        std::to_array<Label>({{'T', "true"}, {'M', "magnetic"}});

    Letter reset = 'V';
    Number latitude;
    Number longitude;
    Number altitude;
    Number speed;
    Letter speedUnit;
    Number heading;
    Letter headingKind;
    Number time;
    Count date;

    void fields(FieldVisitor &v)
    {
        v.letter(reset, {.name = "reset", .labels = ResetLabels});
        v.reserved(2);
        Nmea::visitPosition(v, latitude, longitude, 3);
        v.decimal(altitude,
                  {.name = "altitude", .unit = "m", .range = {-50000, 50000}, .decimals = 1});
        v.decimal(speed, {.name = "speed", .range = {0, 3600}, .decimals = 1});
        v.letter(speedUnit, {.name = "speed_unit", .labels = UnitLabels});
        v.decimal(heading, {.name = "heading", .unit = "°", .range = {0, 360}, .decimals = 1});
        v.letter(headingKind, {.name = "heading_type", .labels = NorthLabels});
        Nmea::visitTime(v, time);
        v.number({Wire::Date}, date, {"date"});

        v.require(latitude.has_value() == longitude.has_value(),
                  "give both latitude and longitude, or neither");
        v.require(!time || *time == std::floor(*time), "time takes whole seconds");
        v.require(time.has_value() == date.has_value(), "give both time and date, or neither");
        v.require(speed ? speedUnit && heading && headingKind : !heading,
                  "give speed, speed_unit, heading and heading_type together");
        v.require(headingKind != 'M' || (latitude && time),
                  "a magnetic heading needs the position, time and date");
    }
};

struct SelectProtocolSentence
{
    static constexpr MessageInfo Info = commandSentence("PRWIIPRO", "Switch to binary");

    QByteArray protocol = "RBIN";

    void fields(FieldVisitor &v)
    {
        v.reserved(1);
        v.text(protocol, FieldVisitor::Rest, {"protocol"});
        v.require(protocol == "RBIN", "protocol can only be RBIN");
    }
};

struct WakeUpWord
{
    static void fields(FieldVisitor & /*v*/) {}
};

struct EarthmateCall : WakeUpWord
{
    static constexpr MessageInfo Info{"zodiac", wakeUpFraming, Direction::Report, "EARTHA",
                                      "Earthmate waiting to be woken"};
};

struct WakeEarthmate : WakeUpWord
{
    static constexpr MessageInfo Info{"zodiac", wakeUpFraming, Direction::Command, "EARTHA",
                                      "Wake an Earthmate"};
};

// A standard query for "ASTRAL" wakes it.
struct TripMateCall : WakeUpWord
{
    static constexpr MessageInfo Info{"zodiac", wakeUpFraming, Direction::Report, "ASTRAL",
                                      "TripMate waiting to be woken"};
};

} // namespace Binnacle::Zodiac
