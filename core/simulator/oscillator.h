#pragma once

#include "core/simulator/noise.h"

#include <vector>

namespace Binnacle {

// Frequencies are errors in parts per billion, which are nanoseconds a second. Positive is fast.
// The defaults are those of a good crystal in an oven.
struct OscillatorModel
{
    double offset = 0;
    double ageing = 0.2; // per day
    double perDegree = 0.05;
    // Each noise is given as its Allan deviation at one second.
    double whiteNoise = 0.003;
    double flickerNoise = 0.002;
    double randomWalk = 0.00005;
    double temperature = 41.5; // degrees Celsius, once warm
    double dailySwing = 1.2; // degrees either way; the room's smaller changes grow with it
    double warmUpSeconds = 120;
    double coldOffset = -400;

    // A compensated crystal with no oven, as in a module that only makes a pulse.
    static OscillatorModel withoutOven();
};

// A crystal oscillator that nothing steers.
class Oscillator
{
public:
    // It begins warm.
    Oscillator(const OscillatorModel &model, quint32 seed);

    // It begins to warm up from the room's temperature.
    void powerUp() { m_secondsOn = 0; }
    // By one second.
    void advance();

    // The mean of the last second.
    double frequency() const { return m_frequency; }
    double temperature() const { return m_temperature; }
    bool isWarm() const { return m_secondsOn >= m_model.warmUpSeconds; }

private:
    OscillatorModel m_model;
    Noise m_noise;
    std::vector<Wander> m_flicker;
    Wander m_room;
    double m_walk = 0;
    double m_age = 0; // seconds
    double m_secondsOn;
    double m_frequency;
    double m_temperature;
};

} // namespace Binnacle
