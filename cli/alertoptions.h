#pragma once

#include "core/alerts/alertrules.h"

#include <QCommandLineParser>

namespace Binnacle::Cli {

// --alert and --rules.
void addAlertOptions(QCommandLineParser &parser);
// The defaults, changed by the file and then by each --alert.
Result<AlertRules> alertRulesFrom(const QCommandLineParser &parser);

} // namespace Binnacle::Cli
