#pragma once

#include "core/analysis/timing/deviations.h"
#include "core/analysis/timing/oscillatorfit.h"

// Deviations and fits in words. No number follows the locale.
namespace Binnacle {

// As JSON, CSV and options spell them: "adev", "white-fm", "pps".
const char *deviationName(Deviation kind);
const char *noiseName(NoiseType noise);
const char *estimateName(const PhaseSummary &summary);

// "ADEV", "TDEV, s"
QString deviationHeading(Deviation kind);
// "Overlapping Allan deviation"
QString deviationTitle(Deviation kind);
// "PPS offset", or for a free clock "Clock bias".
QString estimateTitle(ClockInput input, bool isClockFree);
// "2.92e-11 ±5%", or with bounds that differ "2.92e-11 −20% +45%". A dash if there is none.
QString deviationText(const std::optional<DeviationPoint> &point);

QString ownEstimateCaveat();
// Sentences on what was left out, and why; empty if nothing was.
QString leftOutText(const PhaseSummary &summary);
// To follow a colon.
QString whyNoStability(const PhaseSummary &summary);
// A sentence or two. It is in volts unless the gain is known.
QString fitText(const OscillatorFit &fit, std::optional<double> gain);

} // namespace Binnacle
