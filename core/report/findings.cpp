#include "core/report/findings.h"

#include "core/base/tr.h"
#include "core/report/reporttext.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

using Verdict = Finding::Verdict;

// A figure between the two is fair. Either may be the greater.
struct Thresholds
{
    double good;
    double bad;

    Verdict verdictOn(double value) const
    {
        const double sign = good > bad ? 1 : -1;
        if (sign * value >= sign * good)
            return Verdict::Good;
        return sign * value < sign * bad ? Verdict::Bad : Verdict::Fair;
    }
};

constexpr Thresholds ShareWithFix{0.999, 0.99};
constexpr Thresholds Cep95InMetres{5, 10};
constexpr Thresholds HighSignalInDbHz{40, 35};
constexpr Thresholds MeanSatellitesUsed{7, 5};
constexpr Thresholds PulseRmsInNanoseconds{50, 200};
constexpr Thresholds ShareDamaged{0.001, 0.01};
constexpr Thresholds ShareWeak{0.01, 0.1};
constexpr Duration BadOutage = 10s;
constexpr qint64 FewestFixes = 60;
constexpr double FarOff = 100; // metres
constexpr Duration ShortestForScatter = 1h;
constexpr Duration ShortestForSky = 12h;

class Judge
{
public:
    explicit Judge(const Report &report)
        : m_report(report)
    {}

    void availability();
    void position();
    void signal();
    void sky();
    void timing();
    void faults();

    QList<Finding> findings;

private:
    void add(Verdict verdict, const char *topic, const QString &text)
    {
        findings << Finding{verdict, topic, text};
    }
    void addUnlessGood(Verdict verdict, const char *topic, const QString &text)
    {
        if (verdict != Verdict::Good)
            add(verdict, topic, text);
    }
    void outages(const Availability::Outages &kind, const char *topic, const QString &one,
                 const QString &several);
    void scatter(const PositionSpread::Summary &spread);
    Duration timeWithData() const
    {
        return m_report.availability.total() - m_report.availability.timeOf(Quality::Gap);
    }

    const Report &m_report;
};

void Judge::outages(const Availability::Outages &kind, const char *topic, const QString &one,
                    const QString &several)
{
    if (!kind.longest)
        return;
    const QString length = durationText(kind.longest->length);
    const QString start = momentText(kind.longest->start, kind.longest->elapsed);
    add(kind.longest->length >= BadOutage ? Verdict::Bad : Verdict::Fair, topic,
        kind.count == 1 ? one.arg(length, start)
                        : several.arg(length, start, QString::number(kind.count)));
}

void Judge::availability()
{
    const Availability &all = m_report.availability;
    const QString total = durationText(all.total());
    const double share = m_report.shareWithFix().value_or(0);
    if (!m_report.tellsOfFixes) {
        add(Verdict::NotJudged, "availability",
            Tr::tr("The log does not say whether the receiver had a fix."));
    } else if (m_report.fixes == 0) {
        add(Verdict::Bad, "availability", Tr::tr("There was no fix in %1.").arg(total));
    } else {
        add(ShareWithFix.verdictOn(share), "availability",
            Tr::tr("There was a fix for %1 of %2.").arg(shareText(share), total));
        outages(all.losses(), "no-fix", Tr::tr("The receiver had no fix for %1, from %2."),
                Tr::tr("The receiver had no fix %3 times; the longest was %1, from %2."));
    }
    outages(all.gaps(), "gaps", Tr::tr("No data came for %1, from %2."),
            Tr::tr("The data have %3 gaps; the longest is %1, from %2."));
    const double weak = all.shareOf(all.timeOf(Quality::Weak));
    addUnlessGood(ShareWeak.verdictOn(weak), "weak-fix",
                  Tr::tr("The fix was 2D, dead-reckoned or simulated for %1 of the time.")
                      .arg(shareText(weak)));
    if (m_report.wrongTimes > 0)
        add(Verdict::Fair, "wrong-times",
            Tr::tr(
                "The receiver's time jumped away and back, which counts as no gap. Such jumps: %1.")
                .arg(m_report.wrongTimes));
    if (all.stepsBack() > 0)
        add(Verdict::NotJudged, "time-order",
            Tr::tr("The log's time goes back, so what is missing there is unknown and some times "
                   "may count twice."));
    if (!m_report.lastTime)
        add(Verdict::NotJudged, "no-time",
            Tr::tr("The receiver gave no time, so durations are estimates."));
}

void Judge::scatter(const PositionSpread::Summary &spread)
{
    const bool hasReference = m_report.options.reference.has_value();
    if (spread.count < FewestFixes) {
        add(Verdict::NotJudged, "few-fixes",
            Tr::tr("The scatter is not judged: that takes %1 fixes, and the log has %2.")
                .arg(FewestFixes)
                .arg(spread.count));
    } else if (2 * spread.repeats >= spread.count && !hasReference) {
        add(Verdict::NotJudged, "pinned",
            Tr::tr("The scatter is not judged: most fixes repeat the one before, so the receiver "
                   "pins or rounds its position."));
    } else {
        add(Cep95InMetres.verdictOn(spread.r95), "scatter",
            (hasReference ? Tr::tr("Half of the fixes lay within %1 of the known position, and 95% "
                                   "within %2.")
                          : Tr::tr("Half of the fixes lay within %1 of their mean, and 95% within "
                                   "%2."))
                .arg(metresText(spread.cep50), metresText(spread.r95)));
        if (m_report.availability.timeWithFix() < ShortestForScatter)
            add(Verdict::NotJudged, "short",
                Tr::tr("Errors change slowly, so less than an hour of fixes may look better than a "
                       "day would."));
    }
    if (const double farthest = m_report.positions.farthest;
        farthest > std::max(FarOff, 10 * spread.r95))
        add(Verdict::Bad, "wild-fixes",
            Tr::tr("Wild fixes lay up to %1 away, which distorts the mean and the RMS.")
                .arg(metresText(farthest)));
    if (!hasReference)
        add(Verdict::NotJudged, "accuracy",
            Tr::tr("Scatter about the mean is not accuracy: an error that all fixes share does not "
                   "show. That takes a known position."));
    else if (spread.cep50 > FarOff)
        add(Verdict::NotJudged, "reference",
            Tr::tr("Most fixes lie over %1 from the known position. Check that position and its "
                   "datum.")
                .arg(metresText(FarOff)));
}

void Judge::position()
{
    const Report::Positions &positions = m_report.positions;
    if (positions.isMoving)
        add(Verdict::NotJudged, "moving",
            Tr::tr("The receiver moved, so its accuracy cannot be told. Report on a time when it "
                   "stood still."));
    else if (positions.spread)
        scatter(*positions.spread);
    else if (positions.leftOut.held + positions.leftOut.inUnknownDatum == 0)
        add(Verdict::NotJudged, "no-position",
            Tr::tr("With no position, the accuracy cannot be told."));
    if (positions.leftOut.held > 0)
        add(Verdict::NotJudged, "held",
            Tr::tr("Held and dead-reckoned positions are not measured and say nothing of the "
                   "accuracy. Left out: %1.")
                .arg(positions.leftOut.held));
    if (positions.leftOut.inUnknownDatum > 0)
        add(Verdict::NotJudged, "datum",
            Tr::tr("Positions in an unknown datum cannot be converted to WGS 84. Left out: %1.")
                .arg(positions.leftOut.inUnknownDatum));
}

void Judge::signal()
{
    // One satellite is enough for a receiver that holds its position.
    if (const Statistic &used = m_report.satellitesUsed;
        !used.isEmpty() && 2 * m_report.positions.leftOut.held < m_report.fixes) {
        add(MeanSatellitesUsed.verdictOn(used.mean()), "satellites",
            Tr::tr("A fix used %1 satellites on average, and %2 at the least.")
                .arg(fixedText(used.mean(), 1), fixedText(used.least(), 0)));
    }
    const std::optional<double> high = m_report.signalBetween(HighElevation, 90).mean();
    if (m_report.levels.level.isEmpty())
        add(Verdict::NotJudged, "no-levels",
            Tr::tr("The log has no signal levels, so the antenna and the sky are not judged."));
    else if (m_report.levels.unit != LevelUnit::DbHz)
        add(Verdict::NotJudged, "amplitude-units",
            Tr::tr("Signal levels are in amplitude units, which differ between models and are not "
                   "judged."));
    else if (!high)
        add(Verdict::NotJudged, "no-elevations",
            Tr::tr("Signal levels are not judged: no tracked satellite is known to have been above "
                   "%1°.")
                .arg(HighElevation));
    else
        add(HighSignalInDbHz.verdictOn(*high), "signal",
            Tr::tr("Signals from above %1° averaged %2 dB-Hz.")
                .arg(HighElevation)
                .arg(fixedText(*high, 1)));
}

void Judge::sky()
{
    constexpr int LowestElevation = 15;
    constexpr qint64 FewestSightings = 600;
    if (m_report.history.sky.isEmpty() || m_report.positions.isMoving)
        return;
    if (timeWithData() < ShortestForSky)
        add(Verdict::NotJudged, "short-sky",
            Tr::tr("Satellites take 12 hours to pass over the whole sky, so an obstruction may not "
                   "show here."));
    // In less time, one satellite that is listed and not used would pass for an obstruction.
    if (timeWithData() < 1h)
        return;
    QStringList azimuths;
    for (int point = 0; point < 8; ++point) {
        const SkySurvey::Cell cell = m_report.signalTowards(point, LowestElevation);
        if (cell.isMostlyUnheard() && cell.unheard >= FewestSightings)
            azimuths << QString::number(45 * point) + u'°';
    }
    if (!azimuths.isEmpty())
        add(Verdict::Fair, "sky",
            Tr::tr("Satellites above %1° were mostly not tracked near azimuth %2. Something may be "
                   "in the way.")
                .arg(LowestElevation)
                .arg(azimuths.join(u", ")));
}

void Judge::timing()
{
    const Report::Timing &timing = m_report.timing;
    if (timing.holdover > 0ms)
        add(Verdict::Bad, "holdover",
            Tr::tr("The oscillator was in holdover for %1.").arg(durationText(timing.holdover)));
    if ((!timing.pulseOffset.isEmpty() || !timing.clockBias.isEmpty()) && !timing.isSteered)
        add(Verdict::NotJudged, "unsteered",
            Tr::tr("This receiver does not steer its oscillator, so its offsets are not judged."));
    else if (!timing.pulseOffset.isEmpty())
        add(PulseRmsInNanoseconds.verdictOn(timing.pulseOffset.rms()), "pulse",
            Tr::tr("The receiver put its pulse's offset at %1 ns RMS.")
                .arg(fixedText(timing.pulseOffset.rms(), 1)));
    if (timing.reports > 0)
        add(Verdict::NotJudged, "own-estimates",
            Tr::tr("Timing figures are the receiver's own estimates. Its true error takes a better "
                   "clock to measure."));
}

void Judge::faults()
{
    for (const Report::Alarm &alarm : m_report.alarms) {
        add(alarm.severity == Severity::Fault ? Verdict::Bad : Verdict::Fair, "alarm",
            Tr::tr("The receiver reported “%1: %2” for %3.")
                .arg(alarm.topic, alarm.text, durationText(alarm.length)));
    }
    if (m_report.restarts > 0)
        add(Verdict::Fair, "restarts",
            Tr::tr("Restarts of the receiver: %1.").arg(m_report.restarts));
    const qint64 packets = std::max<qint64>(m_report.goodPackets + m_report.damagedPackets, 1);
    const double damaged =
        static_cast<double>(m_report.damagedPackets) / static_cast<double>(packets);
    addUnlessGood(ShareDamaged.verdictOn(damaged), "damage",
                  Tr::tr("%1 of the packets were damaged.").arg(shareText(damaged)));
    for (const QString &warning : m_report.warnings)
        add(Verdict::NotJudged, "file", Tr::tr("About the file: %1").arg(warning));
}

} // namespace

QList<Finding> findingsOf(const Report &report)
{
    Judge judge(report);
    judge.availability();
    judge.faults();
    judge.position();
    judge.signal();
    judge.sky();
    judge.timing();
    std::ranges::stable_sort(judge.findings, {}, &Finding::verdict);
    return judge.findings;
}

} // namespace Binnacle
