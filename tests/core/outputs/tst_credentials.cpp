#include "core/source/credentials.h"
#include "tests/core/outputs/outputsupport.h"

namespace Binnacle::Test {

class CredentialsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void areLeftOutOfAnyAddress_data()
    {
        QTest::addColumn<QString>("shown");
        QTest::newRow("ntrip://name:secret@127.0.0.1:9/BASE") << "ntrip://127.0.0.1:9/BASE";
        QTest::newRow(" NTRIP://name:p@/#?secret@127.0.0.1") << " NTRIP://127.0.0.1";
        QTest::newRow("ntirp://secret@127.0.0.1") << "ntirp://127.0.0.1";
        QTest::newRow("ntrip:/name:secret@127.0.0.1") << "ntrip:/127.0.0.1";
        QTest::newRow("ntrip//name:secret@127.0.0.1") << "ntrip//127.0.0.1";
        QTest::newRow("ntrip:name:secret@127.0.0.1") << "ntrip:127.0.0.1";
        QTest::newRow("name:secret//x@127.0.0.1:9") << "127.0.0.1:9";
        QTest::newRow("tcp://name:secret@127.0.0.1") << "tcp://127.0.0.1";
        QTest::newRow("tcp://secret:12/x@127.0.0.1:9") << "tcp://127.0.0.1:9";
        QTest::newRow("sim:name:secret@nmea") << "sim:nmea";
        QTest::newRow("/home/ntrip:/name:secret@127.0.0.1") << "/home/ntrip:/127.0.0.1";
    }
    void areLeftOutOfAnyAddress()
    {
        QFETCH(const QString, shown);
        const QString typed = QTest::currentDataTag();
        QCOMPARE(withoutCredentials(typed), shown);
        QCOMPARE(Source({Source::Kind::File, typed}).toString(), shown);
        const Result<Source> source = Source::parse(typed);
        QVERIFY(!(source ? source->location : source.error()).contains("secret"));
    }

    void areNotSeenInOtherText()
    {
        const ScriptFolder folder;
        QVERIFY(folder.write("12:00@roof.log", "log"));
        for (const QString &text : QStringList{folder.filePath("12:00@roof.log"), "me@roof.log",
                                               "tcp://[::1]:9", "sim:nmea"}) {
            QCOMPARE(withoutCredentials(text), text);
            QCOMPARE(Source::parse(text)->toString(), text);
        }
    }

    void areInNoMessage()
    {
        const ScriptFolder folder;
        const QString caster = "ntrip://name:secret@127.0.0.1:9/BASE";
        for (const char *call :
             {"binnacle-cli %1", "binnacle-cli decode %1", "binnacle-cli detect %1",
              "binnacle-cli get %1", "binnacle-cli set %1 datum=0", "binnacle-cli send %1 1000",
              "binnacle-cli aiding %1 save a", "binnacle-cli record %1 -o a",
              "binnacle-cli export %1", "binnacle-cli serve %1 --nmea-port 0",
              "binnacle-cli simulate %1 --pty", "binnacle-cli corrections %1 --from %1",
              "binnacle-cli corrections sim:tsip --from x%1", "binnacle-cli get sim:tsip %1",
              "binnacle-cli set sim:tsip %1", "binnacle-cli decode sim:tsip --protocol %1",
              "binnacle-cli export sim:tsip --from %1", "binnacle-cli decode --%1",
              "binnacle %1 --screenshot a.png"}) {
            const Finished run = folder.run(QString(call).arg(caster));
            QVERIFY2(run.exitCode == 2 && !(run.err + run.out).contains("secret"),
                     qPrintable(call + (": " + run.err)));
        }
        QCOMPARE(folder.run("grep -r secret .").exitCode, 1);
        // Some messages quote only the start of what was typed.
        QCOMPARE(withoutCredentialsOf({caster}, "“ntrip://name:sec” is not a time"),
                 "“ntrip://” is not a time");
    }

    void areInNoRecordingOrPreference()
    {
        const ScriptFolder folder;
        const SimulatorProcess simulator({"nmea", "--tcp", "0"});
        const QString source = QString(simulator.source()).replace("//", "//name:secret@");
        QProcess process;
        folder.start(process, "binnacle-cli record -o a.pcapng " + source);
        QTRY_VERIFY_WITH_TIMEOUT(folder.read("a.pcapng").contains("$GP"), AtLength);
        QVERIFY(folder.read("a.pcapng").contains(simulator.source().toUtf8()));
        process.terminate();
        QVERIFY(process.waitForFinished(AtLength));
        VERIFY_SUCCEEDS(folder.run("binnacle --duration 0.5 --screenshot a.png " + source));
        QCOMPARE(folder.run("grep -r secret .").exitCode, 1);
    }
};

BINNACLE_TEST(CredentialsTest)

} // namespace Binnacle::Test

#include "tst_credentials.moc"
