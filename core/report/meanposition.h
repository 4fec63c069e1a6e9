#pragma once

#include "core/analysis/positionspread.h"
#include "core/report/storedlog.h"

namespace Binnacle {

// The mean of a standing antenna's fixes, for a timing receiver to hold.
struct MeanPosition
{
    Geodetic position; // WGS 84
    qint64 fixes = 0;
    Duration length{0}; // with a fix

    // The errors of reflections and of the ionosphere take a day to average out.
    bool isShort() const;
    // How long it took, and whether that is enough.
    QString describe() const;

    static Result<MeanPosition> of(const PositionSpread &positions);
    static Result<MeanPosition> of(const Source &log, const ProgressCheck &goesOn);
};

} // namespace Binnacle
