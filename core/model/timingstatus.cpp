#include "core/model/timingstatus.h"

#include <cmath>

namespace Binnacle {

TimingReport toTimingReport(const TimingStatus &status)
{
    return {status.number,
            status.pulseOffset.value_or(NAN),
            status.oscillatorOffset.value_or(NAN),
            status.controlVoltage,
            status.temperature.value_or(NAN),
            status.holdover.value_or(0)};
}

TimingStatus toTimingStatus(const TimingReport &report)
{
    const auto ifGiven = [](double value) {
        return std::isnan(value) ? std::nullopt : std::optional(value);
    };
    return {.number = report.number,
            .pulseOffset = ifGiven(report.pulseOffset),
            .oscillatorOffset = ifGiven(report.oscillatorOffset),
            .temperature = ifGiven(report.temperature),
            .controlVoltage = report.controlVoltage,
            .holdover = report.holdover};
}

} // namespace Binnacle
