#include "tests/support/registry.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/report/reportdialog.h"

#include <QDesktopServices>
#include <QJsonDocument>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>

namespace Binnacle::Test {

using namespace std::chrono_literals;

class ReportDialogTest : public QObject
{
    Q_OBJECT

    static ReportDialog &reportDialogOf(MainWindow &window)
    {
        auto &action = child<QAction>(window, "report");
        if (QTest::qWaitFor([&action] { return action.isEnabled(); }, Patiently))
            action.trigger();
        return child<ReportDialog>(window);
    }

    ReportDialog &openNight(MainWindow &window)
    {
        window.show();
        window.open(*Source::parse(m_folder.filePath("night.log")));
        return reportDialogOf(window);
    }

    static QString endOf(const ReportDialog &dialog)
    {
        const bool hasEnded = QTest::qWaitFor(
            [&dialog] {
                return child<QProgressBar>(dialog).isHidden() && !textOf(dialog, "state").isEmpty();
            },
            Patiently);
        return hasEnded ? textOf(dialog, "state") : QString();
    }

    QJsonObject savedJson(const char *name) const
    {
        QJsonObject report = QJsonDocument::fromJson(readFile(m_folder.filePath(name))).object();
        report.remove("created");
        return report;
    }

    QTemporaryDir m_folder;
    QUrl m_opened;

public Q_SLOTS:
    void noteUrl(const QUrl &url) { m_opened = url; }

private Q_SLOTS:
    void initTestCase()
    {
        QCOMPARE(runCli({"simulate", "jupiter", "-o", m_folder.filePath("night.log"), "--duration",
                         "300", "--start", "2026-06-01T22:00:00Z"})
                     .exitCode,
                 0);
    }

    void writesWhatTheCommandLineDoesForASelection()
    {
        Monitor monitor;
        ReportDialog dialog(monitor);
        dialog.show();
        monitor.session().open(*Source::parse(m_folder.filePath("night.log")));
        QTRY_VERIFY_WITH_TIMEOUT(child<QPushButton>(dialog, "start").isEnabled(), Patiently);
        QVERIFY(textOf(dialog, "coverage").contains("the whole log"));
        monitor.selectTime(TimeSelection{
            60s, 179s, *TimeRange::fromText("2026-06-01 22:01", "2026-06-01 22:02:59")});
        QCOMPARE(textOf(dialog, "coverage"),
                 "Covers the selection, from 2026-06-01 22:01:00 to 2026-06-01 22:02:59.");
        retype(child<QLineEdit>(dialog, "title"), "Roof");
        retype(child<QLineEdit>(dialog, "reference"), "48.1173, 11.5167");
        dialog.saveTo(m_folder.filePath("window.json"));
        QCOMPARE(endOf(dialog), "Saved window.json. There was a fix for 100% of 2 min.");

        runCli({"report", m_folder.filePath("night.log"), "-o", m_folder.filePath("cli.json"),
                "--from", "22:01", "--to", "22:02:59", "--title", "Roof", "--reference",
                "48.1173,11.5167"});
        QCOMPARE(savedJson("window.json"), savedJson("cli.json"));
    }

    void opensThePdfOfAConnection()
    {
        MainWindow window;
        QVERIFY(!child<QAction>(window, "report").isEnabled());
        QVERIFY(connectTo(window, "sim:nmea"));
        ReportDialog &dialog = reportDialogOf(window);
        const QString path = m_folder.filePath("live.pdf");
        dialog.saveTo(path);
        QVERIFY2(endOf(dialog).startsWith("Saved live.pdf."), qPrintable(endOf(dialog)));
        QVERIFY(readFile(path).startsWith("%PDF"));
        QDesktopServices::setUrlHandler("file", this, "noteUrl");
        child<QPushButton>(dialog, "openReport").click();
        QDesktopServices::unsetUrlHandler("file");
        QCOMPARE(m_opened.toLocalFile(), path);
    }

    void leavesTheOldFileAfterAMistakeOrCancel()
    {
        const QString path = m_folder.filePath("old.html");
        QVERIFY(writeFile(path, "kept"));
        QVERIFY(writeFile(m_folder.filePath("night.log"),
                          readFile(m_folder.filePath("night.log")).repeated(300)));
        MainWindow window;
        ReportDialog &dialog = openNight(window);
        auto &reference = child<QLineEdit>(dialog, "reference");
        retype(reference, "roof");
        dialog.saveTo(path);
        QVERIFY(endOf(dialog).startsWith(signOf(Tone::Fault)));
        reference.clear();
        dialog.saveTo(m_folder.filePath("old.txt"));
        QVERIFY(endOf(dialog).contains(".pdf, .html or .json"));

        dialog.saveTo(path);
        auto &cancel = child<QPushButton>(dialog, "cancel");
        QVERIFY(QTest::qWaitFor([&cancel] { return cancel.isVisible(); }, Patiently));
        cancel.click();
        QCOMPARE(endOf(dialog), "Cancelled; old.html was not written.");
        QCOMPARE(readFile(path), "kept");
    }
};

BINNACLE_TEST(ReportDialogTest)

} // namespace Binnacle::Test

#include "tst_reportdialog.moc"
