#include "core/link/simulatortcpserver.h"
#include "tests/core/harmless/alteredreceiver.h"
#include "tests/support/registry.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/common/numberspinbox.h"
#include "widgets/dialogs/trimble4000/datums/datumsdialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

namespace Binnacle::Test {

class Trimble4000DatumsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsDefinesAndSelects()
    {
        Monitor monitor;
        monitor.session().open(*Source::parse("sim:trimble4000"));
        QTRY_VERIFY_WITH_TIMEOUT(monitor.state().identity.options.has_value(), Patiently);
        Trimble4000::DatumsDialog dialog(monitor);
        dialog.show();
        auto &tabs = child<QTabWidget>(dialog);
        auto &datums = child<QTreeWidget>(dialog, "datums");
        const auto isIdle = [&] { return child<QPushButton>(dialog, "test").isEnabled(); };
        const auto press = [&](const char *name) {
            QTest::keyClick(&child<QPushButton>(dialog, name), Qt::Key_Space);
            return QTest::qWaitFor(isIdle, Patiently);
        };
        QVERIFY(QTest::qWaitFor(isIdle, Patiently));
        QCOMPARE(datums.topLevelItemCount(), 5);
        QVERIFY(press("test"));
        QVERIFY(textOf(dialog, "signs").contains("from WGS 84"));
        QCOMPARE(datums.topLevelItem(1)->text(3), "-148, 507, 685");

        tabs.setCurrentIndex(3);
        retype(child<NumberSpinBox>(dialog, "dx"), "12,5");
        QTest::keyClick(&child<NumberSpinBox>(dialog, "dx"), Qt::Key_Return);
        QVERIFY(isIdle() && dialog.isVisible());
        QVERIFY(press("act"));
        QCOMPARE(datums.topLevelItem(4)->text(3), "12.5, 0, 0");

        tabs.setCurrentIndex(4);
        retype(child<QLineEdit>(dialog, "zoneName"), "Quarry");
        child<QComboBox>(dialog, "projection").setCurrentIndex(1);
        QVERIFY(press("act"));
        QVERIFY(textOf(dialog, "message").contains("equator"));
        retype(child<NumberSpinBox>(dialog, "latitude"), "46.8");
        QVERIFY(press("act"));

        tabs.setCurrentIndex(1);
        retype(child<QLineEdit>(dialog, "search"), "quarry");
        QVERIFY(press("act"));
        QVERIFY(textOf(dialog, "inUse").contains("Quarry"));
        QVERIFY(dialog.width() <= 1366 && dialog.height() <= 700);
    }

    void refusesToTestSignsInAZoneThatCannotBeSelectedAgain()
    {
        const auto inZoneMinusOne = [](Direction direction, const QString &id, QByteArray &body) {
            if (direction == Direction::Report && id == "38" && body[3] == 0)
                body.replace(16, 2, hex("FFFF"));
        };
        SimulatorTcpServer server(std::make_unique<AlteredReceiver>(
            findSimulatedModel("trimble4000")->create(simulation()), *findFamily("trimble4000"),
            inZoneMinusOne));
        Monitor monitor;
        monitor.session().open(*Source::parse(*server.listen(0)));
        QTRY_VERIFY_WITH_TIMEOUT(monitor.state().identity.options.has_value(), Patiently);
        Trimble4000::DatumsDialog dialog(monitor);
        dialog.show();
        auto &test = child<QPushButton>(dialog, "test");
        QTRY_VERIFY_WITH_TIMEOUT(test.isEnabled(), Patiently);
        QTest::keyClick(&test, Qt::Key_Space);
        QTRY_VERIFY_WITH_TIMEOUT(textOf(dialog, "message").contains("could not be put back"),
                                 Patiently);
    }
};

BINNACLE_TEST(Trimble4000DatumsTest)

} // namespace Binnacle::Test

#include "tst_trimble4000datums.moc"
