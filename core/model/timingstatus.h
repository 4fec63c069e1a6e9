#pragma once

#include <QtGlobal>

#include <optional>

namespace Binnacle {

// What is being done to a steered oscillator.
enum class Disciplining { PowerUp, Locked, Holdover, ManualHoldover, Recovery, Off };

// What the control loop is busy with, in more detail than Disciplining.
enum class LoopActivity {
    PhaseLocking,
    WarmingUp,
    FrequencyLocking,
    PlacingPulse,
    StartingFilter,
    Compensating, // for temperature and ageing, in holdover
    Inactive,
    Recovering,
    Calibrating,
};

enum class TimeScale { Gps, Utc, Glonass, BeiDou, Galileo };

enum class PulseState { Good, Doubtful, Absent };

// What a receiver says of its own time. What it does not say is empty.
struct TimeValidity
{
    std::optional<bool> isSet{}; // from the satellites
    std::optional<bool> isUtcOffsetKnown{};
    std::optional<bool> isInTestMode{}; // the time is made up

    // Whether the receiver gives any reason not to set a clock by it.
    bool isDoubtful() const
    {
        return !isSet.value_or(true) || !isUtcOffsetKnown.value_or(true)
               || isInTestMode.value_or(false);
    }
};

// A timing receiver's own estimates. What it does not give is empty.
struct TimingStatus
{
    quint64 number = 0; // grows with each report
    std::optional<double> pulseOffset{}; // nanoseconds from UTC or GPS time; positive is late
    std::optional<double> sawtooth{}; // the pulse's quantisation error, in nanoseconds
    std::optional<double> oscillatorOffset{}; // parts per billion
    std::optional<double> temperature{}; // degrees Celsius
    std::optional<bool> isLeapSecondPending{};

    // Only of a receiver that steers its oscillator.
    std::optional<Disciplining> disciplining{};
    std::optional<double> controlVoltage{};
    std::optional<double> holdover{}; // seconds; 0 while it follows the satellites

    std::optional<bool> isPositionHeld{};
    // Only while it surveys its position.
    std::optional<double> surveyProgress{}; // per cent
    std::optional<double> surveyAccuracy{}; // metres

    std::optional<LoopActivity> activity{};
    std::optional<double> lastHoldover{}; // seconds; only once it has ended
    std::optional<TimeScale> pulseScale{};
    std::optional<PulseState> pulse{};
    // The two offsets are the bias and rate of a clock that runs free. They are no errors of the
    // pulse, which is placed to within the sawtooth.
    bool isClockFree = false;
    std::optional<bool> isPositionSaved{};
    std::optional<bool> isPositionDoubtful{};

    bool isInHoldover() const
    {
        return disciplining == Disciplining::Holdover
               || disciplining == Disciplining::ManualHoldover || holdover > 0;
    }
};

// The older form of TimingStatus. An offset or a temperature that the receiver does not give is
// NaN.
struct TimingReport
{
    quint64 number = 0;
    double pulseOffset = 0;
    double oscillatorOffset = 0;
    std::optional<double> controlVoltage{};
    double temperature = 0;
    double holdover = 0;
};

TimingReport toTimingReport(const TimingStatus &status);
TimingStatus toTimingStatus(const TimingReport &report);

} // namespace Binnacle
