#include "tests/support/bitmessages.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/common/numberspinbox.h"
#include "widgets/console/commandform.h"
#include "widgets/dialogs/connectiondialog.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QTemporaryDir>

namespace Binnacle::Test {

class WindowInputsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void seeksInAZippedLog()
    {
        NEED_PEER("zip");
        MainWindow window;
        QVERIFY(openLog(window, runProgram("zip", {"-q"}, threeSeconds()).out));
        QTRY_COMPARE_WITH_TIMEOUT(textOf(window, "utcTile").mid(11), "12:00:02", Patiently);
        child<QAction>(window, "first").trigger();
        QTRY_COMPARE_WITH_TIMEOUT(textOf(window, "utcTile").mid(11), "12:00:00", Patiently);
    }

    void readsWrongChecksumsOnRequest()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("log");
        QVERIFY(writeFile(path, threeSeconds().replace("*1", "*7")));
        MainWindow window;
        window.open(Source{.location = path});
        QTRY_VERIFY_WITH_TIMEOUT(window.session().status().problem.contains("Ignore checksums"),
                                 Patiently);
        child<QAction>(window, "options").trigger();
        auto &dialog = child<ConnectionDialog>(window);
        child<QCheckBox>(dialog, "ignoreChecksums").click();
        dialog.accept();
        QTRY_COMPARE_WITH_TIMEOUT(textOf(window, "utcTile").mid(11), "12:00:02", Patiently);
    }

    void takesEveryBitOfAMaskAndOffersItsItems()
    {
        CommandForm form;
        form.setCommand(Packed::typeOf<Packed::Msm7>(), {});
        const auto editor = [&form](const char *path) -> QLineEdit & {
            return child<QLineEdit>(*form.widget(), path);
        };
        QCOMPARE(editor("satellite_mask").placeholderText(), "0 to 18446744073709551615");
        editor("satellite_mask").setText("0x8000000000000001");
        editor("rough_rates.1.rate").setText("-5");
        const auto msm = firstOf<Packed::Msm7>(
            Packed::split(*build(Packed::typeOf<Packed::Msm7>(), form.values())));
        QCOMPARE(msm.satelliteMask, 0x8000000000000001U);
        QCOMPARE(msm.satellites.at(1).rate, -5);
    }

    void takesUnitsAndRefusesWhatIsAmbiguous()
    {
        const auto typed = [](QLocale::Language language, const char *text) {
            NumberSpinBox box;
            box.setLocale(language);
            box.setRange(0, 5000);
            box.setSuffix(" m");
            retype(box, text);
            return box.hasAcceptableInput() ? box.valueFromText(box.text()) : -1;
        };
        QCOMPARE(typed(QLocale::English, "500m"), 500);
        QCOMPARE(typed(QLocale::English, "1.5 km"), 1500);
        QCOMPARE(typed(QLocale::English, "1,200"), -1);
        QCOMPARE(typed(QLocale::German, "1,200"), 1.2);
    }

private:
    static QByteArray threeSeconds()
    {
        QByteArray log;
        for (const QByteArray second : {"0", "1", "2"})
            log += sentence("GPRMC,12000" + second + ",A,4807.000,N,01130.000,E,,,201226,,");
        return log;
    }
};

BINNACLE_TEST(WindowInputsTest)

} // namespace Binnacle::Test

#include "tst_windowinputs.moc"
