#include "core/link/simulatortcpserver.h"
#include "core/protocols/families.h"
#include "core/session/preferences.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/alerts/alertbar.h"
#include "widgets/alerts/alertlist.h"
#include "widgets/alerts/alertsdialog.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QSystemTrayIcon>

namespace Binnacle::Test {

using namespace std::chrono_literals;

class AlertWindowTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { openPreferences()->clear(); }

    void keepsAnAlertUntilItIsSeen()
    {
        QVERIFY(!QSystemTrayIcon::isSystemTrayAvailable());
        SimulatorTcpServer server(findSimulatedModel("thunderbolt")->create(simulation()));
        server.clock().setRate(5);
        MainWindow window;
        auto &bar = child<AlertBar>(window);
        auto &center = child<AlertCenter>(window);
        center.setRules(*AlertRules::parse("all off\nantenna for 0 clear after 0"));
        int notifications = 0;
        connect(&center, &AlertCenter::notified, this, [&notifications] { ++notifications; });
        QVERIFY(connectTo(window, *server.listen(0)));
        QVERIFY(bar.isHidden());

        server.clock().receiver().setFaults({Fault::Antenna});
        QTRY_VERIFY_WITH_TIMEOUT(bar.isVisible(), Patiently);
        QVERIFY(textOf(bar, "alertText").contains("Antenna: Open circuit, since "));
        server.clock().receiver().setFaults({});
        QTRY_COMPARE_WITH_TIMEOUT(notifications, 2, Patiently);
        QVERIFY(bar.isVisible());
        QVERIFY(textOf(bar, "alertText").contains("Antenna: Open circuit (cleared after "));
        child<QPushButton>(bar, "alertSeen").click();
        QVERIFY(bar.isHidden());

        // Leaving the receiver neither clears an alert nor hides it.
        server.clock().receiver().setFaults({Fault::Antenna});
        QTRY_VERIFY_WITH_TIMEOUT(bar.isVisible(), Patiently);
        window.session().close();
        QTRY_VERIFY_WITH_TIMEOUT(textOf(bar, "alertText").contains("no longer watched"), Patiently);
        QCOMPARE(notifications, 3);
        child<QPushButton>(bar, "alertDetails").click();
        QCOMPARE(child<AlertList>(window).topLevelItemCount(), 2);
    }

    void editsAndRemembersRules()
    {
        MainWindow window;
        const MainWindow other;
        child<QAction>(window, "alerts").trigger();
        auto &dialog = child<AlertsDialog>(window);
        child<QCheckBox>(dialog, "no-fix").click();
        child<QComboBox>(dialog, "antennaException").setCurrentIndex(1);
        retype(child<QWidget>(dialog, "holdover-raise"), "5 min");
        QTest::keyClicks(&child<QPlainTextEdit>(dialog, "limits"), "temperature above ");
        QVERIFY(!child<QPushButton>(dialog, "ok").isEnabled());
        QVERIFY(textOf(dialog, "message").contains("ine 1: "));
        QTest::keyClicks(&child<QPlainTextEdit>(dialog, "limits"), "45,5");
        child<QPushButton>(dialog, "copyRules").click();
        child<QPushButton>(dialog, "ok").click();

        const QString rules = "version 1\nantenna except open\nholdover for 5 min\nno-fix off\n"
                              "temperature above 45.5 °C\n";
        QCOMPARE(QGuiApplication::clipboard()->text(), rules);
        QCOMPARE(child<AlertCenter>(other).rules().toText(), rules);
        QCOMPARE(AlertCenter(window.monitor(), nullptr).rules().toText(), rules);
    }

    void readsStoredRulesOrSaysWhyNot()
    {
        const QSettings sample(projectPath("tests/samples/alerts-1.ini"), QSettings::IniFormat);
        openPreferences()->setValue("alerts/rules", sample.value("alerts/rules"));
        Monitor monitor;
        QCOMPARE(AlertCenter(monitor, nullptr).rules().toText(),
                 "version 1\nantenna except open\nno-fix off\n"
                 "alarm except \"eeprom, near its limit\"\ntemperature above 50 °C for 5 min\n");

        openPreferences()->setValue("alerts/rules", QStringList{"version 2", "no-fix off"});
        MainWindow window;
        window.show();
        QTRY_VERIFY(child<AlertBar>(window).isVisible());
        QVERIFY(textOf(window, "alertText").contains("the defaults are in use"));
        QVERIFY(child<AlertCenter>(window).rules() == AlertRules());
    }

    void raisesNothingForALogButTriesRulesOnIt()
    {
        SimulationOptions options = simulation();
        options.faultWindows = {{Fault::Antenna, 20s, 40s}};
        TestBench bench("thunderbolt", options);
        bench.run(55s);
        const QTemporaryDir folder;
        QVERIFY(writeFile(folder.filePath("log"), bench.receivedBytes()));
        MainWindow window;
        child<AlertCenter>(window).setRules(
            *AlertRules::parse("all off\nantenna\nhdop above 0 for 0"));
        window.show();
        window.open(*Source::parse(folder.filePath("log")));
        QTRY_VERIFY_WITH_TIMEOUT(!window.session().isActive(), Patiently);
        child<QAction>(window, "alerts").trigger();
        child<QPlainTextEdit>(window, "limits").clear();
        child<QPushButton>(window, "tryOnLog").click();
        QTRY_COMPARE_WITH_TIMEOUT(textOf(child<AlertsDialog>(window), "heading"),
                                  "Alerts in this log: 1", Patiently);
        QCOMPARE(child<AlertList>(window).topLevelItem(0)->text(1), "20 s");
        QVERIFY(child<AlertCenter>(window).entries().isEmpty());
        QVERIFY(child<AlertBar>(window).isHidden());
    }
};

BINNACLE_TEST(AlertWindowTest)

} // namespace Binnacle::Test

#include "tst_alertwindow.moc"
