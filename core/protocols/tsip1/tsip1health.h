#pragma once

#include "core/model/health.h"
#include "core/protocols/tsip1/tsip1reports.h"

// The receiver's alarms and status in words.
namespace Binnacle::Tsip1 {

// A report that is empty has not come, or not lately; what it said is then taken back.
void reportHealth(const std::optional<Alarms> &alarms, const std::optional<StatusReport> &status,
                  Health &health);

TimingStatus timingStatusOf(const TimeReport &time, const std::optional<Alarms> &alarms,
                            const std::optional<StatusReport> &status, bool isNotTracking);

} // namespace Binnacle::Tsip1
