#include "tests/support/boardsocket.h"
#include "tests/support/registry.h"

#include <QJsonArray>

namespace Binnacle::Test {

namespace {

// `binnacle-cli production`, watched as an operator would.
class ProductionProcess
{
public:
    explicit ProductionProcess(const BoardSocket &bench, const QStringList &more = {})
    {
        m_process.start(programPath("binnacle-cli"),
                        QStringList{"production", bench.pattern(), "--test", bench.script(), "-o",
                                    bench.results(), "--duration", "300"}
                            + more);
    }

    // Waits for these words, and forgets all up to them.
    bool says(const QByteArray &words)
    {
        const bool hasSaid = QTest::qWaitFor(
            [&] { return (m_said += m_process.readAllStandardError()).contains(words); }, 60000);
        if (hasSaid)
            m_said.remove(0, m_said.indexOf(words) + words.size());
        else
            qWarning("%s", m_said.constData());
        return hasSaid;
    }

    void interrupt() { m_process.terminate(); }
    Finished finish()
    {
        const bool hasEnded =
            m_process.state() == QProcess::NotRunning || m_process.waitForFinished();
        return {hasEnded ? m_process.exitCode() : -1, m_process.readAllStandardOutput(),
                QString::fromUtf8(m_said + m_process.readAllStandardError())};
    }

private:
    QProcess m_process;
    QByteArray m_said;
};

} // namespace

class ProductionVerbTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void testsModulesFromStartToEnd()
    {
        BoardSocket bench;
        ProductionProcess production(bench);
        QVERIFY(production.says("waiting for a port"));
        QVERIFY(bench.plugIn());
        QVERIFY(production.says(": PASS"));
        bench.unplug();
        QVERIFY(bench.plugIn({"--fault", "antenna-fault"}));
        QVERIFY(production.says(": FAIL: line 2"));
        bench.unplug();
        QVERIFY(bench.plugIn());
        QVERIFY(production.says(": wait 2 s"));
        bench.unplug();
        QVERIFY(production.says("unplugged"));
        QVERIFY(bench.plugIn());
        QVERIFY(production.says(": PASS"));
        production.interrupt();

        const Finished end = production.finish();
        QCOMPARE(end.exitCode, 1);
        QVERIFY2(end.err.contains("2 passed, 2 failed"), qPrintable(end.err));
        QCOMPARE(bench.verdicts().join(' '), "PASS FAIL FAIL PASS");
        QCOMPARE(readFile(bench.results()).split('\n').first(),
                 "time,port,protocol,model,firmware,serial_number,verdict,reason,seconds,"
                 "expect 3D fix within 3 s,expect 4 satellites above 30 dB-Hz");
        const QList<QJsonObject> boards = end.jsonLines();
        QCOMPARE(boards.size(), 4);
        QCOMPARE(boards.last()["port"].toString(), bench.port());
        QCOMPARE(boards.last()["protocol"].toString(), "zodiac");
        QVERIFY(boards.last()["measured"][1]["value"].toString().toInt() >= 4);
        QVERIFY(boards.at(2)["measured"][1]["value"].isNull());
    }

    // As the USB port of a module that has its own.
    void waitsForAPortThatARestartTakesAway()
    {
        BoardSocket bench;
        QVERIFY(writeFile(bench.script(), "do hot-start\nexpect fix\n") && bench.plugIn());
        ProductionProcess production(bench, {"--silence", "20", "--boards", "1"});
        QVERIFY(production.says(": do hot-start"));
        QVERIFY(QFile::rename(bench.port(), bench.path("away")));
        QTest::qWait(500);
        QVERIFY(QFile::rename(bench.path("away"), bench.port()));
        // The receiver's answer may have been lost meanwhile, which fails it for another reason.
        const Finished end = production.finish();
        QCOMPARE(end.jsonLines().size(), 1);
        QVERIFY2(!end.err.contains("unplugged"), qPrintable(end.err));
    }

    void stopsAtARowThatCannotBeWritten()
    {
        BoardSocket bench;
        QVERIFY(writeFile(bench.script(), "expect fix\n"));
        ProductionProcess production(bench);
        QVERIFY(production.says("waiting for a port"));
        QVERIFY(writeFile(bench.results(), "name,price\n"));
        QVERIFY(bench.plugIn());
        QVERIFY(production.says("cannot write"));
        const Finished end = production.finish();
        QCOMPARE(end.exitCode, 1);
        QCOMPARE(end.out, "");
        QCOMPARE(readFile(bench.results()), "name,price\n");
    }

    void checksItsCallFirst()
    {
        const BoardSocket bench;
        const QStringList rest{"--test", bench.script(), "-o", bench.results()};
        QCOMPARE(runCli(QStringList{"production"} + rest).exitCode, 2);
        QCOMPARE(runCli(QStringList{"production", bench.port(), "--listen-only"} + rest).exitCode,
                 2);
        QVERIFY(writeFile(bench.script(), "expect fix\nset elevation-mask=500\n"));
        const Finished wrong = runCli(QStringList{"production", bench.port()} + rest);
        QVERIFY2(wrong.exitCode != 0 && wrong.err.contains("line 2"), qPrintable(wrong.err));
        QVERIFY(!QFile::exists(bench.results()));
    }
};

BINNACLE_TEST(ProductionVerbTest)

} // namespace Binnacle::Test

#include "tst_productionverb.moc"
