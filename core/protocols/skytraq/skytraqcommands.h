#pragma once

#include "core/geodesy/datum.h"
#include "core/protocols/skytraq/skytraqfields.h"

namespace Binnacle::SkyTraq {

enum class Storage { Sram, Flash, Temporary };

inline constexpr std::array StorageLabels =
    std::to_array<Label>({{0, "sram"}, {1, "flash"}, {2, "temporary"}});
// Only the power mode can be temporary.
inline constexpr Field StorageField{.name = "attributes",
                                    .labels = std::span(StorageLabels).first(2)};

// An interval of 0 switches the message off.
constexpr Field intervalField(const char *name)
{
    return {name, "s", 1, {0, 255}};
}

struct BareQuery
{
    void fields(FieldVisitor & /*v*/) {}
};

struct SoftwareQuery
{
    int softwareType = SystemCode;

    void fields(FieldVisitor &v) { v.u8(softwareType, SoftwareField); }
};

struct Restart
{
    static constexpr MessageInfo Info = command("01", "System restart");
    enum class Mode { Hot = 1, Warm, Cold };
    static constexpr std::array ModeLabels =
        std::to_array<Label>({{1, "hot"}, {2, "warm"}, {3, "cold"}});

    Mode mode = Mode::Hot;
    int year = 1980;
    int month = 1;
    int day = 6;
    int hour = 0;
    int minute = 0;
    int second = 0;
    double latitude = 0;
    double longitude = 0;
    int altitude = 0;

    void fields(FieldVisitor &v)
    {
        v.u8(mode, {.name = "start_mode", .labels = ModeLabels});
        v.u16(year, {.name = "year", .range = {1980, 9999}});
        v.u8(month, {.name = "month", .range = {1, 12}});
        v.u8(day, {.name = "day", .range = {1, 31}});
        v.require(QDate::isValid(year, month, day), "there is no such date");
        v.u8(hour, {.name = "hour", .range = {0, 23}});
        v.u8(minute, {.name = "minute", .range = {0, 59}});
        v.u8(second, {.name = "second", .range = {0, 59}});
        v.i16(latitude, {"latitude", "°", 0.01, {-90, 90}});
        v.i16(longitude, {"longitude", "°", 0.01, {-180, 180}});
        v.i16(altitude, {"altitude", "m", 1, {-1000, 18300}});
    }
};

struct QueryVersion : SoftwareQuery
{
    static constexpr MessageInfo Info = command("02", "Query software version");
};

struct QueryCrc : SoftwareQuery
{
    static constexpr MessageInfo Info = command("03", "Query software CRC");
};

struct SetFactoryDefaults
{
    static constexpr MessageInfo Info = command("04", "Set factory defaults");
    static constexpr int Reboot = 1;
    static constexpr std::array TypeLabels =
        std::to_array<Label>({{0, "reserved"}, {Reboot, "reboot"}});

    int type = Reboot;

    void fields(FieldVisitor &v) { v.u8(type, {.name = "type", .labels = TypeLabels}); }
};

struct SetPort
{
    static constexpr MessageInfo Info = command("05", "Configure serial port");
    static constexpr std::array Bauds{4800, 9600, 19200, 38400, 57600, 115200};
    static constexpr std::array BaudLabels = std::to_array<Label>(
        {{0, "4800"}, {1, "9600"}, {2, "19200"}, {3, "38400"}, {4, "57600"}, {5, "115200"}});
    static constexpr std::array PortLabels = std::to_array<Label>({{0, "COM1"}});

    int port = 0;
    int baudCode = 1;
    Storage storage = Storage::Sram;

    // For a command that is in range.
    int baud() const { return Bauds.at(static_cast<std::size_t>(baudCode)); }

    void fields(FieldVisitor &v)
    {
        v.u8(port, {.name = "port", .labels = PortLabels});
        v.u8(baudCode, {.name = "baud", .labels = BaudLabels});
        v.u8(storage, StorageField);
    }
};

struct SetSentences
{
    static constexpr MessageInfo Info = command("08", "Configure NMEA intervals");
    static constexpr std::array Names{"gga", "gsa", "gsv", "gll", "rmc", "vtg", "zda"};

    std::array<int, Names.size()> intervals{1, 1, 1, 1, 1, 1, 0};
    Storage storage = Storage::Sram;

    void fields(FieldVisitor &v)
    {
        for (std::size_t i = 0; i < Names.size(); ++i)
            v.u8(intervals.at(i), intervalField(Names.at(i)));
        v.u8(storage, StorageField);
    }
};

struct SetOutput
{
    static constexpr MessageInfo Info = command("09", "Configure message type");
    enum class Type { None, Nmea, Binary };
    static constexpr std::array TypeLabels =
        std::to_array<Label>({{0, "none"}, {1, "nmea"}, {2, "binary"}});

    Type type = Type::Nmea;
    Storage storage = Storage::Sram;

    void fields(FieldVisitor &v)
    {
        v.u8(type, {.name = "type", .labels = TypeLabels});
        v.u8(storage, StorageField);
    }
};

struct SetPowerMode
{
    static constexpr MessageInfo Info = command("0C", "Configure power mode");
    static constexpr std::array ModeLabels =
        std::to_array<Label>({{0, "normal"}, {1, "power save"}});

    int mode = 0;
    Storage storage = Storage::Sram;

    void fields(FieldVisitor &v)
    {
        v.u8(mode, {.name = "mode", .labels = ModeLabels});
        v.u8(storage, {.name = StorageField.name, .labels = StorageLabels});
    }
};

struct SetRate
{
    static constexpr MessageInfo Info = command("0E", "Configure position rate");

    int rate = 1;
    Storage storage = Storage::Sram;

    void fields(FieldVisitor &v)
    {
        v.u8(rate, RateField);
        v.u8(storage, StorageField);
    }
};

struct QueryRate : BareQuery
{
    static constexpr MessageInfo Info = command("10", "Query position rate");
};

struct SetNavigationInterval
{
    static constexpr MessageInfo Info = command("11", "Configure navigation message interval");

    int interval = 1;
    Storage storage = Storage::Sram;

    void fields(FieldVisitor &v)
    {
        v.u8(interval, intervalField("interval"));
        v.u8(storage, StorageField);
    }
};

struct SetDatum
{
    static constexpr MessageInfo Info = command("29", "Configure datum");

    int datum = 0;
    int ellipsoid = 23;
    DatumParameters parameters{};
    Storage storage = Storage::Sram;

    // With the parameters that the table has for this index.
    static SetDatum listed(int index, Storage storage = Storage::Sram);
    // With parameters of the user's own behind the index.
    static SetDatum defined(int index, const DatumParameters &parameters, Storage storage);
    // The table's datum, or one of the same index if the parameters are not the table's.
    std::shared_ptr<const Datum> toDatum() const;

    void fields(FieldVisitor &v);
};

struct QueryDatum : BareQuery
{
    static constexpr MessageInfo Info = command("2D", "Query datum");
};

struct QueryEphemeris
{
    static constexpr MessageInfo Info = command("30", "Get ephemeris");
    static constexpr int All = 0;
    static constexpr std::array AllLabels = std::to_array<Label>({{All, "all"}});

    int prn = All;

    void fields(FieldVisitor &v)
    {
        v.u8(prn, {.name = "prn", .range = {1, GpsSatellites}, .labels = AllLabels});
    }
};

struct SetEphemeris : EphemerisData
{
    static constexpr MessageInfo Info = command("31", "Set ephemeris");
};

struct SetWaas
{
    static constexpr MessageInfo Info = command("37", "Configure WAAS");

    int waas = 1;
    Storage storage = Storage::Sram;

    void fields(FieldVisitor &v)
    {
        v.u8(waas, WaasField);
        v.u8(storage, StorageField);
    }
};

struct QueryWaas : BareQuery
{
    static constexpr MessageInfo Info = command("38", "Query WAAS status");
};

struct SetPinning
{
    static constexpr MessageInfo Info = command("39", "Configure position pinning");

    Generation generation = Generation::Venus6;
    int pinning = 0;
    Storage storage = Storage::Sram;

    void fields(FieldVisitor &v)
    {
        visitPinning(v, generation, pinning);
        if (generation == Generation::Later)
            v.u8(storage, StorageField);
    }
};

struct QueryPinning : BareQuery
{
    static constexpr MessageInfo Info = command("3A", "Query position pinning");
};

struct SetPinningParameters
{
    static constexpr MessageInfo Info = command("3B", "Configure position pinning parameters");

    Generation generation = Generation::Venus6;
    PinningParameters parameters{};
    Storage storage = Storage::Sram;

    void fields(FieldVisitor &v)
    {
        visitGeneration(v, generation, PinningParameters::Size);
        parameters.fields(v);
        if (generation == Generation::Later)
            v.u8(storage, StorageField);
    }
};

struct SetNavigationMode
{
    static constexpr MessageInfo Info = command("3C", "Configure navigation mode");

    int mode = 0;
    Storage storage = Storage::Sram;

    void fields(FieldVisitor &v)
    {
        v.u8(mode, NavigationModeField);
        v.u8(storage, StorageField);
    }
};

struct QueryNavigationMode : BareQuery
{
    static constexpr MessageInfo Info = command("3D", "Query navigation mode");
};

struct SetPulseMode
{
    static constexpr MessageInfo Info = command("3E", "Configure 1PPS mode");

    int mode = 1;
    Storage storage = Storage::Sram;

    void fields(FieldVisitor &v)
    {
        v.u8(mode, PulseModeField);
        v.u8(storage, StorageField);
    }
};

struct QueryPulseMode : BareQuery
{
    static constexpr MessageInfo Info = command("3F", "Query 1PPS mode");
};

// The form of a pinning command; empty for any other message.
std::optional<Generation> generationOf(const AnyMessage &message);

} // namespace Binnacle::SkyTraq
