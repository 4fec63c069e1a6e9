#pragma once

#include "core/analysis/timing/phasedata.h"

// How far a deviation can be trusted, by the methods of NIST Special Publication 1065.
namespace Binnacle {

// Its value is the power of the frequency in the spectrum of the frequency noise.
enum class NoiseType {
    RandomWalkFrequency = -2,
    FlickerFrequency,
    WhiteFrequency,
    FlickerPhase,
    WhitePhase,
};

enum class VarianceKind { Allan, Modified, Hadamard };

// From the autocorrelation at a lag of one. Empty if too few values lie `tau` apart.
std::optional<NoiseType> noiseTypeAt(const PhaseData &data, qint64 tau);

// Of a mean of so many overlapping terms, by Greenhall and Riley's sum.
double degreesOfFreedom(VarianceKind kind, NoiseType noise, qint64 tau, qint64 terms);

struct ConfidenceFactors
{
    double low;
    double high;
};

// The true deviation lies between these multiples of the estimate with a probability of 68.3%.
ConfidenceFactors confidenceFactors(double degrees);

} // namespace Binnacle
