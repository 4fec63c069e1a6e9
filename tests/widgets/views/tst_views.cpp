#include "core/protocols/families.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"
#include "tests/widgets/trimble4000/served4000.h"
#include "widgets/packets/packetinspector.h"
#include "widgets/views/chartstack.h"
#include "widgets/views/planview.h"

#include <QApplication>
#include <QClipboard>
#include <QDockWidget>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>
#include <QXmlStreamReader>

namespace Binnacle::Test {

namespace {

using Layout = Workspace::Layout;

HistoryView &viewNamed(const MainWindow &window, const QString &name)
{
    return child<HistoryView>(window, name);
}

QByteArray savedAs(HistoryView &view, const QString &extension)
{
    const QTemporaryDir folder;
    view.saveAs(folder.filePath("view." + extension));
    return readFile(folder.filePath("view." + extension));
}

// 100 s that go north and back by 1.853 m, with no fix from 12:00:40 to 12:00:49.
QByteArray logWithALostFix()
{
    QByteArray log;
    for (int i = 0; i < 100; ++i)
        log +=
            sentence("GPGGA," + QTime(12, 0).addSecs(i).toString("HHmmss").toLatin1() + ",4807.00"
                     + QByteArray::number(i % 2) + ",N,01130.000,E," + (i / 10 == 4 ? '0' : '1')
                     + ",08,1.0,500.0,M,47.0,M," + QByteArray::number(i) + ",");
    return log;
}

QStringList shownDocks(const MainWindow &window)
{
    QStringList names;
    for (const QDockWidget *dock : window.findChildren<QDockWidget *>()) {
        if (dock->isVisible())
            names << dock->objectName().chopped(4);
    }
    names.sort();
    return names;
}

} // namespace

class ViewsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void savesEveryViewInEveryFormat()
    {
        TestBench bench("thunderbolt");
        bench.run(std::chrono::minutes(3));
        for (const QByteArray &query : findFamily("tsip")->almanacQueries())
            bench.send(query);
        MainWindow window;
        // A ThunderBolt holds its position, which leaves the accuracy empty.
        QVERIFY(openLog(window, logWithALostFix() + bench.receivedBytes()));
        const QStringList five{"datum", "packets", "position", "signal", "sky"};
        QCOMPARE(shownDocks(window), five);

        QStringList saved;
        for (const Layout layout :
             {Layout::Antenna, Layout::History, Layout::Timing, Layout::Plan}) {
            window.arrange(layout);
            QTest::qWait(0);
            for (HistoryView *view : window.findChildren<HistoryView *>()) {
                if (!view->isVisible() || saved.contains(view->objectName()))
                    continue;
                saved << view->objectName();
                QTRY_VERIFY2_WITH_TIMEOUT(savedAs(*view, "csv").count('\n') >= 2,
                                          qPrintable(saved.last()), Patiently);
                const QImage picture = QImage::fromData(savedAs(*view, "png"));
                QVERIFY(picture.width() > 200 && picture.height() > 100);
                QXmlStreamReader svg(savedAs(*view, "svg"));
                int texts = 0;
                while (!svg.atEnd())
                    texts +=
                        svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text"
                            ? 1
                            : 0;
                QVERIFY2(!svg.hasError() && texts > 3, qPrintable(saved.last()));
            }
        }
        QCOMPARE(saved.size(), 8);
        QVERIFY(viewNamed(window, "plan").saveAs("/nowhere/plan.png").has_value());
        child<QAction>(window, "layout1").trigger();
        QCOMPARE(shownDocks(window), five);
    }

    void seeksToAnEventOrAPointInAChart()
    {
        MainWindow window;
        QVERIFY(openLog(window, logWithALostFix()));
        window.arrange(Layout::History);
        auto &events = child<QTreeView>(viewNamed(window, "events"));
        COMPARE_SOON(events.model()->rowCount(), 3);
        QCOMPARE(events.model()->index(2, 1).data().toString(), "Fix regained after 10 s");
        QTest::mouseClick(events.viewport(), Qt::LeftButton, {},
                          events.visualRect(events.model()->index(1, 1)).center());
        VERIFY_SOON(textOf(window, "utcTile").endsWith("12:00:40"));

        auto &stack = child<ChartStack>(viewNamed(window, "history"));
        QCOMPARE(stack.range().length().count(), 99000);
        QTest::keyClick(&stack, Qt::Key_Plus);
        QCOMPARE(stack.range().from.count(), 20000);
        QCOMPARE(stack.range().to.count(), 69500);
        for (int i = 0; i < 5; ++i)
            QTest::keyClick(&stack, Qt::Key_Right);
        QVERIFY(textOf(window, "cursorTime").endsWith("12:00:45"));
        QTest::keyClick(&stack, Qt::Key_Return);
        VERIFY_SOON(textOf(window, "utcTile").endsWith("12:00:45"));

        QList<Duration> picks;
        connect(&stack, &ChartStack::picked, this, [&picks](Duration at) { picks << at; });
        QTest::mouseClick(&stack, Qt::LeftButton);
        QTest::mouseDClick(&stack, Qt::LeftButton);
        QCOMPARE(stack.range().length().count(), 99000);
        QTest::mouseClick(&stack, Qt::LeftButton, {}, {0, 10});
        VERIFY_SOON(!picks.isEmpty());
        QVERIFY(picks.size() == 1 && picks.first().count() < 5000);
    }

    void plotsAFieldPickedInTheInspector()
    {
        MainWindow window;
        QVERIFY(openLog(window, logWithALostFix()));
        auto &inspector = child<PacketInspector>(window);
        inspector.inspect(decodeAll(logWithALostFix()).packets.front());
        auto &tree = child<QTreeWidget>(inspector);
        tree.setCurrentItem(tree.findItems("age", Qt::MatchContains | Qt::MatchRecursive).value(0));
        QTest::keyClick(&tree, Qt::Key_Return);
        VERIFY_SOON(window.findChild<HistoryView *>("history") != nullptr);
        COMPARE_SOON(savedAs(viewNamed(window, "history"), "csv").count(",GGA "), 100);
        QVERIFY(savedAs(viewNamed(window, "history"), "csv").endsWith(",s,99,99,99,1\n"));
    }

    void copiesTheMeanAndTakesAKnownPoint()
    {
        MainWindow window;
        QVERIFY(openLog(window, logWithALostFix()));
        window.arrange(Layout::Antenna);
        COMPARE_SOON(textOf(window, "average"), "48.11667500, 11.50000000, 547.00");
        child<QPushButton>(window, "copyAverage").click();
        QCOMPARE(QApplication::clipboard()->text(), textOf(window, "average"));
        QVERIFY(!child<QPushButton>(window, "sendAverage").isEnabled());
        HistoryView &view = viewNamed(window, "accuracy");
        retype(child<QLineEdit>(view, "reference"), "48 07 N; 11,5; 540");
        QVERIFY(savedAs(view, "csv").endsWith(",99,0,1.853,7\n"));
        retype(child<QLineEdit>(view, "reference"), "98; 11");
        QVERIFY(textOf(view, "viewMessage").contains("not a latitude"));
    }

    void sendsTheMeanAndPlansFromTheReceiver()
    {
        MainWindow window;
        QVERIFY(openLog(window, logWithALostFix()));
        window.arrange(Layout::Antenna);
        VERIFY_SOON(window.findChild<QPushButton *>("sendAverage") != nullptr);
        QVERIFY(connectTo(window, "sim:trimble4000"));
        VERIFY_SOON(child<QPushButton>(window, "sendAverage").isEnabled());
        child<QPushButton>(window, "sendAverage").click();
        const auto reference = [&window] {
            return window.session().state().settings.number("reference-latitude").value_or(0);
        };
        QCOMPARE(reference(), 0);
        child<QPushButton>(viewNamed(window, "accuracy"), "yes").click();
        VERIFY_SOON(std::abs(reference() - SimulationOptions().position.latitude) < 1e-3);

        window.arrange(Layout::Plan);
        QVERIFY(textOf(window, "planSummary").contains("no almanac"));
        child<QPushButton>(window, "askAlmanac").click();
        VERIFY_SOON(textOf(window, "planSummary").contains("age in days"));
        child<PlanView>(window).openAlmanac(projectPath("README.md"));
        QVERIFY(
            textOf(viewNamed(window, "plan"), "viewMessage").contains("neither a YUMA nor a SEM"));
    }

    void opensASecondReceiverInASecondWindow()
    {
        MainWindow window;
        QVERIFY(connectTo(window, "sim:jupiter"));
        child<QAction>(window, "newWindow").trigger();
        QPointer<MainWindow> second;
        for (QWidget *each : QApplication::topLevelWidgets()) {
            if (each != &window && qobject_cast<MainWindow *>(each) != nullptr)
                second = qobject_cast<MainWindow *>(each);
        }
        QVERIFY(second && connectTo(*second, "sim:skytraq"));
        QCOMPARE(second->session().status().family->name, "skytraq");
        second->close();
        VERIFY_SOON(second.isNull());
        QVERIFY(window.session().isActive());
        QCOMPARE(window.session().status().family->name, "zodiac");
    }
};

BINNACLE_TEST(ViewsTest)

} // namespace Binnacle::Test

#include "tst_views.moc"
