#pragma once

#include "core/protocols/nmea/sentences.h"

// Sentences of makers that have no family of their own.
namespace Binnacle::Nmea {

struct GarminErrors
{
    static constexpr MessageInfo Info = report("PGRME", "Garmin: error estimates");

    Number horizontal;
    Number vertical;
    Number position;

    void fields(FieldVisitor &v)
    {
        visitLength(v, horizontal, "horizontal_error");
        visitLength(v, vertical, "vertical_error");
        visitLength(v, position, "position_error");
    }
};

struct GarminDatum
{
    static constexpr MessageInfo Info = report("PGRMM", "Garmin: datum");

    QByteArray datum;

    void fields(FieldVisitor &v) { v.text(datum, FieldVisitor::Rest, {"datum"}); }
};

struct GarminAltitude
{
    static constexpr MessageInfo Info = report("PGRMZ", "Garmin: altitude");

    Number altitude;
    Count dimensions;

    void fields(FieldVisitor &v)
    {
        visitLength(v, altitude, "altitude");
        v.integer(dimensions,
                  {.name = "dimensions", .labels = Gsa::DimensionLabels, .mayBeOmitted = true});
    }
};

// Quectel's GSA and GSV, for the constellations that had no talker at the time.
struct QuectelGsa : Gsa
{
    static constexpr MessageInfo Info = report("PQGSA", "Quectel: satellites used and DOP");

    void fields(FieldVisitor &v)
    {
        talker = Talker::Combined;
        visitData(v);
    }
};

struct QuectelGsv : Gsv
{
    static constexpr MessageInfo Info = [] {
        MessageInfo info = report("PQGSV", "Quectel: satellites in view");
        info.isOnlyOfSky = true;
        return info;
    }();

    Count system;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Talkers{Talker::Gps,    Talker::Glonass, Talker::Galileo,
                                            Talker::BeiDou, Talker::Qzss,    Talker::NavIC};
        visitData(v, 1);
        v.hex(system, {.name = "system", .labels = Gsa::SystemLabels, .mayBeOmitted = true});
        const auto index = static_cast<std::size_t>(system.value_or(0)) - 1;
        talker = index < Talkers.size() ? Talkers.at(index) : Talker::Combined;
    }
};

} // namespace Binnacle::Nmea
