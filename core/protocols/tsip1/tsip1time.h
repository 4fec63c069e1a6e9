#pragma once

#include "core/model/erarule.h"
#include "core/protocols/tsip1/tsip1reports.h"

namespace Binnacle::Tsip1 {

struct ReportedTime
{
    EpochTime time;
    bool isScaleKnown; // otherwise the time may be wrong by seconds, or by hours
};

// It is not known which bit of the time base stands for UTC, so the date and time are compared with
// the week and its second. Empty if the report has no time.
std::optional<ReportedTime> timeIn(const TimeReport &report, const EraRule &eraRule);

} // namespace Binnacle::Tsip1
