#include "core/logs/rinex/rinexexporter.h"

#include "core/logs/rinex/navigationfile.h"
#include "core/logs/rinex/observationfile.h"

namespace Binnacle {

std::unique_ptr<Exporter> createRinexExporter(RinexKind kind, RinexVersion version)
{
    if (kind == RinexKind::Observations)
        return std::make_unique<Rinex::ObservationFile>(version);
    return std::make_unique<Rinex::NavigationFile>(version);
}

} // namespace Binnacle
