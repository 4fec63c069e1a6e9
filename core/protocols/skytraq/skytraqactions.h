#pragma once

#include "core/protocols/family.h"

namespace Binnacle::SkyTraq {

std::vector<ActionInfo> actionInfos();
Aiding ephemerisAiding();

// For older programs, in core/compat.
Result<QList<QByteArray>> commandsForAction(Action action, const Whereabouts &whereabouts);

} // namespace Binnacle::SkyTraq
