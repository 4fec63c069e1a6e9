#include "core/model/satellite.h"

#include <array>

namespace Binnacle {

QString SatelliteId::toString() const
{
    return QString::asprintf("%c%02d", letter(), number);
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
