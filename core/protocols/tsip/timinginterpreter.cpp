#include "core/protocols/tsip/timinginterpreter.h"

namespace Binnacle::Tsip {

namespace {

std::optional<Disciplining> discipliningOf(const SupplementalTiming &report, bool isSteered)
{
    switch (report.discipline) {
    case SupplementalTiming::Normal:
        // Modules that only make a pulse leave the field at this value.
        return isSteered ? std::optional(Disciplining::Locked) : std::nullopt;
    case SupplementalTiming::PowerUp:
        return Disciplining::PowerUp;
    case SupplementalTiming::AutoHoldover:
        return Disciplining::Holdover;
    case SupplementalTiming::ManualHoldover:
        return Disciplining::ManualHoldover;
    case SupplementalTiming::Recovery:
        return Disciplining::Recovery;
    case SupplementalTiming::Disabled:
        return Disciplining::Off;
    default:
        return std::nullopt;
    }
}

std::optional<LoopActivity> activityOf(int code)
{
    using enum LoopActivity;
    static constexpr std::array<std::optional<LoopActivity>, 10> Activities{
        PhaseLocking, WarmingUp, FrequencyLocking, PlacingPulse, StartingFilter,
        Compensating, Inactive,  std::nullopt,     Recovering,   Calibrating};
    const auto index = static_cast<std::size_t>(code);
    return index < Activities.size() ? Activities.at(index) : std::nullopt;
}

std::optional<PulseState> pulseOf(const SupplementalTiming &report, const TimingStatus &status)
{
    if (report.minor[SupplementalTiming::PulseSkipped])
        return PulseState::Absent;
    // Its error is measured then, but nothing says whether that is small enough.
    if (status.disciplining == Disciplining::Recovery || status.disciplining == Disciplining::Off)
        return std::nullopt;
    const bool isGood = status.isClockFree ? report.modelSpecific >> 8 == 0
                                                 && !report.minor[SupplementalTiming::NotTracking]
                                           : status.disciplining == Disciplining::Locked;
    return isGood ? PulseState::Good : PulseState::Doubtful;
}

} // namespace

void TimingInterpreter::take(const PrimaryTiming &report, Health &health)
{
    m_hasPrimaryReports = true;
    // With several constellations the bit for a false time is part of a system's number.
    const bool namesSystem = m_model->hasConstellations;
    m_hasFalseTime = report.isTimeEntered && !namesSystem;
    health.time = {!report.hasNoTime, !report.hasNoUtc, m_hasFalseTime || m_hasTestAlarm};
    if (report.isPulseOnUtc)
        m_pulseScale = TimeScale::Utc;
    else if (!namesSystem || (!report.isTimeEntered && !report.isOnOtherSystem))
        m_pulseScale = TimeScale::Gps;
    else if (!report.isOnOtherSystem)
        m_pulseScale = TimeScale::Glonass;
    else
        m_pulseScale = report.isTimeEntered ? TimeScale::Galileo : TimeScale::BeiDou;
}

SupplementalTiming TimingInterpreter::cleaned(SupplementalTiming report)
{
    bool &isSkipped = report.minor[SupplementalTiming::PulseSkipped];
    // One missing pulse counts too, until they have been seen to come by turns.
    const bool wasSkipped = std::exchange(m_wasPulseSkipped, isSkipped);
    m_pulseChanges = wasSkipped != isSkipped ? std::min(m_pulseChanges + 1, 3) : 0;
    isSkipped = isSkipped && m_pulseChanges < 3;
    if (m_model->isTiming && !m_model->steersOscillator) {
        report.discipline = SupplementalTiming::Normal;
        report.dacValue = 0;
        report.dacVoltage = 0;
    }
    return report;
}

void TimingInterpreter::take(const SupplementalTiming &report, Health &health)
{
    using Report = SupplementalTiming;
    // At its lower limit, a steered clock has 0 in the fields of its DAC too.
    const bool isSteered = m_model->steersOscillator || report.steersOscillator();
    TimingStatus status{.pulseOffset = report.pulseOffset,
                        .oscillatorOffset = report.frequencyOffset,
                        .temperature = report.temperature,
                        .isLeapSecondPending = report.minor[Report::LeapPending],
                        .disciplining = discipliningOf(report, isSteered),
                        .isPositionHeld = report.mode == ClockOnly,
                        .pulseScale = m_pulseScale,
                        .isClockFree = !isSteered && report.discipline == Report::Normal,
                        .isPositionSaved = !report.minor[Report::NoStoredPosition],
                        .isPositionDoubtful = report.minor[Report::PositionDoubtful]};
    if (status.disciplining) {
        const bool isInHoldover = status.isInHoldover();
        status.holdover = isInHoldover ? report.holdover : 0;
        // Once a holdover is over, the receiver goes on giving its length.
        if (!isInHoldover && report.holdover > 0)
            status.lastHoldover = report.holdover;
        status.activity = activityOf(report.activity);
    }
    if (isSteered)
        status.controlVoltage = report.dacVoltage;
    else if (report.quantisationError != 0) // some modules never fill it in
        status.sawtooth = report.quantisationError;
    if (report.minor[Report::Surveying])
        status.surveyProgress = report.surveyProgress;
    status.pulse = pulseOf(report, status);
    health.reportTiming(status);
    m_hasTestAlarm = report.minor[Report::TestMode];
    health.time.isInTestMode = m_hasFalseTime || m_hasTestAlarm;
}

} // namespace Binnacle::Tsip
