#include "core/protocols/tsip/tsiphealth.h"

#include "core/base/tr.h"
#include "core/wire/fieldtext.h"

namespace Binnacle::Tsip {

namespace {

using Timing = SupplementalTiming;

QString wordsFor(int code, const Field &field)
{
    const char *label = labelOf(code, field);
    if (label == nullptr)
        return Tr::tr("code %1").arg(code);
    return Tr::tr(label);
}

QStringList wordsForAlarms(std::span<const bool> alarms, std::span<const Label> texts)
{
    QStringList raised;
    for (const Label &text : texts) {
        if (alarms[static_cast<std::size_t>(text.value)])
            raised << Tr::tr(text.text);
    }
    raised.removeDuplicates();
    return raised;
}

QStringList wordsForUnnamed(int bits)
{
    QStringList raised;
    for (int bit = 0; bits >> bit != 0; ++bit) {
        if ((bits >> bit & 1) != 0)
            raised << Tr::tr("bit %1 (meaning unknown)").arg(bit);
    }
    return raised;
}

void reportAlarms(const QString &topic, Severity severity, const QStringList &raised,
                  Health &health)
{
    if (raised.isEmpty())
        health.withdraw(topic);
    else
        health.report(topic, severity, raised.join(u", "));
}

void reportDiscipline(const Timing &report, Health &health)
{
    static const QString topic = Tr::tr("Discipline");
    if (!report.steersOscillator() && report.discipline == Timing::Normal) {
        health.withdraw(topic);
        return;
    }
    QString text = wordsFor(report.discipline, Timing::DisciplineField);
    if (report.discipline == Timing::AutoHoldover || report.discipline == Timing::ManualHoldover)
        text = Tr::tr("%1 for %2 s").arg(text).arg(report.holdover);
    health.report(topic, report.discipline == Timing::Normal ? Severity::Normal : Severity::Warning,
                  text);
}

} // namespace

void reportStatus(int status, Health &health)
{
    static const QString topic = Tr::tr("State");
    static const QString usual = wordsFor(DoingFixes, StatusField);
    const bool isWell = status == DoingFixes || status == OverdeterminedClock;
    health.report(topic, isWell ? Severity::Normal : Severity::Warning,
                  status == DoingFixes ? usual : wordsFor(status, StatusField));
}

Antenna antennaOf(const ReceiverHealth &report)
{
    if (!report.hasAntennaFault)
        return Antenna::Ok;
    return report.isAntennaShorted ? Antenna::Short : Antenna::Open;
}

void reportHealth(const ReceiverHealth &report, Health &health)
{
    static const std::array topics{Tr::tr("Backup memory"), Tr::tr("Receiver alarms")};
    static const std::array backup{Tr::tr("kept"), Tr::tr("was empty at start-up")};
    health.report(topics[0], Severity::Normal, backup.at(report.hasLostBackup ? 1 : 0));
    // Bit 5 tells the kind of an antenna fault, and has no meaning without one.
    const int stray = report.isAntennaShorted && !report.hasAntennaFault ? 1 << 5 : 0;
    reportAlarms(topics[1], Severity::Warning,
                 wordsForUnnamed(report.otherBits[0] | report.otherBits[1] | stray), health);
}

void reportHealth(const MachineStatus &report, Health &health)
{
    static const std::array topics{Tr::tr("Real-time clock"), Tr::tr("Almanac"),
                                   Tr::tr("Status alarms")};
    static const std::array clock{Tr::tr("running"), Tr::tr("had no time at start-up")};
    static const std::array almanac{Tr::tr("complete"), Tr::tr("incomplete")};
    health.report(topics[0], Severity::Normal, clock.at(report.hadNoClock ? 1 : 0));
    health.report(topics[1], Severity::Normal, almanac.at(report.isAlmanacIncomplete ? 1 : 0));
    const auto &[low, middle, high] = report.otherBits;
    reportAlarms(topics[2], Severity::Warning, wordsForUnnamed(low | middle | high), health);
}

void reportHealth(const Timing &report, Health &health)
{
    static constexpr std::array Faults = std::to_array<Label>({
        {Timing::Rom, QT_TRANSLATE_NOOP("Binnacle", "ROM checksum error")},
        {Timing::Ram, QT_TRANSLATE_NOOP("Binnacle", "RAM check failed")},
        {Timing::Hardware2, QT_TRANSLATE_NOOP("Binnacle", "power supply or FPGA failed")},
        {Timing::Hardware3, QT_TRANSLATE_NOOP("Binnacle", "power supply or FPGA failed")},
        {Timing::Oscillator, QT_TRANSLATE_NOOP("Binnacle", "oscillator control at its limit")},
    });
    static constexpr std::array Warnings = std::to_array<Label>({
        {Timing::ControlNearLimit,
         QT_TRANSLATE_NOOP("Binnacle", "oscillator control near its limit")},
        {Timing::AntennaOpen, QT_TRANSLATE_NOOP("Binnacle", "antenna open")},
        {Timing::AntennaShort, QT_TRANSLATE_NOOP("Binnacle", "antenna shorted")},
        {Timing::NotTracking, QT_TRANSLATE_NOOP("Binnacle", "not tracking satellites")},
        {Timing::NotDisciplining, QT_TRANSLATE_NOOP("Binnacle", "not disciplining the oscillator")},
        {Timing::TestMode, QT_TRANSLATE_NOOP("Binnacle", "in test mode")},
        {Timing::PositionDoubtful,
         QT_TRANSLATE_NOOP("Binnacle", "the stored position is questionable")},
        {Timing::Eeprom, QT_TRANSLATE_NOOP("Binnacle", "EEPROM data was corrupt")},
        {Timing::PulseSkipped, QT_TRANSLATE_NOOP("Binnacle", "the pulse was skipped")},
        {Timing::NoStoredPosition, QT_TRANSLATE_NOOP("Binnacle", "no stored position")},
        {Timing::LeapPending, QT_TRANSLATE_NOOP("Binnacle", "leap second pending")},
        {Timing::AlmanacIncomplete, QT_TRANSLATE_NOOP("Binnacle", "almanac incomplete")},
    });
    static const std::array topics{Tr::tr("Critical alarms"), Tr::tr("Timing alarms"),
                                   Tr::tr("Self-survey")};

    health.antenna = report.minor[Timing::AntennaOpen] ? Antenna::Open : Antenna::Ok;
    if (report.minor[Timing::AntennaShort])
        health.antenna = report.minor[Timing::AntennaOpen] ? Antenna::Faulty : Antenna::Short;
    reportStatus(report.status, health);
    reportDiscipline(report, health);
    reportAlarms(topics[0], Severity::Fault,
                 wordsForAlarms(report.critical, Faults)
                     + wordsForUnnamed(report.otherCritical << Timing::CriticalCount),
                 health);
    reportAlarms(topics[1], Severity::Warning,
                 wordsForAlarms(report.minor, Warnings)
                     + wordsForUnnamed(report.otherMinor << Timing::MinorCount),
                 health);
    if (!report.minor[Timing::Surveying])
        health.withdraw(topics[2]);
    else if (report.surveyProgress > 100)
        health.report(topics[2], Severity::Warning, Tr::tr("in progress"));
    else
        health.report(topics[2], Severity::Warning, Tr::tr("%1% done").arg(report.surveyProgress));
}

bool hasSameHealth(const Timing &a, const Timing &b)
{
    return a.status == b.status && a.discipline == b.discipline && a.holdover == b.holdover
           && a.minor == b.minor && a.critical == b.critical && a.surveyProgress == b.surveyProgress
           && a.otherMinor == b.otherMinor && a.otherCritical == b.otherCritical
           && a.steersOscillator() == b.steersOscillator();
}

} // namespace Binnacle::Tsip
