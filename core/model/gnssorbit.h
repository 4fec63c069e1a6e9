#pragma once

#include "core/geodesy/vector3.h"
#include "core/model/measurement.h"

#include <variant>

// The broadcast orbits of constellations other than GPS, in metres, seconds and radians.
namespace Binnacle {

// Galileo counts its weeks from GPS week 1024.
inline GpsTime fromGalileoTime(int week, double seconds)
{
    return {week + WeeksPerEra, seconds};
}

// BeiDou time began on 1 January 2006, in GPS week 1356, when GPS time was 14 s ahead of UTC.
inline constexpr GpsTime BeiDouTimeZero{1356, 14};

inline GpsTime fromBeiDouTime(int week, double seconds)
{
    return GpsTime{BeiDouTimeZero.week + week, seconds} + BeiDouTimeZero.seconds;
}

// The values are the bits of RINEX's "data sources".
enum class GalileoMessage { INavOnE1 = 0x201, INavOnE5b = 0x204, INavOnBoth = 0x205, FNav = 0x102 };

// Of Galileo, BeiDou or QZSS. Its times are GPS time, but `omega0` is for the start of the
// constellation's own week. QZSS fills `elements` as GPS does; the others like this:
//
//   set.            Galileo                          BeiDou
//   iode, iodc      IODnav, unused                   AODE, AODC
//   accuracyIndex   SISA                             URAI
//   health          3 bits each of E1-B, E5a, E5b    SatH1
//   tgd             BGD of E5a                       TGD1
struct KeplerOrbit
{
    Constellation constellation = Constellation::Other;
    BroadcastOrbit elements{}; // `set.prn` is the number in SatelliteId
    double secondGroupDelay = 0; // BGD of E5b, or TGD2
    GalileoMessage galileoMessage = GalileoMessage::INavOnE1;

    SatelliteId satellite() const { return {constellation, elements.set.prn}; }
};

// A satellite's motion and clock at one instant, on earth-fixed axes.
struct StateVector
{
    Vector3 position{};
    Vector3 velocity{};
    Vector3 acceleration{};
    double clockOffset = 0; // ahead of its system's time; for GLONASS, minus tau
    double clockDrift = 0;
};

struct GlonassOrbit
{
    int slot = 0;
    int channel = 0;
    UtcTime time{}; // tb, less Moscow's three hours
    UtcTime sentAt{}; // tk, likewise
    StateVector state{}; // in PZ-90
    int health = 0;
    int ageInDays = 0;

    SatelliteId satellite() const { return {Constellation::Glonass, slot}; }
};

struct SbasOrbit
{
    int prn = 0; // from 120
    GpsTime time{};
    GpsTime sentAt{};
    StateVector state{};
    int health = 0;
    int accuracyIndex = 0;
    int iodn = 0;

    SatelliteId satellite() const { return {Constellation::Sbas, prn}; }
};

// It is no Measurement, so that a reader of BroadcastOrbit cannot take it for a GPS satellite's.
struct GnssOrbit
{
    std::variant<KeplerOrbit, GlonassOrbit, SbasOrbit> content;

    template <class T>
    const T *as() const
    {
        return std::get_if<T>(&content);
    }
    SatelliteId satellite() const;
    GpsTime sentAt() const;
    // Not if there were only ten bits of the week to go by.
    bool isEraKnown() const;
    void addWeeks(int weeks);
};

// A corrupt report must not pass for an orbit.
bool isPossibleOrbit(const BroadcastOrbit &gpsOrbit);
bool isPossibleOrbit(const GnssOrbit &orbit);

} // namespace Binnacle
