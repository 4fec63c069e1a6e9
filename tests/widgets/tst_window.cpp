#include "core/session/preferences.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/configure/configuredialog.h"
#include "widgets/dialogs/export/exportdialog.h"
#include "widgets/panels/signalchart.h"
#include "widgets/panels/skyplot.h"

#include <QApplication>
#include <QComboBox>
#include <QDockWidget>
#include <QImage>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>

namespace Binnacle::Test {

class WindowTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { openPreferences()->clear(); }
    void configuresAReceiverThroughASerialPort();
    void offersSimulatorsAtTheFirstStart();
    void saysThatASilentPortGivesNoData();
    void fadesValuesAfterAnUnplug();
    void explainsErrorsInPlace();
    void remembersItsLayout();
    void opensVersionOnePreferences();
    void fitsASmallScreen();
    void savesAScreenshot();
};

void WindowTest::configuresAReceiverThroughASerialPort()
{
    const SimulatorProcess simulator({"jupiter", "--pty", "--start", "2026-12-20T12:00:00Z",
                                      "--position", "51.4778,-0.0015,90"});
    MainWindow window;
    window.show();
    auto &sourceBox = child<QComboBox>(window, "source");
    QTest::keyClicks(&sourceBox, simulator.source());
    QTest::keyClick(&sourceBox, Qt::Key_Return);
    const auto &sky = child<SkyPlot>(window);
    const auto &bars = child<SignalChart>(window);
    const auto lowIn = [](const SatelliteView &view) {
        return std::ranges::count_if(view.marks(), [](const SatelliteView::Mark &mark) {
            return mark.satellite.elevation.value_or(0) < 25;
        });
    };
    QTRY_COMPARE_WITH_TIMEOUT(sky.shownMask(), 5, Patiently);
    QTRY_VERIFY_WITH_TIMEOUT(lowIn(sky) > 0 && lowIn(bars) > 0, Patiently);
    QTRY_COMPARE_WITH_TIMEOUT(textOf(window, "fixTile"), "✓ 3D fix", Patiently);
    QCOMPARE(textOf(window, "receiverTile"), "Zodiac / Jupiter");

    child<QAction>(window, "mask").trigger();
    auto &dialog = child<ConfigureDialog>(window);
    auto &apply = child<QPushButton>(dialog, "apply");
    QWidget &mask = *child<QWidget>(dialog, "elevation-mask").focusProxy();
    retype(mask, "95");
    QTRY_COMPARE(textOf(dialog, "elevation-maskStatus"), "✕ Use -90 to 90°.");
    QVERIFY(!apply.isEnabled());
    retype(mask, "25,5");
    // 445 mrad, low byte first.
    QTRY_VERIFY_WITH_TIMEOUT(
        child<QPlainTextEdit>(dialog, "preview").toPlainText().contains(" BD 01 ")
            && apply.isEnabled(),
        Patiently);
    QTest::mouseClick(&apply, Qt::LeftButton);
    QTRY_COMPARE_WITH_TIMEOUT(textOf(dialog, "elevation-maskStatus"), "✓ Confirmed", Patiently);
    QTRY_COMPARE(sky.shownMask(), 25.5);
    QTRY_VERIFY_WITH_TIMEOUT(lowIn(sky) == 0 && lowIn(bars) == 0 && !bars.marks().empty(),
                             Patiently);

    // In the old British datum the Greenwich meridian is where Airy put it, some 100 m further
    // west.
    QVERIFY(textOf(window, "coordinate1").startsWith("0.001")
            && textOf(window, "coordinate1").endsWith(" W"));
    const auto &panel = child<QDockWidget>(window, "datumDock");
    QTest::keyClicks(&child<QLineEdit>(panel, "datumSearch"), "osgb36 wales");
    QCOMPARE(textOf(panel, "datumShift"), "X 375, Y -111, Z 431 m");
    QTest::mouseClick(&child<QPushButton>(panel, "datumApply"), Qt::LeftButton);
    QTRY_COMPARE_WITH_TIMEOUT(textOf(panel, "datumMessage"),
                              "✓ Read back: 131, Ordnance Survey of Great Britain 1936", Patiently);
    QTRY_VERIFY_WITH_TIMEOUT(textOf(window, "datum").startsWith("Ordnance Survey"), Patiently);
    QVERIFY2(textOf(window, "coordinate1").startsWith("0.000")
                 && textOf(window, "coordinate1").endsWith(" E"),
             qPrintable(textOf(window, "coordinate1")));

    child<QAction>(window, "port").trigger();
    QTest::keyClicks(child<QWidget>(dialog, "baud").focusProxy(), "19");
    QTRY_VERIFY_WITH_TIMEOUT(apply.isEnabled(), Patiently);
    QTest::mouseClick(&apply, Qt::LeftButton);
    QTRY_COMPARE_WITH_TIMEOUT(textOf(dialog, "baudStatus"), "✓ Confirmed", Patiently);
    QTRY_COMPARE(window.session().status().line.value().baud, 19200);

    // Exports are in WGS 84 whatever the receiver was set to.
    const QTemporaryDir folder;
    child<QAction>(window, "export").trigger();
    auto &exporting = child<ExportDialog>(window);
    exporting.exportTo(folder.filePath("fixes.csv"));
    QTRY_VERIFY_WITH_TIMEOUT(textOf(exporting, "state").startsWith("✓ Exported"), Patiently);
    const QList<QByteArray> rows =
        readFile(folder.filePath("fixes.csv")).trimmed().split('\n').mid(1);
    QVERIFY(!rows.isEmpty());
    for (const QByteArray &row : rows)
        QVERIFY2(distance({row.split(',').at(1).toDouble(), row.split(',').at(2).toDouble()},
                          {51.4778, -0.0015})
                     < 25,
                 row.constData());
}

void WindowTest::offersSimulatorsAtTheFirstStart()
{
    MainWindow window;
    window.show();
    QVERIFY(!child<SkyPlot>(window).isVisible());
    QTest::mouseClick(&child<QPushButton>(window, "sim:nmea"), Qt::LeftButton);
    QTRY_COMPARE_WITH_TIMEOUT(textOf(window, "antennaTile"), "✓ OK", Patiently);
    QCOMPARE(std::ranges::count_if(window.findChildren<QDockWidget *>(), &QWidget::isVisible), 5);
    QVERIFY(!child<QAction>(window, "mask").isEnabled());
    QCOMPARE(child<QAction>(window, "mask").toolTip(), "NMEA 0183 has no command for this.");
}

void WindowTest::saysThatASilentPortGivesNoData()
{
    const SimulatorProcess simulator({"zodiac", "--pty", "--fault", "silent"});
    MainWindow window;
    window.show();
    window.open(*Source::parse(simulator.source()));
    QTRY_COMPARE_WITH_TIMEOUT(textOf(window, "linkTile"), "⚠ No data", Patiently);
    QVERIFY(textOf(window, "notice").contains("Looking for a receiver at"));
    QTest::mouseClick(&child<QPushButton>(window, "cancel"), Qt::LeftButton);
    QTRY_VERIFY(!window.session().status().isSearching);

    // An idle session has nothing to tell.
    QTest::qWait(200);
    int updates = 0;
    connect(&window.session(), &Session::updated, this, [&updates] { ++updates; });
    QTest::qWait(1500);
    QCOMPARE(updates, 0);
}

void WindowTest::fadesValuesAfterAnUnplug()
{
    SimulatorProcess simulator({"zodiac", "--pty"});
    MainWindow window;
    QVERIFY(connectTo(window, simulator.source()));
    const auto &latitude = child<ValueLabel>(window, "coordinate0");
    QVERIFY(!latitude.isStale());
    simulator.stop();
    QTRY_COMPARE(textOf(window, "linkTile"), "✕ Lost");
    QVERIFY(latitude.isStale() && latitude.text().startsWith("48.11"));
    QVERIFY(textOf(window, "notice").endsWith("waiting to reconnect."));
    QTRY_VERIFY(child<QAction>(window, "export").isEnabled());
}

void WindowTest::explainsErrorsInPlace()
{
    MainWindow window;
    QVERIFY(openLog(window, "nothing here"));
    QVERIFY(textOf(window, "notice").startsWith("✕ No receiver data in "));
    window.open(*Source::parse("/dev/binnacle-none"));
    QTRY_COMPARE(textOf(window, "notice"),
                 "✕ /dev/binnacle-none does not exist; check that the receiver is plugged in.");
    QCOMPARE(QApplication::activeModalWidget(), nullptr);
}

void WindowTest::remembersItsLayout()
{
    const QByteArray log = sentence("GPZDA,120001,20,12,2026,,");
    {
        MainWindow window;
        QVERIFY(openLog(window, log));
        child<QDockWidget>(window, "datumDock").close();
        window.close();
    }
    MainWindow window;
    QVERIFY(openLog(window, log));
    QVERIFY(!child<QDockWidget>(window, "datumDock").isVisible());
    QVERIFY(child<QDockWidget>(window, "skyDock").isVisible());
}

void WindowTest::opensVersionOnePreferences()
{
    const QString path = openPreferences()->fileName();
    QVERIFY(writeFile(path, readFile(projectPath("tests/samples/preferences-1.ini"))));
    MainWindow window;
    QVERIFY(openLog(window, sentence("GPZDA,120001,20,12,2026,,")));
    QCOMPARE(storedTheme(), Theme::Dark);
    QCOMPARE(child<QComboBox>(window, "coordinateFormat").currentText(), "UTM");
    QCOMPARE(rememberedLine("/dev/ttyUSB0").value().toString(), "19200 8O1");
    QVERIFY(openPreferences()->value("window/recent").toStringList().contains("/dev/ttyUSB0"));
    QVERIFY(!child<QDockWidget>(window, "datumDock").isVisible());
}

void WindowTest::fitsASmallScreen()
{
    MainWindow window;
    QVERIFY(connectTo(window, "sim:jupiter"));
    QVERIFY2(window.width() <= 1366 && window.height() <= 720,
             qPrintable(QString("%1x%2").arg(window.width()).arg(window.height())));
    QVERIFY(window.minimumSizeHint().width() <= 1200 && window.minimumSizeHint().height() <= 640);
}

void WindowTest::savesAScreenshot()
{
    const QTemporaryDir folder;
    const QString picture = folder.filePath("window.png");
    QCOMPARE(runProgram(programPath("binnacle"),
                        {"sim:zodiac", "--screenshot", picture, "--duration", "1"})
                 .exitCode,
             0);
    QVERIFY(QImage(picture).width() > 1000);
    const QString noLog = folder.filePath("letter.txt");
    QVERIFY(writeFile(noLog, "This holds no packet.\n"));
    QCOMPARE(runProgram(programPath("binnacle"),
                        {noLog, "--screenshot", folder.filePath("again.png"), "--duration", "3"})
                 .exitCode,
             1);
    QCOMPARE(runProgram(programPath("binnacle"), {"sim:garmin"}).exitCode, 2);
    QCOMPARE(runProgram(programPath("binnacle"), {"--version"}).out,
             "binnacle " BINNACLE_VERSION "\n");
}

BINNACLE_TEST(WindowTest)

} // namespace Binnacle::Test

#include "tst_window.moc"
