#include "core/protocols/families.h"
#include "core/protocols/trimble4000/trimble4000messages.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <QJsonArray>
#include <QTemporaryDir>

// Raw measurements against evidence from outside: RINEX files and RTKLIB.
namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

QString station0759(const char *extension)
{
    return sharedPath("captures/trimble4000/07590920.") + extension;
}

QList<QByteArray> rinexBody(const char *extension)
{
    const QByteArray text = readFile(station0759(extension));
    return text.mid(text.indexOf('\n', text.indexOf("END OF HEADER")) + 1).split('\n');
}

std::vector<Trimble4000::SurveyRecord> surveyRecordsIn(const QByteArray &bytes)
{
    std::vector<Trimble4000::SurveyRecord> records;
    for (const StoredPacket &packet : decodeAll(bytes).packets) {
        if (const std::unique_ptr<AnyMessage> record = decode(packet.record))
            records.push_back(*record->as<Trimble4000::SurveyRecord>());
    }
    return records;
}

} // namespace

class Trimble4000RawTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void givesTheRangesAndPhasesOfTheRinexFile()
    {
        NEED_SHARED("captures/trimble4000");
        const auto records = surveyRecordsIn(readFile(station0759("rt17")));
        QCOMPARE(records.size(), 120U);
        QList<QByteArray> lines = rinexBody("05o");
        int compared = 0;
        for (const Trimble4000::SurveyRecord &record : records) {
            while (lines.first().mid(28, 1).toInt() > 1) // an event, with lines of comment
                lines.remove(0, 1 + lines.first().mid(29, 3).toInt());
            const QByteArray head = lines.takeFirst();
            COMPARE_NEAR(record.seconds,
                         518400 + head.mid(12, 3).toInt() * 60 + head.mid(15, 11).toDouble(), 1e-6);
            QCOMPARE(std::ssize(record.satellites), head.mid(29, 3).toInt());
            int column = 33;
            for (const Trimble4000::Measurement &each : record.satellites) {
                QCOMPARE(each.prn, head.mid(std::exchange(column, column + 3), 2).toInt());
                const QByteArray line = lines.takeFirst();
                const std::array ours{-each.l1Phase, each.l1Range, -each.l2Phase,
                                      each.l1Range + each.l2MinusL1Range};
                for (std::size_t i = 0; i < (each.hasL2 ? 4 : 2); ++i) {
                    const double theirs = line.mid(16 * qsizetype(i), 14).toDouble();
                    if (theirs != 0)
                        COMPARE_NEAR(ours.at(i), theirs, 1e-4);
                    compared += theirs != 0 ? 1 : 0;
                }
            }
        }
        qInfo("%d values", compared);
        QVERIFY(compared > 3600);
    }

    void givesTheEphemeridesOfTheRinexFile()
    {
        NEED_SHARED("captures/trimble4000");
        const QList<QByteArray> lines = rinexBody("05n");
        int compared = 0;
        for (const StoredPacket &packet : decodeAll(readFile(station0759("rt17"))).packets) {
            if (packet.id.text() != "55")
                continue;
            const auto report = firstOf<Trimble4000::SvDataReport>({packet});
            const Ephemeris e = report.ephemeris.toEphemeris(report.prn);
            const auto number = [&lines](qsizetype first, int place) {
                return lines.value(first + place / 4)
                    .mid(3 + 19 * (place % 4), 19)
                    .replace('D', 'E')
                    .toDouble();
            };
            qsizetype first = 0;
            while (first < lines.size()
                   && (lines[first].left(2).toInt() != e.prn || number(first, 12) != e.toe.seconds))
                first += 8;
            const QList<std::pair<int, double>> places{
                {1, e.af0},          {2, e.af1},       {3, e.af2},    {4, e.iode},
                {5, e.crs},          {6, e.deltaN},    {7, e.m0},     {8, e.cuc},
                {9, e.eccentricity}, {10, e.cus},      {11, e.sqrtA}, {13, e.cic},
                {14, e.omega0},      {15, e.cis},      {16, e.i0},    {17, e.crc},
                {18, e.omega},       {19, e.omegaDot}, {20, e.iDot},  {22, e.toe.week},
                {25, e.health},      {26, e.tgd},      {27, e.iodc}};
            for (const auto &[place, value] : places)
                COMPARE_NEAR(value, number(first, place), std::abs(value) * 1e-11);
            ++compared;
        }
        QCOMPARE(compared, 16);
    }

    void dropsOnlyTheEpochThatLostAPage()
    {
        NEED_SHARED("captures/trimble4000");
        const QByteArray whole = readFile(station0759("rt17"));
        const std::vector<StoredPacket> packets = decodeAll(whole).packets;
        // A first page; a last one; and the last of one epoch with the first of the next.
        for (const auto &[first, count] : {std::pair{19, 1}, {20, 1}, {20, 2}}) {
            const qint64 from = packets.at(first).offset;
            const auto records = surveyRecordsIn(
                QByteArray(whole).remove(from, packets.at(first + count).offset - from));
            QCOMPARE(std::ssize(records), 120 - count);
            COMPARE_NEAR(records.at(1).seconds, 518430 + 30 * count, 0.01);
        }
    }

    void showsRecordsAndEpochsOnTheCommandLine()
    {
        NEED_SHARED("captures/trimble4000");
        const QJsonValue page(runCli({"decode", station0759("rt17")}).jsonLines().value(18));
        QCOMPARE(page["fields"]["record"]["satellites"][7]["l1_range"].toDouble(), 21543408.487);
        const auto epochs =
            runCli({"export", station0759("rt17"), "--format", "jsonl"}).jsonLines();
        QCOMPARE(epochs.size(), 120);
        QCOMPARE(epochs.first()["time"].toString(), "2005-04-01T23:59:47.000Z");
        QCOMPARE(epochs.first()["satellites"].toArray().size(), 8);
    }

    void isSolvedByRtklib_data()
    {
        QTest::addColumn<QString>("stream");
        QTest::newRow("polled") << "";
        QTest::newRow("concise") << "concise=1";
        QTest::newRow("expanded") << "concise=0";
        QTest::newRow("expanded and enhanced") << "enhanced=1 with_positions=1";
    }

    void isSolvedByRtklib()
    {
        NEED_PEER("convbin");
        NEED_PEER("rnx2rtkp");
        QFETCH(const QString, stream);
        const QTemporaryDir folder;
        const QString log = folder.filePath("log.rt17");
        if (stream.isEmpty()) {
            QCOMPARE(runCli({"simulate", "trimble4000", "-o", log, "--duration", "60", "--start",
                             "2026-12-20T12:00:00Z"})
                         .exitCode,
                     0);
        } else {
            SimulationOptions options = simulation();
            options.baud = 38400;
            Conversation::Options quiet =
                SimulatedBench::settledOn(*findFamily("trimble4000"), {38400, 8, Parity::Odd});
            quiet.isMonitoring = false;
            TestBench bench("trimble4000", options, quiet);
            QVERIFY(bench.send("49", "port=1 action=on output=47 with_ephemerides=1 " + stream)
                        .isSuccess());
            bench.run(60s);
            QVERIFY(writeFile(log, bench.receivedBytes()));
        }
        runProgram(peerPath("convbin"), {"-r", "rt17", log});
        const Finished solved =
            runProgram(peerPath("rnx2rtkp"),
                       {"-p", "0", "-e", folder.filePath("log.obs"), folder.filePath("log.nav")});
        int solutions = 0;
        double worst = 0;
        for (const QByteArray &line : solved.out.split('\n')) {
            const QList<QByteArray> cells = line.simplified().split(' ');
            if (line.startsWith('%') || cells.size() < 5)
                continue;
            const Vector3 place{cells[2].toDouble(), cells[3].toDouble(), cells[4].toDouble()};
            worst = std::max(worst, (place - toEcef(simulation().position)).length());
            ++solutions;
        }
        qInfo("%d solutions, the worst %.1f m off", solutions, worst);
        QVERIFY(solutions >= 45);
        QVERIFY(worst < 30);
    }
};

BINNACLE_TEST(Trimble4000RawTest)

} // namespace Binnacle::Test

#include "tst_trimble4000raw.moc"
