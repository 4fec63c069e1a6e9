#pragma once

#include "widgets/configure/settingeditor.h"

namespace Binnacle {

// The delay itself, or a cable's length and type that give it.
SettingEditor *createCableDelayEditor(const SettingInfo &info);
SettingEditor *createConstellationsEditor();

} // namespace Binnacle
