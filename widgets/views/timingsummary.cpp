#include "widgets/views/timingsummary.h"

#include "core/base/tr.h"
#include "core/report/reporttext.h"

namespace Binnacle {

namespace {

using SummaryItem = TimingSummary::Item;

std::pair<QString, Tone> wordsFor(ClockState state)
{
    switch (state) {
    case ClockState::Locked:
        return {Tr::tr("Locked"), Tone::Good};
    case ClockState::PowerUp:
        return {Tr::tr("Powering up"), Tone::Warning};
    case ClockState::Holdover:
        return {Tr::tr("Holdover"), Tone::Fault};
    case ClockState::ManualHoldover:
        return {Tr::tr("Manual holdover"), Tone::Warning};
    case ClockState::Recovery:
        return {Tr::tr("Recovering"), Tone::Warning};
    case ClockState::DiscipliningOff:
        return {Tr::tr("Disciplining off"), Tone::Warning};
    case ClockState::PulseGood:
        return {Tr::tr("Pulse good"), Tone::Good};
    case ClockState::PulseDoubtful:
        return {Tr::tr("Pulse doubtful"), Tone::Warning};
    case ClockState::NoPulse:
        return {Tr::tr("No pulse"), Tone::Fault};
    case ClockState::Unsteered:
        break;
    }
    return {Tr::tr("State not reported"), Tone::Normal};
}

// Empty where it says no more than the state.
QString activityText(const TimingStatus &status)
{
    if (status.isClockFree)
        return Tr::tr("The oscillator is not steered");
    switch (status.activity.value_or(LoopActivity::Inactive)) {
    case LoopActivity::WarmingUp:
        return Tr::tr("The oscillator is warming up");
    case LoopActivity::FrequencyLocking:
        return Tr::tr("Locking the frequency");
    case LoopActivity::PlacingPulse:
        return Tr::tr("Placing the pulse");
    case LoopActivity::StartingFilter:
        return Tr::tr("Starting the loop filter");
    case LoopActivity::Calibrating:
        return Tr::tr("Calibrating");
    default:
        return {};
    }
}

QString sinceText(ClockState state, const History &history, Duration now)
{
    const std::optional<TimingRecord::Since> since = history.timing().stateAt(now);
    // The history can be some seconds behind.
    if (!since || since->state != state)
        return {};
    const QString pattern =
        since->isChange ? Tr::tr("For %1, since %2") : Tr::tr("For at least %1, since %2");
    return pattern.arg(durationText(since->lastReport - since->elapsed),
                       history.axis.textAt(since->elapsed));
}

QString figureText(std::optional<double> value, int decimals, const char *unit)
{
    return value && std::isfinite(*value)
               ? fixedText(*value, decimals) + u' ' + QString::fromUtf8(unit)
               : QString();
}

SummaryItem surveyItem(const TimingStatus &status)
{
    const QString label = Tr::tr("Survey");
    if (status.surveyProgress)
        return {label, fixedText(*status.surveyProgress, 0) + u'%'};
    if (!status.isPositionHeld)
        return {label};
    if (!*status.isPositionHeld)
        return {label, Tr::tr("None")};
    if (status.isPositionDoubtful.value_or(false))
        return {label, Tr::tr("Doubtful"), Tone::Warning};
    return status.isPositionSaved.value_or(true)
               ? SummaryItem{label, Tr::tr("Done")}
               : SummaryItem{label, Tr::tr("Not saved"), Tone::Warning};
}

SummaryItem holdoverItem(const TimingStatus &status)
{
    const auto lengthOf = [](double seconds) {
        return durationText(std::chrono::seconds(qRound64(seconds)));
    };
    if (status.isInHoldover())
        return {Tr::tr("Holdover"), status.holdover ? lengthOf(*status.holdover) : QString(),
                Tone::Warning};
    if (status.lastHoldover)
        return {Tr::tr("Last holdover"), lengthOf(*status.lastHoldover)};
    return {Tr::tr("Holdover"), status.holdover ? Tr::tr("None") : QString()};
}

QList<SummaryItem> figuresOf(const TimingStatus &status, bool hasFix)
{
    QList<SummaryItem> figures;
    if (!status.isClockFree) {
        // With no satellites, the receiver has nothing to measure them against.
        const ClockState state = clockStateOf(status);
        const bool isKnown =
            state != ClockState::Holdover && (hasFix || state == ClockState::Locked);
        figures << SummaryItem{Tr::tr("PPS error"),
                               isKnown ? figureText(status.pulseOffset, 1, "ns") : QString()}
                << SummaryItem{Tr::tr("Frequency error"),
                               isKnown ? figureText(status.oscillatorOffset, 3, "ppb") : QString()};
    }
    if (status.isClockFree || status.sawtooth)
        figures << SummaryItem{Tr::tr("Sawtooth"), figureText(status.sawtooth, 1, "ns")};
    if (status.controlVoltage)
        figures << SummaryItem{Tr::tr("Control voltage"),
                               figureText(status.controlVoltage, 5, "V")};
    figures << SummaryItem{Tr::tr("Temperature"), figureText(status.temperature, 2, "°C")}
            << surveyItem(status);
    if (status.holdover || status.isInHoldover())
        figures << holdoverItem(status);
    figures << SummaryItem{Tr::tr("Leap second")};
    if (const std::optional<bool> isPending = status.isLeapSecondPending) {
        figures.last().text = *isPending ? Tr::tr("Pending") : Tr::tr("None");
        figures.last().tone = *isPending ? Tone::Warning : Tone::Normal;
    }
    return figures;
}

SummaryItem alarmsOf(const Health &health)
{
    std::vector<HealthItem> items = health.items;
    if (health.antenna != Antenna::Unknown && health.antenna != Antenna::Ok)
        items.insert(items.begin(),
                     {Tr::tr("Antenna"), Severity::Fault, antennaTitle(health.antenna)});
    QStringList texts;
    Severity worst = Severity::Normal;
    for (const Severity severity : {Severity::Fault, Severity::Warning}) {
        for (const HealthItem &item : items) {
            if (item.severity != severity)
                continue;
            texts << item.topic + QStringLiteral(": ") + item.text;
            worst = std::max(worst, severity);
        }
    }
    if (texts.isEmpty())
        return {{}, Tr::tr("No alarms"), Tone::Good};
    return {{}, texts.join(QStringLiteral("; ")), toneOf(worst)};
}

} // namespace

TimingSummary TimingSummary::of(const Health &health, bool hasFix, const History &history,
                                Duration now, bool isStale)
{
    const TimingStatus status = health.timingStatus().value_or(TimingStatus());
    const ClockState state = clockStateOf(status);
    const auto [title, tone] = wordsFor(state);
    if (isStale)
        return {{{}, Tr::tr("No reports"), Tone::Warning},
                Tr::tr("The last state was: %1").arg(title),
                figuresOf(status, hasFix),
                {{}, Tr::tr("The alarms are not known just now."), Tone::Muted},
                true};
    QStringList details{sinceText(state, history, now), activityText(status)};
    details.removeAll(QString());
    return {{{}, title, tone},
            details.join(QStringLiteral(". ")),
            figuresOf(status, hasFix),
            alarmsOf(health)};
}

QString TimingSummary::text() const
{
    QStringList lines{state.text, since};
    for (const Item &figure : figures)
        lines << figure.label + QStringLiteral(": ")
                     + (figure.text.isEmpty() ? QStringLiteral("–") : figure.text);
    lines << alarms.text;
    lines.removeAll(QString());
    return lines.join(u'\n');
}

} // namespace Binnacle
