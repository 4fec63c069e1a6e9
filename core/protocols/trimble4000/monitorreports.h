#pragma once

#include "core/protocols/trimble4000/commonfields.h"

// The reports that are written in characters.
namespace Binnacle::Trimble4000 {

struct SerialInfo
{
    static constexpr MessageInfo Info = report("07", "RSERIAL: receiver and antenna details");

    QByteArray serialNumber{};
    QByteArray receiverType{}; // blank on a 4000ST
    QByteArray navVersion{};
    QByteArray signalVersion{};
    QByteArray bootVersion{};
    bool hasLongAntennaSerial = false; // ten meaningless digits, before NAV 4.50
    QByteArray antennaSerial{};
    QByteArray antennaType{};
    int channels = 1;
    int l1Channels = 1;
    Status status{};

    void fields(FieldVisitor &v)
    {
        status.fields(v);
        v.text(serialNumber, 8, padded("serial_number"));
        v.text(receiverType, 8, padded("receiver_type"));
        v.text(navVersion, 5, padded("nav_version"));
        v.text(signalVersion, 5, padded("signal_version"));
        v.text(bootVersion, 5, padded("boot_version"));
        v.implied(hasLongAntennaSerial, v.remaining() == 16, {"long_antenna_serial"});
        v.text(antennaSerial, hasLongAntennaSerial ? 10 : 8, padded("antenna_serial"));
        v.text(antennaType, 2, padded("antenna_type"));
        spelt(v, channels, 2, ranged("channels", 1, 24));
        spelt(v, l1Channels, 2, ranged("l1_channels", 1, 24));
    }
};

enum class FixType { OldOrNone, ClockOnly, HeightOnly, TwoDFixedClock, TwoD, ThreeD };
inline constexpr std::array FixTypeLabels = std::to_array<Label>({{0, "old or none"},
                                                                  {1, "clock only"},
                                                                  {2, "height only"},
                                                                  {3, "2D, height and clock fixed"},
                                                                  {4, "2D"},
                                                                  {5, "3D"}});

enum class SurveyState {
    NotStarted,
    WaitingForTime,
    WaitingForSatellites,
    Positioning,
    Synchronising,
    Logging, // only now can anything be stored
    Completed,
};
inline constexpr std::array SurveyStateLabels =
    std::to_array<Label>({{0, QT_TRANSLATE_NOOP("Binnacle", "not started")},
                          {1, QT_TRANSLATE_NOOP("Binnacle", "waiting for the start time")},
                          {2, QT_TRANSLATE_NOOP("Binnacle", "waiting for satellites")},
                          {3, QT_TRANSLATE_NOOP("Binnacle", "positioning")},
                          {4, QT_TRANSLATE_NOOP("Binnacle", "synchronising")},
                          {5, QT_TRANSLATE_NOOP("Binnacle", "logging")},
                          {6, QT_TRANSLATE_NOOP("Binnacle", "completed")}});

struct ReceiverStatus
{
    static constexpr MessageInfo Info = report("09", "RECSTAT1: status");

    FixType fix = FixType::OldOrNone;
    QByteArray measurement = "O"; // N if new since the last request
    int satellitesLocked = 0;
    int measurementsToGo = 0;
    int battery = 0; // percent
    double memoryHours = 0;
    SurveyState survey = SurveyState::NotStarted;
    QByteArray activity{}; // SETT, GETD, CAL1, MEAS or KINE
    int l2Channels = 0;
    int extraDigits = 0; // before NAV 5.50, 100 hours and more lengthen the report
    Status status{};

    void fields(FieldVisitor &v)
    {
        status.fields(v);
        v.implied(extraDigits, std::clamp(v.remaining() - 21, 0, 4), ranged("extra_digits", 0, 4));
        spelt(v, fix, 1, oneOf("fix", FixTypeLabels));
        v.text(measurement, 1, padded("measurement"));
        spelt(v, satellitesLocked, 2, ranged("satellites_locked", 0, MostChannels));
        spelt(v, measurementsToGo, 3, ranged("measurements_to_go", 0, 999));
        spelt(v, battery, 3, ranged("battery", 0, 101, "%"));
        spelt(v, memoryHours, 4 + extraDigits, 1, {"memory_left", "h", 1, {0, 99.9}, {99.9, 9999}});
        spelt(v, survey, 1, oneOf("survey", SurveyStateLabels));
        v.text(activity, 4, padded("activity"));
        spelt(v, l2Channels, 2, ranged("l2_channels", 0, MostChannels));
    }
};

struct Position
{
    static constexpr MessageInfo Info = report("0C", "POSITION: position and DOP");

    double latitude = 0;
    double longitude = 0;
    double height = 0;
    int seconds = 0;
    int week = 0;
    double pdop = 0;
    double hdop = 0;
    double vdop = 0;
    QByteArray signal = "C/A"; // or L12
    int satellitesUsed = 0;
    FixType fix = FixType::OldOrNone;
    Status status{};

    void fields(FieldVisitor &v)
    {
        const auto withSign = [](Field field) {
            field.hasSign = true;
            return field;
        };
        status.fields(v);
        spelt(v, latitude, 13, 8, withSign(latitudeField()));
        spelt(v, longitude, 13, 8, withSign(longitudeField()));
        spelt(v, height, 8, 3, {"height", "m", 1, heightField().range, {-9999999, 99999999}});
        spelt(v, seconds, 7, ranged("seconds", 0, 604800, "s"));
        spelt(v, week, 4, ranged("week", 0, 9999));
        spelt(v, pdop, 5, 1, ranged("pdop", 0, 999.9));
        spelt(v, hdop, 5, 1, ranged("hdop", 0, 999.9));
        spelt(v, vdop, 5, 1, ranged("vdop", 0, 999.9));
        v.text(signal, 3, padded("position_type"));
        spelt(v, satellitesUsed, 2, ranged("satellites_used", 0, MostChannels));
        spelt(v, fix, 1, oneOf("fix", FixTypeLabels));
    }
};

struct RtcmPosition
{
    static constexpr MessageInfo Info = report("2D", "POSRTCM: position, DOP and RTCM status");
    static constexpr double NoAge = 999.9;

    Position position{};
    int usesRtcm = 0;
    double rtcmAge = NoAge;

    void fields(FieldVisitor &v)
    {
        position.fields(v);
        spelt(v, usesRtcm, 1, ranged("rtcm_in_use", 0, 1));
        spelt(v, rtcmAge, 5, 1, ranged("rtcm_age", 0, NoAge, "s"));
    }
};

struct PositionSatellites
{
    static constexpr MessageInfo Info = report("2F", "RETPOSVS: position and its satellites");

    struct Entry
    {
        int prn = 1;
        int iode = 0;
    };

    // As written. The manual says radians, which nothing else confirms.
    double latitude = 0;
    double longitude = 0;
    double height = 0;
    double seconds = 0;
    std::vector<Entry> satellites{};
    Status status{};

    void fields(FieldVisitor &v)
    {
        const auto angle = [&v](double &value, const char *name, double limit) {
            spelt(v, value, 13, 10,
                  {.name = name, .unit = "rad", .range = {-limit, limit}, .hasSign = true});
        };
        status.fields(v);
        angle(latitude, "latitude", std::numbers::pi / 2);
        angle(longitude, "longitude", std::numbers::pi);
        spelt(v, height, 9, 2, ranged("height", -9999.99, 999999.99, "m"));
        spelt(v, seconds, 8, 1, ranged("seconds", 0, 604800, "s"));
        const int count =
            v.impliedCount(satellites, v.remaining() / 5, ranged("count", 0, MostChannels));
        v.repeat("satellites", satellites, count, [&](Entry &entry) {
            spelt(v, entry.prn, 2, PrnField);
            spelt(v, entry.iode, 3, ranged("iode", 0, 255));
        });
    }
};

int speltCount(FieldVisitor &v, const auto &items)
{
    return v.count({Wire::Integer}, items,
                   {.name = "count", .range = {0, MostChannels}, .width = 2});
}

struct ChannelCounts
{
    static constexpr MessageInfo Info = report("0E", "CHANCC: measurement counts");
    enum class Form { NoSurvey, L1, Dual, BinaryL1, BinaryDual };
    static constexpr std::array FormLabels = std::to_array<Label>({{0, "no survey"},
                                                                   {1, "L1"},
                                                                   {2, "L1 and L2"},
                                                                   {3, "L1, binary"},
                                                                   {4, "L1 and L2, binary"}});

    struct Entry
    {
        int prn = 1;
        qint64 l1Total = 0;
        qint64 l1Continuous = 0;
        qint64 l2Total = 0;
        qint64 l2Continuous = 0;
    };

    Form form = Form::NoSurvey;
    std::vector<Entry> satellites{};
    // Before NAV 5.50 a count above 9999 takes more room, and nothing tells which one did.
    QByteArray overflowed{};
    Status status{};

    void fields(FieldVisitor &v)
    {
        status.fields(v);
        const int count = speltCount(v, satellites);
        spelt(v, form, 1, oneOf("form", FormLabels));
        const bool isSpelt = form == Form::L1 || form == Form::Dual;
        const bool hasL2 = form == Form::Dual || form == Form::BinaryDual;
        if (isSpelt && (v.remaining() > count * (hasL2 ? 18 : 10) || !overflowed.isEmpty())) {
            v.text(overflowed, FieldVisitor::Rest, {"overflowed"});
            return;
        }
        const auto tally = [&](qint64 &value, const char *name) {
            if (isSpelt)
                spelt(v, value, 4, ranged(name, 0, 9999));
            else
                v.u32(value, {name});
        };
        v.repeat("satellites", satellites, count, [&](Entry &entry) {
            spelt(v, entry.prn, 2, PrnField);
            if (form != Form::NoSurvey) {
                tally(entry.l1Total, "l1_total");
                tally(entry.l1Continuous, "l1_continuous");
            }
            if (hasL2) {
                tally(entry.l2Total, "l2_total");
                tally(entry.l2Continuous, "l2_continuous");
            }
        });
    }
};

struct SpecialMessage
{
    static constexpr MessageInfo Info = report("11", "MESSAGE: the GPS special message");

    QByteArray text{};
    Status status{};

    void fields(FieldVisitor &v)
    {
        status.fields(v);
        v.text(text, 22, padded("text"));
    }
};

struct TimeReport
{
    static constexpr MessageInfo Info = report("15", "GPSTIME: time and week");

    int seconds = 0;
    int week = 0;
    int utcOffset = 0; // its sign means nothing: UTC is behind
    int zoneMinutes = 0;
    QByteArray mode = "UTC"; // or L24 or L12
    Status status{};

    void fields(FieldVisitor &v)
    {
        status.fields(v);
        spelt(v, seconds, 7, ranged("seconds", 0, 604800, "s"));
        spelt(v, week, 4, ranged("week", 0, 9999));
        spelt(v, utcOffset, 2, ranged("utc_offset", -9, 99, "s"));
        spelt(v, zoneMinutes, 4, ranged("zone_offset", -999, 999, "min"));
        v.text(mode, 3, padded("time_mode"));
    }
};

struct SatelliteLevels
{
    static constexpr MessageInfo Info = report("17", "SVDATA: directions and signal levels");
    static constexpr std::array BandLabels =
        std::to_array<Label>({{0, "not tracking"}, {1, "L1"}, {2, "L1 and L2"}});
    static constexpr double NotTracked = -99.99;

    struct Entry
    {
        int prn = 1;
        int azimuth = 0;
        int elevation = 0;
        double l1Level = 0;
        double l2Level = NotTracked;
    };

    int bands = 0;
    std::vector<Entry> satellites{};
    Status status{};

    void fields(FieldVisitor &v)
    {
        status.fields(v);
        const int count = speltCount(v, satellites);
        spelt(v, bands, 1, oneOf("bands", BandLabels));
        const bool hasL2 = bands == 2 || (bands == 0 && v.remaining() == 15 * count);
        v.repeat("satellites", satellites, count, [&](Entry &entry) {
            spelt(v, entry.prn, 2, PrnField);
            spelt(v, entry.azimuth, 3, ranged("azimuth", 0, 360, "°"));
            spelt(v, entry.elevation, 2, ranged("elevation", -9, 90, "°"));
            spelt(v, entry.l1Level, 3, {"l1_level", "AMU", 0.1, {0, 99.9}});
            if (hasL2)
                spelt(v, entry.l2Level, 5, {"l2_level", "AMU", 0.01, {NotTracked, 999.99}});
        });
    }
};

struct LastEvent
{
    static constexpr MessageInfo Info = report("26", "LASTEVNT: the last event mark");

    int number = 0;
    double seconds = 0; // of the GPS week
    QByteArray extra{}; // the manual gives a length of 30, but fields for 14 bytes
    Status status{};

    void fields(FieldVisitor &v)
    {
        status.fields(v);
        spelt(v, number, 5, ranged("number", 0, 65535));
        spelt(v, seconds, 9, {"seconds", "s", 0.001, {0, 604800}});
        v.bytes(extra, FieldVisitor::Rest, {"extra"});
    }
};

} // namespace Binnacle::Trimble4000
