#include "core/replay/replaystatus.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/packets/packetlist.h"
#include "widgets/packets/packetmodel.h"
#include "widgets/panels/signalchart.h"
#include "widgets/replay/replaybar.h"
#include "widgets/replay/timelineslider.h"

#include <QComboBox>
#include <QLineEdit>
#include <QScrollBar>
#include <QTabWidget>
#include <QTableView>
#include <QToolButton>
#include <QTreeWidget>

namespace Binnacle::Test {

namespace {

// From noon on, with a level that tells the second.
QByteArray logOfSeconds(int count)
{
    QByteArray log;
    for (int i = 0; i < count; ++i) {
        log += sentence("GPRMC," + QTime(12, 0).addSecs(i).toString("HHmmss").toLatin1()
                        + ",A,4807.000,N,01130.000,E,,,201226,,")
               + sentence("GPGSV,1,1,01,07,40,083," + QByteArray::number(20 + i % 30));
    }
    return log;
}

QString shownTime(const MainWindow &window)
{
    return textOf(window, "utcTile").mid(11);
}

} // namespace

class ReplayTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void stepsAndSeeks();
    void playsAtAnySpeed();
    void listsFiltersAndSearchesTheWholeLog();
    void leavesWhenAReceiverIsConnected();
};

void ReplayTest::stepsAndSeeks()
{
    MainWindow window;
    QVERIFY(openLog(window, logOfSeconds(101)));
    const auto level = [&window] {
        return child<SignalChart>(window).marks().at(0).satellite.level().value_or(0);
    };
    const auto press = [&window](const char *name) { child<QAction>(window, name).trigger(); };
    QCOMPARE(shownTime(window), "12:01:40");

    press("first");
    QTRY_COMPARE(shownTime(window), "12:00:00");
    press("epoch-on");
    press("epoch-on");
    QTRY_COMPARE(shownTime(window), "12:00:02");
    QCOMPARE(level(), 22);
    press("packet-back");
    QTRY_COMPARE(textOf(window, "replayPlace"), "Packet 5 of 202");
    QCOMPARE(shownTime(window), "12:00:02");
    QCOMPARE(level(), 21);
    press("epoch-back");
    QTRY_COMPARE(shownTime(window), "12:00:01");

    auto &timeline = child<TimelineSlider>(window);
    QTest::mouseClick(&timeline, Qt::LeftButton, {}, timeline.rect().center() + QPoint(3, 0));
    QTRY_COMPARE(shownTime(window), "12:00:50");
    QCOMPARE(level(), 40);
    QTest::keyClick(&timeline, Qt::Key_Left);
    QTRY_COMPARE(shownTime(window), "12:00:49");
    QTest::keyClick(&timeline, Qt::Key_End);
    QTRY_COMPARE(textOf(window, "replayPlace"), "Packet 202 of 202");
}

void ReplayTest::playsAtAnySpeed()
{
    MainWindow window;
    QVERIFY(openLog(window, logOfSeconds(5000)));
    auto &speed = child<QComboBox>(window, "replaySpeed");
    const auto status = [&window] { return *window.session().replay(); };
    QCOMPARE(speed.currentText(), "1×");

    speed.setCurrentText("10×");
    child<QAction>(window, "play").trigger();
    QTRY_VERIFY_WITH_TIMEOUT(status().isPlaying && status().place > 6, Patiently);
    QTest::keyClick(&child<TimelineSlider>(window), Qt::Key_Space);
    QTRY_VERIFY_WITH_TIMEOUT(!status().isPlaying, Patiently);
    QVERIFY(status().place < 10000 && status().place % 2 == 0);

    speed.setCurrentText("Fastest");
    child<QAction>(window, "play").trigger();
    QTRY_VERIFY_WITH_TIMEOUT(status().place == 10000 && !status().isPlaying, Patiently);
    QCOMPARE(shownTime(window), "13:23:19");
}

void ReplayTest::listsFiltersAndSearchesTheWholeLog()
{
    MainWindow window;
    QVERIFY(openLog(window, logOfSeconds(5000)));
    const PacketModel &model = child<PacketList>(window).model();
    const auto topNumber = [&model] { return model.rowCount() > 0 ? model.rowAt(0).number : -1; };
    QTRY_COMPARE_WITH_TIMEOUT(topNumber(), 0, Patiently);
    child<QScrollBar>(window, "packetScroll").setValue(9000);
    QTRY_COMPARE_WITH_TIMEOUT(topNumber(), 9000, Patiently);

    auto &filter = child<QLineEdit>(window, "packetFilter");
    filter.setText("rmc latitude>north");
    QCOMPARE(textOf(window, "packetFilterResult"),
             "⚠ > compares numbers, and “north” is not a number.");
    filter.setText("-gsv");
    QTRY_COMPARE_WITH_TIMEOUT(textOf(window, "packetFilterResult"), "Matching packets: 5000",
                              Patiently);

    child<QToolButton>(window, "find").click();
    auto &find = child<QLineEdit>(window, "packetFind");
    QTest::keyClicks(&find, "rmc,1315\r");
    auto &table = child<QTableView>(window, "packetList");
    QTRY_VERIFY_WITH_TIMEOUT(table.selectionModel()->hasSelection(), Patiently);
    QTest::keyClick(&table, Qt::Key_Down);
    QTest::keyClick(&table, Qt::Key_Return);
    QTRY_COMPARE_WITH_TIMEOUT(shownTime(window), "13:15:01", Patiently);
    retype(find, "nowhere\r");
    QTRY_COMPARE_WITH_TIMEOUT(textOf(window, "packetFindResult"), "⚠ Not found", Patiently);

    // Without the filter, the list comes back to the packet that was gone to.
    filter.clear();
    QTRY_VERIFY_WITH_TIMEOUT(topNumber() <= 9002 && topNumber() + model.rowCount() > 9002,
                             Patiently);

    auto &counts = child<QTreeWidget>(window, "messageCounts");
    child<QTabWidget>(window, "packetTabs").setCurrentWidget(&counts);
    QStringList cells;
    for (int column = 1; column < counts.columnCount(); ++column)
        cells << counts.topLevelItem(0)->text(column);
    QCOMPARE(cells.join('|'), "GSV|Satellites in view|5000|0|1.00|31.0");
}

void ReplayTest::leavesWhenAReceiverIsConnected()
{
    MainWindow window;
    QVERIFY(openLog(window, logOfSeconds(3)));
    QVERIFY(child<ReplayBar>(window).isVisible());
    QVERIFY(window.minimumSizeHint().height() <= 700);
    QVERIFY(connectTo(window, "sim:nmea"));
    QVERIFY(!child<ReplayBar>(window).isVisible());
    QVERIFY(!child<QAction>(window, "play").isEnabled());
    QVERIFY(child<PacketList>(window).model().rowAt(0).packet.hostTime);
}

BINNACLE_TEST(ReplayTest)

} // namespace Binnacle::Test

#include "tst_replay.moc"
