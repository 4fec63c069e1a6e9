#pragma once

#include "core/report/report.h"

namespace Binnacle {

// Signals are judged from this elevation up, where an antenna's gain differs least.
inline constexpr int HighElevation = 30;

// What was good and bad, and what cannot be told from this source. docs/report.md has the limits.
QList<Finding> findingsOf(const Report &report);

} // namespace Binnacle
