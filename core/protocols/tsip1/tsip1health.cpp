#include "core/protocols/tsip1/tsip1health.h"

#include "core/base/tr.h"
#include "core/model/unknownalarms.h"

#include <cmath>

namespace Binnacle::Tsip1 {

namespace {

struct NamedAlarm
{
    bool Alarms::*isRaised;
    const char *text;
};

constexpr auto MajorAlarms = std::to_array<NamedAlarm>({
    {&Alarms::isNotTracking, QT_TRANSLATE_NOOP("Binnacle", "not tracking satellites")},
    {&Alarms::isPulseBad, QT_TRANSLATE_NOOP("Binnacle", "the pulse is not accurate")},
    {&Alarms::hasNoPulse, QT_TRANSLATE_NOOP("Binnacle", "no pulse")},
    {&Alarms::isSpoofed, QT_TRANSLATE_NOOP("Binnacle", "spoofing or multipath")},
    {&Alarms::isJammed, QT_TRANSLATE_NOOP("Binnacle", "jamming")},
});
constexpr auto MinorAlarms = std::to_array<NamedAlarm>({
    {&Alarms::isAntennaOpen, QT_TRANSLATE_NOOP("Binnacle", "antenna open")},
    {&Alarms::isAntennaShorted, QT_TRANSLATE_NOOP("Binnacle", "antenna shorted")},
    {&Alarms::isLeapPending, QT_TRANSLATE_NOOP("Binnacle", "leap second pending")},
    {&Alarms::isAlmanacIncomplete, QT_TRANSLATE_NOOP("Binnacle", "almanac incomplete")},
});

QString wordsFor(const Alarms &alarms, std::span<const NamedAlarm> named, quint32 unnamed)
{
    QStringList words;
    for (const NamedAlarm &alarm : named) {
        if (alarms.*alarm.isRaised)
            words << Tr::tr(alarm.text);
    }
    for (; unnamed != 0; unnamed &= unnamed - 1)
        words << Tr::tr("bit %1 (meaning unknown)").arg(std::countr_zero(unnamed));
    return words.join(u", ");
}

// Empty while it is fixing.
QString whyNotFixing(int status)
{
    if (status == StatusReport::Fixing || status == StatusReport::Overdetermined)
        return {};
    if (status == StatusReport::NoTime)
        return Tr::tr("no time from the satellites yet");
    if (status == StatusReport::PdopTooHigh)
        return Tr::tr("PDOP too high");
    const int usable = status - StatusReport::NoSatellites;
    return usable <= 3 ? Tr::tr("usable satellites: %1").arg(usable)
                       : Tr::tr("code %1").arg(status);
}

std::optional<double> surveyProgressOf(const std::optional<Alarms> &alarms,
                                       const std::optional<StatusReport> &status)
{
    const bool isKnown = alarms && alarms->isSurveying && status && status->surveyProgress <= 100;
    return isKnown ? std::optional<double>(status->surveyProgress) : std::nullopt;
}

Antenna antennaOf(const Alarms &alarms)
{
    if (alarms.isAntennaShorted)
        return alarms.isAntennaOpen ? Antenna::Faulty : Antenna::Short;
    return alarms.isAntennaOpen ? Antenna::Open : Antenna::Ok;
}

std::optional<TimeScale> scaleOf(int base)
{
    constexpr std::array Scales{TimeScale::Gps, TimeScale::Glonass, TimeScale::BeiDou,
                                TimeScale::Galileo};
    return base < std::ssize(Scales) ? std::optional(Scales.at(static_cast<std::size_t>(base)))
                                     : std::nullopt;
}

std::optional<double> ifFinite(double value)
{
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace

void reportHealth(const std::optional<Alarms> &alarms, const std::optional<StatusReport> &status,
                  Health &health)
{
    static const std::array topics{Tr::tr("Critical alarms"), Tr::tr("Timing alarms"),
                                   Tr::tr("State"), Tr::tr("Self-survey"),
                                   Tr::tr("Other status bits")};
    const auto say = [&health](const QString &topic, Severity severity, const QString &text) {
        if (text.isEmpty())
            health.withdraw(topic);
        else
            health.report(topic, severity, text);
    };
    const Alarms raised = alarms.value_or(Alarms());
    setAlarmsUnknown(health, !alarms);
    health.antenna = alarms ? antennaOf(raised) : Antenna::Unknown;
    say(topics[0], Severity::Fault,
        wordsFor(raised, MajorAlarms, raised.majorFrom3 << 3 | raised.majorFrom9 << 9));
    say(topics[1], Severity::Warning, wordsFor(raised, MinorAlarms, 0));
    // These tell of each system's almanac and of the leap second's sign, which are no faults.
    say(topics[4], Severity::Normal, wordsFor(raised, {}, raised.minorFrom5 << 5));
    // The status stays "overdetermined" with no signal at all, so it is never given as good news.
    say(topics[2], Severity::Warning, status ? whyNotFixing(status->status) : QString());
    if (const std::optional<double> progress = surveyProgressOf(alarms, status))
        say(topics[3], Severity::Warning, Tr::tr("%1% done").arg(*progress));
    else
        say(topics[3], Severity::Warning, raised.isSurveying ? Tr::tr("in progress") : QString());
}

TimingStatus timingStatusOf(const TimeReport &time, const std::optional<Alarms> &alarms,
                            const std::optional<StatusReport> &status, bool isNotTracking)
{
    TimingStatus timing{.surveyProgress = surveyProgressOf(alarms, status),
                        .pulseScale = scaleOf(time.pulseBase),
                        .isClockFree = true};
    // With no signal, nothing measures the clock.
    if (time.isTimeValid && !isNotTracking) {
        timing.pulseOffset = ifFinite(time.bias);
        timing.sawtooth = ifFinite(time.quantisationError);
        timing.oscillatorOffset = ifFinite(time.biasRate);
    }
    if (status) {
        timing.temperature = ifFinite(status->temperature);
        timing.isPositionHeld = status->fixMode == StatusReport::PositionHeld;
    }
    if (alarms) {
        timing.isLeapSecondPending = alarms->isLeapPending;
        timing.pulse =
            alarms->isPulseBad || alarms->isNotTracking ? PulseState::Doubtful : PulseState::Good;
        if (alarms->hasNoPulse)
            timing.pulse = PulseState::Absent;
    }
    return timing;
}

} // namespace Binnacle::Tsip1
