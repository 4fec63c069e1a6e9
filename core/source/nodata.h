#pragma once

#include "core/source/source.h"

namespace Binnacle {

struct PacketCounts;

// For a source that gave this many bytes, and no receiver's packet among them.
// `guess` is what it seems to hold instead, if anything shows.
QString whyNoData(const Source &source, qint64 bytes, const QString &guess);
// The same, and also tells of checksums that are all wrong.
QString whyNoData(const Source &source, const PacketCounts &counts, const QString &guess);

} // namespace Binnacle
