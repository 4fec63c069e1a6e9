#include "tests/support/registry.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/dialogs/trimble4000/frontpaneldialog.h"

#include <QPushButton>

namespace Binnacle::Test {

class FrontPanelTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void worksTheKeysAndUnlocksOnClosing();
};

void FrontPanelTest::worksTheKeysAndUnlocksOnClosing()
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

BINNACLE_TEST(FrontPanelTest)

} // namespace Binnacle::Test

#include "tst_frontpanel.moc"
