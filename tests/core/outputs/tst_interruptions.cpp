#include "core/logs/recording/recorder.h"
#include "core/session/replay.h"
#include "core/session/session.h"
#include "core/sharing/nmeaserver.h"
#include "tests/core/outputs/outputsupport.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QUrl>

#include <sys/socket.h>

namespace Binnacle::Test {

namespace {

bool connectAndCloseSendingSide(QTcpSocket &client, const QString &address)
{
    client.connectToHost(QUrl(address).host(), static_cast<quint16>(QUrl(address).port()));
    return client.waitForConnected(AtLength)
           && ::shutdown(static_cast<int>(client.socketDescriptor()), SHUT_WR) == 0;
}

} // namespace

// What signals and other programs do to a run.
class InterruptionsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aSignalInAStoredLogIsAFailure_data()
    {
        QTest::addColumn<QString>("call");
        QTest::newRow("decode") << "decode log";
        QTest::newRow("decode of standard input") << "decode - <log";
        QTest::newRow("record") << "record log -o a.pcapng";
        QTest::newRow("export") << "export log -o old";
        QTest::newRow("export of standard input") << "export - -o old <log";
    }
    void aSignalInAStoredLogIsAFailure()
    {
        QFETCH(const QString, call);
        const ScriptFolder folder;
        QVERIFY(folder.write("log", logOfFixes(100).repeated(200)));
        QVERIFY(folder.write("old", "good"));
        // The trace fills its pipe, which holds the program in mid-log until the signal is sent.
        const Finished run =
            folder.run("mkfifo trace; binnacle-cli " + call
                       + " --trace 2>trace & exec 3<trace; head -c 1 <&3 >/dev/null; kill $!; "
                         "grep binnacle-cli <&3 >&2; wait $!");
        QVERIFY2(run.err.endsWith("interrupted before the end of the log\n"), qPrintable(run.err));
        QCOMPARE(run.exitCode, 1);
        QVERIFY(!run.err.contains("damaged"));
        for (const QJsonObject &packet : run.jsonLines())
            QVERIFY(packet["status"] == "ok" || packet["status"] == "noise");
        QCOMPARE(folder.read("old"), "good");
    }

    void aPacketCutByTheEndOfAStreamIsNotDamaged()
    {
        QProcess process;
        process.start(programPath("binnacle-cli"), {"decode", "-"});
        process.write(fixAt("120000") + "$GPRMC,120001,A,48");
        QVERIFY(process.waitForReadyRead(AtLength));
        process.terminate();
        QVERIFY(process.waitForFinished(AtLength));
        QCOMPARE(process.exitCode(), 0);
        QCOMPARE(process.readAllStandardError(), "");
        QVERIFY(!process.readAllStandardOutput().contains("malformed"));
    }

    void aPacketCutByStoppingTheIndexIsNotDamaged()
    {
        const ScriptFolder folder;
        QVERIFY(folder.write("log", logOfFixes(100).repeated(1000)));
        Result<std::unique_ptr<LogReader>> reader = LogReader::open(folder.filePath("log"));
        QVERIFY(reader);
        Replay replay({Source::Kind::File, folder.filePath("log")}, std::move(*reader));
        connect(&replay, &Replay::changed, &replay, &Replay::stopIndexing);
        QTRY_COMPARE_WITH_TIMEOUT(replay.update().status.phase, LinkStatus::Phase::Finished,
                                  AtLength);
        QVERIFY(replay.update().status.counts.good > 0);
        QCOMPARE(replay.update().status.counts.damaged, 0);
    }

    void aJobSaysThatItWasInterrupted_data()
    {
        QTest::addColumn<QString>("call");
        QTest::newRow("get") << "get %1 --protocol zodiac";
        QTest::newRow("send") << "send %1 1012 --protocol zodiac";
        QTest::newRow("aiding") << "aiding %1 save a.json";
        QTest::newRow("detect") << "detect %1";
    }
    void aJobSaysThatItWasInterrupted()
    {
        QFETCH(const QString, call);
        const ScriptFolder folder;
        QTcpServer silent;
        QVERIFY(silent.listen(QHostAddress::LocalHost));
        QProcess process;
        folder.start(process,
                     "binnacle-cli " + call.arg("tcp://127.0.0.1:%1").arg(silent.serverPort()));
        QVERIFY(silent.waitForNewConnection(AtLength));
        QVERIFY(silent.nextPendingConnection()->waitForReadyRead(AtLength));
        process.terminate();
        QVERIFY(process.waitForFinished(AtLength));
        const QByteArray said = process.readAllStandardError();
        QVERIFY2(said.endsWith("binnacle-cli: interrupted\n") && !said.contains("closed"), said);
        QCOMPARE(process.exitCode(), 1);
    }

    void aNoteComesBeforeTheLog()
    {
        const ScriptFolder folder;
        QVERIFY(folder.write("log", logOfFixes(2)));
        VERIFY_SUCCEEDS(folder.run("binnacle-cli record log -o a.pcapng --note START"));
        QCOMPARE(describe(readLog(folder.filePath("a.pcapng")).traffic),
                 describe({{Traffic::Kind::Note, "START"}, {.bytes = logOfFixes(2)}}));
    }

    void aDeletedRecordingIsNoticed()
    {
        const ScriptFolder folder;
        QProcess process;
        folder.start(process, "binnacle-cli record sim:nmea -o a.pcapng --duration 600");
        QTRY_VERIFY_WITH_TIMEOUT(folder.read("a.pcapng").contains("$GP"), AtLength);
        QVERIFY(QFile::remove(folder.filePath("a.pcapng")));
        QVERIFY(process.waitForFinished(AtLength));
        QCOMPARE(process.exitCode(), 1);
        QVERIFY(process.readAllStandardError().contains("a.pcapng was deleted"));
    }

    void aDeletedLiveExportIsNoticed()
    {
        const ScriptFolder folder;
        Output output(folder.filePath("live.csv"), Output::Mode::AsItComes);
        QVERIFY(QFile::remove(folder.filePath("live.csv")));
        QVERIFY(!output.commit());
        QVERIFY(output.error().contains("was deleted"));
    }

    void aSeriesGoesOnAfterALostFile()
    {
        const ScriptFolder folder;
        Recorder recorder({folder.filePath("a.pcapng"), RecordingOptions::Rotation::Daily}, "sim",
                          Noon);
        // Moving it does no harm.
        QVERIFY(QFile::rename(recorder.status().path, folder.filePath("moved")));
        recorder.add({.bytes = "one", .hostTime = Noon});
        QCOMPARE(recorder.status().loss, "");
        QVERIFY(QFile::remove(folder.filePath("moved")));
        recorder.add({.bytes = "two", .hostTime = Noon + 1000});
        QVERIFY(recorder.status().loss.contains("was deleted"));
        QCOMPARE(readLog(recorder.status().path).bytes(), "two");
        QVERIFY(QFile::resize(recorder.status().path, 0));
        recorder.add({.bytes = "three", .hostTime = Noon + 2000});
        QVERIFY(recorder.status().loss.contains("was cut short"));
        QCOMPARE(readLog(recorder.status().path).bytes(), "three");
    }

    void aLogThatIsCutShortIsAnError()
    {
        const ScriptFolder folder;
        const QByteArray bytes = logOfFixes(100).repeated(20);
        for (const QByteArray &form : {bytes, recordingOf({{.bytes = bytes}})}) {
            QVERIFY(folder.write("log", form));
            const Result<std::unique_ptr<LogReader>> reader =
                LogReader::open(folder.filePath("log"));
            QVERIFY(reader && !(*reader)->checkLength());
            QVERIFY(QFile::resize(folder.filePath("log"), 100'000));
            ReadLog log;
            log.takeFrom(**reader);
            QVERIFY2(log.error.contains("was cut short while it was open"), qPrintable(log.error));
        }
    }

    void aClientThatOnlyListensIsServed()
    {
        NmeaServer server;
        const Result<QString> address = server.listen(0);
        QVERIFY(address);
        QList<qsizetype> counts;
        connect(&server, &NmeaServer::clientCountChanged, [&] { counts << server.clientCount(); });
        QTcpSocket client;
        QVERIFY(connectAndCloseSendingSide(client, *address));
        QTRY_COMPARE_WITH_TIMEOUT(counts, (QList<qsizetype>{1, 0}), AtLength);

        const Fix fix = decodeAll(fixAt("120000")).fixes().at(0);
        for (int i = 0; i < 5; ++i)
            server.publish(fix, {});
        const QByteArray epochs = exported("nmea", fixAt("120000")).repeated(5);
        QTRY_COMPARE_WITH_TIMEOUT(client.peek(epochs.size()), epochs, AtLength);
        QCOMPARE(server.clientCount(), 1);

        client.abort();
        QVERIFY(QTest::qWaitFor(
            [&] {
                server.publish(fix, {});
                return server.clientCount() == 0;
            },
            AtLength));
    }

    void aPipeThatGivesNoDateIsNotHeldBack()
    {
        QProcess exporter;
        exporter.start(programPath("binnacle-cli"), {"export", "-", "--format", "csv"});
        for (const char *time : {"120000", "120001", "120002", "120003", "120004"})
            exporter.write(sentence("GPGLL,4807.000,N,01130.000,E," + QByteArray(time) + ",A"));
        QTRY_VERIFY_WITH_TIMEOUT(exporter.peek(10'000).contains("48.116666667"), AtLength);
        exporter.closeWriteChannel();
        QVERIFY(exporter.waitForFinished());
    }

    void aSimulatorServesSuchAClientToo()
    {
        const SimulatorProcess simulator({"nmea", "--tcp", "0"});
        QTcpSocket client;
        QVERIFY(connectAndCloseSendingSide(client, simulator.source()));
        QTRY_VERIFY_WITH_TIMEOUT(client.peek(100'000).count("GGA") >= 2, AtLength);
    }
};

BINNACLE_TEST(InterruptionsTest)

} // namespace Binnacle::Test

#include "tst_interruptions.moc"
