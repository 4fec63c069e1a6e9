#pragma once

#include "core/model/ephemeris.h"
#include "core/protocols/trimble4000/commonfields.h"

// What the receiver knows of each satellite.
namespace Binnacle::Trimble4000 {

enum class SvData { Flags, Ephemeris, Almanac, IonosphereUtc, Disable, Enable };
inline constexpr std::array SvDataLabels = std::to_array<Label>({{0, "flags"},
                                                                 {1, "ephemeris"},
                                                                 {2, "almanac"},
                                                                 {3, "ionosphere and UTC"},
                                                                 {4, "disable"},
                                                                 {5, "enable"}});

struct GetSvData
{
    static constexpr MessageInfo Info =
        command("54", "GETSVDATA: ask for satellite data, or switch a satellite");

    SvData kind = SvData::Flags;
    int prn = 1; // the receiver checks its range for all but the flags

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.u8(kind, oneOf("kind", SvDataLabels));
        const bool isIgnored = kind == SvData::Flags || kind == SvData::IonosphereUtc;
        v.u8(prn, ranged("prn", isIgnored ? 0 : 1, 32));
        v.reserved(1);
    }
};

constexpr Field semicircles(const char *name, const char *unit = "°")
{
    return {name, unit, DegreesPerSemicircle};
}

// Bit 0 of each is PRN 1.
struct SvFlags
{
    quint32 ephemeris = 0;
    quint32 almanac = 0;
    quint32 disabled = 0;
    quint32 unhealthy = 0;
    quint32 trackedL1 = 0;
    quint32 trackedL2 = 0;
    quint32 yCode = 0;
    quint32 pCodeL1 = 0;

    static quint32 bitOf(int prn) { return prn >= 1 && prn <= 32 ? 1U << (prn - 1) : 0; }
    void fields(FieldVisitor &v);
};

// Angles are degrees, and rates degrees per second.
struct EphemerisData
{
    int week = 0;
    int iodc = 0;
    int iode = 0;
    int tow = 0;
    int toc = 0;
    int toe = 0;
    double tgd = 0;
    double af2 = 0;
    double af1 = 0;
    double af0 = 0;
    double crs = 0;
    double deltaN = 0;
    double m0 = 0;
    double cuc = 0;
    double eccentricity = 0;
    double cus = 0;
    double sqrtA = 0;
    double cic = 0;
    double omega0 = 0;
    double cis = 0;
    double i0 = 0;
    double crc = 0;
    double omega = 0;
    double omegaDot = 0;
    double iDot = 0;
    bool hasNoL2Data = false;
    int l2Codes = 0;
    bool isAntiSpoofed = false;
    int health = 0;
    bool hasLongFit = false;
    int accuracyIndex = 0;
    bool isAlerted = false;
    int configuration = 0;
    bool isAntiSpoofedByAlmanac = false;

    static EphemerisData of(const Ephemeris &ephemeris, GpsTime received);
    Ephemeris toEphemeris(int prn) const;
    void fields(FieldVisitor &v);
};

struct AlmanacData
{
    quint32 decodedAt = 0; // seconds since GPS time began
    int week = 0;
    quint32 toa = 0;
    double sqrtA = 0;
    double eccentricity = 0;
    // As sent: the manual gives no unit, and semicircles are only likely.
    double i0 = 0;
    double omegaDot = 0;
    double omega0 = 0;
    double omega = 0;
    double m0 = 0;
    int health = 0;

    void fields(FieldVisitor &v);
};

struct IonosphereUtc
{
    std::array<double, 4> alpha{}; // in the units of the broadcast
    std::array<double, 4> beta{};
    double a0 = 0;
    double a1 = 0;
    double tot = 0;
    double leapSeconds = 0;
    double futureLeapSeconds = 0;
    double time = 0;
    int week = 0; // modulo 256
    int leapWeek = 0;
    int leapDay = 0;

    void fields(FieldVisitor &v);
};

struct SvDataReport
{
    static constexpr MessageInfo Info = report("55", "RETSVDATA: satellite data");

    SvData kind = SvData::Flags;
    int prn = 0;
    SvFlags flags{};
    EphemerisData ephemeris{};
    AlmanacData almanac{};
    IonosphereUtc ionosphereUtc{};
    Status status{};

    void fields(FieldVisitor &v);
};

} // namespace Binnacle::Trimble4000
