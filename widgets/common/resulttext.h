#pragma once

#include "core/session/settingsjob.h"
#include "widgets/common/valuelabel.h"

namespace Binnacle {

// Says whether the receiver confirmed the changes, and if not, why.
void displayResults(ValueLabel &label, const SettingResults &results);
void displayOutcome(ValueLabel &label, const Outcome &outcome);

// A sentence as it reads, anything else in hex.
QString frameText(const QByteArray &frame);

} // namespace Binnacle
