#pragma once

#include "core/model/ephemeris.h"

#include <array>
#include <cstdint>

// The GPS L1 C/A navigation message (IS-GPS-200), as receivers hand it out.
namespace Binnacle {

struct BroadcastOrbit;
struct IonosphereModel;
struct UtcModel;

inline constexpr int SubframePreamble = 0x8B;
inline constexpr int WordsPerSubframe = 10;
inline constexpr int SecondsPerSubframe = 6;
inline constexpr int SubframesPerFrame = 5;

// Ten words of three bytes, high bit first, with no parity.
using Subframe = std::array<std::uint8_t, 30>;
// Subframes 1, 2 and 3.
using EphemerisSubframes = std::array<Subframe, 3>;

// 1 to 5 in a sound subframe.
int subframeNumber(const Subframe &subframe);

// How far apart the two were sent, whichever came first.
double secondsBetween(const Subframe &one, const Subframe &other);

// What the satellite is sending at `time`. Subframes 4 and 5 are dummy pages.
Subframe subframeAt(const Ephemeris &ephemeris, GpsTime time);
// As sent in the 30-second frame that holds `time`.
EphemerisSubframes packSubframes(const Ephemeris &ephemeris, GpsTime time);

// Empty unless these are subframes 1 to 3 of one issue. Their week has ten bits, and is put in the
// era nearest to `nearWeek`. The first word of each is not looked at.
std::optional<Ephemeris> unpackSubframes(const EphemerisSubframes &subframes, int prn,
                                         int nearWeek);
// The same, with what else they say.
std::optional<BroadcastOrbit> unpackBroadcast(const EphemerisSubframes &subframes, int prn,
                                              int nearWeek);

// Page 18 of subframe 4, which the next two read.
bool isIonosphereAndUtcPage(const Subframe &subframe);
IonosphereModel unpackIonosphere(const Subframe &page);
UtcModel unpackUtc(const Subframe &page);

} // namespace Binnacle
