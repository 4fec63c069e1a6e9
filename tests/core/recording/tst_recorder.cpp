#include "core/logs/recording/traffickeeper.h"
#include "core/protocols/families.h"
#include "tests/core/recording/recordingsupport.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

// Long connections, in virtual time.
namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

struct LiveRun
{
    std::vector<Traffic> traffic;
    QStringList rows;
};

// The receiver is set to another datum at the start, if it can be, and says so only then.
LiveRun runLive(const QString &model, Duration duration, qint64 start = Noon)
{
    LiveRun run{{{Traffic::Kind::Opened, "sim", start}, {Traffic::Kind::Line, "9600 8N1", start}},
                {}};
    TestBench test(model);
    const auto pass = [&](Traffic::Kind kind, const QByteArray &bytes) {
        run.traffic.push_back({kind, bytes, start + test.bench().now().count()});
    };
    test.bench().setByteSink(
        [&](const QByteArray &bytes) { pass(Traffic::Kind::Received, bytes); });
    test.bench().conversation().setPacketSink([&](const Packet &packet) {
        if (packet.direction == Direction::Command)
            pass(Traffic::Kind::Sent, toByteArray(packet.frame));
    });
    test.run(5s);
    Settings changes;
    changes.set(SettingName::Datum, 12.0);
    test.set(changes);
    test.run(duration);
    test.bench().conversation().end("over");
    for (const DecodedEpoch &epoch : test.epochs()) {
        if (epoch.fix.hasPosition())
            run.rows << rowOf(epoch.fix);
    }
    return run;
}

void recordAll(const std::vector<Traffic> &traffic, const RecordingOptions &options)
{
    Recorder recorder(options, "sim", traffic.front().hostTime);
    for (const Traffic &piece : traffic)
        recorder.add(piece);
}

std::vector<Traffic> zdaEachSecond(int seconds, qint64 start = Noon)
{
    std::vector<Traffic> traffic{{Traffic::Kind::Opened, "sim", start}};
    for (int i = 0; i < seconds; ++i) {
        const QByteArray time = QTime(12, 0).addSecs(i).toString("HHmmss").toLatin1();
        traffic.push_back({Traffic::Kind::Received, sentence("GPZDA," + time + ",20,12,2026,,"),
                           start + qint64{i} * 1000});
    }
    return traffic;
}

} // namespace

class RecorderTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachHourlyFileDecodesAsLive_data();
    void eachHourlyFileDecodesAsLive();
    void lateRecordingDecodesAsLive_data() { eachHourlyFileDecodesAsLive_data(); }
    void lateRecordingDecodesAsLive();
    void rotatesByDay();
    void rotatesBySize();
    void overwritesOnlyWhenAsked();
    void boundsTheBacklog();
    void boundsTheSpool();
};

void RecorderTest::eachHourlyFileDecodesAsLive_data()
{
    QTest::addColumn<QString>("model");
    for (const QString &model : simulatedModelNames())
        QTest::newRow(qPrintable(model)) << model;
}

void RecorderTest::eachHourlyFileDecodesAsLive()
{
    QFETCH(const QString, model);
    const LiveRun live = runLive(model, 80s, Noon - 60'000);
    const QTemporaryDir folder;
    recordAll(live.traffic, {folder.filePath("roof.pcapng"), RecordingOptions::Rotation::Hourly});
    const QStringList files = filesIn(folder);
    QCOMPARE(files.size(), 2);
    QCOMPARE(files[0], folder.filePath("roof-20261220-115900-001.pcapng"));
    QVERIFY(files[1].startsWith(folder.filePath("roof-20261220-12000")));

    const QStringList later = rowsOf(readLog(files[1]).traffic);
    QVERIFY(later.size() >= 10);
    QCOMPARE(rowsOf(readLog(files[0]).traffic) + later, live.rows);
    const ReadLog joined = readAsLog(readFile(files[0]) + readFile(files[1]));
    QCOMPARE(rowsOf(joined.traffic), live.rows);
    QCOMPARE(joined.bytes(), (ReadLog{live.traffic}.bytes()));
}

void RecorderTest::lateRecordingDecodesAsLive()
{
    QFETCH(const QString, model);
    const LiveRun live = runLive(model, 80s);
    Backlog backlog;
    for (const Traffic &piece : live.traffic)
        backlog.add(piece);
    QCOMPARE(describe(backlog.contents()), describe(live.traffic));

    // Now the first minute is too old to be kept.
    backlog.add({Traffic::Kind::Note, "late", Noon + 60'000 + Backlog::LongestAge.count()});
    const ReadLog log = readAsLog(recordingOf(backlog.contents()));
    QCOMPARE(describe({log.traffic[0], log.traffic[1]}),
             describe({{Traffic::Kind::Opened, "sim", log.traffic[2].hostTime},
                       {Traffic::Kind::Line, "9600 8N1", log.traffic[2].hostTime}}));
    const QStringList rows = rowsOf(log.traffic);
    QVERIFY(rows.size() >= 10 && rows.size() < live.rows.size() / 2);
    QCOMPARE(rows, live.rows.last(rows.size()));

    // The test would prove nothing if the rest told all by itself.
    std::vector<Traffic> bare = log.traffic;
    std::erase_if(bare,
                  [](const Traffic &each) { return each.kind == Traffic::Kind::ReceivedEarlier; });
    QVERIFY((model != "skytraq" && model != "thunderbolt") || rowsOf(bare) != rows);
}

void RecorderTest::rotatesByDay()
{
    const QTemporaryDir folder;
    recordAll(zdaEachSecond(4000, Noon + qint64{11} * 3600'000 - 100'000),
              {folder.filePath("a"), RecordingOptions::Rotation::Daily});
    QCOMPARE(filesIn(folder), QStringList({folder.filePath("a-20261220-225820-001"),
                                           folder.filePath("a-20261221-000000-001")}));
}

void RecorderTest::rotatesBySize()
{
    // With no pause, and all in one second.
    std::vector<Traffic> traffic = zdaEachSecond(5000);
    for (Traffic &piece : traffic)
        piece.hostTime = Noon;
    const QTemporaryDir folder;
    recordAll(traffic, {folder.filePath("a.pcapng"), RecordingOptions::Rotation::BySize, 100'000});
    QByteArray received;
    for (const QString &path : filesIn(folder)) {
        QVERIFY(QFileInfo(path).size() <= 100'000);
        received += readLog(path).bytes();
    }
    QCOMPARE(filesIn(folder).size(), 4);
    QCOMPARE(received, ReadLog{traffic}.bytes());
}

void RecorderTest::overwritesOnlyWhenAsked()
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("a-20261220-120000-001.pcapng");
    QVERIFY(writeFile(path, "precious"));
    const Recorder refused({path}, "sim", Noon);
    QCOMPARE(refused.status().state, RecordingStatus::State::Failed);
    QVERIFY(refused.status().problem.startsWith("cannot record to " + path));

    const Recorder rotating(
        {folder.filePath("a.pcapng"), RecordingOptions::Rotation::Hourly, 0, true}, "sim", Noon);
    QCOMPARE(rotating.status().path, folder.filePath("a-20261220-120000-002.pcapng"));
    QCOMPARE(readFile(path), "precious");

    recordAll(zdaEachSecond(3), {.path = path, .overwrites = true});
    QCOMPARE(readLog(path).count(Traffic::Kind::Received), 3);
}

void RecorderTest::boundsTheBacklog()
{
    Backlog backlog;
    const QByteArray piece = sentence("GPTXT,01,01,02," + QByteArray(900, 'x')).repeated(50);
    for (int i = 0; i < 120; ++i)
        backlog.add({Traffic::Kind::Received, piece, Noon});
    const qsizetype kept = ReadLog{backlog.contents()}.bytes().size();
    QVERIFY(kept <= Backlog::MostBytes && kept > Backlog::MostBytes * 9 / 10);
}

void RecorderTest::boundsTheSpool()
{
    constexpr qint64 Limit = 200'000;
    const std::vector<Traffic> traffic = zdaEachSecond(9000);
    QString path;
    {
        Spool spool("sim", Limit);
        Backlog backlog;
        QByteArray received;
        for (std::size_t i = 0; i < traffic.size(); ++i) {
            spool.add(traffic[i], backlog);
            backlog.add(traffic[i]);
            received += i > 0 ? traffic[i].bytes : QByteArray();
            if (i % 1000 != 0)
                continue;
            path = *spool.path();
            const qint64 size = QFileInfo(path).size();
            const QByteArray kept = readLog(path).bytes();
            QVERIFY(size <= Limit);
            QVERIFY(i <= 2000 ? kept == received : received.endsWith(kept) && size >= Limit / 2);
        }
    }
    QVERIFY(!QFile::exists(path));
}

BINNACLE_TEST(RecorderTest)

} // namespace Binnacle::Test

#include "tst_recorder.moc"
