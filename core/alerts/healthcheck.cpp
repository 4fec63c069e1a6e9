#include "core/alerts/healthcheck.h"

#include "core/base/controlcharacters.h"
#include "core/base/tr.h"
#include "core/model/unknownalarms.h"

#include <array>

namespace Binnacle {

namespace {

QString healthyDetails(const ReceiverState &state)
{
    QStringList parts;
    if (state.fix.kind != FixKind::Unknown)
        parts << fixKindTitle(state.fix.kind);
    if (state.fix.isValid() && state.fix.satellitesUsed)
        parts << Tr::tr("satellites used: %1").arg(*state.fix.satellitesUsed);
    parts << (state.health.antenna == Antenna::Unknown
                  ? Tr::tr("antenna not reported")
                  : Tr::tr("antenna: %1").arg(antennaTitle(state.health.antenna)));
    if (state.health.timingStatus().value_or(TimingStatus()).disciplining == Disciplining::Locked)
        parts << Tr::tr("oscillator locked");
    return parts.join(u", ");
}

} // namespace

QString HealthCheck::line() const
{
    constexpr std::array Words{"OK: ", "FAULT: ", "UNKNOWN: "};
    // Monitoring systems take what follows a bar for measurements.
    return QLatin1String(Words.at(static_cast<std::size_t>(verdict)))
           + withControlsEscaped(details).replace(u'|', u'/');
}

HealthCheck checkHealth(const AlertEngine &engine, const ReceiverState &state)
{
    QStringList faults;
    QStringList unknown;
    for (const RuleTracker &tracker : engine.trackers()) {
        const AlertRule &rule = tracker.rule;
        for (const AlertCause &cause : tracker.latest().value_or(QList<AlertCause>()))
            faults << cause.text;
        if (!rule.isOn || tracker.latest())
            continue;
        // Many receivers never tell of an antenna, or of holdover.
        if (rule.kind == AlertKind::Limit)
            unknown << rule.limit.name();
        else if (rule.kind == AlertKind::NoFix)
            unknown << Tr::tr("its fix");
        else if (rule.kind == AlertKind::Alarm && areAlarmsUnknown(state.health))
            unknown << Tr::tr("its alarms");
        else if (tracker.wasEverKnown())
            unknown << rule.name();
    }
    const TimingStatus timing = state.health.timingStatus().value_or(TimingStatus());
    if (const AlertRule &rule = engine.tracker(AlertKind::Holdover).rule; rule.isOn) {
        if (timing.disciplining == Disciplining::PowerUp
            || timing.disciplining == Disciplining::Recovery)
            faults << Tr::tr("The oscillator is not locked yet");
        else if (timing.controlVoltage && !timing.disciplining)
            unknown << rule.name();
    }
    faults.removeDuplicates();

    using Verdict = HealthCheck::Verdict;
    if (!faults.isEmpty())
        return {Verdict::Unhealthy, faults.join(u"; ")};
    unknown.removeDuplicates();
    if (!unknown.isEmpty())
        return {Verdict::Unknown,
                Tr::tr("the receiver has not reported %1").arg(unknown.join(u", "))};
    return {Verdict::Healthy, healthyDetails(state)};
}

} // namespace Binnacle
