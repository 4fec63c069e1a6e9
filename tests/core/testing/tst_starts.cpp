#include "core/analysis/livehistory.h"
#include "core/testing/startseries.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"
#include "tests/support/testedfamilies.h"

#include <QTemporaryDir>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

using StartStage = StartSeriesProgress::Stage;

// A series of starts on the bench's fast clock.
struct SeriesRun
{
    SeriesRun(SimulatedBench &on, const StartSeriesOptions &options)
        : bench(on)
        , task(timeStarts(options, [this](const StartSeriesProgress &now) { progress = now; }))
    {
        bench.start(task);
    }
    ~SeriesRun() { task->stop({}); }
    Q_DISABLE_COPY_MOVE(SeriesRun)

    bool runTo(StartStage stage, qsizetype results = 0)
    {
        return bench.runUntil(
            [=, this] { return progress.stage == stage && progress.results.size() >= results; },
            20min);
    }

    QString kinds() const
    {
        QStringList names;
        for (const StartResult &result : progress.results)
            names << result.kindName();
        return names.join(u' ');
    }

    SimulatedBench &bench;
    StartSeriesProgress progress;
    std::shared_ptr<Task> task;
};

// A negative time is a failure.
StartStatistics statisticsOfTimes(const QList<int> &times)
{
    QList<StartResult> results;
    for (const int time : times)
        results << (time < 0 ? StartResult() : StartResult{StartResult::Kind::Fixed, {}, time});
    return StartStatistics::of(results);
}

} // namespace

class StartsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void rankFailuresLast()
    {
        StartStatistics figures = statisticsOfTimes({30, 10, 41, 20});
        QCOMPARE(figures.median, 25.);
        QCOMPARE(figures.percentile95, 41.);
        QCOMPARE(figures.shortest, 10.);

        figures = statisticsOfTimes({10, -1, 30, -1, 20});
        QCOMPARE(figures.failures, 2);
        QCOMPARE(figures.median, 30.);
        QVERIFY(!figures.percentile95 && !figures.longest);
        QVERIFY(!statisticsOfTimes({10, -1}).median);
        QVERIFY(!statisticsOfTimes({}).median);

        QList<int> times{-1};
        for (int time = 1; time <= 19; ++time)
            times << time;
        QCOMPARE(statisticsOfTimes(times).percentile95, 19.);
        times[1] = -1;
        QVERIFY(!statisticsOfTimes(times).percentile95);
    }

    void agreeWithTheEventLog_data() { addModelRows(testedModels()); }

    void agreeWithTheEventLog()
    {
        QFETCH(const QString, model);
        TestBench test(model);
        SimulatedBench &bench = test.bench();
        LiveHistory history(*Source::parse("sim:" + model));
        const qint64 origin = simulation().start.toMSecsSinceEpoch();
        bench.setByteSink([&](const QByteArray &bytes) {
            history.add({Traffic::Kind::Received, bytes, origin + bench.now().count()});
        });
        bench.setPacketSink([&](const Packet &packet) {
            if (packet.direction == Direction::Command)
                history.add(
                    {Traffic::Kind::Sent, toByteArray(packet.frame), origin + bench.now().count()});
        });

        for (const StartKind kind : {StartKind::Hot, StartKind::Warm, StartKind::Cold}) {
            SeriesRun run(bench,
                          {.kind = kind, .starts = 1, .pause = 2s, .hazards = Hazards::Accept});
            QVERIFY(run.runTo(StartStage::Finished));
            const Result<QString> hazard =
                hazardOfStart(kind, *familyOfModel(model), test.state().identity);
            // A Zodiac that speaks NMEA has a sentence for a hot start only.
            if (model == u"tripmate" && kind != StartKind::Hot) {
                QVERIFY(run.progress.problem.contains("no binary commands in NMEA mode"));
                continue;
            }
            QCOMPARE(run.progress.problem, hazard.error());
            if (!hazard)
                continue;
            QCOMPARE(run.kinds(), "fix");
            const int seconds = run.progress.results.first().seconds.value_or(0);
            QCOMPARE(seconds, history.history().events.firstFix().timeToFix().count());
            // A simulator locks after a second or more, and an ephemeris takes it 18 s or more.
            QVERIFY2(kind == StartKind::Hot ? seconds >= 2 && seconds <= 10 : seconds >= 19,
                     qPrintable(startKindName(kind) + QString::number(seconds)));
        }
    }

    void pauseAndSpreadOverTheFrame()
    {
        TestBench test("skytraq");
        SeriesRun run(test.bench(), {.starts = 5});
        QVERIFY(run.runTo(StartStage::Finished));
        QCOMPARE(run.kinds(), "fix fix fix fix fix");
        const QList<StartResult> &results = run.progress.results;
        QList<qint64> phases;
        for (qsizetype i = 0; i < results.size(); ++i) {
            phases << results.first().time.msecsTo(results.at(i).time) % 30000;
            if (i > 0) {
                const StartResult &last = results.at(i - 1);
                QVERIFY(last.time.secsTo(results.at(i).time) >= last.seconds.value_or(0) + 36);
            }
        }
        phases << 30000;
        std::sort(phases.begin(), phases.end());
        for (qsizetype i = 1; i < phases.size(); ++i)
            QVERIFY2(phases.at(i) - phases.at(i - 1) < 8000, QByteArray::number(phases.at(i)));
    }

    void countFailuresAndGoOn()
    {
        TestBench test("skytraq");
        SeriesRun run(test.bench(), {.starts = 4, .limit = 40s, .pause = 1s, .isSpread = false});
        QVERIFY(run.runTo(StartStage::Timing, 1));
        test.bench().receiver().setFaults({Fault::Antenna});
        QVERIFY(run.runTo(StartStage::AwaitingFix, 3));
        test.bench().receiver().setFaults({});
        QVERIFY(run.runTo(StartStage::Finished));
        QCOMPARE(run.kinds(), "fix no-fix not-started fix");
        QCOMPARE(run.progress.results.at(1).note, "no fix within 40 s");
    }

    void sayThatTheFixWasNeverLost()
    {
        // With no parity the receiver can be read, but hears no command.
        TestBench test("tsip", simulation(),
                       SimulatedBench::settledOn(*findFamily("tsip"), {9600}));
        SeriesRun run(test.bench(), {.starts = 1, .limit = 5s, .pause = 1s});
        QVERIFY(run.runTo(StartStage::Finished));
        QCOMPARE(run.kinds(), "never-lost");
    }

    void followAStartThatResetsThePort()
    {
        TestBench test("tsip");
        QCOMPARE(summaryOf(test.set({{SettingName::Baud, 19200.}})), "confirmed");
        SeriesRun run(test.bench(),
                      {.kind = StartKind::Cold, .starts = 2, .hazards = Hazards::Accept});
        QVERIFY(run.runTo(StartStage::Finished));
        QCOMPARE(run.kinds(), "fix fix");
        QVERIFY2(run.progress.results.first().note.contains("came back at 9600"),
                 qPrintable(run.progress.results.first().note));
        QCOMPARE(run.progress.results.last().note, "");
    }

    void refuseWhatCannotBeTimed()
    {
        const auto problemOf = [](TestBench &test, const StartSeriesOptions &options) {
            SeriesRun run(test.bench(), options);
            run.runTo(StartStage::Finished);
            return run.kinds() + run.progress.problem;
        };
        TestBench tsip("tsip");
        QVERIFY(problemOf(tsip, {.kind = StartKind::Cold}).startsWith("not sent without"));
        QCOMPARE(tsip.count(Direction::Command, "1E"), 0);

        TestBench blind("skytraq", simulation({Fault::Antenna}));
        QVERIFY(problemOf(blind, {}).startsWith("the receiver had no steady fix"));
        QCOMPARE(
            problemOf(
                blind,
                {.kind = StartKind::Cold, .starts = 1, .limit = 10s, .hazards = Hazards::Accept}),
            "no-fix");

        TestBench slow("skytraq");
        QVERIFY(slow.send("08", "gga=5 gsa=5 gsv=5 gll=0 rmc=5 vtg=0 zda=0").isSuccess());
        QVERIFY(problemOf(slow, {}).contains("too seldom"));
    }

    void keepTheResultsWhenStopped()
    {
        TestBench test("zodiac");
        SeriesRun run(test.bench(), {.pause = 0s, .isSpread = false});
        QVERIFY(run.runTo(StartStage::Timing, 2));
        run.task->stop("stopped");
        QCOMPARE(run.progress.stage, StartStage::Finished);
        QCOMPARE(run.kinds(), "fix fix");
    }

    void runOnTheCommandLine()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("starts.csv");
        const Finished run =
            runCli({"ttff", "sim:skytraq", "--starts", "1", "--pause", "0", "-o", path});
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        const int seconds = run.json()["seconds"].toInt();
        QVERIFY(seconds >= 2);
        QCOMPARE(run.jsonLines().last()["median"].toInt(), seconds);
        QCOMPARE(QString::fromUtf8(readFile(path)),
                 QStringLiteral("start,time,kind,result,seconds,note\n1,%1,hot,fix,%2,\n")
                     .arg(run.json()["time"].toString())
                     .arg(seconds));

        QVERIFY(runCli({"ttff", "sim:nmea"}).err.contains("has no command to restart it"));
        QVERIFY(runCli({"ttff", "sim:trimble4000", "--kind", "cold"}).err.contains("it has: hot"));
        QCOMPARE(runCli({"ttff", "sim:tsip", "--starts", "0"}).exitCode, 2);
        QVERIFY(runCli({"ttff", "sim:tsip", "-o", folder.filePath("no/starts.csv")})
                    .err.contains("cannot write"));
    }
};

BINNACLE_TEST(StartsTest)

} // namespace Binnacle::Test

#include "tst_starts.moc"
