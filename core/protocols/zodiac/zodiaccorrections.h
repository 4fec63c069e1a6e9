#pragma once

#include "core/protocols/correctioninput.h"

namespace Binnacle::Zodiac {

// Message 1351, which carries the RTCM bytes as they are.
CorrectionInput correctionInput();

} // namespace Binnacle::Zodiac
