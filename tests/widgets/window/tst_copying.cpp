#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/common/copying.h"
#include "widgets/panels/positionpanel.h"
#include "widgets/panels/skyplot.h"
#include "widgets/window/statusstrip.h"

#include <QApplication>
#include <QClipboard>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMenu>
#include <QTreeWidget>

namespace Binnacle::Test {

class CopyingTest : public QObject
{
    Q_OBJECT

    static QString copied(const QWidget &widget, const QString &action)
    {
        QApplication::clipboard()->clear();
        child<QAction>(widget, action).trigger();
        return QApplication::clipboard()->text();
    }

private Q_SLOTS:
    void keepsTextAsText()
    {
        const TextTable table{
            {"a", "b", "a"}, {{"=1+1", "x,\"y\"\n", "-1.5"}, {"007", "–", "18446744073709551615"}}};
        QCOMPARE(table.text(), "a\tb\ta\n'=1+1\tx,\"y\" \t-1.5\n007\t–\t18446744073709551615");
        QCOMPARE(table.csv(), "a,b,a\n'=1+1,\"x,\"\"y\"\" \",-1.5\n007,–,18446744073709551615\n");
        const QJsonArray rows = QJsonDocument::fromJson(table.json().toUtf8()).array();
        QCOMPARE(rows.at(0).toObject(),
                 (QJsonObject{{"a", "=1+1"}, {"b", "x,\"y\"\n"}, {"a 3", -1.5}}));
        QVERIFY(table.json().contains(R"({"a": "007", "b": null, "a 3": 18446744073709551615})"));
    }

    void takesTheSelectedRowsOrAllThatAreShown()
    {
        QTreeWidget tree;
        tree.setHeaderLabels({"name", "hidden", "value"});
        tree.hideColumn(1);
        auto *group = new QTreeWidgetItem(&tree, {"group"});
        new QTreeWidgetItem(group, {"inner", "h", "1"});
        (new QTreeWidgetItem(&tree, {"filtered", "h", "2"}))->setHidden(true);
        new QTreeWidgetItem(&tree, {"last", "h", "3"});
        offerCopyOfRows(tree);
        const QString all = "name\tvalue\ngroup\t\ninner\t1\nlast\t3";
        QCOMPARE(copied(tree, "copyText"), all);
        tree.show();
        tree.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&tree));
        tree.setCurrentItem(group);
        QTest::keyClick(&tree, Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), "name\tvalue\ngroup\t\ninner\t1");
        QCOMPARE(copied(tree, "copyAll"), all);
    }

    void takesTheFiguresAndSatellitesOfTheWindow()
    {
        MainWindow window;
        QVERIFY(openLog(
            window,
            sentence("GPGSV,1,1,02,07,45,120,41,09,10,300,")
                + sentence("GPGGA,120000,4830.000,N,00915.000,E,1,05,1.2,400.0,M,48.0,M,,")));
        auto &control = child<QWidget>(child<PositionPanel>(window), "showIn");
        control.setFocus();
        QTest::keyClick(&control, Qt::Key_C, Qt::ControlModifier);
        const QString position = QApplication::clipboard()->text();
        QVERIFY2(position.contains("\nLatitude\t48.5"), qPrintable(position));
        QVERIFY2(position.contains("\nHeight MSL\t400.00 m"), qPrintable(position));
        QVERIFY(copied(child<StatusStrip>(window), "copyCsv").contains("\nUTC,"));
        QCOMPARE(copied(child<SkyPlot>(window), "copyCsv"),
                 "satellite,elevation,azimuth,used,signal,level,unit\n"
                 "G07,45,120,0,,41,dB-Hz\nG09,10,300,0,,,\n");
        child<QAction>(child<SkyPlot>(window), "copyPicture").trigger();
        QCOMPARE(QApplication::clipboard()->pixmap().size(), child<SkyPlot>(window).size());

        auto &latitude = child<ValueLabel>(window, "coordinate0");
        QContextMenuEvent click(QContextMenuEvent::Mouse, {}, {});
        QApplication::sendEvent(&latitude, &click);
        const QList<QAction *> entries = child<QMenu>(latitude).actions();
        QCOMPARE(entries.size(), 4);
        entries.first()->trigger();
        QCOMPARE(QApplication::clipboard()->text(), latitude.text());
    }
};

BINNACLE_TEST(CopyingTest)

} // namespace Binnacle::Test

#include "tst_copying.moc"
