#include "core/session/preferences.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/widgets/window/windowsupport.h"
#include "widgets/packets/hexview.h"
#include "widgets/packets/packetcolumns.h"
#include "widgets/packets/packetinspector.h"
#include "widgets/packets/packetlist.h"
#include "widgets/packets/packetmodel.h"

#include <QApplication>
#include <QClipboard>
#include <QJsonDocument>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QTabWidget>
#include <QTableView>
#include <QToolButton>
#include <QTreeWidget>

#define SOON_IS(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, Patiently)

namespace Binnacle::Test {

namespace {

using std::chrono::seconds;

QByteArray fixOfSecond(int second)
{
    return sentence("GPGGA," + QTime(12, 0).addSecs(second).toString(u"HHmmss").toLatin1()
                    + ",4807.000,N,01130.000,E,1,08," + QByteArray::number(1 + second % 7)
                    + ",500.0,M,47.0,M,,");
}

// A fix and a GSV for each second from noon on.
QByteArray fixesAndSkies(int count)
{
    QByteArray bytes;
    for (int second = 0; second < count; ++second)
        bytes += fixOfSecond(second)
                 + sentence("GPGSV,1,1,02,07,40,083," + QByteArray::number(30 + second % 20)
                            + ",09,10,200,25");
    return bytes;
}

// A window, and what a user does in its packet panel.
class PacketDesk
{
public:
    bool open(const QByteArray &bytes, bool isLive)
    {
        if (isLive) {
            m_server.listen(QHostAddress::LocalHost);
            Source source{Source::Kind::Tcp, "127.0.0.1", m_server.serverPort()};
            source.isListenOnly = true;
            window.show();
            window.open(source);
            if (!m_server.waitForNewConnection(Patiently))
                return false;
            m_server.nextPendingConnection()->write(bytes);
        } else if (!openLog(window, bytes)) {
            return false;
        }
        return QTest::qWaitFor(
                   [&] {
                       return window.session().status().counts.good == bytes.count('\n')
                              && model().rowCount() > 0;
                   },
                   Patiently)
               && QTest::qWaitForWindowActive(&window);
    }

    PacketList &list() const { return child<PacketList>(window); }
    PacketModel &model() const { return list().model(); }
    QTreeWidget &tree() const { return child<QTreeWidget>(window, "fieldTree"); }
    Monitor &monitor() const { return window.monitor(); }
    void filter(const QString &text) const
    {
        retype(child<QLineEdit>(window, "packetFilter"), text);
    }
    QString cell(int row, int column) const { return model().index(row, column).data().toString(); }
    QTreeWidgetItem *field(const QString &name) const
    {
        return tree().findItems(name, Qt::MatchExactly | Qt::MatchRecursive).value(0);
    }
    QString value(const QString &name) const
    {
        return field(name) != nullptr ? field(name)->text(1) : QString();
    }
    void click(int row, Qt::KeyboardModifiers modifiers = {}) const
    {
        const QTableView &table = list().table();
        QTest::mouseClick(table.viewport(), Qt::LeftButton, modifiers,
                          table.visualRect(model().index(row, PacketModel::IdColumn)).center());
    }
    static void press(QWidget &widget, Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        widget.setFocus();
        QTest::keyClick(&widget, key, modifiers);
    }
    // By Ctrl+C, or by that entry of the widget's menu.
    static QString copied(QWidget &widget, const char *action = nullptr)
    {
        QApplication::clipboard()->clear();
        if (action != nullptr)
            child<QAction>(widget, action).trigger();
        else
            press(widget, Qt::Key_C, Qt::ControlModifier);
        return QTest::qWaitFor([] { return !QApplication::clipboard()->text().isEmpty(); }, 10000)
                   ? QApplication::clipboard()->text()
                   : "nothing";
    }

    mutable MainWindow window;

private:
    QTcpServer m_server;
};

void addLiveAndLog()
{
    QTest::addColumn<bool>("isLive");
    QTest::newRow("live") << true;
    QTest::newRow("log") << false;
}

} // namespace

class PacketReadingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { openPreferences()->clear(); }
    void cleanupTestCase() { openPreferences()->clear(); }

    void marksChangesInTheStream_data() { addLiveAndLog(); }
    void marksChangesInTheStream()
    {
        QFETCH(const bool, isLive);
        PacketDesk at;
        QVERIFY(at.open(fixesAndSkies(20), isLive));
        at.filter("gga hdop=3");
        TRY_SAYS(at.window, "packetFilterResult", "Matching packets: 3");
        // Neither the packet that was chosen before nor the row above counts.
        at.list().choose(2);
        at.list().choose(1);
        SOON_IS(at.value("time"), "● 12:00:09.000 (was 12:00:08.000)");
        QCOMPARE(at.value("hdop"), "● 3 (was 2)");
        QCOMPARE(at.value("satellites_used"), "8");
        QCOMPARE(child<HexView>(at.window).marks().mid(0, 2), QList({12, 42}));

        at.filter("gsv");
        TRY_SAYS(at.window, "packetFilterResult", "Matching packets: 20");
        at.list().choose(5);
        SOON_IS(at.value("cno"), "● 35 dB-Hz (was 34 dB-Hz)");
        QVERIFY(at.value("[0]").startsWith("● ") && !at.value("[1]").contains("●"));
        at.list().choose(0);
        SOON_IS(at.value("cno"), "30 dB-Hz");
        QCOMPARE(at.tree().headerItem()->text(1), "Value");
        PacketDesk::press(at.list(), Qt::Key_Escape);
        SOON_IS(at.value("cno"), "● 49 dB-Hz (was 48 dB-Hz)");
    }

    void findsTheFormerPacketBlocksAwayAndPastDamage()
    {
        const QByteArray first = sentence("GPTXT,01,01,02,first");
        PacketDesk at;
        QVERIFY(openLog(at.window, first + fixesAndSkies(5100) + "$GPTXT,01,01,02,bad*00\r\n"
                                       + sentence("GPTXT,01,01,02,last")));
        at.filter("txt");
        TRY_SAYS(at.window, "packetFilterResult", "Matching packets: 3");
        at.list().choose(2);
        SOON_IS(at.value("text"), "● last (was first)");
        at.list().choose(1);
        SOON_IS(at.value("status"), "✕ Damaged: wrong checksum");

        at.filter({});
        SOON_IS(at.list().chosenRow(), 10201);
        PacketDesk::press(at.list().table(), Qt::Key_A, Qt::ControlModifier);
        QCOMPARE(at.list().chosenRows().count(), 10203);
        PacketDesk::press(at.list().table(), Qt::Key_C, Qt::ControlModifier);
        TRY_SAYS(at.window, "packetWarning", "At most 10000 packets");
    }

    void remembersAndLimitsColumns()
    {
        {
            PacketDesk at;
            QVERIFY(at.open(fixesAndSkies(3), false));
            at.list().choose(1);
            SOON_IS(at.value("cno"), "30 dB-Hz");
            at.tree().setCurrentItem(at.field("cno"));
            PacketDesk::press(at.tree(), Qt::Key_I, Qt::ControlModifier);
            PacketDesk::press(at.tree(), Qt::Key_I, Qt::ControlModifier | Qt::ShiftModifier);
        }
        PacketDesk at;
        QVERIFY(at.open(fixesAndSkies(3), false));
        QCOMPARE(at.model().fields(), QStringList({"satellites.0.cno", "satellites.N.cno"}));
        QCOMPARE(at.cell(2, PacketModel::FirstFieldColumn), "");
        QCOMPARE(at.cell(3, PacketModel::FirstFieldColumn), "31 dB-Hz");
        QCOMPARE(at.cell(3, PacketModel::FirstFieldColumn + 1), "31 25 dB-Hz");
        child<QMenu>(at.window, "removeColumn").actions().at(0)->trigger();
        QCOMPARE(at.cell(3, PacketModel::FirstFieldColumn), "31 25 dB-Hz");

        at.list().choose(0);
        SOON_IS(at.value("hdop"), "1");
        for (const char *name : {"talker", "time", "latitude", "longitude", "quality",
                                 "satellites_used", "hdop", "height_msl"}) {
            at.tree().setCurrentItem(at.field(name));
            child<QAction>(at.window, "fieldColumn").trigger();
        }
        QCOMPARE(at.model().fields().last(), "hdop");
        QVERIFY(!child<QAction>(at.window, "fieldColumn").isChecked());
        TRY_SAYS(at.window, "packetWarning", "At most 8 fields");
    }

    void copiesInEveryForm_data() { addLiveAndLog(); }
    void copiesInEveryForm()
    {
        QFETCH(const bool, isLive);
        PacketDesk at;
        QVERIFY(at.open(fixesAndSkies(40), isLive));
        QTableView &table = at.list().table();
        at.filter("gga");
        TRY_SAYS(at.window, "packetFilterResult", "Matching packets: 40");
        at.list().columns().toggle("height_msl");
        PacketDesk::press(table, Qt::Key_Home);
        PacketDesk::press(table, Qt::Key_End, Qt::ShiftModifier);
        QCOMPARE(PacketDesk::copied(table).count("GGA     [height_msl 500 m] Fix data"), 40);

        PacketDesk::press(table, Qt::Key_Home);
        SOON_IS(at.model().topRow(), 0);
        at.click(2, Qt::ShiftModifier);
        at.click(1, Qt::ControlModifier);
        QCOMPARE(QByteArray::fromHex(PacketDesk::copied(table, "copyHex").toLatin1()),
                 fixOfSecond(0) + fixOfSecond(2));
        const QStringList csv = PacketDesk::copied(table, "copyCsv").split(u'\n');
        QCOMPARE(csv.at(0), "host_time,offset,direction,id,name,status,bytes,height_msl,summary");
        QVERIFY2(csv.at(1).contains(",0,in,GGA,Fix data,ok,65,500,\"quality: "),
                 qPrintable(csv[1]));
        const QString json = PacketDesk::copied(table, "copyJson").section(u'\n', 1);
        QCOMPARE(QJsonDocument::fromJson(json.toUtf8())["fields"]["hdop"].toInt(), 3);

        at.click(2);
        QCOMPARE(at.list().chosenRows().count(), 1);
        SOON_IS(at.value("hdop"), "● 3 (was 2)");
        at.tree().setCurrentItem(at.field("hdop"));
        QCOMPARE(PacketDesk::copied(at.tree()), "hdop\t3");
        QCOMPARE(PacketDesk::copied(at.tree(), "copyCsv"),
                 "field,value,unit,label,was\nhdop,3,,,2\n");
        QCOMPARE(PacketDesk::copied(at.tree(), "copyJson"), json);
        auto &bytes = child<HexView>(at.window);
        QTest::mouseClick(bytes.viewport(), Qt::LeftButton, {}, bytes.rectOf(3).center());
        PacketDesk::press(bytes, Qt::Key_Right, Qt::ShiftModifier);
        PacketDesk::press(bytes, Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE(PacketDesk::copied(bytes), "47 47 41");
        QCOMPARE(PacketDesk::copied(bytes, "copyText"), "GGA");

        auto &counts = child<QTreeWidget>(at.window, "messageCounts");
        child<QTabWidget>(at.window, "packetTabs").setCurrentWidget(&counts);
        QVERIFY(PacketDesk::copied(counts).contains("\tGSV\tSatellites in view\t40\t0\t"));
    }

    void followsTheSelectedTime_data() { addLiveAndLog(); }
    void followsTheSelectedTime()
    {
        QFETCH(const bool, isLive);
        PacketDesk at;
        QVERIFY(at.open(fixesAndSkies(200), isLive));
        const auto chosenTimes = [&at] {
            return PacketDesk::copied(at.list().table()).section("time ", 1, 1).left(8);
        };
        at.monitor().selectTime(TimeSelection{seconds(100), seconds(109),
                                              *TimeRange::fromText("12:01:40", "12:01:49")});
        at.filter("gga");
        SOON_IS(textOf(at.window, "packetTime"), "Selected time only: 12:01:40 to 12:01:49");
        SOON_IS(textOf(at.window, "packetFilterResult"), "Matching packets: 10");
        PacketDesk::press(at.list().table(), Qt::Key_Home);
        QCOMPARE(chosenTimes(), "12:01:40");
        auto &counts = child<QTreeWidget>(at.window, "messageCounts");
        child<QTabWidget>(at.window, "packetTabs").setCurrentWidget(&counts);
        SOON_IS(counts.topLevelItemCount(), 2);
        QCOMPARE(counts.topLevelItem(0)->text(3), "10");

        // An epoch within the selection, and one outside it.
        at.filter({});
        for (const int second : {105, 20}) {
            Q_EMIT at.monitor().packetsRequested(seconds(second));
            SOON_IS(at.value("time").mid(2, 8), QTime(12, 0).addSecs(second).toString());
            QCOMPARE(at.list().chosenRows().count(), 2);
            QCOMPARE(textOf(at.window, "packetTime").contains("around"), second == 20);
        }
        PacketDesk::press(at.list().table(), Qt::Key_Escape);
        QVERIFY(at.monitor().selectedTime());
        TRY_SAYS(at.window, "packetTime", "Selected time only");

        at.monitor().selectTime(std::nullopt);
        at.filter("gga hdop=1");
        SOON_IS(textOf(at.window, "packetFilterResult"), "Matching packets: 29");
        QVERIFY(!child<QLabel>(at.window, "packetTime").isVisible());
        Q_EMIT at.monitor().packetsRequested(seconds(50));
        TRY_SAYS(at.window, "packetWarning", "The filter hides all packets of that epoch");

        // The next source is listed whole.
        at.monitor().selectTime(TimeSelection{seconds(100), seconds(109)});
        QVERIFY(openLog(at.window, fixesAndSkies(15)));
        SOON_IS(textOf(at.window, "packetFilterResult"), "Matching packets: 3");
    }

    void debugsAProtocol()
    {
        PacketDesk at;
        QVERIFY(connectTo(at.window, "sim:zodiac") && QTest::qWaitForWindowActive(&at.window));
        QTableView &table = at.list().table();
        at.filter("1000 measurements_used>3");
        QTRY_VERIFY_WITH_TIMEOUT(at.model().rowCount() >= 3, Patiently);
        child<QToolButton>(at.window, "pause").click();
        QVERIFY(at.cell(2, at.model().summaryColumn()).startsWith("48.117"));

        at.click(2);
        at.tree().setCurrentItem(at.field("utc_seconds"));
        PacketDesk::press(at.tree(), Qt::Key_I, Qt::ControlModifier);
        const auto second = [&at](int row) { return at.cell(row, PacketModel::FirstFieldColumn); };
        QCOMPARE(second(2), QString::number((second(1).toInt() + 1) % 60));
        QCOMPARE(at.value("utc_seconds"), "● " + second(2) + " (was " + second(1) + ")");

        at.click(0, Qt::ControlModifier);
        PacketDesk::press(table, Qt::Key_D, Qt::ControlModifier);
        auto &compared = child<QTreeWidget>(at.window, "comparedFields");
        QVERIFY(compared.isVisible() && compared.findItems("datum", Qt::MatchExactly).isEmpty());
        QVERIFY(PacketDesk::copied(compared, "copyCsv")
                    .contains("\nutc_seconds," + second(0) + ',' + second(2) + '\n'));
        // The sequence number is at 14, and the header never differs.
        const QList<int> &marks = child<HexView>(at.window, "comparedBytesB").marks();
        QVERIFY(marks.contains(14) && marks.first() >= 10);
        QVERIFY(PacketDesk::copied(compared).contains("\nbyte 14: "));
        QCOMPARE(PacketDesk::copied(table).count("Geodetic position status – 48.117"), 2);

        // By keys alone, one packet after the other.
        PacketDesk::press(table, Qt::Key_Home);
        PacketDesk::press(table, Qt::Key_D, Qt::ControlModifier);
        TRY_SAYS(at.window, "comparisonResult", "Choose packet B");
        PacketDesk::press(table, Qt::Key_D, Qt::ControlModifier);
        TRY_SAYS(at.window, "comparisonResult", "The packets are the same");
        child<QToolButton>(at.window, "closeComparison").click();
        QCOMPARE(child<QTabWidget>(at.window, "packetTabs").count(), 3);
        child<QToolButton>(at.window, "pause").click();

        // A command's reply is decoded in the console, and is in the list too.
        at.filter("1011");
        child<QTabWidget>(at.window, "packetTabs").setCurrentIndex(1);
        auto &typed = child<QLineEdit>(at.window, "commandTyped");
        typed.setText("1011");
        PacketDesk::press(typed, Qt::Key_Return);
        TRY_SAYS(at.window, "commandMessage", "Answered with");
        const QString version = "software version “01.02”";
        const auto &transcript = child<QTreeWidget>(at.window, "commandTranscript");
        QCOMPARE(transcript.findItems(version, Qt::MatchContains, 1).size(), 1);
        QTRY_VERIFY_WITH_TIMEOUT(at.model().rowCount() >= 2, Patiently);
        QVERIFY(at.cell(at.model().rowCount() - 1, at.model().summaryColumn()).contains(version));
    }
};

BINNACLE_TEST(PacketReadingTest)

} // namespace Binnacle::Test

#include "tst_packetreading.moc"
