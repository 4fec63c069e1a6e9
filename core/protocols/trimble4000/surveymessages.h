#pragma once

#include "core/protocols/trimble4000/commonfields.h"

// Starting and ending a survey, and what is stored in one.
namespace Binnacle::Trimble4000 {

inline constexpr int LastSession = 40;
inline constexpr Field AntennaHeightField = ranged("antenna_height", 0, 999.999, "m");

struct Remark
{
    static constexpr MessageInfo Info = command("05", "REMARK: store a remark");
    static constexpr int MostCharacters = 240;

    QByteArray text = "Remark";

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.text(text, FieldVisitor::Rest, {"text"});
        v.require(!text.trimmed().isEmpty() && text.size() <= MostCharacters,
                  "text: a remark has 1 to 240 characters");
    }
};

struct AntennaType
{
    std::string_view code;
    const char *title;
};

inline constexpr std::array AntennaTypes = std::to_array<AntennaType>({
    {"I", "Internal"},
    {"IE", "Internal, attachable (SE)"},
    {"E", "External, type unknown"},
    {"EK", "Kinematic (ST, SST)"},
    {"EG", "Geodetic L1 (ST, SST)"},
    {"EH", "Helical (SX)"},
    {"EX", "Helical L1/L2 (SX)"},
    {"EM", "Microstrip (SL)"},
    {"ED", "L1/L2 (SL)"},
    {"EC", "Compact dome"},
    {"EF", "Kinematic L1/L2 (SSE, SSi)"},
    {"E2", "Geodetic L1/L2 (SST, SSE)"},
    {"G0", "Compact L1/L2 with ground plane"},
    {"K0", "Compact L1/L2"},
});

struct SetAntenna
{
    static constexpr MessageInfo Info =
        command("1B", "SETANT: store the antenna's type and serial");

    QByteArray type = "E"; // a code of AntennaTypes
    QByteArray serial{};

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.text(type, 2, padded("antenna_type"));
        v.require(std::ranges::count(AntennaTypes, asText(view(type.trimmed())), &AntennaType::code)
                          > 0
                      && !type.startsWith(' '),
                  "antenna_type: use I, IE, E, EK, EG, EH, EX, EM, ED, EC, EF, E2, G0 or K0");
        v.text(serial, 8, padded("antenna_serial"));
    }
};

inline constexpr Field PressureField = ranged("pressure", 0, 9999.9, "mbar");
inline constexpr Field HumidityField = ranged("humidity", 0, 99.9, "%");

constexpr Field temperatureField(const char *name)
{
    return ranged(name, -99.99, 99.99, "°C");
}

struct SetWeather
{
    static constexpr MessageInfo Info = command("1C", "SETMET: store the weather");
    static constexpr int NotEntered = 9;
    static constexpr std::array CodeNames{"problems", "visibility", "warmth", "sky", "wind"};
    static constexpr std::array<std::array<Label, 4>, 5> CodeLabels{{
        {{{0, "none"}, {1, "some"}, {2, "some (2)"}, {NotEntered, "not entered"}}},
        {{{0, "good"}, {1, "fair"}, {2, "poor"}, {NotEntered, "not entered"}}},
        {{{0, "warm"}, {1, "hot"}, {2, "cold"}, {NotEntered, "not entered"}}},
        {{{0, "clear"}, {1, "half overcast"}, {2, "overcast"}, {NotEntered, "not entered"}}},
        {{{0, "calm"}, {1, "moderate"}, {2, "strong"}, {NotEntered, "not entered"}}},
    }};

    double pressure = 1013;
    double dryTemperature = 15;
    double wetTemperature = 10;
    double humidity = 50;
    std::array<int, 5> code{NotEntered, NotEntered, NotEntered, NotEntered, NotEntered};

    bool isCodeWhole() const
    {
        return std::ranges::count(code, NotEntered) % std::ssize(code) == 0;
    }
    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        spelt(v, pressure, 6, 1, PressureField);
        spelt(v, dryTemperature, 6, 2, temperatureField("dry_temperature"));
        spelt(v, wetTemperature, 6, 2, temperatureField("wet_temperature"));
        spelt(v, humidity, 4, 1, HumidityField);
        for (std::size_t i = 0; i < code.size(); ++i)
            spelt(v, code.at(i), 1, oneOf(CodeNames.at(i), CodeLabels.at(i)));
        v.require(isCodeWhole(), "give all of problems, visibility, warmth, sky and wind, or none");
    }
};

struct SetAntennaHeight
{
    static constexpr MessageInfo Info = command("2B", "AUTONANT: store the antenna's height");
    // The manual names the field but not its values.
    enum class Measured { Slope = 'S', Vertical = 'V' };
    static constexpr std::array MeasuredLabels =
        std::to_array<Label>({{'S', "slope"}, {'V', "vertical"}});

    double height = 0;
    Measured measured = Measured::Vertical;

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        spelt(v, height, 8, 4, AntennaHeightField);
        v.letter(measured, oneOf("measured", MeasuredLabels));
    }
};

enum class PositionStorage { EveryFiveMinutes, EveryEpoch, PositionsOnly };
inline constexpr std::array PositionStorageLabels =
    std::to_array<Label>({{0, "every 5 minutes"}, {1, "every epoch"}, {2, "positions only"}});
inline constexpr Field LeastSatellitesField = ranged("minimum_satellites", 0, MostChannels);

struct StartSurvey
{
    static constexpr MessageInfo Info = command("4C", "STARTSURV: start a survey");
    enum class Type { Scheduled, Quickstart, Kinematic, FastStatic };
    static constexpr std::array TypeLabels = std::to_array<Label>(
        {{0, "scheduled"}, {1, "quickstart"}, {2, "kinematic"}, {3, "fast static"}});
    enum class Motion { Static = 1, Roving };
    static constexpr std::array MotionLabels = std::to_array<Label>({{1, "static"}, {2, "roving"}});

    Type type = Type::Quickstart;
    bool replacesDefaults = false; // else the receiver ignores the masks and rates below
    bool runsOneSession = false; // else all programmed ones
    bool sleepsBetween = false;
    int session = 0;
    int elevationMask = 15;
    double epochInterval = 15;
    PositionStorage positionStorage = PositionStorage::EveryFiveMinutes;
    int leastSatellites = 3;
    quint32 antennaSerial = 0;
    double antennaHeight = 0; // scheduled and quickstart
    bool hasPdopAlarm = false; // kinematic
    Motion motion = Motion::Static;
    std::array<int, 3> minutes{20, 15, 8}; // fast static, with 4, 5 and 6 satellites

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.u8(type, oneOf("survey_type", TypeLabels));
        v.u8(replacesDefaults, {"replace_defaults"});
        v.reserved(2);
        if (type == Type::Scheduled) {
            v.u8(runsOneSession, {"one_session"});
            v.u8(sleepsBetween, {"sleep_between"});
            v.u8(session, ranged("session", 0, LastSession));
        } else {
            v.u8(elevationMask, ElevationMaskField);
            v.u16(epochInterval, EpochIntervalField);
            v.u8(positionStorage,
                 oneOf("position_storage", std::span(PositionStorageLabels).first(2)));
            v.u8(leastSatellites, LeastSatellitesField);
            v.u32(antennaSerial, {"antenna_serial"});
        }
        if (type == Type::Kinematic) {
            v.u8(hasPdopAlarm, {"pdop_alarm"});
            v.u8(motion, oneOf("start_as", MotionLabels));
        } else if (type == Type::FastStatic) {
            v.u8(minutes[0], ranged("time_with_4", 1, 255, "min"));
            v.u8(minutes[1], ranged("time_with_5", 1, 255, "min"));
            v.u8(minutes[2], ranged("time_with_6", 1, 255, "min"));
        } else {
            v.f64(antennaHeight, AntennaHeightField);
        }
    }
};

struct EndSurvey
{
    static constexpr MessageInfo Info = command("4D", "ENDSURV: end the survey");

    bool needsAntennaHeight = true; // refused until one has been stored

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.u8(needsAntennaHeight, {"need_antenna_height"});
    }
};

} // namespace Binnacle::Trimble4000
