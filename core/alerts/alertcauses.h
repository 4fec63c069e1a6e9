#pragma once

#include "core/alerts/alert.h"
#include "core/model/fix.h"

// What each kind of rule finds wrong at one moment.
namespace Binnacle {

// An empty list says that all is well, and no list that it is not known.
using AlertCauses = std::optional<QList<AlertCause>>;

AlertCauses antennaCauses(const AlertRule &rule, Antenna antenna);
// The first warming up is no fault.
AlertCauses holdoverCauses(const TimingStatus &timing, bool hasWarmedUp);
AlertCauses fixCauses(const Fix &fix);
AlertCauses alarmCauses(const AlertRule &rule, const Health &health, const Fix &fix);
AlertCauses limitCauses(const AlertLimit &limit, std::optional<double> value);

} // namespace Binnacle
