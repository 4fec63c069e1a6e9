#include "tests/support/registry.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/common/question.h"
#include "widgets/scripts/scriptdialog.h"
#include "widgets/scripts/steplist.h"

#include <QPushButton>

namespace Binnacle::Test {

class ScriptDialogTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void showsMistakesAsksAndRuns()
    {
        MainWindow window;
        QVERIFY(connectTo(window, "sim:skytraq"));
        child<QAction>(window, "runScript").trigger();
        auto &dialog = child<ScriptDialog>(window);
        const auto &steps = child<StepList>(dialog);
        const auto cell = [&steps](int row, int column) {
            return steps.topLevelItem(row)->text(column);
        };
        const QTemporaryDir folder;
        const QString path = folder.filePath("board.txt");
        QVERIFY(writeFile(path, "expect a fix\n\nexpect <b>luck\n"));
        dialog.openScript(path);
        QCOMPARE(cell(1, StepList::Line), "3");
        QCOMPARE(cell(1, StepList::Step), "expect <b>luck");
        QCOMPARE(cell(1, StepList::State), "✕ Mistake");

        QVERIFY(writeFile(path, "expect a 3D fix\ndo cold-start\nwait 1 h\nexpect a fix\n"));
        child<QPushButton>(dialog, "run").click();
        const auto &question = child<Question>(dialog);
        QVERIFY(question.isVisible());
        for (QPushButton *button : question.findChildren<QPushButton *>()) {
            if (button->text() == "Run anyway")
                button->click();
        }
        QTRY_COMPARE_WITH_TIMEOUT(cell(2, StepList::State), "Running…", Patiently);
        QCOMPARE(cell(0, StepList::State), "✓ Passed");
        QCOMPARE(cell(0, StepList::Detail), "3D fix");
        child<QPushButton>(dialog, "stop").click();
        QTRY_COMPARE_WITH_TIMEOUT(textOf(dialog, "scriptSummary"),
                                  "✕ Not finished: line 3: stopped.", Patiently);
        QCOMPARE(cell(3, StepList::State), "Not run");

        // Another source ends a run.
        QVERIFY(writeFile(path, "wait 1 h\n"));
        child<QPushButton>(dialog, "run").click();
        QTRY_COMPARE_WITH_TIMEOUT(cell(0, StepList::State), "Running…", Patiently);
        window.open(*Source::parse("sim:nmea"));
        QTRY_COMPARE_WITH_TIMEOUT(cell(0, StepList::Detail), "the connection was closed",
                                  Patiently);
    }
};

BINNACLE_TEST(ScriptDialogTest)

} // namespace Binnacle::Test

#include "tst_scriptdialog.moc"
