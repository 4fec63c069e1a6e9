#include "core/protocols/families.h"
#include "core/scripts/scriptcheck.h"
#include "core/scripts/scriptrun.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

ScriptResult runScriptOn(TestBench &bench, const Script &script,
                         const std::function<void(const ScriptResult &)> &watch = {})
{
    const auto result = std::make_shared<ScriptResult>();
    bench.bench().start(
        runScript(script, {.startTime = simulation().start}, [=](const ScriptResult &latest) {
            *result = latest;
            if (watch)
                watch(latest);
        }));
    bench.runUntil([&] { return result->isFinished(); }, 1h);
    return *result;
}

// "passed", or else the reason.
QString verdictOf(const ScriptResult &result)
{
    return result.state == ScriptResult::State::Passed ? "passed" : result.reason;
}

#define VERIFY_BEGINS(text, start) QCOMPARE(QString(text).left(QString(start).size()), start)

} // namespace

class ScriptsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void runs_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("verdict");
        const auto add = [](const char *model, const char *text, const char *verdict = "passed") {
            QTest::addRow("%s: %s", model, QByteArray(text).replace('\n', ';').constData())
                << model << text << verdict;
        };
        for (const char *model : {"zodiac", "skytraq", "tsip", "trimble4000", "nmea"})
            add(model, "expect a 3D fix for 20 s\nexpect 4 satellites used\nexpect 4 satellites "
                       "for 20 s\nexpect PDOP < 9,5\nexpect at most 60 satellites in view");
        add("nmea", "EXPECT\tFour Satellites above 30\u00A0dB\u2011Hz within a minute # why");
        add("nmea", "wait for a fix\nexpect satellites used >= 4\nexpect GGA quality is 1 for 3 s");
        add("nmea", "expect no fix within 3 s", "line 1: not met within 3 s: 3D fix");
        add("nmea", "expect at most 4 satellites", "line 1: not met within 10 s: satellites: ");
        add("nmea", "expect 1 satellite above 70 dB-Hz",
            "line 1: not met within 10 s: satellites: 0");
        add("nmea", "expect position within 1 km of 0.5, 0.5", "line 1: not met within 10 s: ");
        add("skytraq", "expect antenna ok", "line 1: not met within 10 s: the receiver does not");
        add("skytraq", "expect no alarms", "line 1: not met within 10 s: the receiver does not");
        add("nmea", "expect serial number is not x",
            "line 1: not met within 10 s: the receiver does not");
        add("tsip", "expect 4 satellites above 1 dB-Hz", "line 1: not met within 10 s: the levels");
        add("tsip", "expect no satellites above 99 dB-Hz",
            "line 1: not met within 10 s: the levels");
        add("tsip", "expect 4 satellites above 1 AMU");
        add("tsip", "do warm-start", "line 1: this receiver (SVeeSix");
        add("thunderbolt", "expect a fixed position\nexpect antenna ok for 20 s\nexpect no alarms");
        add("zodiac",
            "set Elevation Mask to 12,0°\nexpect elevation-mask is 12 for 3 s\n"
            "expect elevation mask above 12",
            "line 3: not met: 12");
        add("zodiac",
            "send 1011\nexpect reply software_version is “01.02”\nexpect firmware >= 1.2\n"
            "expect firmware at least 1.10",
            "line 4: not met: 01.02");
        add("zodiac", "send 1011\nexpect reply channels = 5", "line 2: not met: 12");
        add("zodiac", "do cold start\nexpect a fix within 2 s", "line 2: not met within 2 s");
        add("tsip", "expect a fix\nforce do cold-start\nexpect a fix within 2 s",
            "line 3: not met");
        add("skytraq", "do hot-start\nexpect a fix within 60 s");
        // What was known before the step does not count.
        add("skytraq", "expect 4 satellites\nset rate-gsv=0\nexpect 4 satellites",
            "line 3: not met");
        add("skytraq", "expect a fix\nforce set output=none\nwait 2\nexpect a fix",
            "line 4: not met");
    }

    void runs()
    {
        QFETCH(QString, model);
        QFETCH(QString, text);
        QFETCH(QString, verdict);
        TestBench bench(model);
        const QString actual = verdictOf(runScriptOn(bench, Script::parse(text)));
        QVERIFY2(actual.startsWith(verdict), qPrintable(actual));
    }

    void namesEveryMistakeWithItsLine()
    {
        const QList<std::pair<QString, QString>> lines{
            {"sned 1011", "a step begins with"},
            {"send 9999", "zodiac has no command"},
            {"set elevation-mask to 200", "elevation-mask cannot be"},
            {"set mask 5", "Zodiac / Jupiter has no setting"},
            {"expect a reply", "a reply can be expected only"},
            {"wait soon", "“soon” is not a time"},
            {"wait 200 h", "“200 h” is not a time"},
            {"wait 1,500 s", "“1,500 s” is ambiguous"},
            {"expect sunshine", "“sunshine” is not an expectation"},
            {"expect 4 satellites above 40 kg", "“above 40 kg” is not a signal level"},
            {"expect a fix within 5 m", "“5 m” is not a time"},
            {"expect message 1011 colour is red", "there is no field “colour”"},
            {"expect message 77", "zodiac has no report"},
            {"do dance", "zodiac has no action"},
            {"do factory-reset", "This erases"},
            {"load profile p.json", "name a profile"},
            {"version 2", "the script's version is “2”"}};
        QString text = "# first\r\n";
        for (const auto &[line, mistake] : lines)
            text += line + "\r\n";
        const ScriptMistakes mistakes = checkScript(Script::parse(text), {findFamily("zodiac")});
        for (int i = 0; i < lines.size(); ++i) {
            QVERIFY(i < std::ssize(mistakes));
            VERIFY_BEGINS(mistakes.at(static_cast<std::size_t>(i)).toString(),
                          QString("line %1: %2").arg(i + 2).arg(lines.at(i).second));
        }
        QCOMPARE(std::ssize(mistakes), lines.size());
    }

    void statesItsLimits()
    {
        const auto first = [](const QString &text) {
            return checkScript(Script::parse(text), {}).at(0).toString();
        };
        QCOMPARE(first("# nothing"), "the script has no steps");
        QCOMPARE(first(QString("wait 1\n").repeated(2001)),
                 "line 2001: a script has at most 2000 steps");
        QCOMPARE(first(QString(4001, u'x')), "line 1: a line has at most 4000 characters");
        QCOMPARE(checkScript(Script::parse(QString("x\n").repeated(500)), {}).size(), 101U);
    }

    void runsNoStepOfAScriptWithAMistake()
    {
        TestBench bench("zodiac");
        const Settings before = bench.get();
        const ScriptResult result =
            runScriptOn(bench, Script::parse("set elevation-mask 33\ndo factory-reset"));
        QCOMPARE(result.state, ScriptResult::State::Mistaken);
        QVERIFY(result.mistakes.at(0).isHazard);
        QVERIFY(bench.get() == before);
    }

    void passesNoReceiverThatIgnoresIt()
    {
        TestBench deaf("zodiac", simulation({Fault::RefusingCommands}));
        const ScriptResult refused =
            runScriptOn(deaf, Script::parse("force do cold-start\nexpect a fix"));
        VERIFY_BEGINS(verdictOf(refused), "line 1: ");
        TestBench fresh("zodiac");
        const ScriptResult nonsense =
            runScriptOn(fresh, Script::parse("send --text NONSENSE\nexpect a reply"));
        QCOMPARE(verdictOf(nonsense), "line 2: no reply came");
        QVERIFY(!nonsense.identity.firmware.isEmpty());
    }

    void checksAStepAgainstTheStepsBefore()
    {
        const Script silencing = Script::parse("set rate-gsa=0 rate-gsv=0 rate-gll=0 rate-rmc=0 "
                                               "rate-vtg=0 rate-zda=0\nset rate-gga=0");
        const ScriptMistakes mistakes = checkScript(silencing, {findFamily("skytraq")});
        QCOMPARE(mistakes.size(), 1U);
        QVERIFY(mistakes.front().isHazard && mistakes.front().line == 2);
        const ScriptTarget remote{.family = findFamily("zodiac"), .canChangeLine = false};
        QVERIFY(checkScript(Script::parse("set baud 4800"), remote)
                    .at(0)
                    .toString()
                    .contains("network"));
    }

    void savesOnlyWhenTold()
    {
        for (const char *saving : {"", " and save", "\nsave"}) {
            TestBench bench("thunderbolt");
            const Script script = Script::parse(QString("set elevation-mask=21") + saving
                                                + "\nforce do cold-start\nwait 10\n"
                                                  "expect elevation-mask is 21");
            VERIFY_BEGINS(verdictOf(runScriptOn(bench, script)),
                          *saving == 0 ? "line 4: not met" : "passed");
        }
    }

    void failsAHoldWhenTheFixGoes()
    {
        TestBench bench("zodiac");
        ScriptResult result;
        bench.bench().start(runScript(Script::parse("expect a fix for 60 s"), {},
                                      [&](const ScriptResult &latest) { result = latest; }));
        bench.run(20s);
        // Another task is turned away meanwhile.
        VERIFY_BEGINS(verdictOf(runScriptOn(bench, Script::parse("wait 1"))), "a script, a test");
        QVERIFY(bench.send(findAction(*findFamily("zodiac"), "cold-start")->commands({})->first())
                    .isSuccess());
        bench.run(10s);
        VERIFY_BEGINS(verdictOf(result), "line 1: held for only ");
    }

    void sendsNothingWhileListening()
    {
        Conversation::Options options = SimulatedBench::settledOn(*findFamily("skytraq"), {9600});
        options.scope.canSend = false;
        TestBench bench("skytraq", simulation(), options);
        QCOMPARE(verdictOf(
                     runScriptOn(bench, *Script::load(projectPath("docs/examples/reception.txt")))),
                 "passed");
        QCOMPARE(verdictOf(runScriptOn(bench, Script::parse("wait 1\nsend 02"))),
                 "line 2: nothing is sent while listening only");
        QVERIFY(bench.packets(Direction::Command).empty());
    }

    void runsTheExampleAndTheSample()
    {
        TestBench module("skytraq");
        const ScriptResult result =
            runScriptOn(module, *Script::load(projectPath("docs/examples/cold-start.txt")));
        QCOMPARE(verdictOf(result), "passed");
        QVERIFY(result.steps.at(3).measured.number > 10);
        TestBench board("zodiac");
        QCOMPARE(
            verdictOf(runScriptOn(board, *Script::load(projectPath("tests/samples/script-1.txt")))),
            "passed");
    }

    void runsFromTheCommandLine()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("board.txt");
        const QString text = QStringLiteral(
            "\uFEFFset elevation-mask to 12\r\nexpect elevation-mask is 13\r\nwait 1");
        QVERIFY(writeFile(path, {reinterpret_cast<const char *>(text.utf16()), 2 * text.size()}));
        const Finished failed = runCli({"run", "sim:zodiac", path, "--json"});
        QCOMPARE(failed.exitCode, 1);
        QCOMPARE(failed.json().value("steps")[1]["value"].toDouble(), 12.);
        QCOMPARE(failed.json().value("steps")[2]["result"].toString(), "not-run");
        QCOMPARE(runCli({"run", "--check", path}).exitCode, 0);

        QVERIFY(writeFile(path, "wait 60"));
        const Finished cut = runCli({"run", "sim:zodiac", path, "--duration", "0.2", "--json"});
        QCOMPARE(cut.exitCode, 1);
        QCOMPARE(cut.json()["result"].toString(), "stopped");

        QVERIFY(writeFile(path, "send 1011\nexpect luck"));
        const Finished wrong = runCli({"run", "sim:zodiac", path, "--trace"});
        QCOMPARE(wrong.exitCode, 2);
        QVERIFY(wrong.err.contains("board.txt, line 2: ") && !wrong.err.contains("> FF"));
    }

    void doesAnActionFromTheCommandLine()
    {
        const QTemporaryDir data;
        qputenv("XDG_DATA_HOME", data.path().toUtf8());
        QCOMPARE(runCli({"do", "sim:zodiac"}).jsonLines().size(), 6);
        QCOMPARE(runCli({"do", "sim:zodiac", "factory-reset"}).exitCode, 2);
        QCOMPARE(runCli({"do", "sim:skytraq", "give-position"}).exitCode, 2);
        const Finished reset = runCli({"do", "sim:zodiac", "factory-reset", "--force"});
        QCOMPARE(reset.exitCode, 0);
        const QString path = reset.out.mid(reset.out.indexOf('/')).trimmed();
        QVERIFY(path.startsWith(data.path()) && Profile::load(path));
    }
};

BINNACLE_TEST(ScriptsTest)

} // namespace Binnacle::Test

#include "tst_scripts.moc"
