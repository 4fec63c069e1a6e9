#include "core/session/preferences.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/widgets/window/windowsupport.h"
#include "widgets/configure/profilespage.h"
#include "widgets/panels/datumchooser.h"
#include "widgets/panels/datumpanel.h"

#include <QPlainTextEdit>
#include <QSettings>

namespace Binnacle::Test {

class CurrentSettingsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { openPreferences()->clear(); }

    void makesAnAppliedSettingPermanent_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("value");
        QTest::addColumn<QString>("saving"); // the end of the last frame
        QTest::newRow("skytraq") << "skytraq"
                                 << "update-rate" << 2. << "0E 02 01 0D 0D 0A";
        QTest::newRow("tsip") << "tsip"
                              << "elevation-mask" << 20. << "10 8E 26 10 03";
    }

    void makesAnAppliedSettingPermanent()
    {
        QFETCH(const QString, model);
        QFETCH(const QString, name);
        QFETCH(const double, value);
        QFETCH(const QString, saving);
        const Configuring at(model);
        at.dialog().configuration().edit(name, SettingValue(value));
        at.apply();
        TRY_SAYS(at.dialog(), "result", "Only until power-off");

        // It outlasts the dialog.
        delete &at.dialog();
        child<QAction>(at.window, "configure").trigger();
        QVERIFY(!child<QPushButton>(at.dialog(), "apply").isEnabled());
        child<QAbstractButton>(at.dialog(), "permanently").click();
        TRY_SAYS(at.dialog(), "result", "Apply makes permanent");
        const auto &preview = child<QPlainTextEdit>(at.dialog(), "preview");
        QTRY_VERIFY2_WITH_TIMEOUT(preview.toPlainText().endsWith(saving),
                                  qPrintable(preview.toPlainText()), Patiently);
        at.apply();
        QCOMPARE(at.status(name), "✓ Confirmed");
        QVERIFY(at.dialog().configuration().unsaved().isEmpty());
    }

    void showsOneDatumInUse_data()
    {
        QTest::addColumn<QString>("model");
        for (const char *model : {"jupiter", "skytraq", "tsip"})
            QTest::newRow(model) << model;
    }

    void showsOneDatumInUse()
    {
        QFETCH(const QString, model);
        const Configuring at(model);
        const auto &panel = child<DatumPanel>(at.window);
        auto &inPanel = child<DatumChooser>(panel);
        const auto &inDialog = child<DatumChooser>(at.dialog());
        at.dialog().configuration().edit("datum", SettingValue(2.));
        at.apply();
        TRY_SAYS(panel, "datumMessage", "In use: 2,");
        QCOMPARE(inPanel.chosen(), 2);

        inPanel.choose(3);
        child<QPushButton>(panel, "datumApply").click();
        TRY_SAYS(panel, "datumMessage", "✓ Read back: 3,");
        QTRY_COMPARE_WITH_TIMEOUT(inDialog.chosen(), 3, Patiently);
        QVERIFY(at.status("datum") != "✓ Confirmed");
        QCOMPARE(textOf(inDialog, "datumShift"), textOf(inPanel, "datumShift"));

        at.dialog().configuration().edit("datum", SettingValue(2.));
        at.apply();
        TRY_SAYS(panel, "datumMessage", "In use: 2,");
    }

    void noticesAnotherBoard_data()
    {
        QTest::addColumn<bool>("fallsSilent");
        QTest::newRow("after a silence") << true;
        QTest::newRow("on comparing") << false;
    }

    void noticesAnotherBoard()
    {
        QFETCH(const bool, fallsSilent);
        ReceiverSocket socket("skytraq");
        const Configuring at(socket.source());
        Configuration &configuration = at.dialog().configuration();
        configuration.edit("datum", SettingValue(207.));
        at.apply();
        at.waitUntilIdle();
        const QTemporaryDir folder;
        const QString profile = folder.filePath("a.json");
        QVERIFY(writeFile(profile, R"({"profile-version":1,"datum":207})"));
        auto &page = child<ProfilesPage>(at.dialog());
        page.compareWith(profile);
        TRY_SAYS(page, "profileMessage", " 0 of them differ");

        if (fallsSilent) {
            socket.unplug();
            TRY_SAYS(at.window, "linkTile", "No data");
            QVERIFY(!textOf(page, "profileMessage").contains("differ"));
        }
        socket.plugIn("skytraq");
        if (!fallsSilent)
            page.compareWith(profile);
        TRY_SAYS(page, "profileMessage", " 1 of them differ");
        QCOMPARE(configuration.reported().number("datum"), 0);
        QVERIFY(configuration.unsaved().isEmpty() && at.status("datum") != "✓ Confirmed");
    }
};

BINNACLE_TEST(CurrentSettingsTest)

} // namespace Binnacle::Test

#include "tst_currentsettings.moc"
