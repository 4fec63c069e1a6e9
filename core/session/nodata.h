#pragma once

#include "core/link/source.h"

namespace Binnacle {

// For a source that gave this many bytes, and no receiver's packet among them.
// `guess` is what it seems to hold instead, if anything shows.
QString whyNoData(const Source &source, qint64 bytes, const QString &guess);

} // namespace Binnacle
