#include "core/analysis/allandeviation.h"
#include "core/analysis/timeaxis.h"
#include "core/analysis/timing/phasefile.h"
#include "core/analysis/timing/stabilitytext.h"
#include "core/simulator/noise.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

#include <numbers>
#include <numeric>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

PhaseData phasesFrom(const std::vector<double> &frequencies)
{
    PhaseData data;
    std::vector<double> &phases = data.stretches.emplace_back().phases;
    phases.push_back(0);
    std::partial_sum(frequencies.begin(), frequencies.end(), std::back_inserter(phases));
    return data;
}

std::vector<double> thousandPoints()
{
    std::vector<double> frequencies;
    for (qint64 n = 1234567890; frequencies.size() < 1000; n = 16807 * n % 2147483647)
        frequencies.push_back(static_cast<double>(n) / 2147483647);
    return frequencies;
}

// Three stretches of a random walk, with one value in forty missing.
PhaseData walkWithGaps(quint32 seed)
{
    Noise noise(seed, 0);
    PhaseData data;
    for (const int length : {410, 7, 150}) {
        std::vector<double> &phases = data.stretches.emplace_back().phases;
        double phase = noise.normal(1000);
        for (int i = 0; i < length; ++i) {
            phase += noise.normal(1);
            phases.push_back(noise.normal(1) > 1.96 ? NAN : phase);
        }
    }
    return data;
}

// The mean square of a sum of `count` differences with these weights, straight from the definition.
std::pair<double, qint64> meanSquare(const PhaseData &data, const std::vector<double> &weights,
                                     std::size_t tau, std::size_t count)
{
    double squares = 0;
    qint64 terms = 0;
    for (const PhaseData::Stretch &stretch : data.stretches) {
        const std::vector<double> &x = stretch.phases;
        for (std::size_t i = 0; i + (weights.size() - 1) * tau + count <= x.size(); ++i) {
            double term = 0;
            for (std::size_t k = 0; k < count * weights.size(); ++k)
                term += weights[k / count] * x[i + k % count + k / count * tau];
            squares += std::isnan(term) ? 0 : term * term;
            terms += std::isnan(term) ? 0 : 1;
        }
    }
    return {squares / static_cast<double>(terms), terms};
}

double searchedMtie(const PhaseData &data, std::size_t tau)
{
    double largest = 0;
    for (const PhaseData::Stretch &stretch : data.stretches) {
        const std::vector<double> &x = stretch.phases;
        for (std::size_t i = 0; i < x.size(); ++i) {
            for (std::size_t j = i; j < x.size() && j <= i + tau; ++j)
                largest = std::fmax(largest, std::abs(x[j] - x[i]));
        }
    }
    return largest;
}

// Reports of a steered clock, at seconds since the start of June 2026.
struct Reports
{
    void add(qint64 second, const TimingStatus &status)
    {
        health.reportTiming(status);
        Fix fix;
        fix.kind = FixKind::FixedPosition;
        fix.time.emplace().utc = timeAfter({{2026, 6, 1}, 0}, second * 1s);
        record.add(clock.endEpoch(++place, fix, std::nullopt).value(), health);
    }
    void addPhases(qint64 from, qint64 end, double offset,
                   Disciplining state = Disciplining::Locked)
    {
        for (qint64 second = from; second < end; ++second)
            add(second, {.pulseOffset = offset + static_cast<double>(second % 2),
                         .oscillatorOffset = 1,
                         .disciplining = state});
    }
    PhaseData phases() const { return phaseDataOf(record, ClockInput::Phase); }

    Health health;
    LogClock clock;
    qint64 place = 0;
    TimingRecord record;
};

// 2 mV a day and -0.5 mV a degree, on a random walk. There is a report every 20 s, and none for
// most of the second day.
OscillatorFit fitOf(quint32 seed, double days, double (*temperatureAt)(double day))
{
    Noise noise(seed, 0);
    Reports reports;
    double walk = 0;
    for (qint64 second = 0; static_cast<double>(second) < days * 86400; second += 20) {
        const double day = static_cast<double>(second) / 86400;
        const double temperature = temperatureAt(day);
        const bool isLocked = day < 0.5 || day > 0.6;
        walk += noise.normal(1e-6);
        if (day < 1.1 || day > 1.9)
            reports.add(second,
                        {.temperature = temperature,
                         .disciplining = isLocked ? Disciplining::Locked : Disciplining::Off,
                         .controlVoltage = isLocked ? 2e-3 * day - 5e-4 * temperature + walk : 3});
    }
    return fitOscillator(reports.record);
}

double dailyCycle(double day)
{
    return 40 + std::sin(2 * std::numbers::pi * day) + 0.2 * day;
}

} // namespace

class StabilityTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    // NIST Special Publication 1065, sections 12.3 and 12.4.
    void matchesThePublishedValues_data()
    {
        QTest::addColumn<bool>("isNbs");
        QTest::addColumn<int>("tau");
        QTest::addColumn<QList<double>>("values"); // ADEV, MDEV, HDEV and TDEV
        QTest::newRow("NBS 1") << true << 1 << QList{91.22945, 91.22945, 70.80607, 52.67135};
        QTest::newRow("NBS 2") << true << 2 << QList{85.95287, 74.78849, 85.61487, 86.35831};
        QTest::newRow("1") << false << 1 << QList{0.2922319, 0.2922319, 0.2943883, 0.1687202};
        QTest::newRow("10") << false << 10 << QList{0.09159953, 0.06172376, 0.09581083, 0.3563623};
        QTest::newRow("100") << false << 100 << QList{0.03241343, 0.02170921, 0.03237638, 1.253382};
    }

    void matchesThePublishedValues()
    {
        QFETCH(const bool, isNbs);
        QFETCH(const int, tau);
        QFETCH(const QList<double>, values);
        const Stability stability(
            phasesFrom(isNbs ? std::vector<double>{892, 809, 823, 798, 671, 644, 883, 903, 677}
                             : thousandPoints()));
        for (int i = 0; i < values.size(); ++i)
            COMPARE_NEAR(stability.pointAt(Deviation(i), tau).value().value / values.at(i), 1,
                         5e-7);
    }

    void followsTheDefinitionsAcrossGaps()
    {
        for (quint32 seed = 1; seed <= 5; ++seed) {
            const PhaseData data = walkWithGaps(seed);
            const Stability stability(data);
            QCOMPARE(stability.taus(), (QList<qint64>{1, 2, 5, 10, 20, 50, 100}));
            for (const qint64 each : stability.taus()) {
                const auto tau = static_cast<std::size_t>(each);
                const auto square = static_cast<double>(tau * tau);
                QCOMPARE(stability.pointAt(Deviation::Mtie, each)->value, searchedMtie(data, tau));
                for (const auto &[kind, sum, divisor] :
                     {std::tuple(Deviation::Adev, meanSquare(data, {1, -2, 1}, tau, 1), 2.),
                      {Deviation::Mdev, meanSquare(data, {1, -2, 1}, tau, tau), 2 * square},
                      {Deviation::Hdev, meanSquare(data, {1, -3, 3, -1}, tau, 1), 6.}}) {
                    const DeviationPoint point =
                        stability.pointAt(kind, each).value_or(DeviationPoint());
                    QCOMPARE(point.terms, sum.second);
                    if (point.terms > 0)
                        COMPARE_NEAR(point.value, std::sqrt(sum.first / divisor / square), 1e-9);
                }
            }
        }
    }

    void agreesWithTheOlderClass()
    {
        const PhaseData data = walkWithGaps(6);
        AllanDeviation older;
        for (const PhaseData::Stretch &stretch : data.stretches) {
            older.interrupt();
            for (const double phase : stretch.phases)
                older.addPhase(phase);
        }
        const QList<DeviationPoint> points = Stability(data).points(Deviation::Adev);
        QCOMPARE(points.size(), 7);
        for (qsizetype i = 0; i < points.size(); ++i)
            QCOMPARE(points.at(i).value, older.points().at(i).deviation);
    }

    void hasThePublishedDegreesOfFreedom()
    {
        const auto confidence =
            Stability(phasesFrom(thousandPoints())).pointAt(Deviation::Adev, 10)->confidence;
        QCOMPARE(confidence->noise, NoiseType::WhiteFrequency);
        COMPARE_NEAR(confidence->degreesOfFreedom, 146.177, 1);
        // For white phase noise and many terms it is 18/35 of them.
        COMPARE_NEAR(degreesOfFreedom(VarianceKind::Allan, NoiseType::WhitePhase, 5000, 35'000'000),
                     18e6, 1e4);
        // The chi-squared distribution of 10 degrees has its 15.87% points at 5.68 and 14.33.
        COMPARE_NEAR(confidenceFactors(10).low, std::sqrt(10 / 14.33), 0.002);
        COMPARE_NEAR(confidenceFactors(10).high, std::sqrt(10 / 5.68), 0.004);
    }

    // The variances of many series scatter as the degrees of freedom say.
    void tellsTheNoiseAndItsScatter()
    {
        constexpr int Series = 150;
        for (const int sums : {0, 1, 2}) {
            Noise noise(7, 0);
            std::array<double, 3> means{};
            std::array<double, 3> squares{};
            const auto type = NoiseType(2 - 2 * sums);
            int toldRightly = 0;
            Stability last;
            for (int i = 0; i < Series; ++i) {
                PhaseData data;
                std::vector<double> &x = data.stretches.emplace_back().phases;
                std::generate_n(std::back_inserter(x), 399, [&] { return noise.normal(1); });
                for (int k = 0; k < sums; ++k)
                    std::partial_sum(x.begin(), x.end(), x.begin());
                toldRightly += noiseTypeAt(data, 1) == type ? 1 : 0;
                last = Stability(data);
                for (std::size_t k = 0; k < 3; ++k) {
                    const double variance = std::pow(last.pointAt(Deviation(k), 10)->value, 2);
                    means.at(k) += variance / Series;
                    squares.at(k) += variance * variance / Series;
                }
            }
            QVERIFY(toldRightly > Series * 0.95);
            for (std::size_t k = 0; k < 3; ++k) {
                const double found = 2 / (squares.at(k) / std::pow(means.at(k), 2) - 1);
                const qint64 terms = last.pointAt(Deviation(k), 10)->terms;
                COMPARE_NEAR(found / degreesOfFreedom(VarianceKind(k), type, 10, terms), 1, 0.35);
            }
        }
    }

    // The phase forgets itself in 50 s, so these 40,000 values are some hundreds of independent
    // ones.
    void countsCorrelatedPhasesAsFewer()
    {
        Noise noise(8, 0);
        Wander wander(1, 50);
        PhaseData data;
        std::generate_n(std::back_inserter(data.stretches.emplace_back().phases), 40000,
                        [&] { return wander.advance(noise); });
        const auto confidence = Stability(data).pointAt(Deviation::Adev, 200)->confidence;
        QCOMPARE(confidence->noise, NoiseType::WhitePhase);
        QVERIFY(confidence->degreesOfFreedom > 150 && confidence->degreesOfFreedom < 1100);
    }

    void findsAJamThatFellInAGap()
    {
        Reports reports;
        reports.addPhases(0, 100, 0);
        reports.addPhases(108, 200, 100);
        reports.addPhases(255, 400, 600);
        QCOMPARE(reports.phases().summary.steps, 2);
        COMPARE_NEAR(Stability(reports.phases()).points(Deviation::Mtie).last().value, 1e-9, 1e-15);
    }

    void takesNoStepForNoise()
    {
        Reports reports;
        reports.addPhases(0, 50, 5000, Disciplining::PowerUp);
        reports.addPhases(50, 100, 0);
        reports.addPhases(100, 150, 100); // a jam
        ++reports.health.restarts;
        reports.addPhases(150, 200, 110);
        reports.addPhases(200, 220, 900, Disciplining::Holdover);
        reports.addPhases(220, 250, 20);
        reports.addPhases(260, 300, 20); // a short gap
        reports.addPhases(4000, 4050, 40);
        reports.addPhases(4000, 4050, 60); // the time goes back
        const Stability stability(reports.phases());
        const PhaseSummary &summary = stability.summary();
        QCOMPARE(
            (QList{summary.used, summary.missing, summary.leftOut, summary.breaks, summary.steps}),
            (QList<qint64>{320, 3710, 70, 5, 1}));
        COMPARE_NEAR(stability.points(Deviation::Mtie).last().value, 1e-9, 1e-15);
        COMPARE_NEAR(stability.points(Deviation::Adev).first().value, std::sqrt(2) * 1e-9, 1e-15);
        QCOMPARE(phaseDataOf(reports.record, ClockInput::Frequency).summary.breaks, 5);
        QVERIFY(phaseFileOf(reports.phases(), PhaseFileKind::WithGaps).error().contains("back"));

        QCOMPARE(reports.record.within({60s, 69500ms}).seconds(), 10);
        const TimingRecord::Since since = reports.record.stateAt(210s).value();
        QVERIFY(since.state == ClockState::Holdover && since.elapsed == 200s && since.isChange);
        QVERIFY(!reports.record.stateAt(170s)->isChange);
    }

    void writesEvenlySpacedPhases()
    {
        Reports reports;
        reports.addPhases(0, 4, 0);
        reports.addPhases(6, 11, 2);
        reports.addPhases(200, 204, 4);
        const auto linesOf = [&](PhaseFileKind kind) {
            return QString::fromLatin1(*phaseFileOf(reports.phases(), kind)).trimmed().split('\n');
        };
        const QStringList lines = linesOf(PhaseFileKind::WithGaps);
        QCOMPARE(lines.size(), 3 + 204);
        QCOMPARE(lines.mid(3, 7).join(' '),
                 "1e-99 1.000000000000e-09 1e-99 1.000000000000e-09 0 0 2.000000000000e-09");
        QCOMPARE(lines.count("0"), 204 - 13);
        const QStringList longest = linesOf(PhaseFileKind::LongestPiece);
        QCOMPARE(longest.at(1), "# Start 2026-06-01 00:00:06 UTC");
        QCOMPARE(longest.size(), 2 + 5);
    }

    void recoversAgeingAndTemperatureCoefficient()
    {
        constexpr quint32 Seeds = 12;
        double squares = 0;
        for (quint32 seed = 1; seed <= Seeds; ++seed) {
            const OscillatorFit fit = fitOf(seed, 3, dailyCycle);
            QCOMPARE(fit.outcome, OscillatorFit::Outcome::Fitted);
            COMPARE_NEAR(fit.perDay->value, 2e-3, 1.5e-4);
            COMPARE_NEAR(fit.perDegree->value, -5e-4, 4e-5);
            squares += std::pow((fit.perDay->value - 2e-3) / fit.perDay->uncertainty, 2)
                       + std::pow((fit.perDegree->value + 5e-4) / fit.perDegree->uncertainty, 2);
        }
        // The errors are as large as the uncertainties say.
        COMPARE_NEAR(std::sqrt(squares / (2 * Seeds)), 1, 0.4);
    }

    void saysWhatCannotBeFitted()
    {
        using enum OscillatorFit::Outcome;
        QCOMPARE(fitOf(1, 0.03, dailyCycle).outcome, TooLittleData);
        const OscillatorFit warming = fitOf(1, 0.4, [](double day) { return 40 + 5 * day; });
        QVERIFY(warming.outcome == Inseparable && !warming.perDay && !warming.perDegree);
        const OscillatorFit steady = fitOf(1, 1, [](double) { return 40.; });
        QVERIFY(steady.outcome == SteadyTemperature && !steady.perDegree);
        COMPARE_NEAR(steady.perDay->value, 2e-3, 2e-4);

        const OscillatorFit fit{Fitted, 7200, {{4e-4, 2e-5}}, {{-1e-4, 3e-5}}};
        QVERIFY(fitText(fit, -5).startsWith(
            "Ageing (+2.00 ± 0.10)e-10 per day, temperature coefficient (-5.0 ± 1.5)e-11 per °C"));
        QVERIFY(fitText(fit, std::nullopt).startsWith("Ageing (+4.00 ± 0.20)e-4 V per day"));
    }

    void analysesARealThunderBolt()
    {
        NEED_SHARED("captures/tsip/thunderbolt.tsip");
        const QString log = sharedPath("captures/tsip/thunderbolt.tsip");
        std::vector<double> offsets;
        for (const StoredPacket &packet : decodeAll(readFile(log)).packets) {
            if (packet.id.toString() == u"8F-AC")
                offsets.push_back(fieldText(packet, "pps_offset").toDouble() * 1e-9);
        }
        PhaseData data;
        data.stretches.emplace_back().phases = offsets;
        const QJsonValue result = runCli({"stability", log}).json();
        COMPARE_NEAR(result["adev"][0]["deviation"].toDouble()
                         / std::sqrt(meanSquare(data, {1, -2, 1}, 1, 1).first / 2),
                     1, 0.02);
        QCOMPARE(result["breaks"], 0);
        QCOMPARE(result["fit"]["outcome"], "too-little-data");
        QCOMPARE(
            runCli({"stability", sharedPath("captures/tsip/trimble-smtx.log")}).json()["estimate"],
            "clock-bias");
    }

    void printsEachFormatAndRefusesTheRest()
    {
        const QTemporaryDir folder;
        const QString log = folder.filePath("log");
        runCli({"simulate", "thunderbolt", "-o", log, "--duration", "200", "--start",
                "2026-06-01T00:00:00Z"});
        const auto run = [&log](const QStringList &options) {
            return runCli(QStringList{"stability", log, "--from", "00:01:00", "--to", "00:02:39"}
                          + options);
        };
        const QJsonValue json = run({}).json();
        QCOMPARE(json["seconds_used"], 100);
        QVERIFY(run({"--format", "csv", "--input", "frequency"}).out.contains("\noscillator,20,"));
        QVERIFY(run({"--format", "text"}).out.contains("no independent measurement"));
        QCOMPARE(run({"--format", "phase"}).out.count('\n'), 103);
        for (const QStringList &wrong :
             {QStringList{"--format", "xml"}, {"--input", "x"}, {"--gain", "0"}, {"-o", log}})
            QCOMPARE(run(wrong).exitCode, 2);
        const Finished other = runCli({"stability", "-"}, sentence("GPZDA,120000,01,06,2026,,"));
        QVERIFY2(other.exitCode == 1 && other.err.contains("no reports of a timing receiver"),
                 qPrintable(other.err));

        const QString report = folder.filePath("report.json");
        runCli({"report", log, "--from", "00:01:00", "--to", "00:02:39", "-o", report});
        QCOMPARE(QJsonDocument::fromJson(readFile(report))["timing"]["phase_stability"]["mdev"],
                 json["mdev"]);
    }
};

BINNACLE_TEST(StabilityTest)

} // namespace Binnacle::Test

#include "tst_stability.moc"
