#include "core/replay/playhead.h"
#include "tests/core/logforms/logformsupport.h"
#include "tests/support/registry.h"

#include <QRandomGenerator>

namespace Binnacle::Test {

namespace {

// The script runs in an empty folder, where the input is the file `log`.
QByteArray packedBy(const QString &script, const QByteArray &log)
{
    const QTemporaryDir folder;
    return throughShell(QStringLiteral("cd '%1' && cat >log && { %2; }").arg(folder.path(), script),
                        log);
}

// Long, and no two lines alike.
QByteArray longLog(int seconds)
{
    QRandomGenerator random(1);
    QByteArray log;
    for (int second = 0; second < seconds; ++second)
        log += sentence("GPRMC," + QTime(0, 0).addSecs(second).toString("HHmmss").toLatin1()
                        + ",A,4807." + QByteArray::number(random.bounded(100000, 999999))
                        + ",N,01130.000,E,,,201226,,");
    return log;
}

} // namespace

class ArchivesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        NEED_PEER("zip");
        NEED_PEER("xz");
        NEED_PEER("bzip2");
        NEED_PEER("zstd");
        NEED_PEER("xxd");
        m_log = simulatedLog("zodiac") + simulatedLog("nmea");
    }

    void givesBackTheBytes_data()
    {
        QTest::addColumn<QString>("script");
        for (const char *script :
             {"xz <log",
              "bzip2 -1 <log",
              "bzip2 <log",
              "zstd <log",
              "zip -q - log | cat",
              "zip -q0 - log | cat",
              "zip -q a log; cat a.zip",
              "zip -q0 a log; cat a.zip",
              "zip -q -fz a log; cat a.zip",
              "zip -q -Z bzip2 a log; cat a.zip",
              "zip -q <log",
              "tar c log",
              "tar cz log",
              "tar cJ log",
              "tar c --format=pax log | zstd",
              "head -c 99 log | xz; tail -c +100 log | xz",
              "head -c 99 log | bzip2; tail -c +100 log | bzip2",
              "head -c 99 log | zstd; tail -c +100 log | zstd",
              "xz <log; head -c 512 /dev/zero",
              "xxd log | xz",
              "xz <log | xxd",
              "xz <log | bzip2",
              "gzip log; zip -q - log.gz",
              "zip -q a log; zip -q - a.zip",
              "mv log Журнал; LC_ALL=C.UTF-8 zip -q - *",
              ("mkdir -p roof __MACOSX/roof; mv log roof; echo x >roof/.DS_Store; "
               "echo x >__MACOSX/roof/._log; echo 'On the roof' >about.txt; : >empty; "
               "echo '$GPGLL,4807.000,N,01130.000,E,120000*4C' >README.txt; "
               "zip -qr - README.txt about.txt empty roof __MACOSX")})
            QTest::newRow(script) << script;
    }
    void givesBackTheBytes()
    {
        QFETCH(const QString, script);
        const QByteArray packed = packedBy(script, m_log);
        for (const ReadLog &log : {readAsLog(packed), readThroughPipe(packed, 300)}) {
            QCOMPARE(log.error + log.warnings.join(' '), "");
            QCOMPARE(log.bytes(), m_log);
        }
    }

    void startsNoProgram()
    {
        for (const char *script : {"xz <log", "bzip2 <log", "zstd <log", "zip -q - log"}) {
            const Finished run = runProgram(
                "env",
                {"PATH=/nowhere", programPath("binnacle-cli"), "export", "-", "--format=raw"},
                packedBy(script, m_log));
            QCOMPARE(run.out, m_log);
        }
    }

    void readsAPackedRecording()
    {
        const std::vector<Traffic> traffic{{Traffic::Kind::Sent, hex("10 1F 10 03"), Noon},
                                           {Traffic::Kind::Received, m_log, Noon + 1}};
        for (const char *script : {"xz <log", "zstd <log", "zip -q - log"})
            QCOMPARE(describe(readAsLog(packedBy(script, recordingOf(traffic))).traffic),
                     describe(traffic));
    }

    void joinsSeveralLogsEachInItsForm()
    {
        for (const char *packer : {"zip -q - a b c", "tar cj a b c"}) {
            const QByteArray packed =
                packedBy(QStringLiteral("xxd log >a; cp log b; gzip <log >c; ") + packer, m_log);
            for (const ReadLog &log : {readAsLog(packed), readThroughPipe(packed, 0)}) {
                QCOMPARE(log.bytes(), m_log.repeated(3));
                QVERIFY(log.warnings.join(' ').endsWith(
                    "its 3 logs were read as one, in the archive's order: a, b, c"));
            }
        }
    }

    void refuses_data()
    {
        QTest::addColumn<QString>("script");
        QTest::addColumn<QString>("cause");
        QTest::newRow("encrypted") << "zip -q -P secret - log"
                                   << "log in it is encrypted";
        QTest::newRow("encrypted README first") << "echo Hi >README; zip -q -P secret - README log"
                                                << "in it is encrypted";
        QTest::newRow("no log") << "echo Hello >a.txt; zip -q - a.txt"
                                << "an archive with no log in it, only a.txt";
        QTest::newRow("only a README") << "mv log README; zip -q - README"
                                       << "an archive with no log in it";
        QTest::newRow("empty") << "xz </dev/null"
                               << "it is empty";
        QTest::newRow("cut early") << "bzip2 <log | head -c 200"
                                   << "the bzip2 data is cut short before any";
    }
    void refuses()
    {
        QFETCH(const QString, script);
        QFETCH(const QString, cause);
        const Finished run = runCli({"export", "-"}, packedBy(script, m_log));
        QCOMPARE(run.exitCode, 1);
        QVERIFY2(run.err.contains(cause), qPrintable(run.err));
    }

    void reportsDamage()
    {
        const QByteArray whole = longLog(8000);
        for (const char *script : {"xz <log", "bzip2 -1 <log", "zstd <log", "zip -q - log"}) {
            QByteArray packed = packedBy(script, whole);
            const ReadLog cut = readAsLog(packed.left(packed.size() * 3 / 4));
            QCOMPARE(cut.error, "");
            QVERIFY2(cut.warnings.value(0).contains("is cut short"), script);
            QVERIFY(whole.startsWith(cut.bytes()) && cut.bytes().size() > whole.size() / 3);

            const ReadLog twice = readAsLog(packed + packedBy("zip -q - log", m_log));
            QVERIFY2(!twice.error.isEmpty() || twice.warnings.value(0).contains("what follows"),
                     script);

            packed[packed.size() / 2] = static_cast<char>(packed[packed.size() / 2] ^ 1);
            QVERIFY2(readAsLog(packed).error.contains("data is damaged"), script);
        }
    }

    void limitsGrowth()
    {
        for (const char *packer : {"xz -0", "bzip2", "zstd"}) {
            const QByteArray megabyte = throughShell(packer, QByteArray(1'000'000, '\0'));
            const ReadLog bomb = readAsLog(megabyte.repeated(10'000));
            QVERIFY2(bomb.error.contains("more than 500 times its size"), qPrintable(bomb.error));
            QVERIFY(bomb.bytes().size() < 140'000'000);
        }
    }

    void stopsAtOnceOnAnIdlePipe()
    {
        const QByteArray packed = packedBy("xz <log", m_log);
        QProcess process;
        process.start(programPath("binnacle-cli"), {"decode", "-", "--duration", "0.2"});
        process.write(packed.left(100));
        QVERIFY(process.waitForFinished(AtLength));
        QCOMPARE(process.exitStatus(), QProcess::NormalExit);
    }

    void seeksAsInThePlainLog()
    {
        const QByteArray whole = longLog(2000);
        const auto timesOf = [](const QByteArray &bytes) {
            const QTemporaryDir folder;
            writeFile(folder.filePath("log"), bytes);
            Result<std::unique_ptr<LogReader>> reader = LogReader::open(folder.filePath("log"));
            QStringList times;
            if (!reader)
                return times;
            LogIndex index(std::move(*reader), nullptr, QDate(), qint64{16} * 1024);
            while (!index.isComplete())
                index.extend();
            Playhead playhead(index);
            for (const qint64 packet : {1900, 10, 1000})
                times << playhead.momentAt(packet).state.fix.time.value().utc.toIso();
            return times;
        };
        const QStringList plain = timesOf(whole);
        QCOMPARE(plain.size(), 3);
        for (const char *script : {"zstd <log", "zip -q - log"})
            QCOMPARE(timesOf(packedBy(script, whole)), plain);
    }

private:
    QByteArray m_log;
};

BINNACLE_TEST(ArchivesTest)

} // namespace Binnacle::Test

#include "tst_archives.moc"
