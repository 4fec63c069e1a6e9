#include "core/clock/clocksampler.h"

#include "core/base/tr.h"

#include <QDateTime>

namespace Binnacle {

namespace {

using Doubt = ClockSampler::Doubt;

// Less than the one second by which a wrong UTC offset or a stale message moves the time.
constexpr double OffsetTolerance = 0.5;
constexpr int FewestSteadySamples = 3;
constexpr qint64 LongestPauseInFixing = 30'000;

// No receiver that is connected to this version can rightly give an earlier date.
const QDate EarliestLiveDate(2026, 12, 1);

bool isEraSure(QDate date, const EraRule &rule)
{
    constexpr int HostToleranceDays = 30;
    if (date < EarliestLiveDate)
        return false;
    return date < EarliestLiveDate.addDays(DaysPerEra) || rule.userDate.isValid()
           || (rule.hostDate.isValid()
               && std::abs(date.daysTo(rule.hostDate)) <= HostToleranceDays);
}

// An oscillator in holdover keeps the time far better than a serial line can pass it on.
bool keepsTime(const Fix &fix, const std::optional<TimingStatus> &timing)
{
    if (timing && timing->isInHoldover())
        return std::chrono::duration<double>(timing->holdover.value_or(0))
               <= ClockSampler::LongestHoldover;
    return fix.isValid() && fix.kind != FixKind::DeadReckoning
           && (!timing || timing->pulse != PulseState::Doubtful);
}

std::optional<Doubt> doubtOfEpoch(const StateBuilder &state, const EpochTime &time)
{
    const Fix fix = state.judgedOpenFix();
    const TimeValidity &validity = state.health().time;
    if (fix.kind == FixKind::Simulated || validity.isInTestMode == true)
        return Doubt::TestMode;
    if (validity.isSet == false)
        return Doubt::NoTime;
    if (!keepsTime(fix, state.health().timingStatus()))
        return Doubt::NoFix;
    if (state.openLacksDate())
        return Doubt::NoDate;
    if (!isEraSure(time.utc.date, state.eraRule()))
        return Doubt::Era;
    if (!time.isUtcConfirmed || validity.isUtcOffsetKnown == false)
        return Doubt::UtcOffsetUnknown;
    return std::nullopt;
}

// A receiver announces it up to half a year ahead, and a time server takes it for this month's.
bool isLeapSecondDue(const Health &health, QDate date)
{
    const std::optional<TimingStatus> timing = health.timingStatus();
    return timing && timing->isLeapSecondPending == true && date.month() % 6 == 0;
}

} // namespace

std::optional<ClockSample> ClockSampler::update(const StateBuilder &state, qint64 hostTime)
{
    if (state.health().restarts != m_restarts) {
        forgetReceiver();
        m_restarts = state.health().restarts;
    }
    const std::optional<EpochTime> &time = state.openFix().time;
    if (!time)
        return std::nullopt;
    const int millisecond = time->utc.millisecond;
    if (!m_second || m_second->millisecond / 1000 != millisecond / 1000)
        m_second = {millisecond, hostTime};
    // Later messages of the epoch may yet bring the fix or the date. The host has no second 60.
    if (m_second->isDecided || state.openFix().kind == FixKind::Unknown
        || std::abs(m_second->millisecond - millisecond) >= StateBuilder::TimeTolerance
        || millisecond >= MillisecondsPerDay)
        return std::nullopt;
    m_doubt = doubtOfEpoch(state, *time);
    if (m_doubt)
        return std::nullopt;

    m_second->isDecided = true;
    const ClockSample sample{time->utc.date.startOfDay(Qt::UTC).toMSecsSinceEpoch() + millisecond
                                 + m_delay.count(),
                             m_second->arrivedAt, isLeapSecondDue(state.health(), time->utc.date)};
    m_doubt = doubtOfRun(*time, sample, state.health().time);
    return m_doubt ? std::nullopt : std::optional(sample);
}

// What only several samples can show.
std::optional<ClockSampler::Doubt> ClockSampler::doubtOfRun(const EpochTime &time,
                                                            const ClockSample &sample,
                                                            const TimeValidity &validity)
{
    const std::optional<ClockSample> last = std::exchange(m_last, sample);
    const bool isSteady = last && std::abs(sample.offset() - last->offset()) < OffsetTolerance;
    m_steadySamples = isSteady ? std::min(m_steadySamples + 1, FewestSteadySamples) : 1;
    // It may have restarted unnoticed, with the UTC offset of the year in which it was made.
    if (!last || std::abs(sample.receiverTime - last->receiverTime) > LongestPauseInFixing) {
        m_fixingSince = sample.receiverTime;
        m_isUtcOffsetSure = false;
    }
    if (m_steadySamples < FewestSteadySamples)
        return Doubt::Unsteady;
    m_isUtcOffsetSure =
        m_isUtcOffsetSure || time.leapSeconds || validity.isUtcOffsetKnown == true
        || std::abs(sample.offset()) < OffsetTolerance
        || Duration(sample.receiverTime - m_fixingSince.value_or(sample.receiverTime))
               > AlmanacCycle;
    return m_isUtcOffsetSure ? std::nullopt : std::optional(Doubt::UtcOffsetUnstated);
}

QString doubtText(ClockSampler::Doubt doubt)
{
    switch (doubt) {
    case Doubt::NoTime:
        return Tr::tr("the receiver gives no time");
    case Doubt::NoFix:
        return Tr::tr("the receiver has no fix");
    case Doubt::TestMode:
        return Tr::tr("the receiver simulates its time");
    case Doubt::NoDate:
        return Tr::tr("the receiver gives no date; turn on a message that has one, such as RMC");
    case Doubt::Era:
        return Tr::tr(
            "the receiver's date may be 1024 weeks off; set this computer's date, or give "
            "today's in the options of the connection");
    case Doubt::UtcOffsetUnknown:
        return Tr::tr("the receiver does not know the UTC offset yet, which takes up to 12.5 min");
    case Doubt::UtcOffsetUnstated:
        return Tr::tr(
            "the receiver's time differs from this computer's, and it does not say whether "
            "it knows the UTC offset; that is sure after 12.5 min with a fix");
    case Doubt::Unsteady:
        return Tr::tr("waiting for three times that arrive at an even pace");
    }
    return {};
}

} // namespace Binnacle
