#pragma once

#include <QtGlobal>

#include <optional>

namespace Binnacle {

// What is being done to a steered oscillator.
enum class Disciplining { PowerUp, Locked, Holdover, ManualHoldover, Recovery, Off };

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
