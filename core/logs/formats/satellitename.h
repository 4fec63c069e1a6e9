#pragma once

#include "core/logs/textbuffer.h"
#include "core/model/satellite.h"

namespace Binnacle {

// SatelliteId::toString(), without making a string for each row.
inline TextBuffer &operator<<(TextBuffer &out, SatelliteId id)
{
    out << id.letter();
    if (id.number >= 0 && id.number < 100)
        out << static_cast<char>('0' + id.number / 10) << static_cast<char>('0' + id.number % 10);
    else
        out.addInteger(id.number, 2);
    return out;
}

} // namespace Binnacle
