#pragma once

#include "core/protocols/family.h"

namespace Binnacle::Tsip {

Result<QList<QByteArray>> commandsForAction(Action action, const Whereabouts &whereabouts);
QString whyActionLacking(Action action, const Identity &identity);
Aiding systemDataAiding();
// What a module sends unasked with eight satellites. Polls slow down to fit the line.
double outputLoad(const Settings &settings);

} // namespace Binnacle::Tsip
