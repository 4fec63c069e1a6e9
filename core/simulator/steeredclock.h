#pragma once

#include "core/model/timingstatus.h"
#include "core/simulator/oscillator.h"
#include "core/simulator/timereference.h"

namespace Binnacle {

// The hardware of a disciplined oscillator of 10 MHz.
struct SteeredClockModel
{
    OscillatorModel oscillator{};
    ReferenceModel reference{};
    double gain = -5; // hertz per volt
    double tunedVoltage = 0.52; // at which it is on frequency when new
    double lowestVoltage = -5; // of the DAC
    double highestVoltage = 5;
    int dacBits = 20;
};

// What commands can change about the control loop.
struct LoopSettings
{
    double timeConstant = 100; // seconds: one over the loop's natural angular frequency
    double damping = 1.2;
    double gain = -5; // what the loop takes the oscillator's to be; not 0
    double lowestVoltage = -5;
    double highestVoltage = 5;
    double startVoltage = 0;
    double jamThreshold = 300; // nanoseconds; 0 or less never jams
    double recoveryLimit = 50; // ppb by which it may pull the frequency to bring the pulse back
};

// An oscillator that a proportional and integral loop keeps on the satellites' time, through a
// DAC. Times are nanoseconds and positive is late; frequencies are ppb and positive is slow.
class SteeredClock
{
public:
    // It begins locked.
    SteeredClock(const SteeredClockModel &model, const LoopSettings &settings, quint32 seed);

    void setSettings(const LoopSettings &settings) { m_settings = settings; }
    // Where the pulse belongs. The loop takes a change as an error, and steers it out.
    void setPulseOffset(double nanoseconds) { m_offset = nanoseconds; }
    // As if it had long been locked with that offset.
    void beginAt(double nanoseconds) { m_offset = m_phase = m_knownPhase = nanoseconds; }
    // The loop begins again from its start voltage. After a loss of power it waits for the oven.
    void restart(bool isCold);

    // Steps the pulse by whole cycles to where it belongs, once there is a reference.
    void jam() { m_isJamDue = true; }
    // These do nothing in a state in which they make no sense.
    void recover();
    void setManualHoldover(bool isOn);
    void setDisciplining(bool isOn);
    // False unless disciplining is off.
    bool setVoltage(double volts);

    // By one second.
    void advance(bool hasReference);

    Disciplining state() const { return m_state; }
    LoopActivity activity() const { return m_activity; }
    bool isInHoldover() const;
    // Of this holdover, or else of the last.
    quint32 holdoverSeconds() const { return m_holdoverSeconds; }
    // As the receiver estimates them. With no reference it reckons on with the last frequency.
    double pulseError() const { return m_knownPhase - m_offset; }
    double frequencyError() const { return m_frequencyError; }
    // How late the pulse truly is, as a better clock would measure it.
    double phase() const { return m_phase; }
    double voltage() const;
    quint32 dacValue() const { return m_dacValue; }
    double voltsPerStep() const;
    // How far the voltage is from the nearer limit, as a part of the range between them.
    double headroom() const;
    double temperature() const { return m_oscillator.temperature(); }

private:
    void enter(Disciplining state, LoopActivity activity);
    void measure(bool hasReference);
    double pull() const;
    void startUp(bool hasReference);
    void track();
    void pullBack();
    void followFrequency();
    void placePulse();
    double voltsFor(double ppb) const;
    double withinLimits(double volts) const;
    void drive(double volts);

    SteeredClockModel m_model;
    LoopSettings m_settings;
    Oscillator m_oscillator;
    TimeReference m_reference;
    Disciplining m_state = Disciplining::Locked;
    LoopActivity m_activity = LoopActivity::PhaseLocking;
    int m_secondsActive = 0;
    quint32 m_holdoverSeconds = 0;
    quint32 m_dacValue = 0;
    double m_integral; // the voltage that the loop takes to be on frequency
    double m_meanVoltage; // of the last minutes, for holdover
    double m_offset = 0;
    double m_phase = 0;
    double m_knownPhase = 0;
    double m_knownFrequency; // of the oscillator itself; positive is fast
    double m_frequencyError = 0;
    bool m_isJamDue = false;
};

} // namespace Binnacle
