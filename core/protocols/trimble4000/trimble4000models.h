#pragma once

#include "core/model/health.h"
#include "core/protocols/capabilities.h"

namespace Binnacle::Trimble4000 {

// A receiver lacks the settings whose commands its model, NAV version or options lack.
Capabilities capabilitiesFor(const Identity &identity);

} // namespace Binnacle::Trimble4000
