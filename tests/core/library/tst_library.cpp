#include "binnacle/binnacle.h"
#include "core/link/posix/simulatorpty.h"
#include "core/session/connection.h"
#include "core/session/simulatedbench.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QLoggingCategory>
#include <QRegularExpression>
#include <QScopeGuard>

namespace Binnacle::Test {

namespace {

using namespace std::chrono_literals;

QStringList logged;

QStringList logOf(const QString &rules, const std::function<void()> &action)
{
    logged.clear();
    QLoggingCategory::setFilterRules(rules);
    const QtMessageHandler before = qInstallMessageHandler(
        [](QtMsgType, const QMessageLogContext &context, const QString &text) {
            logged << QString::fromLatin1(context.category) + ": " + text;
        });
    action();
    qInstallMessageHandler(before);
    QLoggingCategory::setFilterRules({});
    return logged;
}

void detectAndSend()
{
    SimulatedBench bench(findSimulatedModel("skytraq")->create({}), {.isMonitoring = false});
    bool hasEnded = false;
    bench.conversation().send(*parseHex("A0 A1 00 02 02 01 03 0D 0A"),
                              [&](const Outcome &) { hasEnded = true; });
    bench.runUntil([&] { return hasEnded; }, 1min);
}

bool findsTheLine(const QString &device)
{
    Connection connection(*Source::parse(device), {});
    connection.open();
    return QTest::qWaitFor(
        [&] {
            return connection.status().phase == LinkStatus::Phase::Receiving
                   && connection.conversation().isIdle();
        },
        90000);
}

} // namespace

class LibraryTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void writesPreferencesOnlyWhenAsked()
    {
        SimulatorPty pty(findSimulatedModel("skytraq")->create({}));
        const QString device = *pty.open();
        QVERIFY(findsTheLine(device));
        QVERIFY(!rememberedLine(device));
        QVERIFY(QDir(qEnvironmentVariable("XDG_CONFIG_HOME")).isEmpty());

        setRemembersLines(true);
        const auto undo = qScopeGuard([] { setRemembersLines(false); });
        QVERIFY(findsTheLine(device));
        QCOMPARE(rememberedLine(device), LineSettings{9600});
    }

    void isAskedByTheCommandLine()
    {
        SimulatorPty pty(findSimulatedModel("skytraq")->create({.baud = 4800}));
        const QString device = *pty.open();
        QCOMPARE(runCli({"detect", device}).exitCode, 0);
        QCOMPARE(rememberedLine(device), LineSettings{4800});
    }

    void logsNothingByDefault() { QCOMPARE(logOf({}, detectAndSend), QStringList()); }

    void logsDetectionAndCommands()
    {
        const QStringList log = logOf("binnacle.*.debug=true", detectAndSend);
        for (const char *line : {"binnacle.detection: found skytraq at 9600 8N1",
                                 "binnacle.commands: sending A0 A1 00 02 02 01 03 0D 0A, attempt 1",
                                 "binnacle.commands: the receiver answered"})
            QVERIFY2(log.contains(line), qPrintable(log.join('\n')));
        QVERIFY(log.first().startsWith("binnacle.detection: listening at "));
    }

    void logsTheLink()
    {
        const QStringList log = logOf("binnacle.link.debug=true", [] {
            Connection connection(*Source::parse("sim:nmea"), {});
            connection.open();
            QTRY_COMPARE_WITH_TIMEOUT(connection.status().title(), "receiving", 90000);
            connection.close();
        });
        QCOMPARE(log.join('\n'), "binnacle.link: opening sim:nmea\n"
                                 "binnacle.link: opened sim:nmea\n"
                                 "binnacle.link: closed sim:nmea");
    }

    void hasAPageWithItsExamplesHeadersAndCategories()
    {
        const QString page = readFile(projectPath("docs/library.md"));
        for (const QString name : {"decode", "follow", "setmask"})
            QVERIFY(page.contains(
                "```cpp\n" + readFile(projectPath("docs/examples/" + name + ".cpp")) + "```"));
        const QString names = readFile(projectPath("binnacle/binnacle.h"))
                              + readFile(projectPath("core/base/logging.cpp"));
        int count = 0;
        for (const auto &name :
             QRegularExpression("(?<=/)(?!logging)\\w+\\.h(?=\")|binnacle\\.\\w+")
                 .globalMatch(names)) {
            QVERIFY2(page.contains('`' + name.captured() + '`'), qPrintable(name.captured()));
            ++count;
        }
        QVERIFY(count > 20);
    }
};

BINNACLE_TEST(LibraryTest)

} // namespace Binnacle::Test

#include "tst_library.moc"
