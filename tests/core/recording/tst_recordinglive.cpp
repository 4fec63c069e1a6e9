#include "core/link/posix/simulatorpty.h"
#include "core/protocols/families.h"
#include "core/session/connection.h"
#include "core/session/session.h"
#include "tests/core/recording/recordingsupport.h"
#include "tests/support/registry.h"

// Real links and processes, in real time. The waits are limits, not measurements.
namespace Binnacle::Test {

namespace {

RecordingStatus startRecording(Session &session, const QString &path)
{
    std::optional<RecordingStatus> status;
    QObject context;
    session.startRecording({path}, &context,
                           [&status](const RecordingStatus &started) { status = started; });
    return QTest::qWaitFor([&] { return status.has_value(); }, AtLength) ? *status
                                                                         : RecordingStatus();
}

QString logSoFar(Session &session)
{
    QString path;
    QObject context;
    session.logSoFar(&context, [&path](const Result<QString> &log) { path = *log; });
    return QTest::qWaitFor([&] { return !path.isEmpty(); }, AtLength) ? path : QString();
}

} // namespace

class RecordingLiveTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyModelReadsBackAsLive();
    void keepsRecordingAfterAnUnplug();
    void survivesSignals_data();
    void survivesSignals();
    void reportsAFullDisk();
    void refusesWrongCalls();
    void keepsALogAsItIs();
};

void RecordingLiveTest::everyModelReadsBackAsLive()
{
    struct Trial
    {
        std::unique_ptr<Connection> connection;
        std::vector<Traffic> traffic{};
        QStringList rows{};
    };
    std::map<QString, Trial> trials;
    for (const QString &model : simulatedModelNames()) {
        Source source = *Source::parse("sim:" + model);
        source.simulation.faults = {Fault::WeekRollover};
        Trial &trial = trials[model];
        trial.connection = std::make_unique<Connection>(source, Connection::Options());
        connect(trial.connection.get(), &Connection::passed, this,
                [&trial](const Traffic &traffic) { trial.traffic.push_back(traffic); });
        trial.connection->conversation().state().setEpochSink(
            [&trial](const Fix &fix, const auto &) {
                if (fix.hasPosition())
                    trial.rows << rowOf(fix);
            });
        trial.connection->open();
    }
    for (auto &[model, each] : trials) {
        Trial &trial = each;
        QTRY_VERIFY2_WITH_TIMEOUT(trial.rows.size() >= 3, qPrintable(model), AtLength);
        trial.connection->close();
        const QByteArray file = recordingOf(trial.traffic);
        QCOMPARE(rowsOf(readAsLog(file).traffic), trial.rows);

        const QList<QByteArray> exported = runCli({"export", "-"}, file).out.trimmed().split('\n');
        QCOMPARE(exported.size() - 1, trial.rows.size());
        for (qsizetype i = 0; i < trial.rows.size(); ++i)
            QCOMPARE(exported[i + 1].split(',').first(3).join(' '),
                     trial.rows[i].section(' ', 0, 2));
    }
}

void RecordingLiveTest::keepsRecordingAfterAnUnplug()
{
    const QTemporaryDir folder;
    const QString device = folder.filePath("by-id");
    const QString path = folder.filePath("a.pcapng");
    std::unique_ptr<SimulatorPty> pty;
    const auto plugIn = [&] {
        pty = std::make_unique<SimulatorPty>(findSimulatedModel("zodiac")->create({}));
        return QFile::link(*pty->open(), device);
    };
    QVERIFY(plugIn());
    Session session;
    session.open(*Source::parse(device));
    QTRY_VERIFY_WITH_TIMEOUT(session.state().fix.hasPosition(), AtLength);
    QCOMPARE(startRecording(session, path).state, RecordingStatus::State::On);

    pty.reset();
    QVERIFY(QFile::remove(device));
    QTRY_COMPARE_WITH_TIMEOUT(session.status().phase, LinkStatus::Phase::Lost, AtLength);
    const ReadLog before = readLog(path);
    QCOMPARE(before.warnings, QStringList());
    QCOMPARE(before.bytes(Traffic::Kind::Closed), device + " was unplugged or stopped working");
    const qsizetype rowsBefore = rowsOf(before.traffic).size();
    QVERIFY(rowsBefore > 0);

    session.addNote("cable");
    QVERIFY(plugIn());
    QTRY_VERIFY_WITH_TIMEOUT(rowsOf(readLog(path).traffic).size() > rowsBefore, AtLength);
    session.close();
    QTRY_VERIFY_WITH_TIMEOUT(!session.isActive(), AtLength);
    QCOMPARE(session.recording().state, RecordingStatus::State::Off);
    QCOMPARE(session.recording().bytes, QFileInfo(path).size());

    const ReadLog log = readLog(path);
    QCOMPARE(log.count(Traffic::Kind::Opened), 2);
    QCOMPARE(log.count(Traffic::Kind::Closed), 2);
    QVERIFY(log.count(Traffic::Kind::Sent) > 0);
    QVERIFY(log.bytes(Traffic::Kind::Line).endsWith("9600 8N1"));
    QCOMPARE(log.bytes(Traffic::Kind::Note), "cable");
    QCOMPARE(log.bytes().size(), session.status().counts.bytes);
    QCOMPARE(describe(readLog(logSoFar(session)).traffic), describe(log.traffic));
}

void RecordingLiveTest::survivesSignals_data()
{
    QTest::addColumn<bool>("isKilled");
    QTest::newRow("SIGTERM") << false;
    QTest::newRow("SIGKILL") << true;
}

void RecordingLiveTest::survivesSignals()
{
    QFETCH(const bool, isKilled);
    const QTemporaryDir folder;
    const QString path = folder.filePath("a.pcapng");
    QProcess process;
    process.start(programPath("binnacle-cli"),
                  {"record", "sim:nmea", "-o", path, "--trace", "--note", "roof"});
    QByteArray trace;
    QTRY_VERIFY_WITH_TIMEOUT(trace.append(process.readAllStandardError()).count("\n< ") > 10,
                             AtLength);
    if (isKilled)
        process.kill();
    else
        process.terminate();
    QVERIFY(process.waitForFinished(AtLength));

    // All that the program had seen is in the file.
    QByteArray seen;
    for (const QByteArray &line : (trace + process.readAllStandardError()).split('\n'))
        seen += line.startsWith("< ") ? QByteArray::fromHex(line) : QByteArray();
    const ReadLog log = readLog(path);
    QVERIFY(log.bytes().startsWith(seen));
    QCOMPARE(log.bytes(Traffic::Kind::Note), "roof");
    QCOMPARE(log.error + log.warnings.join(' '), "");
    QCOMPARE(log.traffic.back().kind == Traffic::Kind::Closed, !isKilled);
    QVERIFY(isKilled || process.exitCode() == 0);
}

void RecordingLiveTest::reportsAFullDisk()
{
    const Finished full = runCli({"record", "sim:nmea", "-o", "/dev/full"});
    QCOMPARE(full.exitCode, 1);
    QCOMPARE(full.err,
             "binnacle-cli: the recording to /dev/full has stopped: No space left on device\n");

    const QTemporaryDir folder;
    const QString path = folder.filePath("a.pcapng");
    const Finished limited =
        runProgram("sh", {"-c", R"(ulimit -f 3; exec "$0" record sim:nmea -o "$1")",
                          programPath("binnacle-cli"), path});
    QCOMPARE(limited.exitCode, 1);
    QVERIFY2(limited.err.endsWith("has stopped: File too large\n"), qPrintable(limited.err));
    const ReadLog log = readLog(path);
    QVERIFY(log.count(Traffic::Kind::Opened) == 1);
    QCOMPARE(log.warnings, QStringList());
}

void RecordingLiveTest::refusesWrongCalls()
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("a.pcapng");
    QCOMPARE(runCli({"record", "sim:nmea"}).exitCode, 2);
    for (const char *rotation : {"weekly", "10", "5kB", "-1MB", ""})
        QCOMPARE(runCli({"record", "sim:nmea", "-o", path, "--rotate", rotation}).exitCode, 2);

    QVERIFY(writeFile(path, "precious"));
    const Finished there = runCli({"record", "sim:nmea", "-o", path});
    QCOMPARE(there.exitCode, 1);
    QVERIFY(there.err.contains("--force"));
    QCOMPARE(runCli({"record", path, "-o", path, "--force"}).exitCode, 2);
    for (const char *script : {R"("$0" record - -o "$1" --force <"$1")",
                               R"(ln "$1" "$1.link" && "$0" record "$1.link" -o "$1" --force)"})
        QCOMPARE(runProgram("sh", {"-c", script, programPath("binnacle-cli"), path}).exitCode, 2);
    QCOMPARE(runCli({"record", folder.filePath("none"), "-o", path, "--force"}).exitCode, 1);
    QCOMPARE(readFile(path), "precious");

    // A value may begin as an option does.
    QCOMPARE(runCli({"record", "-", "-o", path, "--force", "--note", "-5 C"},
                    sentence("GPGGA,,,,,,0,,,,,,,,"))
                 .exitCode,
             0);
    QCOMPARE(readLog(path).bytes(Traffic::Kind::Note), "-5 C");
}

// A plain log gets no host date by being recorded.
void RecordingLiveTest::keepsALogAsItIs()
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("a.pcapng");
    const QByteArray log = sentence("GPRMC,120000,A,4807.000,N,01130.000,E,,,060507,,");
    QVERIFY(writeFile(path, "old"));
    QCOMPARE(runCli({"record", "-", "-o", path, "--force"}, log).exitCode, 0);
    QCOMPARE(describe(readLog(path).traffic), describe({{Traffic::Kind::Received, log}}));
    QVERIFY(runCli({"export", path}).out.contains("\n2007-05-06T12:00:00.000Z,"));
}

BINNACLE_TEST(RecordingLiveTest)

} // namespace Binnacle::Test

#include "tst_recordinglive.moc"
