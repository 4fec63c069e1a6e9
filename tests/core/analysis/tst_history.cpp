#include "core/analysis/livehistory.h"
#include "core/protocols/families.h"
#include "core/replay/playhead.h"
#include "core/source/source.h"
#include "tests/core/recording/recordingsupport.h"
#include "tests/support/registry.h"
#include "tests/support/settingchecks.h"

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

QString eventsOf(const History &history)
{
    QStringList texts;
    for (const Event &event : history.events.events())
        texts << event.text;
    return texts.join("; ");
}

History historyOf(const QByteArray &log)
{
    const QTemporaryDir folder;
    writeFile(folder.filePath("log"), log);
    LogIndex index(std::move(*LogReader::open(folder.filePath("log"))), nullptr, QDate(), 1);
    while (!index.isComplete())
        index.extend();
    return index.history();
}

// A minute with ten seconds of no fix, one damaged sentence, a note and an unplugged cable.
std::vector<Traffic> eventfulMinute()
{
    using Kind = Traffic::Kind;
    std::vector<Traffic> traffic{{Kind::Opened, "/dev/ttyUSB0", Noon}};
    for (int i = 0; i < 60; ++i) {
        const qint64 now = Noon + qint64{1000} * i;
        const QByteArray time = QTime(12, 0, i).toString("HHmmss").toLatin1();
        traffic.push_back({Kind::Received,
                           sentence("GPRMC," + time + (i / 10 == 2 ? ",V" : ",A")
                                    + ",4807.000,N,01130.000,E,,,201226,,")
                               + (i == 40 ? "$GPGSV,1,1,00*00\r\n" : ""),
                           now});
        if (i == 45)
            traffic.push_back({Kind::Note, "moved the <b>antenna</b>", now});
        if (i == 50)
            traffic.insert(traffic.end(),
                           {{Kind::Closed, "unplugged", now}, {Kind::Opened, "again", now}});
    }
    return traffic;
}

} // namespace

class HistoryTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void listsTheSameEventsLiveAndInARecording()
    {
        const QString expected =
            "First fix; Fix lost; Fix regained after 10 s; Damaged packets: 1; "
            "Note: moved the <b>antenna</b>; Link down: unplugged; Link up: again";
        LiveHistory live{Source()};
        for (const Traffic &traffic : eventfulMinute())
            live.add(traffic);
        QCOMPARE(eventsOf(live.history()), expected);
        const History replayed = historyOf(recordingOf(eventfulMinute()));
        QCOMPARE(eventsOf(replayed), expected);
        QCOMPARE(replayed.events.events().at(1).time.value().toIso(), "2026-12-20T12:00:20.000Z");
        QCOMPARE(replayed.positions.summary().value().count, 50);
    }

    void noticesRestartsAndAntennaFaults_data()
    {
        QTest::addColumn<QString>("model");
        for (const char *model : {"jupiter", "skytraq", "tsip", "thunderbolt"})
            QTest::newRow(model) << model;
    }

    void noticesRestartsAndAntennaFaults()
    {
        QFETCH(QString, model);
        TestBench bench(model);
        bench.run(30s);
        bench.forgetTraffic();
        bench.run(10s);
        QCOMPARE(eventsOf(historyOf(bench.receivedBytes())).count("The receiver started"), 0);
        perform(bench, *familyOfModel(model), Action::ColdStart);
        bench.run(3min);
        const QString events = eventsOf(historyOf(bench.receivedBytes()));
        QVERIFY2(events.count("The receiver started") == 1, qPrintable(events));

        if (familyOfModel(model)->name != u"tsip")
            return;
        TestBench faulty(model, simulation({Fault::Antenna}));
        faulty.run(30s);
        QVERIFY(eventsOf(historyOf(faulty.receivedBytes())).contains("Antenna: "));
    }

    // In holdover the simulator's pulse drifts evenly, which is no instability at any tau.
    void placesThePhaseOfAStartingReceiverRightly()
    {
        TestBench bench("thunderbolt", simulation({Fault::Antenna}));
        bench.run(60s);
        const History history = historyOf(bench.receivedBytes());
        QVERIFY(history.pulseStability.points().size() > 3);
        for (const AllanDeviation::Point &point : history.pulseStability.points())
            QVERIFY2(point.deviation < 1e-14, QByteArray::number(point.deviation));
    }

    void followsARealThunderBolt()
    {
        NEED_SHARED("captures/tsip/thunderbolt.tsip");
        const QByteArray log = readFile(sharedPath("captures/tsip/thunderbolt.tsip"));
        std::vector<double> offsets;
        for (const StoredPacket &packet : decodeAll(log).packets) {
            if (packet.id.toString() == u"8F-AC")
                offsets.push_back(fieldText(packet, "pps_offset").toDouble() * 1e-9);
        }
        QVERIFY(offsets.size() > 100);
        double squares = 0;
        for (std::size_t i = 2; i < offsets.size(); ++i)
            squares += std::pow(offsets[i] - 2 * offsets[i - 1] + offsets[i - 2], 2);
        const double expected = std::sqrt(squares / 2 / static_cast<double>(offsets.size() - 2));
        const History history = historyOf(log);
        COMPARE_NEAR(history.pulseStability.points().first().deviation / expected, 1, 0.02);
        QVERIFY(history.series(Quantity::Temperature).points().size() > 100);
    }
};

BINNACLE_TEST(HistoryTest)

} // namespace Binnacle::Test

#include "tst_history.moc"
