#pragma once

#include "core/protocols/family.h"

namespace Binnacle::Tsip {

std::vector<ActionInfo> actionInfos();
Aiding systemDataAiding();
// What a module sends unasked with eight satellites. Polls slow down to fit the line.
double outputLoad(const Settings &settings);

// For older programs, in core/compat.
Result<QList<QByteArray>> commandsForAction(Action action, const Whereabouts &whereabouts);

} // namespace Binnacle::Tsip
