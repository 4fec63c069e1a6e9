#pragma once

#include "core/protocols/nmea/sentences.h"

#include <QList>

// Standard sentences of datum, integrity, heading and route.
namespace Binnacle::Nmea {

inline void visitBearing(FieldVisitor &v, Number &bearing, const char *name)
{
    v.decimal(bearing, {.name = name, .unit = "°", .decimals = 1});
}

struct Dtm
{
    static constexpr MessageInfo Info = report("DTM", "Datum");
    static constexpr std::array NorthSouth = std::to_array<Label>({{'N', "north"}, {'S', "south"}});

    Talker talker = Talker::Gps;
    QByteArray datum; // 999 is the user's own
    QByteArray subdivision;
    // The position in the datum, less that in the reference datum.
    Number latitudeOffset; // minutes
    Letter latitudeSide;
    Number longitudeOffset;
    Letter longitudeSide;
    Number heightOffset;
    QByteArray reference;

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        v.text(datum, FieldVisitor::Rest, {"datum"});
        v.text(subdivision, FieldVisitor::Rest, {"subdivision"});
        v.decimal(latitudeOffset, {.name = "latitude_offset", .unit = "′", .decimals = 1});
        v.letter(latitudeSide, {.name = "latitude_side", .labels = NorthSouth});
        v.decimal(longitudeOffset, {.name = "longitude_offset", .unit = "′", .decimals = 1});
        v.letter(longitudeSide, {.name = "longitude_side", .labels = Rmc::SideLabels});
        v.decimal(heightOffset, {.name = "height_offset", .unit = "m", .decimals = 1});
        v.text(reference, FieldVisitor::Rest, {"reference_datum"});
    }
};

// What version 4.10 adds to GBS and GRS.
struct SystemAndSignal
{
    Count system;
    Count signal;

protected:
    void visitSystemAndSignal(FieldVisitor &v)
    {
        v.hex(system, {.name = "system", .labels = Gsa::SystemLabels, .mayBeOmitted = true});
        v.hex(signal, {.name = "signal", .range = {0, 15}, .mayBeOmitted = true});
    }
};

struct Gbs : SystemAndSignal
{
    static constexpr MessageInfo Info = report("GBS", "Satellite fault detection");
    static constexpr Syntax CompiledFor = Syntax::Sentence;

    Talker talker = Talker::Gps;
    Number time;
    Number latitudeError;
    Number longitudeError;
    Number heightError;
    Count failedSatellite;
    Number missProbability;
    Number bias;
    Number biasDeviation;

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        visitTime(v, time);
        v.decimal(latitudeError, {"latitude_error", "m"});
        v.decimal(longitudeError, {"longitude_error", "m"});
        v.decimal(heightError, {"height_error", "m"});
        v.integer(failedSatellite, {.name = "failed_satellite", .digits = 2});
        v.decimal(missProbability, {"miss_probability"});
        v.decimal(bias, {"bias", "m"});
        v.decimal(biasDeviation, {"bias_deviation", "m"});
        visitSystemAndSignal(v);
    }
};

struct Grs : SystemAndSignal
{
    static constexpr MessageInfo Info = report("GRS", "Range residuals");
    static constexpr std::array MethodLabels =
        std::to_array<Label>({{0, "used for the fix"}, {1, "worked out after the fix"}});

    Talker talker = Talker::Gps;
    Number time;
    Count method;
    std::array<Number, Gsa::UsualSlots> residuals; // in the order of GSA

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        visitTime(v, time);
        v.integer(method, {.name = "method", .labels = MethodLabels});
        v.repeat("residuals", residuals, [&v](Number &residual) {
            v.decimal(residual, {"residual", "m"});
        });
        visitSystemAndSignal(v);
    }
};

struct Hdt
{
    static constexpr MessageInfo Info = report("HDT", "True heading");

    Talker talker = Talker::Gps;
    Number heading;

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        visitBearing(v, heading, "heading");
        v.constant('T', "unit");
    }
};

struct Ths
{
    static constexpr MessageInfo Info = report("THS", "True heading and status");
    static constexpr std::array Modes = std::to_array<Label>({{'A', "autonomous"},
                                                              {'E', "dead reckoning"},
                                                              {'M', "entered by hand"},
                                                              {'S', "simulated"},
                                                              {'V', "not valid"}});

    Talker talker = Talker::Gps;
    Number heading;
    Letter mode;

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        visitBearing(v, heading, "heading");
        v.letter(mode, {.name = "mode", .labels = Modes});
    }
};

struct Rmb
{
    static constexpr MessageInfo Info = report("RMB", "Navigation to a waypoint");
    static constexpr std::array SteerLabels = std::to_array<Label>({{'L', "left"}, {'R', "right"}});
    static constexpr std::array ArrivalLabels =
        std::to_array<Label>({{'A', "arrived"}, {'V', "not arrived"}});

    Talker talker = Talker::Gps;
    Letter status;
    Number crossTrackError;
    Letter steer;
    QByteArray origin;
    QByteArray destination;
    Number latitude; // of the destination
    Number longitude;
    Number range;
    Number bearing;
    Number closingSpeed;
    Letter arrival;
    Letter mode;

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        v.letter(status, {.name = "status", .labels = StatusLabels});
        v.decimal(crossTrackError, {"cross_track_error", "NM"});
        v.letter(steer, {.name = "steer", .labels = SteerLabels});
        v.text(origin, FieldVisitor::Rest, {"origin"});
        v.text(destination, FieldVisitor::Rest, {"destination"});
        visitPosition(v, latitude, longitude);
        v.decimal(range, {"range", "NM"});
        visitBearing(v, bearing, "bearing");
        v.decimal(closingSpeed, {"closing_speed", "kn"});
        v.letter(arrival, {.name = "arrival", .labels = ArrivalLabels});
        v.letter(mode, ModeField);
    }
};

struct Bod
{
    static constexpr MessageInfo Info = report("BOD", "Bearing from origin to destination");

    Talker talker = Talker::Gps;
    Number bearing;
    Number magneticBearing;
    QByteArray destination;
    QByteArray origin;

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        visitBearing(v, bearing, "bearing");
        v.constant('T', "unit");
        visitBearing(v, magneticBearing, "magnetic_bearing");
        v.constant('M', "unit");
        v.text(destination, FieldVisitor::Rest, {"destination"});
        v.text(origin, FieldVisitor::Rest, {.name = "origin", .mayBeOmitted = true});
    }
};

struct Rte
{
    static constexpr MessageInfo Info = report("RTE", "Route");

    Talker talker = Talker::Gps;
    Count sentences;
    Count sentence;
    QByteArray kind; // c for a complete route, w for one from the present leg
    QByteArray route;
    QList<QByteArray> waypoints;

    void fields(FieldVisitor &v)
    {
        visitTalker(v, talker);
        v.integer(sentences, {"sentences"});
        v.integer(sentence, {"sentence"});
        v.text(kind, FieldVisitor::Rest, {"kind"});
        v.text(route, FieldVisitor::Rest, {"route"});
        const int size =
            v.impliedCount(waypoints, v.remaining(), {.name = "count", .range = {0, 40}});
        v.repeat("waypoints", waypoints, size,
                 [&v](QByteArray &name) { v.text(name, FieldVisitor::Rest, {"name"}); });
    }
};

} // namespace Binnacle::Nmea
