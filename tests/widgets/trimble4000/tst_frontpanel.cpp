#include "tests/support/registry.h"
#include "tests/widgets/trimble4000/served4000.h"
#include "widgets/dialogs/trimble4000/frontpaneldialog.h"

#include <QPushButton>

namespace Binnacle::Test {

class FrontPanelTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void pressesKeysAndUnlocksOnClosing();
    void asksBeforePower();
    void unlocksBeforeTheProgramEnds();
};

void FrontPanelTest::pressesKeysAndUnlocksOnClosing()
{
    Monitor monitor;
    monitor.session().open(*Source::parse("sim:trimble4000"));
    QTRY_VERIFY_WITH_TIMEOUT(monitor.whyCannotSend().isEmpty(), Patiently);
    FrontPanelDialog panel(monitor, nullptr);
    panel.show();
    const auto &rows = panel.shownScreen().rows;
    QTRY_VERIFY_WITH_TIMEOUT(rows[0].startsWith("POSITION"), Patiently);

    QTest::mouseClick(&child<QPushButton>(panel, "key4d"), Qt::LeftButton);
    QTest::keyClicks(&panel, "23");
    QTest::keyClick(&panel, Qt::Key_Return);
    QTRY_COMPARE_WITH_TIMEOUT(rows[1], QByteArray("ELEVATION MASK 23"), Patiently);

    child<QPushButton>(panel, "lock").click();
    QTRY_COMPARE_WITH_TIMEOUT(rows[0], QByteArray("KEYBOARD LOCKED"), Patiently);
    QVERIFY(textOf(panel, "state").contains("locked"));
    panel.close();
    QTRY_VERIFY_WITH_TIMEOUT(!panel.isVisible(), Patiently);
    panel.show();
    QTRY_COMPARE_WITH_TIMEOUT(rows[0], QByteArray("CONTROL"), Patiently);
}

void FrontPanelTest::asksBeforePower()
{
    Served4000 served;
    served.receiver().survey().start({});
    Monitor monitor;
    monitor.session().open(served.source());
    VERIFY_SOON(monitor.whyCannotSend().isEmpty());
    FrontPanelDialog panel(monitor, nullptr);
    panel.show();
    child<QPushButton>(panel, "key1b").click();
    QVERIFY(textOf(panel, "question").contains("switch the receiver off"));
    // Commands keep their order, so a later key shows that Power was not sent.
    child<QPushButton>(panel, "key4d").click();
    COMPARE_SOON(panel.shownScreen().rows[0], QByteArray("CONTROL"));
    QCOMPARE(textOf(panel, "question"), "");
    QVERIFY(served.receiver().survey().isRunning());

    child<QPushButton>(panel, "key1b").click();
    child<QPushButton>(panel, "yes").click();
    VERIFY_SOON(!served.receiver().survey().isRunning());
}

void FrontPanelTest::unlocksBeforeTheProgramEnds()
{
    Served4000 served;
    MainWindow window;
    window.show();
    window.open(served.source());
    VERIFY_SOON(child<QAction>(window, "keypad").isEnabled()
                && child<QAction>(window, "keypad").isVisible());
    child<QAction>(window, "keypad").trigger();
    auto &lock = child<QPushButton>(window, "lock");

    lock.click();
    VERIFY_SOON(served.receiver().areKeysLocked());
    QEvent quit(QEvent::Quit);
    QCoreApplication::sendEvent(QCoreApplication::instance(), &quit);
    QVERIFY(!quit.isAccepted());
    VERIFY_SOON(!served.receiver().areKeysLocked());

    lock.click();
    VERIFY_SOON(served.receiver().areKeysLocked());
    window.close();
    VERIFY_SOON(!window.isVisible());
    QVERIFY(!served.receiver().areKeysLocked());
}

BINNACLE_TEST(FrontPanelTest)

} // namespace Binnacle::Test

#include "tst_frontpanel.moc"
