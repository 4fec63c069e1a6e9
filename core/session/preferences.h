#pragma once

#include "core/wire/linesettings.h"

#include <memory>

class QSettings;

namespace Binnacle {

// The preferences that both programs share. Their layout is versioned by the key "version".
std::unique_ptr<QSettings> openPreferences();

// The line on which a receiver was last found at this device.
std::optional<LineSettings> rememberedLine(const QString &device);
void rememberLine(const QString &device, const LineSettings &line);

} // namespace Binnacle
