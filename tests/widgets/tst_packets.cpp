#include "core/protocols/families.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/console/commandform.h"
#include "widgets/packets/hexview.h"
#include "widgets/packets/liverows.h"
#include "widgets/packets/packetlist.h"
#include "widgets/packets/packetmodel.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>
#include <QToolButton>
#include <QTreeWidget>

namespace Binnacle::Test {

namespace {

QString shownIds(PacketList &list)
{
    QStringList shown;
    for (int row = 0; row < list.model().rowCount(); ++row)
        shown << list.model().index(row, PacketModel::IdColumn).data().toString();
    return shown.join(' ');
}

} // namespace

class PacketsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void filtersAndPausesTheList();
    void keepsABoundedNumberOfRows();
    void linksFieldsAndBytes();
    void showsDamageAsDamage();
    void hasAFormForEveryCommand();
    void sendsFromAFormAndFromText();
};

void PacketsTest::filtersAndPausesTheList()
{
    LiveRows rows;
    PacketList list;
    const QAbstractItemModelTester tester(&list.model(),
                                          QAbstractItemModelTester::FailureReportingMode::QtTest);
    list.resize(400, 300);
    list.setRows(&rows, true);
    list.show();
    rows.append(
        decodeAll(sentence("GPGSV,1,1,00") + sentence("GPZDA,,,,,,") + "$GPGGA,*00\r\n").packets);
    rows.append(decodeAll(sentence("IIGPQ,RMC"), {}, Direction::Command).packets);
    QCOMPARE(shownIds(list), "GSV ZDA GGA GPQ");
    rows.setQuery(*PacketQuery::parse("-gsv", PacketQuery::Show::Received));
    QCOMPARE(shownIds(list), "ZDA GGA");

    rows.setPaused(true);
    rows.append(decodeAll(sentence("GPTXT,1,1,2,x")).packets);
    QCOMPARE(shownIds(list), "ZDA GGA");
    rows.setPaused(false);
    QCOMPARE(shownIds(list), "ZDA GGA TXT");
}

void PacketsTest::keepsABoundedNumberOfRows()
{
    LiveRows rows;
    PacketList list;
    list.setRows(&rows, true);
    list.show();
    const PacketModel &model = list.model();
    std::vector<StoredPacket> batch(20000);
    for (int round = 1; round <= 5; ++round) {
        batch.back().offset = round;
        rows.append(batch);
        QCOMPARE(model.rowAt(model.rowCount() - 1).packet.offset, round);
    }
    QCOMPARE(rows.end() - rows.first(), LiveRows::MostPackets);

    // A chosen packet stays where it is, while others come and go.
    list.choose(90000);
    const qint64 top = model.rowAt(0).number;
    rows.append(batch);
    QCOMPARE(model.rowAt(0).number, top);
    list.deselect();
    QCOMPARE(model.rowAt(model.rowCount() - 1).number, 119999);
}

void PacketsTest::linksFieldsAndBytes()
{
    MainWindow window;
    QVERIFY(openLog(window, sentence("GPGLL,4807.000,N,01130.000,E,120000,A")
                                + hex("FF81 6F04 0400 0000 8E79 4200 0000 0100 0C00 B1FF")));
    auto &tree = child<QTreeWidget>(window, "fieldTree");
    auto &bytes = child<HexView>(window);
    const auto clickByte = [&bytes](int offset) {
        QTest::mouseClick(bytes.viewport(), Qt::LeftButton, {}, bytes.rectOf(offset).center());
    };

    QTRY_COMPARE(shownIds(child<PacketList>(window)), "GLL 1135");
    child<QTableView>(window, "packetList").selectRow(0);
    tree.setCurrentItem(tree.findItems("longitude", Qt::MatchExactly).at(0));
    QCOMPARE(tree.currentItem()->text(1), "11.5 °");
    QCOMPARE(bytes.litRange(), std::pair(18, 29));
    clickByte(9);
    QCOMPARE(tree.currentItem()->text(0), "latitude");
    QCOMPARE(bytes.litRange(), std::pair(7, 17));

    child<QTableView>(window, "packetList").selectRow(1);
    clickByte(13);
    QCOMPARE(tree.currentItem()->text(0) + '=' + tree.currentItem()->text(1), "set_time=0.66 s");
    QCOMPARE(bytes.litRange(), std::pair(10, 14));
    QTest::keyClick(&bytes, Qt::Key_Right);
    QCOMPARE(tree.currentItem()->text(0), "sequence");
}

void PacketsTest::showsDamageAsDamage()
{
    MainWindow window;
    QVERIFY(openLog(window, "$GPZDA,120001,20,12,2026,,*4e\r\n"));
    auto &list = child<QTableView>(window, "packetList");
    QTRY_COMPARE(list.model()->index(0, PacketModel::NameColumn).data(),
                 "✕ Damaged: wrong checksum");
    list.selectRow(0);
    QCOMPARE(child<QTreeWidget>(window, "fieldTree")
                 .findItems("checksum", Qt::MatchExactly)
                 .at(0)
                 ->text(1),
             "4E, should be 4D");
    QCOMPARE(textOf(window, "utcTile"), "–");
}

void PacketsTest::hasAFormForEveryCommand()
{
    CommandForm form;
    for (const MessageType &type : catalogFor(nullptr).types()) {
        if (type.info->direction != Direction::Command)
            continue;
        form.setCommand(type, {});
        QCOMPARE(hexOf(build(type, form.values())), hexOf(build(type, {})));
        const FieldNode fields = fieldsOf(*type.create());
        for (const FieldLeaf &leaf : leavesOf(fields))
            QVERIFY2(form.widget()->findChild<QWidget *>(leaf.path) != nullptr,
                     qPrintable(type.info->id + (' ' + leaf.path)));
    }
}

void PacketsTest::sendsFromAFormAndFromText()
{
    MainWindow window;
    QVERIFY(connectTo(window, "sim:zodiac"));
    auto &tabs = child<QTabWidget>(window, "packetTabs");
    tabs.setCurrentIndex(1);
    auto &chooser = child<QComboBox>(tabs, "commandChooser");
    auto &send = child<QPushButton>(tabs, "commandSend");
    const auto preview = [&tabs] { return child<QPlainTextEdit>(tabs, "preview").toPlainText(); };
    const auto field = [&tabs](const char *name) -> QWidget & {
        return child<QWidget>(*child<CommandForm>(tabs).widget(), name);
    };
    const auto choose = [&chooser](const char *id) {
        chooser.setCurrentIndex(chooser.findText(id, Qt::MatchStartsWith));
    };

    choose("1212");
    retype(field("elevation_mask"), "100");
    QCOMPARE(textOf(tabs, "commandMessage"),
             "✕ elevation_mask: 100 is out of range; use -90 to 90 °.");
    QVERIFY(!send.isEnabled() && preview().isEmpty());
    retype(field("elevation_mask"), "15");
    const QString frame = "FF 81 BC 04 02 00 00 07 43 72 01 00 06 01 F9 FE";
    QCOMPARE(preview(), frame);
    send.click();
    QTRY_COMPARE_WITH_TIMEOUT(textOf(tabs, "commandMessage"), "✓ Answered with ACK.", Patiently);
    QTRY_COMPARE_WITH_TIMEOUT(window.session().state().settings.number(SettingName::ElevationMask),
                              15, Patiently);

    choose("1303");
    static_cast<QCheckBox &>(field("invalidate_eeprom")).click();
    QVERIFY(!send.isEnabled() && textOf(tabs, "commandMessage").contains("erases"));
    child<QCheckBox>(tabs, "commandConsent").click();
    QVERIFY(send.isEnabled());

    choose("Type");
    auto &typed = child<QLineEdit>(tabs, "commandTyped");
    QTest::keyClicks(&typed, "f3 03");
    QTest::keyClick(&typed, Qt::Key_Down);
    QCOMPARE(preview(), "FF 81 F3 03 00 00 00 08 0E 72");
    QTest::keyClick(&typed, Qt::Key_Return);
    QTRY_COMPARE_WITH_TIMEOUT(textOf(tabs, "commandMessage"), "✓ Answered with 1011.", Patiently);
    QTest::keyClick(&typed, Qt::Key_Up);
    QTest::keyClick(&typed, Qt::Key_Up);
    QCOMPARE(typed.text(), "1212 elevation_mask=15");
    child<QToolButton>(tabs, "commandHistory").menu()->actions().at(1)->trigger();
    QVERIFY(chooser.currentText().startsWith("1212"));
    QCOMPARE(preview(), frame);
}

BINNACLE_TEST(PacketsTest)

} // namespace Binnacle::Test

#include "tst_packets.moc"
