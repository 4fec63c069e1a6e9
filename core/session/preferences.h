#pragma once

#include "core/wire/linesettings.h"

#include <memory>

class QSettings;

namespace Binnacle {

// The preferences that both programs share. It creates their file, whose layout is
// versioned by the key "version".
std::unique_ptr<QSettings> openPreferences();

// Whether a connection calls rememberLine() for the line that it finds. Until a program turns this
// on, the library writes no preferences by itself.
void setRemembersLines(bool remembers);
bool remembersLines();

// The baud rate and framing at which a receiver was last found on this device.
std::optional<LineSettings> rememberedLine(const QString &device);
void rememberLine(const QString &device, const LineSettings &line);

} // namespace Binnacle
