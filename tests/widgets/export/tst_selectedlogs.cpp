#include "core/source/logfiles.h"
#include "tests/core/cutting/cuttingsupport.h"
#include "tests/support/registry.h"
#include "tests/widgets/window/windowsupport.h"
#include "widgets/dialogs/export/exportdialog.h"
#include "widgets/window/recentsources.h"

#include <QCheckBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QMimeData>

namespace Binnacle::Test {

using namespace std::chrono_literals;

class SelectedLogsTest : public QObject
{
    Q_OBJECT

    static bool waitForPackets(MainWindow &window, qint64 count)
    {
        const Session &session = window.session();
        return QTest::qWaitFor(
            [&] { return !session.isActive() && session.status().counts.good == count; },
            Patiently);
    }

    // The window's, to select with as a view does.
    static Monitor &monitorOf(MainWindow &window)
    {
        child<QAction>(window, "export").trigger();
        return child<ExportDialog>(window).monitor();
    }

    QTemporaryDir m_folder;
    QString m_early = m_folder.filePath("night/b.log");
    QString m_late = m_folder.filePath("night/a.log");

private Q_SLOTS:
    void initTestCase()
    {
        QVERIFY(QDir(m_folder.path()).mkdir("night"));
        writeFile(m_early, secondsAfterNoon(0, 10));
        writeFile(m_late, secondsAfterNoon(10, 20));
    }

    void opensDroppedFilesAgainFromTheRecentOnes()
    {
        MainWindow window;
        window.show();
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(m_late), QUrl::fromLocalFile(m_early)});
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent drop({5, 5}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QApplication::sendEvent(&window, &enter);
        QApplication::sendEvent(&window, &drop);
        QVERIFY(waitForPackets(window, 40));
        QCOMPARE(window.windowTitle(), "a.log and 1 more");
        QCOMPARE(window.session().state().fix.time->utc.timeText(), "12:00:19.000");

        const QString recent = recentSources().first();
        typeSource(window, m_early);
        QVERIFY(waitForPackets(window, 20));
        typeSource(window, recent);
        QVERIFY(waitForPackets(window, 40));
    }

    void savesTheSelectionOfAFolder()
    {
        MainWindow window;
        window.show();
        child<QAction>(window, "openFolder").trigger();
        child<QFileDialog>(window).selectFile(m_folder.filePath("night"));
        static_cast<QDialog &>(child<QFileDialog>(window)).accept();
        QVERIFY(waitForPackets(window, 40));
        QVERIFY(!child<QAction>(window, "saveSelection").isEnabled());

        Monitor &monitor = monitorOf(window);
        auto &dialog = child<ExportDialog>(window);
        QVERIFY(!child<QCheckBox>(dialog, "hasSelection").isVisible());
        monitor.selectTime(TimeSelection{
            8s, 12s, *TimeRange::fromText("2026-12-20 12:00:08", "2026-12-20 12:00:12")});
        QCOMPARE(textOf(dialog, "source"), "Selection in night");
        QCOMPARE(textOf(dialog, "selection"), "2026-12-20 12:00:08 to 12:00:12 UTC");
        child<QAction>(window, "saveSelection").trigger();
        static_cast<QDialog &>(child<QFileDialog>(dialog)).accept();
        TRY_SAYS(dialog, "state", "Exported 10 packets of the selection to night-120008.pcapng");
        COMPARE_ROWS(exportOf({.location = m_folder.filePath("night-120008.pcapng")}, "csv"),
                     exported("csv", secondsAfterNoon(8, 13)));

        child<QCheckBox>(dialog, "hasRange").click();
        QCOMPARE(textOf(dialog, "source"), "night");
        monitor.selectTime({});
        QVERIFY(!child<QAction>(window, "saveSelection").isEnabled());
    }

    void exportsTheSelectionOfAConnection()
    {
        MainWindow window;
        QVERIFY(connectTo(window, "sim:nmea"));
        const UtcTime first = window.session().state().fix.time->utc;
        QTRY_VERIFY_WITH_TIMEOUT(timeBetween(first, window.session().state().fix.time->utc) >= 4s,
                                 Patiently);
        monitorOf(window).selectTime(TimeSelection{1s, 2s, {}});
        auto &dialog = child<ExportDialog>(window);
        auto &format = child<QComboBox>(dialog, "format");
        format.setCurrentIndex(format.findData("csv"));
        dialog.exportTo(m_folder.filePath("live.csv"));
        TRY_SAYS(dialog, "state", "Exported 2 fixes of the selection");
    }
};

BINNACLE_TEST(SelectedLogsTest)

} // namespace Binnacle::Test

#include "tst_selectedlogs.moc"
