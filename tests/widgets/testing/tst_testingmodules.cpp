#include "tests/support/boardsocket.h"
#include "tests/support/registry.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/common/question.h"
#include "widgets/testing/productiondialog.h"
#include "widgets/testing/ttffdialog.h"

#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>

namespace Binnacle::Test {

namespace {

bool comesToSay(const QObject &dialog, const QString &label, const QString &words)
{
    const bool says =
        QTest::qWaitFor([&] { return textOf(dialog, label).contains(words); }, Patiently);
    if (!says)
        qWarning("%s", qPrintable(textOf(dialog, label)));
    return says;
}

void consentIn(const QObject &dialog)
{
    child<QPushButton>(dialog, "yes").click();
}

} // namespace

class TestingModulesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void testsBoardsFromStartToEnd()
    {
        BoardSocket bench;
        QVERIFY(bench.plugIn());
        MainWindow window;
        QVERIFY(connectTo(window, bench.port()));
        child<QAction>(window, "production").trigger();
        auto &dialog = child<ProductionDialog>(window);
        QCOMPARE(child<QLineEdit>(dialog, "ports").text(), bench.port());

        auto &test = child<QLineEdit>(dialog, "test");
        QVERIFY(writeFile(bench.path("wrong.txt"), "expect fix\nexpekt fix\n"));
        retype(test, bench.path("wrong.txt"));
        QTest::keyClick(&test, Qt::Key_Return);
        QVERIFY(textOf(dialog, "testState").contains("line 2"));
        retype(test, bench.script());
        retype(child<QLineEdit>(dialog, "ports"), bench.pattern());
        retype(child<QLineEdit>(dialog, "log"), bench.results());
        child<QPushButton>(dialog, "start").click();
        QVERIFY(child<Question>(dialog).isVisible() && window.session().isActive());
        consentIn(dialog);

        QVERIFY(comesToSay(dialog, "verdict", "PASS"));
        QVERIFY(!window.session().isActive());
        QVERIFY(child<QLabel>(dialog, "verdict").height() > 100);
        QTest::keyClick(&dialog, Qt::Key_Escape);
        QVERIFY(dialog.isVisible());
        bench.unplug();
        QVERIFY(comesToSay(dialog, "verdict", "Plug in"));

        QVERIFY(bench.plugIn({"--fault", "antenna-fault"}));
        QVERIFY(comesToSay(dialog, "verdict", "FAIL"));
        QVERIFY(textOf(dialog, "reason").startsWith("Line 2"));
        bench.unplug();

        QVERIFY(bench.plugIn());
        QVERIFY(comesToSay(dialog, "reason", "wait 2 s"));
        bench.unplug();
        QVERIFY(comesToSay(dialog, "verdict", "FAIL"));
        QVERIFY(textOf(dialog, "reason").contains("unplugged"));

        QVERIFY(bench.plugIn());
        QVERIFY(comesToSay(dialog, "verdict", "PASS"));
        child<QPushButton>(dialog, "stop").click();
        QVERIFY(comesToSay(dialog, "state", "Stopped."));
        QCOMPARE(textOf(dialog, "counts"), "2 passed, 2 failed");
        QCOMPARE(bench.verdicts().join(' '), "PASS FAIL FAIL PASS");
        child<QAction>(child<QTreeWidget>(dialog, "results"), "copyAll").trigger();
        QCOMPARE(QGuiApplication::clipboard()->text().count("\tPASS\t"), 2);

        // The board that is left in is tested anew, and its row has nowhere to go.
        child<QPushButton>(dialog, "start").click();
        QVERIFY(writeFile(bench.results(), "name,price\n"));
        QVERIFY(comesToSay(dialog, "state", "cannot write"));
        QVERIFY(child<QPushButton>(dialog, "start").isEnabled());
    }

    void timesStarts()
    {
        MainWindow window;
        QVERIFY(connectTo(window, "sim:skytraq"));
        child<QAction>(window, "ttff").trigger();
        auto &dialog = child<TtffDialog>(window);
        child<QComboBox>(dialog, "kind").setCurrentIndex(2);
        QCOMPARE(child<QSpinBox>(dialog, "limit").value(), 900);
        child<QPushButton>(dialog, "start").click();
        QVERIFY(child<Question>(dialog).isVisible());

        child<QComboBox>(dialog, "kind").setCurrentIndex(0);
        QVERIFY(!child<Question>(dialog).isVisible());
        child<QSpinBox>(dialog, "pause").setValue(0);
        child<QPushButton>(dialog, "start").click();
        QVERIFY(comesToSay(dialog, "state", "Start 2 of 10"));
        child<QPushButton>(dialog, "stop").click();
        QVERIFY(comesToSay(dialog, "state", "Ended after 1 of 10"));
        const QString seconds = child<QTreeWidget>(dialog, "results").topLevelItem(0)->text(2);
        QVERIFY(seconds.toInt() >= 2);
        QCOMPARE(textOf(dialog, "median"), seconds + " s");
        child<QAction>(child<QWidget>(dialog, "figures"), "copyCsv").trigger();
        QVERIFY(QGuiApplication::clipboard()->text().contains("Failures,0 of 1"));

        const QTemporaryDir folder;
        dialog.save(folder.filePath("starts.csv"));
        QVERIFY(readFile(folder.filePath("starts.csv"))
                    .endsWith(",hot,fix," + seconds.toLatin1() + ",\n"));
    }
};

BINNACLE_TEST(TestingModulesTest)

} // namespace Binnacle::Test

#include "tst_testingmodules.moc"
