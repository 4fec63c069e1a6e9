#pragma once

#include "core/simulator/oscillator.h"
#include "core/simulator/timereference.h"

#include <cmath>

namespace Binnacle {

struct FreeClockModel
{
    OscillatorModel oscillator = OscillatorModel::withoutOven();
    ReferenceModel reference{};
    double tick = 30.3; // nanoseconds between the edges on which it can put its pulse
    double biasLimit = 1e6; // nanoseconds; there the receiver steps its clock back to zero
};

// The clock of a timing receiver that steers nothing. The receiver measures how far off it is, and
// puts the pulse on the nearest tick.
class FreeClock
{
public:
    FreeClock(const FreeClockModel &model, quint32 seed);

    // It warms up from cold.
    void powerUp();
    // By one second. With no satellites it reckons on with the last rate.
    void advance(bool hasReference);

    // The receiver's estimates: nanoseconds by which its clock is ahead, and their change a second.
    double bias() const { return std::fmod(m_estimate, m_model.biasLimit); }
    double rate() const { return m_rate; }
    // Nanoseconds by which the pulse misses its place; up to half a tick either way.
    double sawtooth() const { return std::remainder(m_estimate, m_model.tick); }
    // Nanoseconds by which the pulse is truly late, which the receiver cannot know.
    double pulseError() const { return m_estimate - m_bias + sawtooth(); }
    double temperature() const { return m_oscillator.temperature(); }
    quint32 secondsWithoutReference() const { return m_secondsWithoutReference; }

private:
    FreeClockModel m_model;
    Oscillator m_oscillator;
    TimeReference m_reference;
    double m_bias = 0;
    double m_estimate = 0;
    double m_rate;
    quint32 m_secondsWithoutReference = 0;
};

} // namespace Binnacle
