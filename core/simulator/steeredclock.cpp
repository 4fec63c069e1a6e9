#include "core/simulator/steeredclock.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace Binnacle {

namespace {

constexpr double HertzPerPpb = 0.01;
constexpr double CycleNanoseconds = 100;
constexpr double SecondNanoseconds = 1e9;
constexpr double LockLimit = 1000; // nanoseconds of error at which the loop gives up its lock
constexpr double RecoveredLimit = 20; // and within which it takes it up again
constexpr double PullSeconds = 5; // the time constant outside the lock
constexpr double MeanSeconds = 300;
constexpr int FrequencyLockSeconds = 40;
constexpr int FilterSeconds = 20;
constexpr int ShortestRecovery = 60;

} // namespace

SteeredClock::SteeredClock(const SteeredClockModel &model, const LoopSettings &settings,
                           quint32 seed)
    : m_model(model)
    , m_settings(settings)
    , m_oscillator(model.oscillator, seed)
    , m_reference(model.reference, seed)
    , m_integral(model.tunedVoltage - model.oscillator.offset * HertzPerPpb / model.gain)
    , m_meanVoltage(m_integral)
    , m_knownFrequency(model.oscillator.offset)
{
    drive(m_integral);
}

void SteeredClock::restart(bool isCold)
{
    if (isCold)
        m_oscillator.powerUp();
    enter(Disciplining::PowerUp, LoopActivity::WarmingUp);
    m_holdoverSeconds = 0;
    m_integral = withinLimits(m_settings.startVoltage);
    drive(m_integral);
}

void SteeredClock::recover()
{
    if (m_state == Disciplining::Locked || m_state == Disciplining::ManualHoldover)
        enter(Disciplining::Recovery, LoopActivity::Recovering);
}

void SteeredClock::setManualHoldover(bool isOn)
{
    if (isOn && m_state != Disciplining::PowerUp && m_state != Disciplining::Off)
        enter(Disciplining::ManualHoldover, LoopActivity::Compensating);
    else if (!isOn && m_state == Disciplining::ManualHoldover)
        enter(Disciplining::Holdover, LoopActivity::Compensating);
}

void SteeredClock::setDisciplining(bool isOn)
{
    if (!isOn) {
        enter(Disciplining::Off, LoopActivity::Inactive);
    } else if (m_state == Disciplining::Off) {
        m_integral = voltage();
        if (m_oscillator.isWarm())
            enter(Disciplining::Recovery, LoopActivity::Recovering);
        else
            enter(Disciplining::PowerUp, LoopActivity::WarmingUp);
    }
}

bool SteeredClock::setVoltage(double volts)
{
    if (m_state == Disciplining::Off)
        drive(volts);
    return m_state == Disciplining::Off;
}

bool SteeredClock::isInHoldover() const
{
    return m_state == Disciplining::Holdover || m_state == Disciplining::ManualHoldover;
}

void SteeredClock::enter(Disciplining state, LoopActivity activity)
{
    const bool wasInHoldover = isInHoldover();
    if (m_state == Disciplining::Locked)
        m_integral = m_meanVoltage;
    m_meanVoltage = m_integral;
    m_state = state;
    m_activity = activity;
    m_secondsActive = 0;
    if (isInHoldover() && !wasInHoldover) {
        m_holdoverSeconds = 0;
        drive(m_integral);
    }
}

void SteeredClock::advance(bool hasReference)
{
    measure(hasReference);
    ++m_secondsActive;
    if (hasReference && std::exchange(m_isJamDue, false))
        placePulse();

    if (m_state == Disciplining::PowerUp)
        startUp(hasReference);
    else if (m_state == Disciplining::Holdover && hasReference)
        enter(Disciplining::Recovery, LoopActivity::Recovering);
    else if (isInHoldover())
        ++m_holdoverSeconds;
    else if (m_state != Disciplining::Off && !hasReference)
        enter(Disciplining::Holdover, LoopActivity::Compensating);
    else if (m_state == Disciplining::Recovery)
        pullBack();
    else if (m_state == Disciplining::Locked)
        track();
}

void SteeredClock::measure(bool hasReference)
{
    m_oscillator.advance();
    m_reference.advance();
    m_phase = std::remainder(m_phase - m_oscillator.frequency() - pull(), SecondNanoseconds);
    if (hasReference)
        m_knownFrequency = m_oscillator.frequency() + m_reference.rateError();
    m_frequencyError = -m_knownFrequency - pull();
    m_knownPhase =
        hasReference ? m_phase + m_reference.timeError() : m_knownPhase + m_frequencyError;
}

// By how much the control voltage makes the oscillator faster.
double SteeredClock::pull() const
{
    return (voltage() - m_model.tunedVoltage) * m_model.gain / HertzPerPpb;
}

void SteeredClock::startUp(bool hasReference)
{
    using enum LoopActivity;
    if (!m_oscillator.isWarm())
        return;
    if (!hasReference)
        return enter(m_state, Inactive);
    followFrequency();
    drive(m_integral);
    if (m_activity == WarmingUp || m_activity == Inactive) {
        enter(m_state, FrequencyLocking);
    } else if (m_activity == FrequencyLocking && m_secondsActive >= FrequencyLockSeconds) {
        enter(m_state, PlacingPulse);
    } else if (m_activity == PlacingPulse) {
        placePulse();
        enter(m_state, StartingFilter);
    } else if (m_activity == StartingFilter) {
        drive(m_integral + voltsFor(pulseError() / PullSeconds));
        if (m_secondsActive >= FilterSeconds)
            enter(Disciplining::Locked, PhaseLocking);
    }
}

void SteeredClock::track()
{
    if (std::abs(pulseError()) > std::max(LockLimit, m_settings.jamThreshold))
        return enter(Disciplining::Recovery, LoopActivity::Recovering);
    const double omega = 1 / m_settings.timeConstant;
    m_integral = withinLimits(m_integral + voltsFor(omega * omega * pulseError()));
    drive(m_integral + voltsFor(2 * m_settings.damping * omega * pulseError()));
    m_meanVoltage = std::lerp(m_meanVoltage, m_integral, 1 / MeanSeconds);
}

void SteeredClock::pullBack()
{
    if (m_settings.jamThreshold > 0 && std::abs(pulseError()) > m_settings.jamThreshold)
        placePulse();
    followFrequency();
    const double limit = m_settings.recoveryLimit;
    drive(m_integral + voltsFor(std::clamp(pulseError() / PullSeconds, -limit, limit)));
    if (m_secondsActive > ShortestRecovery && std::abs(pulseError()) < RecoveredLimit)
        enter(Disciplining::Locked, LoopActivity::PhaseLocking);
}

// Moves the integral towards the voltage that would have been on frequency in the last second.
void SteeredClock::followFrequency()
{
    const double onFrequency = voltage() + voltsFor(m_frequencyError);
    m_integral = withinLimits(std::lerp(m_integral, onFrequency, 1 / PullSeconds));
}

void SteeredClock::placePulse()
{
    const double step = CycleNanoseconds * std::round(pulseError() / CycleNanoseconds);
    m_phase -= step;
    m_knownPhase -= step;
}

// What the loop believes will make the oscillator faster by so much.
double SteeredClock::voltsFor(double ppb) const
{
    return ppb * HertzPerPpb / m_settings.gain;
}

double SteeredClock::withinLimits(double volts) const
{
    const double allowed =
        std::min(std::max(volts, m_settings.lowestVoltage), m_settings.highestVoltage);
    return std::clamp(allowed, m_model.lowestVoltage, m_model.highestVoltage);
}

void SteeredClock::drive(double volts)
{
    const double steps = (withinLimits(volts) - m_model.lowestVoltage) / voltsPerStep();
    m_dacValue = static_cast<quint32>(std::llround(steps));
}

double SteeredClock::voltsPerStep() const
{
    return (m_model.highestVoltage - m_model.lowestVoltage) / (std::ldexp(1, m_model.dacBits) - 1);
}

double SteeredClock::voltage() const
{
    return m_model.lowestVoltage + m_dacValue * voltsPerStep();
}

double SteeredClock::headroom() const
{
    const double lowest = withinLimits(m_model.lowestVoltage);
    const double highest = withinLimits(m_model.highestVoltage);
    const double nearer = std::min(voltage() - lowest, highest - voltage());
    return highest > lowest ? std::max(nearer / (highest - lowest), 0.) : 0;
}

} // namespace Binnacle
