#include "core/model/subframes.h"

#include "core/model/measurement.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace Binnacle {

namespace {

// Counted from the start of a subframe that has no parity bits.
struct BitSpan
{
    int first;
    int count;
};

constexpr BitSpan PreambleBits{0, 8};
constexpr BitSpan NextStartBits{24, 17}; // of the following subframe, in units of 6 s
constexpr BitSpan NumberBits{43, 3};
// Subframe 1.
constexpr BitSpan WeekBits{48, 10};
constexpr BitSpan L2CodeBits{58, 2};
constexpr BitSpan AccuracyBits{60, 4};
constexpr BitSpan HealthBits{64, 6};
constexpr BitSpan IodcHighBits{70, 2};
constexpr BitSpan NoL2DataBits{72, 1};
constexpr BitSpan IodcLowBits{168, 8};
constexpr BitSpan TocBits{176, 16};
// Subframe 2.
constexpr BitSpan IodeBits{48, 8};
constexpr BitSpan ToeBits{216, 16};
constexpr BitSpan LongFitBits{232, 1};
// Subframe 3.
constexpr BitSpan SecondIodeBits{216, 8};
// Subframes 4 and 5.
constexpr BitSpan DataIdBits{48, 2};
constexpr BitSpan PageIdBits{50, 6};

constexpr int IonosphereAndUtcPageId = 56;
constexpr int ReferenceTimeStep = 16; // seconds

enum class Coding { Signed, Unsigned, Semicircles };

struct OrbitTerm
{
    double Ephemeris::*member;
    std::size_t subframe; // from 0
    BitSpan bits;
    int exponent;
    Coding coding = Coding::Signed;

    double step() const
    {
        return std::ldexp(coding == Coding::Semicircles ? std::numbers::pi : 1, exponent);
    }
};

constexpr std::array OrbitTerms = std::to_array<OrbitTerm>({
    {&Ephemeris::tgd, 0, {160, 8}, -31},
    {&Ephemeris::af2, 0, {192, 8}, -55},
    {&Ephemeris::af1, 0, {200, 16}, -43},
    {&Ephemeris::af0, 0, {216, 22}, -31},
    {&Ephemeris::crs, 1, {56, 16}, -5},
    {&Ephemeris::deltaN, 1, {72, 16}, -43, Coding::Semicircles},
    {&Ephemeris::m0, 1, {88, 32}, -31, Coding::Semicircles},
    {&Ephemeris::cuc, 1, {120, 16}, -29},
    {&Ephemeris::eccentricity, 1, {136, 32}, -33, Coding::Unsigned},
    {&Ephemeris::cus, 1, {168, 16}, -29},
    {&Ephemeris::sqrtA, 1, {184, 32}, -19, Coding::Unsigned},
    {&Ephemeris::cic, 2, {48, 16}, -29},
    {&Ephemeris::omega0, 2, {64, 32}, -31, Coding::Semicircles},
    {&Ephemeris::cis, 2, {96, 16}, -29},
    {&Ephemeris::i0, 2, {112, 32}, -31, Coding::Semicircles},
    {&Ephemeris::crc, 2, {144, 16}, -5},
    {&Ephemeris::omega, 2, {160, 32}, -31, Coding::Semicircles},
    {&Ephemeris::omegaDot, 2, {192, 24}, -43, Coding::Semicircles},
    {&Ephemeris::iDot, 2, {224, 14}, -43, Coding::Semicircles},
});

qint64 bitsOf(const Subframe &subframe, BitSpan span)
{
    qint64 value = 0;
    for (int bit = span.first; bit < span.first + span.count; ++bit)
        value = value << 1 | (subframe.at(static_cast<std::size_t>(bit / 8)) >> (7 - bit % 8) & 1);
    return value;
}

int smallBitsOf(const Subframe &subframe, BitSpan span)
{
    return static_cast<int>(bitsOf(subframe, span));
}

double signedBitsOf(const Subframe &subframe, BitSpan span, int exponent = 0)
{
    const qint64 raw = bitsOf(subframe, span);
    const qint64 sign = qint64{1} << (span.count - 1);
    return std::ldexp(static_cast<double>((raw ^ sign) - sign), exponent);
}

// The bits have to be clear. A negative value goes in as its two's complement.
void putBits(Subframe &subframe, BitSpan span, qint64 value)
{
    for (int bit = span.first + span.count - 1; bit >= span.first; --bit, value >>= 1) {
        subframe.at(static_cast<std::size_t>(bit / 8)) |=
            static_cast<std::uint8_t>((value & 1) << (7 - bit % 8));
    }
}

// `count` is the number of subframes that the week has had before this one.
Subframe blankSubframe(int count)
{
    Subframe subframe{};
    putBits(subframe, PreambleBits, SubframePreamble);
    putBits(subframe, NextStartBits, (count + 1) % (SecondsPerWeek / SecondsPerSubframe));
    putBits(subframe, NumberBits, count % SubframesPerFrame + 1);
    return subframe;
}

int subframesBefore(GpsTime time)
{
    return static_cast<int>(time.seconds / SecondsPerSubframe);
}

// Near the end of a week a reference time can lie in the next one, and the other way round.
GpsTime referenceTimeNear(GpsTime sentAt, int steps)
{
    return sentAt + stepInWeek(sentAt.seconds, steps * ReferenceTimeStep);
}

} // namespace

int subframeNumber(const Subframe &subframe)
{
    return smallBitsOf(subframe, NumberBits);
}

double secondsBetween(const Subframe &one, const Subframe &other)
{
    const int count = smallBitsOf(one, NextStartBits) - smallBitsOf(other, NextStartBits);
    return std::abs(std::remainder(count * SecondsPerSubframe, SecondsPerWeek));
}

Subframe subframeAt(const Ephemeris &ephemeris, GpsTime time)
{
    const int count = subframesBefore(time);
    if (const auto index = static_cast<std::size_t>(count % SubframesPerFrame); index < 3)
        return packSubframes(ephemeris, time).at(index);
    // A dummy page is for satellite 0, and holds ones and zeros in turn.
    Subframe page = blankSubframe(count);
    putBits(page, DataIdBits, 1);
    std::fill(page.begin() + 7, page.end(), 0xAA);
    return page;
}

EphemerisSubframes packSubframes(const Ephemeris &ephemeris, GpsTime time)
{
    const int count = subframesBefore(time) / SubframesPerFrame * SubframesPerFrame;
    EphemerisSubframes subframes{blankSubframe(count), blankSubframe(count + 1),
                                 blankSubframe(count + 2)};
    auto &[first, second, third] = subframes;
    putBits(first, WeekBits, time.week);
    putBits(first, L2CodeBits, 1); // P code
    putBits(first, AccuracyBits, ephemeris.accuracyIndex);
    putBits(first, HealthBits, ephemeris.health);
    putBits(first, IodcHighBits, ephemeris.iodc >> 8);
    putBits(first, IodcLowBits, ephemeris.iodc);
    putBits(first, TocBits, std::llround(ephemeris.toc.seconds / ReferenceTimeStep));
    putBits(second, IodeBits, ephemeris.iode);
    putBits(second, ToeBits, std::llround(ephemeris.toe.seconds / ReferenceTimeStep));
    putBits(third, SecondIodeBits, ephemeris.iode);
    for (const OrbitTerm &term : OrbitTerms) {
        putBits(subframes.at(term.subframe), term.bits,
                std::llround(ephemeris.*term.member / term.step()));
    }
    return subframes;
}

std::optional<Ephemeris> unpackSubframes(const EphemerisSubframes &subframes, int prn, int nearWeek)
{
    const std::optional<BroadcastOrbit> orbit = unpackBroadcast(subframes, prn, nearWeek);
    return orbit ? std::optional(orbit->set) : std::nullopt;
}

std::optional<BroadcastOrbit> unpackBroadcast(const EphemerisSubframes &subframes, int prn,
                                              int nearWeek)
{
    const auto &[first, second, third] = subframes;
    const int issue = smallBitsOf(second, IodeBits);
    if (subframeNumber(first) != 1 || subframeNumber(second) != 2 || subframeNumber(third) != 3
        || bitsOf(first, IodcLowBits) != issue || bitsOf(third, SecondIodeBits) != issue) {
        return std::nullopt;
    }

    const int shortWeek = smallBitsOf(first, WeekBits);
    const int eras = std::max((nearWeek - shortWeek + WeeksPerEra / 2) / WeeksPerEra, 0);
    const GpsTime sentAt{shortWeek + eras * WeeksPerEra,
                         static_cast<double>(bitsOf(first, NextStartBits) * SecondsPerSubframe)};
    Ephemeris ephemeris{.prn = prn,
                        .iode = issue,
                        .iodc = smallBitsOf(first, IodcHighBits) << 8 | issue,
                        .health = smallBitsOf(first, HealthBits),
                        .accuracyIndex = smallBitsOf(first, AccuracyBits),
                        .toe = referenceTimeNear(sentAt, smallBitsOf(second, ToeBits)),
                        .toc = referenceTimeNear(sentAt, smallBitsOf(first, TocBits))};
    for (const OrbitTerm &term : OrbitTerms) {
        const Subframe &subframe = subframes.at(term.subframe);
        const double steps = term.coding == Coding::Unsigned
                                 ? static_cast<double>(bitsOf(subframe, term.bits))
                                 : signedBitsOf(subframe, term.bits);
        ephemeris.*term.member = steps * term.step();
    }
    return BroadcastOrbit{ephemeris, sentAt, smallBitsOf(first, L2CodeBits),
                          bitsOf(first, NoL2DataBits) != 0, bitsOf(second, LongFitBits) != 0};
}

bool isIonosphereAndUtcPage(const Subframe &subframe)
{
    return subframeNumber(subframe) == 4 && bitsOf(subframe, PageIdBits) == IonosphereAndUtcPageId;
}

IonosphereModel unpackIonosphere(const Subframe &page)
{
    const auto term = [&page](int first, int exponent) {
        return signedBitsOf(page, {first, 8}, exponent);
    };
    return {{term(56, -30), term(64, -27), term(72, -24), term(80, -24)},
            {term(88, 11), term(96, 14), term(104, 16), term(112, 16)}};
}

UtcModel unpackUtc(const Subframe &page)
{
    return {.a0 = signedBitsOf(page, {144, 32}, -30),
            .a1 = signedBitsOf(page, {120, 24}, -50),
            .reference = {smallBitsOf(page, {184, 8}), std::ldexp(smallBitsOf(page, {176, 8}), 12)},
            .leapSeconds = static_cast<int>(signedBitsOf(page, {192, 8}))};
}

} // namespace Binnacle
