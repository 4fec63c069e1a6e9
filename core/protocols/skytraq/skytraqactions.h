#pragma once

#include "core/protocols/family.h"

namespace Binnacle::SkyTraq {

Result<QList<QByteArray>> commandsForAction(Action action, const Whereabouts &whereabouts);
Aiding ephemerisAiding();

} // namespace Binnacle::SkyTraq
