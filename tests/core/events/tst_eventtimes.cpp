#include "core/analysis/livehistory.h"
#include "core/protocols/families.h"
#include "core/replay/logindex.h"
#include "tests/core/recording/recordingsupport.h"
#include "tests/support/registry.h"
#include "tests/support/settingchecks.h"

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

using Kind = Traffic::Kind;

// As a recording of the bench would hold it.
std::vector<Traffic> trafficOf(const TestBench &bench)
{
    std::vector<Traffic> traffic;
    for (const auto &[packet, time] : bench.traffic())
        traffic.push_back({packet.direction == Direction::Command ? Kind::Sent : Kind::Received,
                           packet.frame, Noon + time.count()});
    return traffic;
}

History liveHistoryOf(const std::vector<Traffic> &traffic)
{
    LiveHistory live{Source()};
    for (const Traffic &piece : traffic)
        live.add(piece);
    return live.history();
}

std::pair<History, Timeline> findingsOf(const QByteArray &log)
{
    const QTemporaryDir folder;
    writeFile(folder.filePath("log"), log);
    Result<std::unique_ptr<LogReader>> reader = LogReader::open(folder.filePath("log"));
    if (!reader)
        throw std::runtime_error(reader.error().toStdString());
    LogIndex index(std::move(*reader), nullptr, QDate());
    while (!index.isComplete())
        index.extend();
    return {index.history(), index.timeline()};
}

QString timedEventsOf(const History &history)
{
    QStringList lines;
    for (const Event &event : history.events.events())
        lines << (event.time ? clockText(*event.time) : QStringLiteral("?")) + ' ' + event.text;
    return lines.join("; ");
}

QByteArray rmcAt(int second)
{
    return sentence("GPRMC," + QTime(12, 0).addSecs(second).toString("HHmmss").toLatin1()
                    + ",A,4807.000,N,01130.000,E,,,201226,,");
}

QString labelsOf(const TimeAxis &axis, Duration from, Duration to, int most)
{
    QStringList texts;
    for (const TimeAxis::Label &label : axis.labelsBetween(from, to, most))
        texts << QString::number(label.elapsed / 1s) + '=' + label.text;
    return texts.join('|');
}

} // namespace

class EventTimesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    // The host's clock is an hour fast.
    void givesLinkEventsAndNotesTheirOwnTimes()
    {
        const auto host = [](qint64 second) { return Noon + 1000 * (3600 + second); };
        const std::vector<Traffic> traffic{
            {Kind::Opened, "port", host(0)},     {Kind::Received, rmcAt(0), host(0)},
            {Kind::Received, rmcAt(1), host(1)}, {Kind::Closed, "unplugged", host(5)},
            {Kind::Note, "new cable", host(40)}, {Kind::Opened, "port", host(65)}};
        const QString expected = "12:00:00 First fix; 12:00:05 Link down: unplugged; "
                                 "12:00:40 Note: new cable; 12:01:05 Link up: port";
        QCOMPARE(timedEventsOf(liveHistoryOf(traffic)), expected);
        QCOMPARE(timedEventsOf(findingsOf(recordingOf(traffic)).first), expected);
        QCOMPARE(timedEventsOf(liveHistoryOf({{Kind::Closed, "unplugged", Noon + 7000}})),
                 "12:00:07 Link down: unplugged");
    }

    void doesNotReportDisconnectingAsALoss()
    {
        for (const char *reason : {"", "the connection was closed", "the recording was stopped",
                                   "die Verbindung wurde geschlossen", "記録は停止されました"}) {
            QCOMPARE(timedEventsOf(liveHistoryOf({{Kind::Received, rmcAt(0), Noon},
                                                  {Kind::Closed, reason, Noon + 1000},
                                                  {Kind::Opened, "port", Noon + 2000}})),
                     "12:00:00 First fix");
        }
    }

    void datesEventsWhileTheReceiverHasNoTime()
    {
        TestBench bench("tsip");
        bench.run(65s);
        bench.send(hex("10 1E 46 10 03"));
        bench.run(20s);
        for (const History &history :
             {liveHistoryOf(trafficOf(bench)), findingsOf(bench.receivedBytes()).first}) {
            const QString events = timedEventsOf(history);
            QVERIFY2(events.contains(QRegularExpression("12:01:[01]. Fix lost"))
                         && !events.contains('?'),
                     qPrintable(events));
        }
        const QByteArray late = "$GPGSV,1,1,00*00\r\n$GPGGA,,,,,,0,00,,,,,,,*66\r\n" + rmcAt(10)
                                + rmcAt(11) + rmcAt(12);
        QVERIFY(!timedEventsOf(findingsOf(late).first).contains('?'));
    }

    void measuresTheTimeToFixFromTheCommand_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<Action>("action");
        for (const char *model : {"jupiter", "skytraq", "tsip", "thunderbolt"})
            QTest::addRow("%s, cold", model) << model << Action::ColdStart;
        for (const char *model : {"jupiter", "tsip", "trimble4000"})
            QTest::addRow("%s, hot", model) << model << Action::HotStart;
    }

    void measuresTheTimeToFixFromTheCommand()
    {
        QFETCH(QString, model);
        QFETCH(Action, action);
        TestBench bench(model);
        bench.run(20500ms);
        const Instant sent = bench.bench().now();
        perform(bench, *familyOfModel(model), action);
        // A fix may have been under way.
        QVERIFY(bench.runUntil(
            [&] {
                const Fix &fix = bench.epochs().back().fix;
                return fix.hasPosition() && fix.time && clockText(fix.time->utc) > "12:00:21";
            },
            5min));
        const double waited = std::chrono::duration<double>(bench.bench().now() - sent).count();
        QVERIFY(action != Action::ColdStart || waited > 20);
        bench.run(5s);

        const History live = liveHistoryOf(trafficOf(bench));
        const QString events = timedEventsOf(live);
        const FirstFixTimer &timer = live.events.firstFix();
        QVERIFY2(timer.state() == FirstFixTimer::State::Fixed, qPrintable(events));
        COMPARE_NEAR(static_cast<double>(timer.timeToFix().count()), waited - 0.5, 1.5);
        QVERIFY2(
            events.contains(QStringLiteral("First fix after %1 s").arg(timer.timeToFix().count()))
                && events.count("Restart sent") == 1 && !events.contains("regained"),
            qPrintable(events));
        QCOMPARE(timedEventsOf(findingsOf(recordingOf(trafficOf(bench))).first), events);
    }

    void measuresNothingIfTheFixesGoOn()
    {
        std::vector<Traffic> traffic;
        for (int i = 0; i < 15; ++i) {
            traffic.push_back({Kind::Received, rmcAt(i), Noon + qint64{1000} * i});
            if (i == 2)
                traffic.push_back({Kind::Sent, hex("10 25 10 03"), Noon + 2500});
        }
        const History history = liveHistoryOf(traffic);
        QCOMPARE(history.events.firstFix().state(), FirstFixTimer::State::NeverLost);
        QCOMPARE(timedEventsOf(history), "12:00:00 First fix; 12:00:02 Restart sent");
    }

    void labelsRoundTimes()
    {
        const QDate day(2026, 12, 23);
        TimeAxis axis;
        axis.add({});
        axis.add({.elapsed = 200s});
        QCOMPARE(labelsOf(axis, 100s, 200s, 4), "120=+0:02:00|150=+0:02:30|180=+0:03:00");

        // The first tick has no time, and a gap is shortened from 09:00:00 to ten seconds.
        axis = {};
        axis.add({});
        axis.add({.elapsed = 1s, .time = UtcTime::fromParts(day, 23, 58, 0)});
        axis.add({.elapsed = 236s, .time = UtcTime::fromParts(day.addDays(1), 0, 1, 55)});
        axis.add({.elapsed = 246s, .time = UtcTime::fromParts(day.addDays(1), 9, 0, 20)});
        axis.add({.elapsed = 300s});
        QCOMPARE(labelsOf(axis, 0s, 300s, 5),
                 "1=2026-12-23 23:58|61=23:59|121=2026-12-24 00:00|181=00:01|286=09:01");
        QCOMPARE(labelsOf(axis, 0s, 24h * 3, 3), "121=2026-12-24|54226=2026-12-25|"
                                                 "140626=2026-12-26|227026=2026-12-27");
    }

    void showsNoGoodFixInHoldoverOrWithNoneStated()
    {
        TestBench bench("thunderbolt");
        bench.run(40s);
        // From half way, 8F-AC says manual holdover, and the satellites stay.
        const QByteArray bytes = bench.receivedBytes();
        const Timeline holdover = findingsOf(bytes.left(bytes.size() / 2)
                                             + bytes.mid(bytes.size() / 2)
                                                   .replace(hex("10 8F AC 07 00 64 00 00 00 00"),
                                                            hex("10 8F AC 07 03 64 00 00 00 05")))
                                      .second;
        QCOMPARE(holdover.qualityBetween(5s, 15s), Quality::Full);
        for (Duration at = 25s; at < 38s; at += 1s)
            QCOMPARE(holdover.qualityBetween(at, at), Quality::Weak);

        TestBench blind("thunderbolt", simulation({Fault::Antenna}));
        blind.run(20s);
        QVERIFY(findingsOf(blind.receivedBytes()).second.qualityBetween(10s, 10s) > Quality::Full);

        QByteArray log = rmcAt(0);
        for (int second = 1; second < 10; ++second)
            log += sentence("GPZDA,12000" + QByteArray::number(second) + ",20,12,2026,,");
        QCOMPARE(findingsOf(log).second.qualityBetween(5s, 5s), Quality::NoFix);
    }

    void plotsOneHeightAndPlaceInEveryDatum_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("change");
        QTest::newRow("jupiter") << "jupiter"
                                 << "datum=179";
        QTest::newRow("skytraq") << "skytraq"
                                 << "datum=207";
        QTest::newRow("tsip") << "tsip"
                              << "datum=165";
    }

    void plotsOneHeightAndPlaceInEveryDatum()
    {
        QFETCH(QString, model);
        QFETCH(QString, change);
        TestBench bench(model);
        bench.run(15s);
        QVERIFY(isTaken(bench, *familyOfModel(model), change));
        bench.run(15s);
        QVERIFY(bench.state().fix.datum);
        const History history = liveHistoryOf(trafficOf(bench));
        QVERIFY(history.series(Quantity::HeightEllipsoid).points().size() > 20);
        for (const Series::Point &point : history.series(Quantity::HeightEllipsoid).points())
            COMPARE_NEAR(point.mean(), 592.3, 15);
        for (const Series::Point &point : history.series(Quantity::HeightMsl).points())
            COMPARE_NEAR(point.mean(), 546, 15);
        QVERIFY(history.positions.summary().value().twoDrms < 15);
    }

    void countsNoHeldPositionAsAccuracy()
    {
        TestBench bench("thunderbolt");
        bench.run(10s);
        const auto gga = [](char quality) {
            return sentence(QByteArray("GPGGA,120000,4807.000,N,01130.000,E,") + quality
                            + ",08,1.0,500.0,M,47.0,M,,");
        };
        for (const QByteArray &log :
             {bench.receivedBytes(), gga('7'), gga('6'),
              sentence("GPRMC,120000,A,4807.000,N,01130.000,E,,,201226,,,M")}) {
            const PositionSpread positions = findingsOf(log).first.positions;
            QVERIFY(!positions.summary() && positions.leftOut().held > 0);
        }
    }

    void keepsATracksGapsWhenItIsThinned()
    {
        PositionSpread spread;
        Fix fix;
        fix.position = LatLon{48, 11};
        for (int second = 0; second < 90000; ++second) {
            fix.kind = second % 10000 == 4321 ? FixKind::None : FixKind::ThreeD;
            spread.add(1s * second, fix);
        }
        const PositionSpread::Summary summary = spread.summary().value();
        QCOMPARE(summary.breaks.size(), 9);
        for (const qsizetype after : summary.breaks)
            QVERIFY(summary.samples.at(after - 1).elapsed % 10000s < 4321s
                    && summary.samples.at(after).elapsed % 10000s > 4321s);
    }

    void keepsLevelsAndTheirUnitTogether()
    {
        TestBench bench("tsip");
        bench.run(15s);
        Satellite satellite =
            *std::ranges::find_if(bench.epochs().back().satellites, &Satellite::isTracked);
        satellite.unit = LevelUnit::AmplitudeUnits;
        History history;
        history.addEpoch({}, {}, std::array{Sighting(satellite)});
        history.forgetStatistics();
        history.addEpoch({.elapsed = 1s}, {}, {});
        QCOMPARE(history.levelUnit(), LevelUnit::AmplitudeUnits);
        satellite.unit = LevelUnit::DbHz;
        history.addEpoch({.elapsed = 2s}, {}, std::array{Sighting(satellite)});
        QCOMPARE(history.levelUnit(), LevelUnit::DbHz);
        QCOMPARE(history.levels().front().second.points().size(), 1);
    }
};

BINNACLE_TEST(EventTimesTest)

} // namespace Binnacle::Test

#include "tst_eventtimes.moc"
