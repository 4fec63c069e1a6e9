#include "tests/support/outside.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QTcpServer>
#include <QTemporaryDir>

namespace Binnacle::Test {

namespace {

constexpr int WatchPatience = 60000;

// `watch`, for as long as this lives.
class WatchProcess
{
public:
    explicit WatchProcess(const QStringList &arguments)
    {
        m_process.start(programPath("binnacle-cli"),
                        QStringList{"watch", "--duration", "300"} + arguments);
    }

    // "raised antenna"
    QString next()
    {
        if (!QTest::qWaitFor([this] { return m_process.canReadLine(); }, WatchPatience))
            return "nothing: " + QString::fromUtf8(m_process.readAllStandardError());
        const QJsonObject alert = QJsonDocument::fromJson(m_process.readLine()).object();
        return alert["state"].toString() + ' ' + alert["alert"].toString();
    }

    Finished stop()
    {
        m_process.terminate();
        const bool hasExited =
            m_process.waitForFinished() && m_process.exitStatus() == QProcess::NormalExit;
        return {hasExited ? m_process.exitCode() : -1, m_process.readAll(),
                QString::fromUtf8(m_process.readAllStandardError())};
    }

private:
    QProcess m_process;
};

// Also true of a zombie, whose new parent may be slow to collect it.
bool hasProcessEnded(const QByteArray &pid)
{
    const QByteArray stat = readFile("/proc/" + QString::fromLatin1(pid.trimmed()) + "/stat");
    return stat.isEmpty() || stat.contains(") Z ");
}

} // namespace

class WatchTest : public QObject
{
    Q_OBJECT

    QString path(const QString &name) const { return m_folder.filePath(name); }

    // It runs in the test's folder.
    QString script(const QString &name, const QByteArray &body) const
    {
        writeFile(path(name), "#!/bin/sh\ncd \"${0%/*}\"\n" + body + '\n');
        QFile::setPermissions(path(name), QFile::ReadOwner | QFile::ExeOwner);
        return path(name);
    }

    QTemporaryDir m_folder;
    QString m_night = path("night $(touch injected); x.tsip");

private Q_SLOTS:
    void initTestCase()
    {
        QCOMPARE(runCli({"simulate", "thunderbolt", "-o", m_night, "--duration", "80", "--start",
                         "2026-12-20T03:00:00Z", "--fault", "antenna@20-40"})
                     .exitCode,
                 0);
    }

    void runsTheProgramForEachAlertInOrder()
    {
        const QString program = script(
            "tell me", "[ $BINNACLE_STATE = raised ] && sleep 0.3\necho noise\n"
                       "echo \"$# $BINNACLE_STATE $BINNACLE_ALERT $BINNACLE_SOURCE\" >>told");
        const Finished run =
            runCli({"watch", m_night, "--exec", program, "--alert", "holdover off"});
        QCOMPARE(run.exitCode, 0);
        QCOMPARE(run.out.count('\n'), 2);
        QCOMPARE(run.jsonLines().last()["duration"].toInt(), 20);
        QVERIFY(run.json()["since"].toString().startsWith("2026-12-20T03:00:"));
        QCOMPARE(run.err, "noise\nnoise\n");
        QCOMPARE(QString::fromUtf8(readFile(path("told"))),
                 QStringLiteral("0 raised antenna %1\n0 cleared antenna %1\n").arg(m_night));
        QVERIFY(!QFile::exists(path("injected")) && !QFile::exists("injected"));
    }

    void reportsAProgramThatFailsOrHangs()
    {
        const QString program = script(
            "hang", "[ $BINNACLE_STATE = cleared ] && exit 3\nsleep 200 &\necho $! >child\nwait");
        const Finished run = runCli({"watch", m_night, "--exec", program, "--exec-timeout", "2",
                                     "--alert", "holdover off"});
        QCOMPARE(run.exitCode, 0);
        QCOMPARE(run.jsonLines().size(), 2);
        QVERIFY2(run.err.contains("“Antenna: Open circuit”: it took too long"),
                 qPrintable(run.err));
        QVERIFY2(run.err.contains("its exit status was 3"), qPrintable(run.err));
        QVERIFY(readFile(path("child")).trimmed().toInt() > 0);
        QTRY_VERIFY(hasProcessEnded(readFile(path("child"))));

        writeFile(path("broken"), "#!/no/such/interpreter\n");
        QFile::setPermissions(path("broken"), QFile::ReadOwner | QFile::ExeOwner);
        QCOMPARE(runCli({"watch", m_night, "--exec", path("broken"), "--alert", "holdover off"})
                     .err.count("did not start"),
                 2);
    }

    void refusesWrongCalls()
    {
        for (const QStringList &options : QList<QStringList>{{"--alert", "antena"},
                                                             {"--rules", path("none")},
                                                             {"--exec", "echo hello"},
                                                             {"--exec", m_night},
                                                             {"--exec-timeout", ""},
                                                             {"--rotate", "day"}}) {
            const Finished run = runCli(QStringList{"watch", "sim:nmea"} + options);
            QCOMPARE(run.exitCode, 2);
            QCOMPARE(run.err.count('\n'), 1);
        }
        QCOMPARE(runCli({"watch", "sim:nmea", "-o", path("no/folder/a.pcapng")}).exitCode, 1);
    }

    void waitsForItsLinkAndRecordsWhileAProgramHangs()
    {
        QTcpServer finder;
        QVERIFY(finder.listen(QHostAddress::LocalHost));
        const QString port = QString::number(finder.serverPort());
        finder.close();
        WatchProcess watch({"tcp://127.0.0.1:" + port, "--protocol", "nmea", "-o",
                            path("live.pcapng"), "--alert", "lost-link for 0 clear after 0",
                            "--exec",
                            script("slow", "while [ ! -e go ]; do sleep 0.1; done\n"
                                           "echo $BINNACLE_STATE >>states"),
                            "--exec-timeout", "200"});
        QCOMPARE(watch.next(), "raised lost-link");
        for (int round = 0; round < 2; ++round) {
            SimulatorProcess simulator({"nmea", "--tcp", port});
            QCOMPARE(watch.next(), "cleared lost-link");
            simulator.stop();
            QCOMPARE(watch.next(), "raised lost-link");
        }
        QVERIFY(writeFile(path("go"), {}));
        QTRY_COMPARE_WITH_TIMEOUT(readFile(path("states")),
                                  "raised\ncleared\nraised\ncleared\nraised\n", WatchPatience);
        QCOMPARE(watch.stop().exitCode, 0);
        QCOMPARE(runCli({"watch", path("live.pcapng"), "--alert", "lost-link for 0 clear after 0"})
                     .jsonLines()
                     .size(),
                 3);
    }

    void goesOnWatchingWhenTheRecordingFails()
    {
        WatchProcess watch({"sim:nmea", "-o", path("lost.pcapng"), "--fault", "antenna@4",
                            "--alert", "all off", "--alert", "no-fix for 0", "--alert",
                            "GGA hdop above 0 for 0"});
        QCOMPARE(watch.next(), "raised limit");
        QVERIFY(QFile::remove(path("lost.pcapng")));
        const QSet<QString> alerts{watch.next(), watch.next()};
        QCOMPARE(alerts, QSet<QString>({"raised recording", "raised no-fix"}));
        QCOMPARE(watch.stop().exitCode, 1);
    }

    void endsAHangingProgramWhenItIsStopped()
    {
        WatchProcess watch({"sim:nmea", "--alert", "hdop above 0 for 0", "--exec-timeout", "200",
                            "--exec", script("forever", "echo $$ >forever.pid\nexec sleep 200")});
        QCOMPARE(watch.next(), "raised limit");
        QTRY_VERIFY_WITH_TIMEOUT(readFile(path("forever.pid")).endsWith('\n'), WatchPatience);
        const Finished run = watch.stop();
        QCOMPARE(run.exitCode, 0);
        QVERIFY2(run.err.contains("it took too long"), qPrintable(run.err));
        QVERIFY(hasProcessEnded(readFile(path("forever.pid"))));
    }

    void feedsTheClockToo()
    {
        const SimulatorProcess simulator(
            {"thunderbolt", "--tcp", "0", "--start", "2027-03-01T00:00:00Z"});
        QProcess watch;
        watch.start(programPath("binnacle-cli"),
                    {"watch", simulator.source(), "--protocol", "tsip", "--chrony-sock",
                     path("sock"), "--duration", "100"});
        // It says so when it has a sample and finds no socket.
        QByteArray said;
        QTRY_VERIFY_WITH_TIMEOUT(
            said.append(watch.readAllStandardError()).contains("chronyd has to run"),
            WatchPatience);
        watch.terminate();
        QVERIFY(watch.waitForFinished());
        QCOMPARE(runCli({"watch", m_night, "--chrony-sock", path("sock")}).exitCode, 2);
    }

    void checksInOneLine_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("line");
        const auto row = [](const char *name, const QStringList &arguments, const QString &line) {
            QTest::newRow(name) << arguments << line;
        };
        row("healthy", {"sim:thunderbolt"}, "OK: .*antenna: OK, oscillator locked");
        row("antenna", {"sim:thunderbolt", "--fault", "antenna"}, "FAULT: Antenna: Open circuit.*");
        row("silent", {"sim:nmea", "--fault", "silent", "--duration", "1"}, "UNKNOWN: .*");
        row("falls silent", {"sim:thunderbolt", "--fault", "silent@0.5-99", "--duration", "3"},
            "UNKNOWN: .*");
        row("no port", {"/dev/binnacle-absent"}, "UNKNOWN: .*binnacle-absent.*");
        row("no file", {path("absent")}, "UNKNOWN: .*absent.*");
        row("limit", {m_night, "--alert", "temperature below 99"},
            "FAULT: .*temperature is [\\d.]+ °C, below 99 °C.*");
        row("never given", {"sim:nmea", "--alert", "temperature above 50", "--duration", "3"},
            "UNKNOWN: .*");
    }

    void checksInOneLine()
    {
        QFETCH(const QStringList, arguments);
        QFETCH(const QString, line);
        const Finished run = runCli(QStringList("check") + arguments);
        QVERIFY2(
            QRegularExpression("\\A" + line + "\n\\z").match(QString::fromUtf8(run.out)).hasMatch(),
            run.out.constData());
        QCOMPARE(run.exitCode, line.startsWith("OK") ? 0 : 1);
    }

    void acceptsTheExampleUnit()
    {
        QString unit =
            QString::fromUtf8(readFile(projectPath("docs/examples/binnacle-watch.service")));
        unit.remove("\\\n").replace("/var/lib/binnacle", m_folder.path());
        QStringList arguments =
            QProcess::splitCommand(unit.section("\nExecStart=", 1).section(u'\n', 0, 0));
        QCOMPARE(arguments.mid(0, 3),
                 QStringList({"/usr/bin/binnacle-cli", "watch", "/dev/ttyUSB0"}));
        arguments[2] = "sim:thunderbolt";
        const Finished run = runCli(arguments.mid(1) << "--duration"
                                                     << "3");
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        QVERIFY(!QDir(m_folder.path()).entryList({"receiver*.pcapng"}).isEmpty());
    }
};

BINNACLE_TEST(WatchTest)

} // namespace Binnacle::Test

#include "tst_watch.moc"
