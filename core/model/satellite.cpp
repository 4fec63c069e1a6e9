#include "core/model/satellite.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace Binnacle {

QString SatelliteId::toString() const
{
    return QString::asprintf("%c%02d", letter(), number);
}

SatelliteId SatelliteId::fromSharedNumber(int number)
{
    struct Block
    {
        int first;
        int last;
        Constellation constellation;
        int offset;
    };
    static constexpr std::array<Block, 8> Blocks{{
        {1, 32, Constellation::Gps, 0},
        {33, 64, Constellation::Sbas, 87},
        {65, 96, Constellation::Glonass, -64},
        {120, 158, Constellation::Sbas, 0},
        {193, 200, Constellation::Qzss, -192},
        {201, 263, Constellation::BeiDou, -200},
        {301, 336, Constellation::Galileo, -300},
        {401, 463, Constellation::BeiDou, -400},
    }};
    for (const Block &block : Blocks) {
        if (number >= block.first && number <= block.last)
            return {block.constellation, number + block.offset};
    }
    return {Constellation::Other, number};
}

void Satellite::setLevel(std::optional<double> level, int band)
{
    auto *const place = std::ranges::lower_bound(signalLevels, band, {}, &Signal::band);
    const bool isListed = place != signalLevels.end() && place->band == band;
    if (level && *level > 0 && *level < 1000) {
        if (isListed)
            place->level = *level;
        else
            signalLevels.insert(place, {band, *level});
    } else if (isListed) {
        signalLevels.erase(place);
    }
}

void Satellite::setDirection(std::optional<double> azimuthDegrees,
                             std::optional<double> elevationDegrees)
{
    azimuth.reset();
    elevation.reset();
    if (azimuthDegrees && std::abs(*azimuthDegrees) <= 360.1)
        azimuth = *azimuthDegrees < 0 ? *azimuthDegrees + 360 : *azimuthDegrees;
    if (elevationDegrees && std::abs(*elevationDegrees) <= 90.1)
        elevation = std::clamp(*elevationDegrees, -90., 90.);
}

QString constellationName(Constellation constellation)
{
    static constexpr std::array Names{"GPS",    "SBAS", "GLONASS", "Galileo",
                                      "BeiDou", "QZSS", "NavIC",   "Other"};
    return QString::fromLatin1(Names.at(static_cast<std::size_t>(constellation)));
}

QString levelUnitName(LevelUnit unit)
{
    return unit == LevelUnit::DbHz ? QStringLiteral("dB-Hz") : QStringLiteral("AMU");
}

} // namespace Binnacle
