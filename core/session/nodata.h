#pragma once

#include "core/link/source.h"

namespace Binnacle {

// For a source that gave this many bytes, and no receiver's packet among them.
QString whyNoData(const Source &source, qint64 bytes);

} // namespace Binnacle
