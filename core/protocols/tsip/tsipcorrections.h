#pragma once

#include "core/protocols/correctioninput.h"

namespace Binnacle::Tsip {

// Command 60 for RTCM types 1 and 9, and 61 for type 2. TSIP has none for the other types.
CorrectionInput correctionInput();

} // namespace Binnacle::Tsip
