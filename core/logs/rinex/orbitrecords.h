#pragma once

#include "core/logs/rinex/rinexexporter.h"
#include "core/model/gnssorbit.h"

// The records of a navigation file.
namespace Binnacle::Rinex {

void writeOrbit(const BroadcastOrbit &gpsOrbit, RinexVersion version, TextBuffer &out);
// In version 3. The orbit has to be a possible one.
void writeOrbit(const GnssOrbit &orbit, TextBuffer &out);

} // namespace Binnacle::Rinex
