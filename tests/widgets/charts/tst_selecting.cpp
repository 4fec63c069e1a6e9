#include "tests/support/registry.h"
#include "tests/widgets/charts/chartsupport.h"
#include "widgets/dialogs/export/exportdialog.h"
#include "widgets/packets/packetlist.h"
#include "widgets/replay/timelineslider.h"
#include "widgets/report/reportdialog.h"
#include "widgets/views/selectionbar.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDockWidget>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeView>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

// `second` counts from 01:00. The fixes go north and back by 1.85 m. In the bad five minutes from
// 02:00 it is 185 m, with a weak signal and no fix from 02:02:00 to 02:02:09.
QByteArray epochOfTheNight(int second)
{
    const bool isBad = second >= 3600 && second < 3900;
    const bool isLost = second / 10 == 372;
    const QByteArray clock = QTime(1, 0).addSecs(second).toString("HHmmss").toLatin1();
    const QByteArray north = isBad ? "4807.100" : "4807.001";
    const QByteArray place = (second % 2 == 0 ? "4807.000" : north) + ",N,01130.000,E,";
    return sentence("GPRMC," + clock + (isLost ? ",V," : ",A,") + place + ",,201226,,")
           + sentence("GPGGA," + clock + ',' + place + (isLost ? '0' : '1') + ",08,1.0,"
                      + QByteArray::number(500 + second % 7) + ",M,47.0,M,,")
           + sentence("GPGSV,1,1,01,07,40,083," + QByteArray(isBad ? "22" : "45"));
}

QByteArray nightBetween(int from, int to)
{
    QByteArray log;
    for (int second = from; second <= to; ++second)
        log += epochOfTheNight(second);
    return log;
}

// QTest's own mouseMove() moves the real pointer.
void dragOn(QWidget &widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {})
{
    QTest::mousePress(&widget, Qt::LeftButton, modifiers, from);
    QMouseEvent move(QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton, Qt::LeftButton,
                     modifiers);
    QApplication::sendEvent(&widget, &move);
    QTest::mouseRelease(&widget, Qt::LeftButton, modifiers, to);
}

QPoint pointAt(const ChartStack &stack, Duration elapsed)
{
    const QRectF plot = child<TimeChart>(stack).plotArea();
    const double share =
        inSeconds(elapsed - stack.range().from) / inSeconds(stack.range().length());
    return QPointF(plot.left() + plot.width() * share, plot.center().y()).toPoint();
}

QString copied(const MainWindow &window, const QString &view, const QString &action)
{
    QApplication::clipboard()->clear();
    child<QAction>(child<HistoryView>(window, view), action).trigger();
    return QApplication::clipboard()->text();
}

// In seconds since the start.
QString selectedIn(const MainWindow &window)
{
    const std::optional<TimeSelection> &time = child<HistoryFeed>(window).monitor().selectedTime();
    return time ? QStringLiteral("%1-%2").arg(inSeconds(time->from)).arg(inSeconds(time->to))
                : QString();
}

void typeTimes(MainWindow &window, const QString &from, const QString &to)
{
    child<QAction>(window, "selectTime").trigger();
    retype(child<QLineEdit>(window, "selectionFrom"), from);
    retype(child<QLineEdit>(window, "selectionTo"), to + '\r');
}

} // namespace

#define COMPARE_PATIENTLY(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, Patiently)
#define TRY_HOLDS(text, part)                                                                      \
    QTRY_VERIFY2_WITH_TIMEOUT((text).contains(part), qPrintable((text).left(400)), Patiently)

class SelectingTest : public QObject
{
    Q_OBJECT

    using Layout = Workspace::Layout;

private Q_SLOTS:
    void readsANightsLog()
    {
        const QTemporaryDir folder;
        QVERIFY(writeFile(folder.filePath("night.log"), nightBetween(0, 9000)));
        MainWindow window;
        window.show();
        window.open(*Source::parse(folder.filePath("night.log")));
        QTRY_VERIFY_WITH_TIMEOUT(!window.session().isActive(), Patiently);
        QVERIFY(arrangeWith(window, Layout::Antenna, 9000s));
        TRY_HOLDS(copied(window, "accuracy", "copyFigures"), "Fixes\t8991\n");
        QVERIFY(arrangeWith(window, Layout::History, 9000s));
        auto &bar = child<SelectionBar>(window);
        QVERIFY(!bar.isVisible());

        // A pixel is ten seconds, and the ends are rounded to that.
        auto &stack = partOf<ChartStack>(window, "history");
        dragOn(stack, pointAt(stack, 3600s), pointAt(stack, 3900s));
        const TimeSelection dragged = window.monitor().selectedTime().value();
        COMPARE_NEAR(inSeconds(dragged.from), 3600, 10.1);
        COMPARE_NEAR(inSeconds(dragged.to), 3900, 10.1);
        QVERIFY(bar.isVisible());
        typeTimes(window, "02:00", "02:04:59");
        QCOMPARE(child<QLineEdit>(bar, "selectionFrom").text(), "2026-12-20 02:00:00");
        QCOMPARE(textOf(bar, "selectionNote"), "UTC, 5 min");

        const QAbstractItemModel &events = *partOf<QTreeView>(window, "events").model();
        COMPARE_PATIENTLY(events.rowCount(), 2);
        COMPARE_PATIENTLY(copied(window, "history", "copyData").count(",level,"), 300);
        QVERIFY(arrangeWith(window, Layout::Antenna, 9000s));
        const QString figures = copied(window, "accuracy", "copyFigures");
        QVERIFY2(figures.contains("Fixes\t290\nCEP50\t92.6"), qPrintable(figures));
        TRY_HOLDS(copied(window, "sky-map", "copyData"), "\n80,40,22,0,dB-Hz,300,0\n");
        TRY_HOLDS(copied(window, "signal-by-elevation", "copyData"), "\n40,22,0,dB-Hz,300,0\n");
        for (const char *view : {"history", "events", "accuracy", "sky-map", "signal-by-elevation"})
            QCOMPARE(textOf(child<HistoryView>(window, view), "viewScope"),
                     "Selection: 2026-12-20 02:00:00 to 02:04:59 (5 min)");

        // The whole log's heights are merged, so these have to be read again.
        child<QPushButton>(bar, "zoomToSelection").click();
        QVERIFY(stack.isVisible());
        QVERIFY(stack.range().contains(3600s) && stack.range().length() < 340s);
        child<HistoryFeed>(window).setCursor(3650s);
        for (int i = 0; i < 4; ++i)
            QTest::keyClick(&stack, Qt::Key_Plus);
        TimeChart &heights = *stack.findChildren<TimeChart *>().last();
        COMPARE_PATIENTLY(Painting::of(heights).dots.size(), 21);
        QCOMPARE(heights.accessibleDescription(), "503.00");

        QVERIFY(!child<QDockWidget>(window, "packetsDock").isVisible());
        QTest::mouseClick(&stack, Qt::LeftButton, {}, pointAt(stack, 3655s) - QPoint(5, 0));
        TRY_HOLDS(textOf(window, "utcTile"), "02:00:55");
        auto &packets = child<PacketList>(window);
        QTRY_VERIFY_WITH_TIMEOUT(!packets.visibleRegion().isEmpty(), Patiently);
        QVERIFY(child<QDockWidget>(window, "eventsDock").isVisible());
        QVERIFY(window.height() <= 704);
        COMPARE_PATIENTLY(packets.chosenRows().count(), 3);
        TRY_HOLDS(textOf(window, "packetTime"), "Selected time only");

        child<QPushButton>(bar, "saveSelectionButton").click();
        auto &exporting = child<ExportDialog>(window);
        static_cast<QDialog &>(child<QFileDialog>(exporting)).accept();
        TRY_HOLDS(textOf(exporting, "state"), "of the selection to night-020000.pcapng");
        exporting.close();
        child<QPushButton>(bar, "reportButton").click();
        auto &reporting = child<ReportDialog>(window);
        TRY_HOLDS(textOf(reporting, "coverage"), "from 2026-12-20 02:00:00 to 2026-12-20 02:04:59");
        reporting.saveTo(folder.filePath("night.html"));
        // 290 of the 300 epochs.
        TRY_HOLDS(textOf(reporting, "state"), "Saved night.html. There was a fix for 96.");
        reporting.close();

        QTest::keyClick(&stack, Qt::Key_Escape);
        QVERIFY(!bar.isVisible());
        QVERIFY(!child<QLabel>(child<HistoryView>(window, "events"), "viewScope").isVisible());
        COMPARE_PATIENTLY(events.rowCount(), 3);

        window.open(*Source::parse(folder.filePath("night-020000.pcapng")));
        window.arrange(Layout::Antenna);
        COMPARE_PATIENTLY(copied(window, "accuracy", "copyFigures").section("Fixes", 1),
                          figures.section("Fixes", 1));
    }

    void selectsAndSeeksOnTheTimeline()
    {
        MainWindow window;
        QVERIFY(openLog(window, nightBetween(0, 1000)));
        auto &timeline = child<TimelineSlider>(window);
        const auto at = [&timeline](Duration elapsed) { return QPoint(timeline.xOf(elapsed), 10); };
        dragOn(timeline, at(1000s), at(500s) + QPoint(1, 0));
        TRY_HOLDS(textOf(window, "utcTile"), "01:08:2");
        QCOMPARE(selectedIn(window), QString());

        const auto &selection = window.monitor().selectedTime();
        dragOn(timeline, at(300s), at(-10s));
        const Duration end = selection.value().to;
        COMPARE_NEAR(inSeconds(end), 300, 2.1);
        QCOMPARE(selection->from.count(), 0);
        QVERIFY(textOf(window, "utcTile").contains("01:08:2"));
        dragOn(timeline, at(0s), at(100s));
        COMPARE_NEAR(inSeconds(selection.value().from), 100, 2.1);
        QCOMPARE(selection->to.count(), end.count());

        QTest::keyClick(&timeline, Qt::Key_Escape);
        QTest::keyClick(&timeline, Qt::Key_Home);
        TRY_HOLDS(textOf(window, "utcTile"), "01:00:00");
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Right, Qt::Key_Right, Qt::Key_Left})
            QTest::keyClick(&timeline, key, Qt::ShiftModifier);
        QCOMPARE(selectedIn(window), "0-20");

        typeTimes(window, "01:05", "soon");
        QVERIFY(textOf(window, "selectionNote").contains("“soon” is not a time"));
        QCOMPARE(selectedIn(window), "0-20");
        QVERIFY(openLog(window, nightBetween(0, 10)));
        QVERIFY(!child<SelectionBar>(window).isVisible());
    }

    void sharesTheZoomPansAndHatchesGaps()
    {
        MainWindow window;
        QVERIFY(openLog(window, nightBetween(0, 500) + nightBetween(7700, 8100)));
        QVERIFY(arrangeWith(window, Layout::History, 1000s));
        auto &stack = partOf<ChartStack>(window, "history");
        QCOMPARE(Painting::of(stack).join("Gap.*"), "Gap of 2 h");
        dragOn(stack, pointAt(stack, 550s), pointAt(stack, 1010s));
        QCOMPARE(selectedIn(window), "600-1000");
        QTest::keyClick(&stack, Qt::Key_Escape);

        child<HistoryFeed>(window).setZoom(TimeSpan{100s, 200s});
        dragOn(stack, pointAt(stack, 180s), pointAt(stack, 130s), Qt::ControlModifier);
        QCOMPARE(selectedIn(window), QString());
        COMPARE_NEAR(inSeconds(stack.range().from), 150, 0.5);
        child<HistoryFeed>(window).setCursor(160s);
        QTest::keyClick(&stack, Qt::Key_Right, Qt::ShiftModifier);
        QTest::keyClick(&stack, Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE(selectedIn(window), "160-164");

        QTest::keyClick(&stack, Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->image().width(), stack.width());
        QVERIFY(arrangeWith(window, Layout::Timing, 1000s));
        QVERIFY(partOf<ChartStack>(window, "timing").range() == stack.range());
        QVERIFY(arrangeWith(window, Layout::Plan, 1000s));
        QVERIFY(!child<QLabel>(child<HistoryView>(window, "plan"), "viewScope").isVisible());
    }

    void picksFixesOnTheTrackAndEvents()
    {
        QByteArray log;
        for (int i = 0; i <= 20; ++i)
            log += ggaAt(i, "4807.0" + QByteArray::number(10 + i), i == 15 ? '0' : '1');
        MainWindow window;
        QVERIFY(openLog(window, log));
        QVERIFY(arrangeWith(window, Layout::Antenna, 20s));
        partOf<QComboBox>(window, "accuracy").setCurrentText("Track");
        QWidget &plot = positionsOf(window);
        const QPolygon fixes = Painting::of(plot).curves.first().toPolygon();
        dragOn(plot, fixes.at(3) + QPoint(-20, 4), fixes.at(12) + QPoint(20, -4));
        QCOMPARE(selectedIn(window), "3-12");
        QTest::keyClick(&plot, Qt::Key_Escape);
        QVERIFY(arrangeWith(window, Layout::Antenna, 20s));

        QList<qint64> asked;
        const QObject context;
        connect(&window.monitor(), &Monitor::packetsRequested, &context,
                [&asked](Duration elapsed) { asked << elapsed / 1s; });
        QTest::mouseClick(&plot, Qt::LeftButton, {},
                          Painting::of(plot).curves.first().at(7).toPoint() + QPoint(3, 2));
        QVERIFY(arrangeWith(window, Layout::History, 20s));
        auto &events = partOf<QTreeView>(window, "events");
        QTest::mouseClick(events.viewport(), Qt::LeftButton, {},
                          events.visualRect(events.model()->index(1, 1)).center());
        QCOMPARE(asked, (QList<qint64>{7, 15}));
        TRY_HOLDS(copied(window, "events", "copyText"), "Fix lost");
    }

    void keepsTheWindowsSizeWithPacketsAndASelection()
    {
        MainWindow window;
        QVERIFY(openLog(window, nightBetween(0, 100)));
        const QSize size = window.size();
        for (const Layout layout : {Layout::Antenna, Layout::History, Layout::Timing}) {
            QVERIFY(arrangeWith(window, layout, 100s));
            Q_EMIT window.monitor().packetsRequested(50s);
            typeTimes(window, "01:00:40", "01:01");
            TRY_HOLDS(textOf(window, "packetTime"), "Selected time only");
            QTest::qWait(50);
            QVERIFY(!child<PacketList>(window).visibleRegion().isEmpty());
            QCOMPARE(window.size(), size);
            window.monitor().selectTime(std::nullopt);
        }
    }

    void selectsOnAConnection()
    {
        ListeningWindow live;
        live.line->write(nightBetween(3500, 3700));
        QVERIFY(arrangeWith(live.window, Layout::Antenna, 199s));
        typeTimes(live.window, "02:00:00", "02:00:09");
        TRY_HOLDS(copied(live.window, "accuracy", "copyFigures"), "Fixes\t10\nCEP50\t92.6");
        live.line->write(nightBetween(3701, 3710));
        QVERIFY(arrangeWith(live.window, Layout::Antenna, 209s));
        QCOMPARE(selectedIn(live.window), "100-109");
        child<QPushButton>(live.window, "clearSelection").click();
        TRY_HOLDS(copied(live.window, "accuracy", "copyFigures"), "Fixes\t21");
    }
};

BINNACLE_TEST(SelectingTest)

} // namespace Binnacle::Test

#include "tst_selecting.moc"
