#include "core/alerts/alertcauses.h"

#include "core/base/tr.h"

#include <cmath>

namespace Binnacle {

namespace {

AlertCauses allIsWell()
{
    return QList<AlertCause>();
}

// These explain a lack of fix or of lock, which have rules of their own, or tell of progress.
bool isTopicOfState(const QString &topic)
{
    static const QStringList topics{Tr::tr("State"), Tr::tr("Discipline"), Tr::tr("Self-survey"),
                                    Tr::tr("Validity"), Tr::tr("Datum")};
    return topics.contains(topic);
}

bool isTopicOfBits(const QString &topic)
{
    static const QStringList topics{Tr::tr("Timing alarms"), Tr::tr("Critical alarms"),
                                    Tr::tr("Receiver alarms"), Tr::tr("Status alarms")};
    return topics.contains(topic);
}

// Receivers count these among their alarm bits. Each has a rule of its own, or is no fault.
bool isBitOfState(const QString &words)
{
    static const QStringList states{Tr::tr("antenna open"),
                                    Tr::tr("antenna shorted"),
                                    Tr::tr("not tracking satellites"),
                                    Tr::tr("not disciplining the oscillator"),
                                    Tr::tr("no stored position"),
                                    Tr::tr("leap second pending"),
                                    Tr::tr("almanac incomplete")};
    return states.contains(words);
}

} // namespace

AlertCauses antennaCauses(const AlertRule &rule, Antenna antenna)
{
    if (antenna == Antenna::Unknown)
        return std::nullopt;
    const bool mayBeOpen = antenna == Antenna::Open || antenna == Antenna::Faulty;
    const bool mayBeShort = antenna == Antenna::Short || antenna == Antenna::Faulty;
    if ((mayBeOpen && !rule.exceptions.contains(u"open"))
        || (mayBeShort && !rule.exceptions.contains(u"short")))
        return QList{AlertCause{Tr::tr("Antenna: %1").arg(antennaTitle(antenna))}};
    return allIsWell();
}

AlertCauses holdoverCauses(const TimingStatus &timing, bool hasWarmedUp)
{
    if (timing.disciplining == Disciplining::ManualHoldover)
        return QList{AlertCause{Tr::tr("In manual holdover"), Severity::Warning}};
    if (timing.isInHoldover())
        return QList{AlertCause{Tr::tr("In holdover"), Severity::Warning}};
    if (timing.controlVoltage && !timing.disciplining)
        return std::nullopt;
    if (hasWarmedUp
        && (timing.disciplining == Disciplining::PowerUp
            || timing.disciplining == Disciplining::Recovery))
        return QList{AlertCause{Tr::tr("The oscillator is not locked yet"), Severity::Warning}};
    return allIsWell();
}

AlertCauses fixCauses(const Fix &fix)
{
    if (fix.kind == FixKind::Unknown)
        return std::nullopt;
    if (fix.kind == FixKind::None)
        return QList{AlertCause{Tr::tr("No fix")}};
    if (fix.kind == FixKind::DeadReckoning || fix.kind == FixKind::Simulated)
        return QList{AlertCause{Tr::tr("No fix from satellites: %1").arg(fixKindTitle(fix.kind))}};
    return allIsWell();
}

AlertCauses alarmCauses(const AlertRule &rule, const Health &health, const Fix &fix)
{
    QList<AlertCause> causes;
    const auto add = [&](const QString &text, Severity severity, const QString &subject) {
        if (std::ranges::none_of(rule.exceptions, [&text](const QString &words) {
                return text.contains(words, Qt::CaseInsensitive);
            }))
            causes << AlertCause{text, severity, subject};
    };
    for (const HealthItem &item : health.items) {
        if (item.severity == Severity::Normal || isTopicOfState(item.topic))
            continue;
        const QString prefix = item.topic + QStringLiteral(": ");
        if (!isTopicOfBits(item.topic)) {
            add(prefix + item.text, item.severity, item.topic);
            continue;
        }
        for (const QString &bit : item.text.split(QStringLiteral(", "))) {
            if (!isBitOfState(bit))
                add(prefix + bit, item.severity, prefix + bit);
        }
    }
    if (health.timing && health.timingStatus()->disciplining == Disciplining::Off)
        add(Tr::tr("Disciplining is switched off"), Severity::Warning, {});
    // With no fix that is no news, and some receivers say it by an alarm too.
    if (causes.isEmpty() && fix.isValid() && health.timing && health.timingStatus()->isClockFree
        && health.timingStatus()->pulse == PulseState::Doubtful)
        add(Tr::tr("The receiver doubts its pulse"), Severity::Warning, {});
    return causes;
}

AlertCauses limitCauses(const AlertLimit &limit, std::optional<double> value)
{
    if (!value || !std::isfinite(*value))
        return std::nullopt;
    if (!limit.isBrokenBy(*value))
        return allIsWell();
    QString pattern = Tr::tr("%1 is %2, beyond ±%3");
    if (limit.side == AlertLimit::Side::Above)
        pattern = Tr::tr("%1 is %2, above %3");
    else if (limit.side == AlertLimit::Side::Below)
        pattern = Tr::tr("%1 is %2, below %3");
    // With enough digits to differ from the limit.
    int digits = 5;
    while (digits < 15 && !limit.isBrokenBy(QString::number(*value, 'g', digits).toDouble()))
        ++digits;
    return QList{AlertCause{
        pattern.arg(limit.name(), limit.withUnit(*value, digits), limit.withUnit(limit.value, 15)),
        Severity::Warning,
        {},
        value}};
}

} // namespace Binnacle
