#pragma once

#include "core/model/satellite.h"

#include <vector>

namespace Binnacle {

// A damaged stream can name any number of satellites; histories keep no more than this.
inline constexpr std::size_t MostSatellitesRemembered = 200;

// In the order of the ids, as an epoch's satellites are, so that one pass matches the two.
template <class T>
using BySatellite = std::vector<std::pair<SatelliteId, T>>;

// Moves `place` on to the satellite's entry, and shows `pass` the values on the way. A new one gets
// the value that `create` returns. False if the table is full.
template <class T>
bool moveTo(SatelliteId id, BySatellite<T> &table, typename BySatellite<T>::iterator &place,
            const auto &pass, const auto &create)
{
    for (; place != table.end(); ++place) {
        if (place->first == id)
            return true;
        if (place->first > id)
            break;
        pass(place->second);
    }
    if (table.size() >= MostSatellitesRemembered)
        return false;
    place = table.emplace(place, id, create());
    return true;
}

} // namespace Binnacle
