#include "core/logs/rinex/orbitrecords.h"

#include "core/logs/rinex/columns.h"
#include "core/wire/field.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace Binnacle::Rinex {

namespace {

// The lines of one record. The first begins with the satellite and the time.
class RecordLines
{
public:
    RecordLines(SatelliteId satellite, GpsTime clockTime, RinexVersion version, TextBuffer &out)
        : m_version(version)
        , m_out(out)
    {
        const CalendarTime time(clockTime);
        m_lead = isVersionTwo() ? integerField(satellite.number, 2) : satelliteField(satellite);
        m_lead += ' ' + time.toMinute(version);
        m_lead += isVersionTwo() ? fixedField(time.second, 5, 1)
                                 : integerField(static_cast<int>(time.second), 3, 2);
    }

    void add(auto... values)
    {
        std::string line = std::exchange(m_lead, isVersionTwo() ? "   " : "    ");
        ((line += realField(static_cast<double>(values), 19, 12, m_version)), ...);
        addLine(line, m_out);
    }

private:
    bool isVersionTwo() const { return m_version == RinexVersion::Two; }

    RinexVersion m_version;
    TextBuffer &m_out;
    std::string m_lead;
};

// The nominal values of IS-GPS-200, in metres. BeiDou, QZSS and SBAS have the same.
double accuracyOf(int index)
{
    index = std::clamp(index, 0, 15);
    return index <= 6 ? std::round(10 * std::exp2(1 + index / 2.)) / 10 : std::exp2(index - 2);
}

// In metres; -1 if there is no prediction.
double galileoAccuracyOf(int index)
{
    if (index < 0 || index > 125)
        return -1;
    if (index >= 100)
        return 2 + 0.16 * (index - 100);
    if (index >= 75)
        return 1 + 0.04 * (index - 75);
    return index >= 50 ? 0.5 + 0.02 * (index - 50) : 0.01 * index;
}

int fitHoursOf(const BroadcastOrbit &orbit)
{
    const int iodc = orbit.set.iodc;
    if (!orbit.hasLongFit)
        return 4;
    if (Range{240, 247}.contains(iodc))
        return 8;
    if (Range{248, 255}.contains(iodc) || iodc == 496)
        return 14;
    return Range{497, 503}.contains(iodc) || Range{1021, 1023}.contains(iodc) ? 26 : 6;
}

// Counted from the start of the week of toe, so it can be negative.
double secondOfSending(const BroadcastOrbit &orbit)
{
    return orbit.sentAt - GpsTime{orbit.set.toe.week, 0};
}

// The five lines that all Keplerian records share.
RecordLines beginKepler(Constellation constellation, const Ephemeris &set, RinexVersion version,
                        TextBuffer &out)
{
    RecordLines lines({constellation, set.prn}, set.toc, version, out);
    lines.add(set.af0, set.af1, set.af2);
    lines.add(set.iode, set.crs, set.deltaN, set.m0);
    lines.add(set.cuc, set.eccentricity, set.cus, set.sqrtA);
    lines.add(set.toe.seconds, set.cic, set.omega0, set.cis);
    lines.add(set.i0, set.crc, set.omega, set.omegaDot);
    return lines;
}

void writeGpsOrQzss(Constellation constellation, const BroadcastOrbit &orbit, RinexVersion version,
                    TextBuffer &out)
{
    const Ephemeris &set = orbit.set;
    RecordLines lines = beginKepler(constellation, set, version, out);
    lines.add(set.iDot, orbit.l2Codes, set.toe.week, orbit.hasNoL2Data);
    lines.add(accuracyOf(set.accuracyIndex), set.health, set.tgd, set.iodc);
    if (constellation == Constellation::Gps)
        lines.add(secondOfSending(orbit), fitHoursOf(orbit));
    else
        lines.add(secondOfSending(orbit), orbit.hasLongFit);
}

// RINEX counts Galileo's weeks as those of GPS.
void writeGalileo(const KeplerOrbit &orbit, TextBuffer &out)
{
    const Ephemeris &set = orbit.elements.set;
    RecordLines lines = beginKepler(orbit.constellation, set, RinexVersion::Three, out);
    lines.add(set.iDot, static_cast<int>(orbit.galileoMessage), set.toe.week, 0);
    lines.add(galileoAccuracyOf(set.accuracyIndex), set.health, set.tgd, orbit.secondGroupDelay);
    lines.add(secondOfSending(orbit.elements));
}

// All its times are BeiDou time.
void writeBeiDou(KeplerOrbit orbit, TextBuffer &out)
{
    Ephemeris &set = orbit.elements.set;
    for (GpsTime *time : {&set.toe, &set.toc, &orbit.elements.sentAt})
        *time = *time + -BeiDouTimeZero.seconds;
    RecordLines lines = beginKepler(orbit.constellation, set, RinexVersion::Three, out);
    lines.add(set.iDot, 0, set.toe.week - BeiDouTimeZero.week, 0);
    lines.add(accuracyOf(set.accuracyIndex), set.health, set.tgd, orbit.secondGroupDelay);
    lines.add(secondOfSending(orbit.elements), set.iodc);
}

// A line for the clock and one for each axis, in kilometres. Each ends in one of `lastColumn`.
void writeStateVector(SatelliteId satellite, GpsTime time, const StateVector &state,
                      const std::array<double, 4> &lastColumn, TextBuffer &out)
{
    RecordLines lines(satellite, time, RinexVersion::Three, out);
    lines.add(state.clockOffset, state.clockDrift, lastColumn[0]);
    for (std::size_t row = 1; const auto axis : {&Vector3::x, &Vector3::y, &Vector3::z}) {
        lines.add(state.position.*axis / 1000, state.velocity.*axis / 1000,
                  state.acceleration.*axis / 1000, lastColumn.at(row++));
    }
}

void writeContent(const KeplerOrbit &orbit, TextBuffer &out)
{
    if (orbit.constellation == Constellation::Galileo)
        writeGalileo(orbit, out);
    else if (orbit.constellation == Constellation::BeiDou)
        writeBeiDou(orbit, out);
    else if (orbit.constellation == Constellation::Qzss)
        writeGpsOrQzss(orbit.constellation, orbit.elements, RinexVersion::Three, out);
}

// Its times stay UTC, so no leap seconds are added.
void writeContent(const GlonassOrbit &orbit, TextBuffer &out)
{
    writeStateVector(orbit.satellite(), toGps(orbit.time, 0), orbit.state,
                     {toGps(orbit.sentAt, 0).seconds, static_cast<double>(orbit.health),
                      static_cast<double>(orbit.channel), static_cast<double>(orbit.ageInDays)},
                     out);
}

void writeContent(const SbasOrbit &orbit, TextBuffer &out)
{
    writeStateVector(orbit.satellite(), orbit.time, orbit.state,
                     {orbit.sentAt.seconds, static_cast<double>(orbit.health),
                      accuracyOf(orbit.accuracyIndex), static_cast<double>(orbit.iodn)},
                     out);
}

} // namespace

void writeOrbit(const BroadcastOrbit &gpsOrbit, RinexVersion version, TextBuffer &out)
{
    writeGpsOrQzss(Constellation::Gps, gpsOrbit, version, out);
}

void writeOrbit(const GnssOrbit &orbit, TextBuffer &out)
{
    std::visit([&out](const auto &each) { writeContent(each, out); }, orbit.content);
}

} // namespace Binnacle::Rinex
