#pragma once

#include "core/logs/textbuffer.h"
#include "core/model/satellite.h"

namespace Binnacle {

// SatelliteId::toString(), without making a string for each row.
inline TextBuffer &operator<<(TextBuffer &out, SatelliteId id)
{
    out << id.letter();
    out.addInteger(id.number, 2);
    return out;
}

} // namespace Binnacle
