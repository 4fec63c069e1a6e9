#pragma once

#include "core/protocols/trimble4000/surveymessages.h"

// The session and station tables.
namespace Binnacle::Trimble4000 {

inline constexpr int LastStation = 30;
inline constexpr int ReferenceStation = 31; // the receiver's reference position

enum class Table { Session, Station, SessionList, StationList };
inline constexpr std::array TableLabels = std::to_array<Label>(
    {{0, "session"}, {1, "station"}, {2, "list of sessions"}, {3, "list of stations"}});

struct SessionEntry
{
    enum class Schedule { Automatic = 0, Once = 2, Daily = 255 };
    static constexpr std::array ScheduleLabels =
        std::to_array<Label>({{0, "automatic"}, {2, "once"}, {255, "daily"}});

    int index = 0;
    QByteArray id{};
    int startMinute = 0; // of the day, if daily
    int stopMinute = 0;
    quint32 startTime = 0; // seconds since GPS time began, if once
    quint32 stopTime = 0;
    double epochInterval = 15;
    int station = 0;
    Schedule schedule = Schedule::Automatic;
    int elevationMask = 15;
    int leastSatellites = 3;
    PositionStorage positionStorage = PositionStorage::EveryFiveMinutes;
    PositionMode positionMode = PositionMode::Automatic;
    bool usesBestFour = false;
    bool smoothsRanges = false;
    bool givesMslHeights = false;
    bool usesFixedHeight = false;
    double fixedHeight = 0;
    quint32 antennaSerial = 0;

    void fields(FieldVisitor &v)
    {
        v.u8(index, ranged("index", 0, LastSession));
        v.text(id, 4, padded("id"));
        v.u16(startMinute, ranged("start_minute", 0, 1439, "min"));
        v.u16(stopMinute, ranged("stop_minute", 0, 1439, "min"));
        v.u32(startTime, {"start_time", "s"});
        v.u32(stopTime, {"stop_time", "s"});
        v.u16(epochInterval, EpochIntervalField);
        v.u8(station, ranged("station", 0, LastStation));
        v.u8(schedule, oneOf("schedule", ScheduleLabels));
        v.u8(elevationMask, ElevationMaskField);
        v.u8(leastSatellites, LeastSatellitesField);
        v.u8(positionStorage, oneOf("position_storage", PositionStorageLabels));
        v.u8(positionMode, oneOf("position_mode", PositionModeLabels));
        v.u8(usesBestFour, {"best_four"});
        v.u8(smoothsRanges, {"smooth_ranges"});
        v.reserved(1);
        v.u8(givesMslHeights, {"msl_heights"});
        v.u8(usesFixedHeight, {"use_fixed_height"});
        v.f64(fixedHeight, heightField("fixed_height"));
        v.u32(antennaSerial, {"antenna_serial"});
        v.require(schedule != Schedule::Once || startTime < stopTime,
                  "stop_time must be after start_time");
    }
};

struct StationEntry
{
    int index = 0;
    QByteArray id{}; // the receiver keeps four characters
    QByteArray name{};
    bool isAccurate = false;
    // All zero unless known to 100 km: a wrong place keeps the receiver from finding satellites.
    double latitude = 0;
    double longitude = 0;
    double height = 0;

    void fields(FieldVisitor &v, char idPadding)
    {
        v.u8(index, ranged("index", 0, ReferenceStation));
        v.text(id, 8, {.name = "id", .padding = idPadding});
        v.text(name, 50, padded("name"));
        v.u8(isAccurate, {"accurate"});
        v.f64(latitude, latitudeField());
        v.f64(longitude, longitudeField());
        v.f64(height, heightField());
    }
};

struct SetTableEntry
{
    static constexpr MessageInfo Info = command("42", "SETSESSTN: set a session or station");

    Table table = Table::Session;
    SessionEntry session{.index = LastSession}; // the slot least likely to be in use
    StationEntry station{};

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.u8(table, oneOf("table", std::span(TableLabels).first(2)));
        if (table == Table::Session)
            session.fields(v);
        else
            station.fields(v, ' ');
    }
};

struct GetTableEntry
{
    static constexpr MessageInfo Info = command("43", "GETSESSTN: ask for sessions or stations");

    Table table = Table::SessionList;
    int index = 0;

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.u8(table, oneOf("table", TableLabels));
        v.u8(index, ranged("index", 0, table == Table::Station ? ReferenceStation : LastSession));
    }
};

struct TableEntry
{
    static constexpr MessageInfo Info = report("44", "RETSESSTN: sessions or stations");
    static constexpr int MostListedStations = 27; // no more fit in a frame

    struct Listed
    {
        int index = 0;
        QByteArray id{};
    };

    Table table = Table::Session;
    SessionEntry session{};
    StationEntry station{};
    std::vector<Listed> list{};
    Status status{};

    void fields(FieldVisitor &v)
    {
        status.fields(v);
        v.u8(table, oneOf("table", TableLabels));
        if (table == Table::Session)
            return session.fields(v);
        if (table == Table::Station)
            return station.fields(v, '\0');
        const bool ofSessions = table == Table::SessionList;
        const int count =
            v.count({Wire::U8}, list,
                    ranged("count", 0, ofSessions ? LastSession + 1 : MostListedStations));
        v.repeat("entries", list, count, [&](Listed &entry) {
            v.u8(entry.index, {"index"});
            v.text(entry.id, ofSessions ? 4 : 8, {"id"});
        });
    }
};

} // namespace Binnacle::Trimble4000
