#pragma once

#include "core/model/health.h"
#include "core/protocols/tsip/statusreports.h"

// Status reports, put into words.
namespace Binnacle::Tsip {

void reportStatus(int status, Health &health);
Antenna antennaOf(const ReceiverHealth &report);
// Leaves the status and the antenna alone, which a timing receiver tells better in 8F-AC.
void reportHealth(const ReceiverHealth &report, Health &health);
void reportHealth(const MachineStatus &report, Health &health);
void reportHealth(const SupplementalTiming &report, Health &health);

// Whether reportHealth() makes the same of both.
bool hasSameHealth(const SupplementalTiming &a, const SupplementalTiming &b);

} // namespace Binnacle::Tsip
