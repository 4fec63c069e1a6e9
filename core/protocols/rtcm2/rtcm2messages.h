#pragma once

#include "core/geodesy/vector3.h"
#include "core/model/satellite.h"

#include <cstdint>
#include <variant>
#include <vector>

// RTCM SC-104 version 2, the differential corrections that receivers of all families take.
namespace Binnacle::Rtcm2 {

enum Type : int {
    FullCorrections = 1,
    DeltaCorrections = 2, // for a receiver that is still on the previous ephemeris
    StationParameters = 3,
    NullFrame = 6,
    PartialCorrections = 9,
    SpecialMessage = 16,
    GlonassCorrections = 31,
};

// Values 0 to 5 scale the UDRE instead.
enum StationHealth : int { NotMonitored = 6, NotWorking = 7 };

struct Header
{
    static constexpr int ZCountsPerHour = 6000;

    int type = NullFrame;
    int station = 0;
    int zCount = 0; // steps of 0.6 s in the hour
    int sequence = 0;
    int health = 0;

    bool operator==(const Header &other) const = default;

    double secondOfHour() const { return zCount * 0.6; }
};

// One message of any type, without its parity.
struct Frame
{
    static constexpr std::size_t MostWords = 31;

    Header header;
    std::vector<std::uint32_t> words{}; // 24 bits each
    unsigned leadIn = 0; // the two bits before it in its stream, on which its parity was built
};

struct Correction
{
    SatelliteId satellite;
    bool isCoarse = false; // steps are 16 times as large
    int udre = 0; // the class of its error: up to 1 m, 4 m, 8 m, or more
    int rangeSteps = 0;
    int rateSteps = 0;
    int issue = 0; // GPS: the IODE. GLONASS: the time of day tb
    bool hasEphemerisChanged = false; // GLONASS only

    bool operator==(const Correction &other) const = default;

    // The most negative value of either tells receivers to stop using the satellite.
    bool isUsable() const { return rangeSteps != -32768 && rateSteps != -128; }
    double range() const { return rangeSteps * (isCoarse ? 0.32 : 0.02); } // metres
    double rate() const { return rateSteps * (isCoarse ? 0.032 : 0.002); } // metres per second
};

using Corrections = std::vector<Correction>;

struct StationPosition
{
    Vector3 ecef;
};

struct Filler
{
};

// Nothing for a type that is known by its header alone, or a message too short for its type.
using Content = std::variant<std::monostate, Corrections, StationPosition, Filler, QString>;

Content contentOf(const Frame &frame);
// Content beyond the longest message is cut off.
Frame frameOf(const Header &header, const Content &content);

} // namespace Binnacle::Rtcm2
