#include "core/base/filename.h"
#include "core/logs/jsonfile.h"
#include "tests/core/outputs/outputsupport.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/dialogs/export/exportdialog.h"

#include <QComboBox>

namespace Binnacle::Test {

// What the window does about files that it must not replace, or that others change.
class FileNoticesTest : public QObject
{
    Q_OBJECT

    static bool says(const QWidget &widget, const char *label, const char *words)
    {
        return QTest::qWaitFor([&] { return textOf(widget, label).contains(words); }, Patiently);
    }

    static bool openToEnd(MainWindow &window, const QString &path)
    {
        window.show();
        window.open({Source::Kind::File, path});
        return QTest::qWaitFor(
            [&] { return window.session().status().phase == LinkStatus::Phase::Finished; },
            Patiently);
    }

private Q_SLOTS:
    void anExportLeavesWhatItMustNotReplace()
    {
        const ScriptFolder folder;
        QVERIFY(folder.write("log", noFixAt("120000")));
        QVERIFY(folder.write("recording", recordingOf({})));
        QVERIFY(folder.write("old.csv", "good"));
        MainWindow window;
        QVERIFY(openToEnd(window, folder.filePath("log")));
        QTRY_VERIFY_WITH_TIMEOUT(child<QAction>(window, "export").isEnabled(), Patiently);
        child<QAction>(window, "export").trigger();
        auto &dialog = child<ExportDialog>(window);
        auto &format = child<QComboBox>(dialog, "format");
        format.setCurrentIndex(format.findData("csv"));
        for (const auto &[name, cause] : {std::pair("recording", "it holds a recording"),
                                          {"new.gpx", "extension of another format"},
                                          {"old.csv", "no fix in it"}}) {
            dialog.exportTo(folder.filePath(name));
            QVERIFY2(says(dialog, "state", cause), qPrintable(textOf(dialog, "state")));
        }
        QCOMPARE(folder.read("recording"), recordingOf({}));
        QCOMPARE(folder.read("old.csv"), "good");
        QCOMPARE(folder.files().size(), 3);
    }

    void aDeletedRecordingGetsANotice()
    {
        const ScriptFolder folder;
        MainWindow window;
        QVERIFY(connectTo(window, "sim:nmea"));
        using Rotation = RecordingOptions::Rotation;
        for (const auto &[rotation, notice] : {std::pair(Rotation::None, "recording has stopped"),
                                               {Rotation::Daily, "recording continues in"}}) {
            window.session().startRecording({folder.filePath("a.pcapng"), rotation}, &window,
                                            [](const RecordingStatus &) {});
            QTRY_VERIFY_WITH_TIMEOUT(child<QAction>(window, "note").isVisible(), Patiently);
            QVERIFY(QFile::remove(window.session().recording().path));
            QVERIFY2(says(window, "notice", notice), qPrintable(textOf(window, "notice")));
            QVERIFY(textOf(window, "notice").contains("was deleted"));
            QVERIFY(!textOf(window, "notice").contains("intact"));
        }
    }

    void aLogThatIsCutShortGetsANotice()
    {
        const ScriptFolder folder;
        // Also of one whose name is not UTF-8.
        const QString path = folder.filePath(decodeFileName("caf\xE9"));
        QVERIFY(!saveFile(path, logOfFixes(100)));
        MainWindow window;
        QVERIFY(openToEnd(window, path));
        std::filesystem::resize_file(nativePath(path), 1000);
        QVERIFY(says(window, "notice", "was cut short while it was open"));
        std::filesystem::remove(nativePath(path));
    }
};

BINNACLE_TEST(FileNoticesTest)

} // namespace Binnacle::Test

#include "tst_filenotices.moc"
