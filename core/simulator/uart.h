#pragma once

#include "core/wire/linesettings.h"

#include <QByteArray>

namespace Binnacle {

enum class BadCharacters { Keep, Drop };

// What a UART set to `heardAs` makes of `bytes` sent back to back as `sentAs`, worked out bit by
// bit. A host's port keeps characters with a parity or framing error; a receiver drops them.
QByteArray hearOnUart(const QByteArray &bytes, const LineSettings &sentAs,
                      const LineSettings &heardAs, BadCharacters bad);

} // namespace Binnacle
