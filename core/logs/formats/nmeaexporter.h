#pragma once

#include "core/logs/exporter.h"

namespace Binnacle {

// GGA, RMC, GSA, GSV, VTG and ZDA for each epoch of any protocol, in WGS 84. It writes the text
// itself, since encoding each sentence from its description is too slow for long logs.
class NmeaExporter final : public Exporter
{
public:
    bool add(const Fix &fix, const std::vector<Satellite> &satellites, TextBuffer &out) override;
};

// As in GSA and GSV: SBAS from 33, GLONASS from 65, the others from 1 under their own talker.
int nmeaNumberOf(SatelliteId id);

} // namespace Binnacle
