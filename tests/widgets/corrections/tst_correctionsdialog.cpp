#include "core/logs/profile.h"
#include "core/session/preferences.h"
#include "tests/support/correctionsupport.h"
#include "tests/support/registry.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/corrections/correctionsdialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QTreeWidget>

using namespace Binnacle;
using namespace Binnacle::Test;

namespace {

bool openReceiver(Monitor &monitor, const QString &source)
{
    monitor.session().open(*Source::parse(source));
    return QTest::qWaitFor(
        [&] { return monitor.whyCannotSend().isEmpty() && monitor.state().fix.hasPosition(); },
        Patiently);
}

void startFrom(CorrectionsDialog &dialog, const QString &source)
{
    dialog.show();
    retype(child<QComboBox>(dialog, "source"), source);
    child<QPushButton>(dialog, "start").click();
}

bool comesToSay(const CorrectionsDialog &dialog, const QString &text)
{
    return QTest::qWaitFor([&] { return textOf(dialog, "state").contains(text); }, Patiently);
}

} // namespace

class TestCorrectionsDialog : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void relaysAndGoesOnWhenClosed()
    {
        MockCaster caster({{"ICY 200 OK\r\n" + RtcmType1}});
        Monitor monitor;
        const CorrectionStatus &status = monitor.session().corrections();
        QVERIFY(openReceiver(monitor, "sim:zodiac"));
        {
            CorrectionsDialog dialog(monitor);
            startFrom(dialog, "ntrip://" + caster.address() + "/M");
            QVERIFY(comesToSay(dialog, "forwarding as Zodiac 1351"));
            QCOMPARE(textOf(dialog, "station"), "688, healthy");
            const auto &table = child<QTreeWidget>(dialog);
            QCOMPARE(table.topLevelItemCount(), 3);
            QCOMPARE(table.topLevelItem(0)->text(1), "do not use");
            QCOMPARE(table.topLevelItem(2)->text(0), "G32");
            QCOMPARE(table.topLevelItem(2)->text(1), QLocale().toString(32., 'f', 2));
            dialog.close();
        }
        caster.send(RtcmType9);
        QTRY_COMPARE_WITH_TIMEOUT(status.counts.forwarded, 2, Patiently);

        CorrectionsDialog again(monitor);
        QVERIFY(child<QComboBox>(again, "source").currentText().contains(caster.address()));
        QVERIFY(!child<QPushButton>(again, "start").isEnabled());
        child<QPushButton>(again, "stop").click();
        QVERIFY(comesToSay(again, "Stopped"));

        child<QPushButton>(again, "start").click();
        QVERIFY(comesToSay(again, "forwarding"));
        monitor.session().close();
        QVERIFY(comesToSay(again, "Stopped"));
    }

    void neverRevealsThePassword()
    {
        MockCaster caster({{"HTTP/1.0 401 s3cret\r\n", true}});
        Monitor monitor;
        QVERIFY(openReceiver(monitor, "sim:tsip"));
        CorrectionsDialog dialog(monitor);
        startFrom(dialog, "ntrip://ann:s3cret@" + caster.address() + "/M");
        QVERIFY(comesToSay(dialog, "refused the user or the password"));
        QVERIFY(caster.requests().first().contains("Basic YW5uOnMzY3JldA=="));

        QString shown = dialog.windowTitle();
        for (const QLabel *label : dialog.findChildren<QLabel *>())
            shown += label->text();
        for (const QLineEdit *editor : dialog.findChildren<QLineEdit *>())
            shown += editor->displayText();
        QVERIFY(shown.contains("ann") && !shown.contains("s3cret"));
        const QByteArray profile = settingsToJson(monitor.state().settings, &monitor.family());
        QVERIFY(profile.contains("tsip") && !profile.contains("s3cret"));
        const QByteArray stored = readFile(openPreferences()->fileName());
        QVERIFY(stored.contains("user=ann") && !stored.contains("s3cret"));
        QCOMPARE(child<QLineEdit>(CorrectionsDialog(monitor), "password").text(), "");
    }

    void saysWhyItCannotStart()
    {
        MockCaster caster({{QByteArray()}});
        Monitor monitor;
        CorrectionsDialog dialog(monitor);
        startFrom(dialog, "somewhere");
        QVERIFY(comesToSay(dialog, "Corrections come from"));
        startFrom(dialog, "tcp://" + caster.address());
        QVERIFY(comesToSay(dialog, "No receiver is connected"));
        QVERIFY(openReceiver(monitor, "sim:nmea"));
        startFrom(dialog, "tcp://" + caster.address());
        QVERIFY(comesToSay(dialog, "no command for corrections"));
        QVERIFY(caster.requests().isEmpty());
    }
};

BINNACLE_TEST(TestCorrectionsDialog)

#include "tst_correctionsdialog.moc"
