#pragma once

#include "core/analysis/timeaxis.h"
#include "core/analysis/timeselection.h"

namespace Binnacle {

// The gap that `elapsed` lies inside of.
std::optional<TimeAxis::Gap> gapAround(const TimeAxis &axis, Duration elapsed);

// Between two places in any order, each moved onto the axis and out of a gap. Empty if nothing
// lies between them.
std::optional<TimeSelection> selectionBetween(const TimeAxis &axis, Duration one, Duration other);

// The nearest place at which the receiver's clock shows a round time that is no coarser than
// `precision`: a whole minute, second and so on.
Duration roundPlace(const TimeAxis &axis, Duration elapsed, Duration precision);

// An end is a time as TimeRange reads it, "+H:MM:SS" since the start, or empty for the axis's end.
Result<TimeSelection> selectionFromText(const TimeAxis &axis, const QString &from,
                                        const QString &to);

// An end as selectionFromText() reads it.
QString selectionEndText(const std::optional<UtcTime> &time, Duration elapsed);
// "5 min", by the receiver's clock, since the axis shortens long gaps.
QString selectionLengthText(const TimeSelection &selection);
// "2026-12-20 03:10:00 to 03:15:00 (5 min)"
QString selectionSummary(const TimeSelection &selection);

} // namespace Binnacle
