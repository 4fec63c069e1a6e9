#pragma once

#include "core/model/health.h"

// For a receiver whose alarms have a report of their own. While that does not come, a health that
// lists no alarm is no good news.
namespace Binnacle {

void setAlarmsUnknown(Health &health, bool areUnknown);
bool areAlarmsUnknown(const Health &health);

} // namespace Binnacle
