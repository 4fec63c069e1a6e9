#include "core/protocols/families.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/panels/commandform.h"
#include "widgets/panels/hexview.h"
#include "widgets/panels/packetmodel.h"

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
    PacketModel model;
    PacketFilter filter(&model, nullptr);
    const QAbstractItemModelTester modelTester(
        &model, QAbstractItemModelTester::FailureReportingMode::QtTest);
    const QAbstractItemModelTester filterTester(
        &filter, QAbstractItemModelTester::FailureReportingMode::QtTest);
    const auto ids = [&filter] {
        QStringList shown;
        for (int row = 0; row < filter.rowCount(); ++row)
            shown << filter.index(row, PacketModel::IdColumn).data().toString();
        return shown.join(' ');
    };
    model.append(
        decodeAll(sentence("GPGSV,1,1,00") + sentence("GPZDA,,,,,,") + "$GPGGA,*00\r\n").packets);
    model.append(decodeAll(sentence("IIGPQ,RMC"), {}, Direction::Command).packets);
    QCOMPARE(ids(), "GSV ZDA GGA GPQ");
    filter.setWords("zda, satellites");
    QCOMPARE(ids(), "GSV ZDA");
    filter.setWords("-gsv");
    QCOMPARE(ids(), "ZDA GGA GPQ");
    filter.setShow(PacketFilter::Show::Damaged);
    QCOMPARE(ids(), "GGA");
    filter.setShow(PacketFilter::Show::Sent);
    QCOMPARE(ids(), "GPQ");

    filter.setShow(PacketFilter::Show::Received);
    model.setPaused(true);
    model.append(decodeAll(sentence("GPTXT,1,1,2,x")).packets);
    QCOMPARE(ids(), "ZDA GGA");
    model.setPaused(false);
    QCOMPARE(ids(), "ZDA GGA TXT");
}

void PacketsTest::keepsABoundedNumberOfRows()
{
    PacketModel model;
    std::vector<StoredPacket> batch(20000);
    for (int round = 0; round < 5; ++round) {
        batch.back().offset = round;
        model.append(batch);
        QVERIFY(model.rowCount() <= PacketModel::MostRows);
        QCOMPARE(model.packetAt(model.rowCount() - 1).offset, round);
    }
    QVERIFY(model.rowCount() >= PacketModel::MostRows * 9 / 10);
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
    QCOMPARE(list.model()->index(0, PacketModel::NameColumn).data(), "✕ Damaged: wrong checksum");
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
        QCOMPARE(hexOf(form.frame()), hexOf(build(type, {})));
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
    QCOMPARE(preview(), "FF 81 F3 03 00 00 00 08 0E 72");
    QTest::keyClick(&typed, Qt::Key_Return);
    QTRY_COMPARE_WITH_TIMEOUT(textOf(tabs, "commandMessage"), "✓ Answered with 1011.", Patiently);
    QTest::keyClick(&typed, Qt::Key_Up);
    QTest::keyClick(&typed, Qt::Key_Up);
    QCOMPARE(typed.text(), frame);
    child<QToolButton>(tabs, "commandHistory").menu()->actions().at(1)->trigger();
    QVERIFY(chooser.currentText().startsWith("1212"));
    QCOMPARE(preview(), frame);
}

BINNACLE_TEST(PacketsTest)

} // namespace Binnacle::Test

#include "tst_packets.moc"
