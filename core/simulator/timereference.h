#pragma once

#include "core/simulator/noise.h"

namespace Binnacle {

// The errors of time taken from the satellites, as standard deviations in nanoseconds.
struct ReferenceModel
{
    double whiteNoise = 0.7;
    double wander = 4; // from multipath and the atmosphere
    double wanderSeconds = 1000;
    double rateNoise = 0.01; // ppb; the Doppler shifts give the frequency by itself
};

// What a timing receiver measures its clock against.
class TimeReference
{
public:
    TimeReference(const ReferenceModel &model, quint32 seed);

    // By one second.
    void advance();
    double timeError() const { return m_timeError; }
    double rateError() const { return m_rateError; }

private:
    ReferenceModel m_model;
    Noise m_noise;
    Wander m_wander;
    double m_timeError = 0;
    double m_rateError = 0;
};

} // namespace Binnacle
