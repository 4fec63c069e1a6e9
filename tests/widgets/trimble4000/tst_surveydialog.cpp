#include "tests/support/registry.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/dialogs/trimble4000/surveydialog.h"

#include <QPushButton>

namespace Binnacle::Test {

class SurveyDialogTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void startsAndEndsASurvey();
};

void SurveyDialogTest::startsAndEndsASurvey()
{
    Monitor monitor;
    monitor.session().open(*Source::parse("sim:trimble4000"));
    QTRY_VERIFY_WITH_TIMEOUT(monitor.whyCannotSend().isEmpty(), Patiently);
    const SurveyDialog dialog(monitor, nullptr);
    child<QPushButton>(dialog, "remark").click();
    QVERIFY(textOf(dialog, "message").contains("1 to 240"));
    for (const char *name : {"start", "event", "suspend", "resume", "end"}) {
        child<QPushButton>(dialog, name).click();
        QTRY_VERIFY_WITH_TIMEOUT(!textOf(dialog, "message").contains("Sending"), Patiently);
        QVERIFY2(textOf(dialog, "message").startsWith(signOf(Tone::Good)), name);
        // Nothing can be stored until the survey is under way.
        if (qstrcmp(name, "start") == 0)
            QTRY_COMPARE_WITH_TIMEOUT(textOf(dialog, "Survey"), QString("logging"), Patiently);
    }
    QTRY_VERIFY_WITH_TIMEOUT(textOf(dialog, "Survey").contains("complete"), Patiently);
}

BINNACLE_TEST(SurveyDialogTest)

} // namespace Binnacle::Test

#include "tst_surveydialog.moc"
