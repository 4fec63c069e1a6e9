#pragma once

#include "core/model/satellite.h"

#include <string>

namespace Binnacle {

// SatelliteId::toString(), without making a QString for each row.
inline std::string satelliteName(SatelliteId id)
{
    static const std::string Letters = [] {
        std::string letters;
        for (int i = 0; i <= static_cast<int>(Constellation::Other); ++i)
            letters += SatelliteId{static_cast<Constellation>(i)}.toString().front().toLatin1();
        return letters;
    }();
    std::string name(1, Letters.at(static_cast<std::size_t>(id.constellation)));
    if (id.number >= 0 && id.number < 10)
        name += '0';
    return name += std::to_string(id.number);
}

} // namespace Binnacle
