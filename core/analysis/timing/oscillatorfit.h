#pragma once

#include "core/analysis/timing/timingrecord.h"
#include "core/model/setting.h"

namespace Binnacle {

// How the control voltage of a locked oscillator follows time and temperature.
struct OscillatorFit
{
    enum class Outcome {
        Fitted,
        NotSteered,
        TooLittleData,
        SteadyTemperature, // or none at all; the ageing alone is fitted
        Inseparable, // the temperature went with the time
    };

    struct Coefficient
    {
        double value;
        double uncertainty; // one standard deviation
    };

    Outcome outcome = Outcome::NotSteered;
    qint64 seconds = 0; // in lock
    std::optional<Coefficient> perDay{}; // volts
    std::optional<Coefficient> perDegree{};

    // The fractional change of the oscillator's own frequency, which that voltage made up for.
    // Positive is faster. `gain` is in hertz per volt at 10 MHz.
    static Coefficient inFrequency(const Coefficient &volts, double gain);
};

OscillatorFit fitOscillator(const TimingRecord &record);

// In hertz per volt, if the receiver has reported it.
std::optional<double> oscillatorGainIn(const Settings &settings);

} // namespace Binnacle
