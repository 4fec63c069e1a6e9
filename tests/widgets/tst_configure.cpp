#include "core/protocols/families.h"
#include "core/protocols/stockactions.h"
#include "core/session/preferences.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/support/testedfamilies.h"
#include "tests/widgets/configuring.h"
#include "widgets/configure/actionspage.h"
#include "widgets/configure/configuredialog.h"
#include "widgets/configure/positioneditor.h"
#include "widgets/configure/profilespage.h"
#include "widgets/configure/settingeditor.h"
#include "widgets/configure/settingspage.h"
#include "widgets/corrections/correctionsdialog.h"
#include "widgets/panels/signalchart.h"
#include "widgets/panels/skyplot.h"
#include "widgets/panels/systemdialog.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QToolButton>
#include <QTreeWidget>

namespace Binnacle::Test {

namespace {

void chooseFamily(const ConfigureDialog &dialog, const QString &name)
{
    auto &families = child<QComboBox>(dialog, "family");
    families.setCurrentIndex(families.findData(name));
}

// Changes a control by one step, with the keys that a user would press.
void nudge(SettingEditor &editor)
{
    if (auto *list = editor.findChild<QTreeWidget *>()) {
        QTest::keyClick(list, Qt::Key_Down);
    } else if (auto *box = editor.findChild<QCheckBox *>()) {
        QTest::keyClick(box, Qt::Key_Space);
    } else if (editor.objectName() == u"fixed-position") {
        retype(*editor.focusProxy(), "48.1173, 11.5167, 600");
    } else if (editor.isWide() && editor.objectName() != u"cable-delay") {
        retype(*editor.findChildren<QLineEdit *>().at(2), "12");
    } else if (qobject_cast<QLineEdit *>(editor.focusProxy()) != nullptr) {
        retype(*editor.focusProxy(), "AB12");
    } else {
        const SettingValue before = *editor.value();
        for (const Qt::Key key : {Qt::Key_Up, Qt::Key_Down}) {
            if (*editor.value() == before)
                QTest::keyClick(editor.focusProxy(), key);
        }
    }
}

void dragMask(SatelliteView &view, const std::function<QPoint(int)> &along, double target)
{
    int step = 0;
    while (step < 2000 && !view.isOnMask(along(step)))
        ++step;
    QTest::mousePress(&view, Qt::LeftButton, {}, along(step));
    while (step < 2000 && view.maskAt(along(step)) < target)
        ++step;
    QTest::mouseMove(&view, along(step));
    QTest::mouseRelease(&view, Qt::LeftButton, {}, along(step));
}

} // namespace

class ConfigureTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { openPreferences()->clear(); }
    void appliesAChangeFromEveryPage_data();
    void appliesAChangeFromEveryPage();
    void showsWhatADraggedMaskWouldDo();
    void warnsOfAnOverloadedLine();
    void showsEveryChoiceWhole();
    void marksWhatAModelCannotReportOrKeep();
    void leadsToTheSameRelayAsTheMenu();
    void asksBeforeAHazardousChange();
    void makesCommandsWithNoReceiver();
    void comparesAndAppliesAProfile();
    void testsRestartsAndResets();
    void setsUpATimingReceiver();
    void takesAPositionFromALogButNotFromAProfile();
    void offersAFamilysOwnActions();
    void showsThePositionInAnotherSystem();
};

void ConfigureTest::appliesAChangeFromEveryPage_data()
{
    QStringList models = modelsOfEachFamily({"jupiter"});
    models.removeIf([](const QString &model) { return familyOfModel(model)->settings.empty(); });
    addModelRows(models);
}

void ConfigureTest::appliesAChangeFromEveryPage()
{
    QFETCH(const QString, model);
    const Configuring at(model);
    Configuration &configuration = at.dialog().configuration();
    QCOMPARE(configuration.readProblem(), "");
    const auto &pages = child<QListWidget>(at.dialog(), "pages");
    for (int row = 0; row < pages.currentRow(); ++row)
        QVERIFY(pages.isRowHidden(row));
    QVERIFY(at.dialog().width() <= 1366 && at.dialog().minimumSizeHint().height() <= 700);

    // The last control of each page, since the first ones of Ports would change the line.
    QStringList names;
    for (const SettingsPage *page : at.dialog().findChildren<SettingsPage *>()) {
        const QList<SettingEditor *> editors = page->findChildren<SettingEditor *>();
        for (auto each = editors.rbegin(); each != editors.rend() && page->changeCount() == 0;
             ++each) {
            const QString name = (*each)->objectName();
            if (!configuration.entry(name).whyUnavailable.isEmpty() || name == SettingName::Output)
                continue;
            at.dialog().showSetting(name);
            QVERIFY2((*each)->isVisible(), qPrintable(name));
            nudge(**each);
            QVERIFY2(at.status(name).startsWith("●"), qPrintable(name + ": " + at.status(name)));
            names << name;
        }
    }
    QVERIFY(names.size()
            >= std::min<qsizetype>(5, pagesOf(configuration.family().settings).size()));
    const Settings wanted = configuration.changes();
    QTRY_VERIFY_WITH_TIMEOUT(!child<QPlainTextEdit>(at.dialog(), "preview").toPlainText().isEmpty(),
                             Patiently);
    at.apply();
    for (const QString &name : std::as_const(names)) {
        const SettingInfo &info = *findSetting(configuration.family().settings, name);
        QCOMPARE(
            name + at.status(name),
            name
                + (configuration.entry(name).canBeRead ? "✓ Confirmed" : "⚠ Sent, not confirmed."));
        QVERIFY2(info.areSame(*at.editor(name).value(), *wanted.find(name)), qPrintable(name));
    }
    QVERIFY(configuration.changes().isEmpty());
}

void ConfigureTest::showsWhatADraggedMaskWouldDo()
{
    MainWindow window;
    QVERIFY(connectTo(window, "sim:tsip"));
    auto &sky = child<SkyPlot>(window);
    QTRY_VERIFY_WITH_TIMEOUT(sky.shownMask() && sky.marks().size() > 4, Patiently);
    const double before = sky.shownMask().value();
    dragMask(
        sky, [&sky](int step) { return QPoint(step, sky.height() / 2); }, 60);

    // Nothing is sent: the dialog opens on the change.
    auto &dialog = child<ConfigureDialog>(window);
    COMPARE_NEAR(dialog.configuration().changes().number(SettingName::ElevationMask), 60.5, 1);
    QCOMPARE(sky.shownMask(), before);
    QTRY_VERIFY2_WITH_TIMEOUT(textOf(dialog, "effect").contains("would be excluded"),
                              qPrintable(textOf(dialog, "effect")), Patiently);

    dialog.configuration().revertAll();
    QTRY_VERIFY_WITH_TIMEOUT(dialog.configuration().activity().isEmpty(), Patiently);
    QVERIFY(!textOf(dialog, "effect").contains("would be excluded"));
    auto &chart = child<SignalChart>(dialog);
    dragMask(
        chart, [&chart](int step) { return QPoint(chart.width() / 2, chart.height() - step); }, 15);
    COMPARE_NEAR(dialog.configuration().changes().number(SettingName::SignalMask), 15.5, 1);
    QVERIFY2(textOf(dialog, "effect").contains("would be excluded"),
             qPrintable(textOf(dialog, "effect")));
}

void ConfigureTest::warnsOfAnOverloadedLine()
{
    Monitor monitor;
    ConfigureDialog dialog(monitor);
    chooseFamily(dialog, "zodiac");
    QVERIFY2(textOf(dialog, "load").startsWith("About 2"), qPrintable(textOf(dialog, "load")));
    dialog.configuration().edit(SettingName::Baud, SettingValue(1200.));
    QVERIFY(textOf(dialog, "load").contains("of 1200 8N1: overloaded"));
    QVERIFY(textOf(dialog, "result").contains("exceed the baud rate"));
}

void ConfigureTest::showsEveryChoiceWhole()
{
    Monitor monitor;
    ConfigureDialog dialog(monitor);
    dialog.show();
    for (const Family *family : testedFamilies()) {
        if (family->settings.empty())
            continue;
        chooseFamily(dialog, family->name);
        for (const SettingInfo &info : dialog.configuration().family().settings) {
            const auto *box = child<SettingEditor>(dialog, info.name).findChild<QComboBox *>();
            if (box == nullptr || !info.ranges.empty())
                continue;
            dialog.showSetting(info.name);
            QTRY_VERIFY2(box->isVisible() && box->width() >= box->sizeHint().width(),
                         qPrintable(info.name));
        }
    }
}

void ConfigureTest::marksWhatAModelCannotReportOrKeep()
{
    const Configuring at("skytraq");
    QVERIFY(!at.dialog().configuration().entry("pinning-time").canBeRead);
    QCOMPARE(at.status("pinning-time"),
             "How long the receiver must stand still before the position is pinned.");
    at.dialog().configuration().edit("position-pinning", SettingValue(true));
    child<QAbstractButton>(at.dialog(), "permanently").click();
    at.apply();
    QVERIFY2(at.status("position-pinning").startsWith("⚠ Set only until power-off"),
             qPrintable(at.status("position-pinning")));
}

void ConfigureTest::leadsToTheSameRelayAsTheMenu()
{
    MainWindow window;
    QVERIFY(connectTo(window, "sim:tsip"));
    for (QAction *action : window.findChildren<QAction *>()) {
        if (action->text().remove('&') == "Corrections…")
            action->trigger();
    }
    auto &relay = child<CorrectionsDialog>(window);
    QVERIFY(relay.isVisible());
    relay.hide();
    child<QAction>(window, "configure").trigger();
    child<QPushButton>(child<ConfigureDialog>(window), "relay").click();
    QVERIFY(relay.isVisible());
}

void ConfigureTest::asksBeforeAHazardousChange()
{
    const Configuring at("tsip");
    at.dialog().configuration().edit("ignore-health", SettingValue("5"));
    auto &consent = child<QCheckBox>(at.dialog(), "consent");
    QTRY_VERIFY_WITH_TIMEOUT(consent.isVisible(), Patiently);
    QVERIFY2(textOf(at.dialog(), "result").contains("recover"),
             qPrintable(textOf(at.dialog(), "result")));
    QVERIFY(!child<QPushButton>(at.dialog(), "apply").isEnabled());
    consent.click();
    QVERIFY(child<QPushButton>(at.dialog(), "apply").isEnabled());

    const Finished unforced = runCli({"set", "sim:tsip", "ignore-health=5"});
    QCOMPARE(unforced.exitCode, 1);
    QVERIFY2(unforced.err.contains("--force") && unforced.err.contains("recover"),
             qPrintable(unforced.err));
}

void ConfigureTest::makesCommandsWithNoReceiver()
{
    MainWindow window;
    window.show();
    child<QAction>(window, "configure").trigger();
    auto &dialog = child<ConfigureDialog>(window);
    chooseFamily(dialog, "skytraq");
    QVERIFY(!child<QPushButton>(dialog, "apply").isVisible());
    QTest::keyClicks(child<SettingEditor>(dialog, "baud").focusProxy(), "38");
    const QString frame = "A0 A1 00 04 05 00 03 00 06 0D 0A";
    QCOMPARE(child<QPlainTextEdit>(dialog, "preview").toPlainText(), frame);

    const QList<QAction *> copies = child<QToolButton>(dialog, "copyBytes").menu()->actions();
    copies.at(0)->trigger();
    QCOMPARE(QApplication::clipboard()->text(), frame);
    copies.at(1)->trigger();
    QCOMPARE(QApplication::clipboard()->text(),
             "static const unsigned char command1[11] = {\n"
             "    0xA0, 0xA1, 0x00, 0x04, 0x05, 0x00, 0x03, 0x00, 0x06, 0x0D, 0x0A,\n};\n");
    // Making it permanent adds the same command for the flash memory.
    child<QAbstractButton>(dialog, "permanently").click();
    QCOMPARE(child<QPlainTextEdit>(dialog, "preview").toPlainText(),
             frame + "\nA0 A1 00 04 05 00 03 01 07 0D 0A");
}

void ConfigureTest::comparesAndAppliesAProfile()
{
    const Configuring at("jupiter");
    auto &page = child<ProfilesPage>(at.dialog());
    const QTemporaryDir folder;
    const QString path = folder.filePath("jupiter.json");
    page.saveTo(path);
    at.waitUntilIdle();
    const QByteArray saved = readFile(path);
    page.compareWith(path);
    at.waitUntilIdle();
    QVERIFY2(textOf(page, "profileMessage").endsWith("0 of them differ."),
             qPrintable(textOf(page, "profileMessage")));

    QVERIFY(writeFile(path,
                      QByteArray(saved).replace("\"elevation-mask\":5", "\"elevation-mask\":500")));
    page.compareWith(path);
    QCOMPARE(textOf(page, "profileMessage"), "✕ elevation-mask cannot be “500”; use -90 to 90°.");
    QVERIFY(!child<QPushButton>(page, "takeOver").isEnabled());

    // As Notepad leaves it.
    QVERIFY(writeFile(path, "\xEF\xBB\xBF"
                                + QByteArray(saved)
                                      .replace("\"elevation-mask\":5", "\"elevation-mask\": 12")
                                      .replace("\"baud\":9600", "\"baud\":19200")
                                      .replace('\n', "\r\n")));
    page.compareWith(path);
    at.waitUntilIdle();
    QCOMPARE(child<QTreeWidget>(page, "comparison")
                 .findItems("≠", Qt::MatchStartsWith | Qt::MatchRecursive, 2)
                 .size(),
             2);
    child<QPushButton>(page, "takeOver").click();
    at.apply();
    QCOMPARE(at.status("elevation-mask") + at.status("baud"), "✓ Confirmed✓ Confirmed");
    at.waitUntilIdle();
    QVERIFY2(textOf(page, "profileMessage").endsWith(" 0 of them differ."),
             qPrintable(textOf(page, "profileMessage")));
}

void ConfigureTest::offersAFamilysOwnActions()
{
    const Configuring at("thunderbolt");
    Monitor &monitor = at.dialog().configuration().monitor();
    Family family = monitor.family();
    const ActionInfo::Commands askTime = Stock::fixedCommands({QByteArray::fromHex("10 21 10 03")});
    // A ThunderBolt lacks the self-test.
    family.actionInfos = {{"survey", "Position", "Start a survey", "Averages fixes.", askTime},
                          {"hold", "Position", "Hold", "Keeps the mean.", askTime},
                          Stock::selfTest(askTime)};
    Configuration configuration(monitor, family, true);
    const ActionsPage page(configuration);
    QCOMPARE(textOf(page, "survey-result"), "Averages fixes. Keeps the mean.");
    QCOMPARE(page.findChild<QLineEdit *>(), nullptr);
    QVERIFY(!child<QPushButton>(page, "self-test").isEnabled());
    QCOMPARE(child<QPushButton>(page, "hold").text(), "Hold");
    child<QPushButton>(page, "hold").click();
    QTRY_COMPARE_WITH_TIMEOUT(textOf(page, "survey-result"), "✓ The receiver answered.", Patiently);
}

void ConfigureTest::setsUpATimingReceiver()
{
    const Configuring at("thunderbolt-e");
    Configuration &configuration = at.dialog().configuration();
    QVERIFY(at.editor("cable-delay").isVisible());
    child<QDoubleSpinBox>(at.dialog(), "cableLength").setValue(15);
    QCOMPARE(configuration.changes().number("cable-delay"), 75.8);
    QTRY_VERIFY_WITH_TIMEOUT(textOf(at.dialog(), "result").contains("The pulse moves"), Patiently);
    at.apply();
    QCOMPARE(at.status("cable-delay"), "✓ Confirmed");

    at.dialog().showSetting("max-control-voltage");
    QVERIFY(!at.editor("max-control-voltage").isEnabled());
    child<QCheckBox>(at.dialog(), "unlock").click();
    QVERIFY(at.editor("max-control-voltage").isEnabled());

    auto &holdover = child<QPushButton>(at.dialog(), "holdover");
    holdover.click();
    const auto &question = child<Question>(*holdover.parentWidget());
    QVERIFY(textOf(question, "question").contains("Lock is lost"));
    QVERIFY(textOf(at.dialog(), "loopState").contains("Locked"));
    child<QPushButton>(question, "yes").click();
    QTRY_VERIFY_WITH_TIMEOUT(textOf(at.dialog(), "loopState").contains("Manual holdover"),
                             Patiently);
}

void ConfigureTest::takesAPositionFromALogButNotFromAProfile()
{
    const QTemporaryDir folder;
    const Configuring at("resolution");
    Configuration &configuration = at.dialog().configuration();
    QVERIFY(writeFile(folder.filePath("site.json"),
                      R"({"fixed-position":"45,-90,100","survey-length":99})"));
    child<ProfilesPage>(at.dialog()).compareWith(folder.filePath("site.json"));
    at.waitUntilIdle();
    QVERIFY(textOf(at.dialog(), "profileMessage").contains("set it to 45,-90,100 yourself"));
    child<QPushButton>(at.dialog(), "takeOver").click();
    QCOMPARE(configuration.changes().names(), QStringList{"survey-length"});

    at.dialog().showSetting("fixed-position");
    const QString log = folder.filePath("fixes.nmea");
    QCOMPARE(runCli({"simulate", "nmea", "-o", log, "--duration", "60"}).exitCode, 0);
    child<PositionEditor>(at.dialog()).takeMeanOf(log);
    QTRY_VERIFY_WITH_TIMEOUT(textOf(at.dialog(), "meanNote").contains("That is short"), Patiently);
    QVERIFY(configuration.changes().text("fixed-position").value().startsWith("48.11"));
    at.apply();
    QCOMPARE(at.status("fixed-position"), "✓ Confirmed");
}

void ConfigureTest::testsRestartsAndResets()
{
    const Configuring at("jupiter");
    const auto &page = child<ActionsPage>(at.dialog());
    const auto press = [&page](const char *name) { child<QPushButton>(page, name).click(); };
    press("self-test");
    QTRY_VERIFY2_WITH_TIMEOUT(textOf(page, "self-test-result").contains("Self-test: passed"),
                              qPrintable(textOf(page, "self-test-result")), Patiently);
    press("hot-start");
    QTRY_VERIFY2_WITH_TIMEOUT(textOf(page, "hot-start-result").startsWith("✓ First fix after"),
                              qPrintable(textOf(page, "hot-start-result")), Patiently);

    retype(child<QLineEdit>(page, "initial0"), "100");
    press("give-position");
    QVERIFY(textOf(page, "give-position-result").startsWith("✕ Give a latitude"));
    press("self-test");
    QVERIFY(!textOf(page, "self-test-result").contains("latitude"));
    QTRY_VERIFY_WITH_TIMEOUT(textOf(page, "self-test-result").contains("passed"), Patiently);
    retype(child<QLineEdit>(page, "initial0"), "48,1");
    press("give-position");
    QTRY_COMPARE_WITH_TIMEOUT(textOf(page, "give-position-result"), "✓ The receiver answered.",
                              Patiently);

    at.dialog().configuration().edit(SettingName::ElevationMask, SettingValue(15.));
    const auto &apply = child<QPushButton>(at.dialog(), "apply");
    QTRY_VERIFY_WITH_TIMEOUT(apply.isEnabled(), Patiently);
    press("factory-reset");
    QVERIFY2(!apply.isEnabled(), "the bytes on show are not those that Apply sends");
    child<QListWidget>(at.dialog(), "pages").setCurrentRow(1);
    QVERIFY(apply.isEnabled());
    at.dialog().configuration().apply(Persistence::UntilPowerOff, Hazards::Refuse);
    at.dialog().configuration().edit(SettingName::ElevationMask, SettingValue(20.));
    at.waitUntilIdle();
    QCOMPARE(at.dialog().configuration().changes().number(SettingName::ElevationMask), 20);
    at.apply();
    press("factory-reset");
    QVERIFY(textOf(page, "question").contains("erases"));
    press("yes");
    QTRY_VERIFY2_WITH_TIMEOUT(textOf(page, "factory-reset-result").startsWith("✓ Reset."),
                              qPrintable(textOf(page, "factory-reset-result")), Patiently);
    QVERIFY(readFile(textOf(page, "factory-reset-result").section(" are in ", 1))
                .contains("\"elevation-mask\":20,"));
    QTRY_COMPARE_WITH_TIMEOUT(
        at.dialog().configuration().reported().number(SettingName::ElevationMask), 5, Patiently);
}

void ConfigureTest::showsThePositionInAnotherSystem()
{
    MainWindow window;
    QVERIFY(openLog(window, sentence("GPGGA,120000,4500.000,N,00900.000,E,1,08,1.0,100.0,M,,M,,")));
    QVERIFY(textOf(window, "heightEllipsoid").startsWith("≈ 14"));
    child<QToolButton>(window, "showIn").click();
    auto &dialog = child<SystemDialog>(window);
    QTest::keyClicks(&child<QLineEdit>(dialog, "systemSearch"), "32632");
    QCOMPARE(textOf(dialog, "systemPreview"), "Position: 500000.00, 4982950.40");
    QTest::keyClick(&dialog, Qt::Key_Return);
    QCOMPARE(textOf(window, "datum"), "converted to WGS 84 / UTM zone 32N");
    QCOMPARE(textOf(window, "coordinate1"), "4982950.40 m");
}

BINNACLE_TEST(ConfigureTest)

} // namespace Binnacle::Test

#include "tst_configure.moc"
