#pragma once

#include "core/analysis/timing/phasedata.h"
#include "core/base/result.h"

namespace Binnacle {

enum class PhaseFileKind {
    WithGaps, // each missing second is a 0, which Stable32 takes for a gap
    LongestPiece, // with none missing, for programs that know no gaps
};

// Plain text: some lines that begin with "#", and then a phase in seconds for each second.
Result<QByteArray> phaseFileOf(const PhaseData &data, PhaseFileKind kind);

} // namespace Binnacle
