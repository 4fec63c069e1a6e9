#pragma once

#include "core/alerts/alertrules.h"

namespace Binnacle {

// Reads one rule from plainWords(). What it leaves unsaid is as in the same rule of `earlier`.
Result<AlertRule> readAlertRule(const QString &words, const std::vector<AlertRule> &earlier);

} // namespace Binnacle
