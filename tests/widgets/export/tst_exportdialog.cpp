#include "core/session/preferences.h"
#include "tests/core/export/exportsupport.h"
#include "tests/support/registry.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/dialogs/export/exportdialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QFileDialog>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>

namespace Binnacle::Test {

class ExportDialogTest : public QObject
{
    Q_OBJECT

    ExportDialog &dialogFor(MainWindow &window, const QByteArray &log)
    {
        writeFile(m_folder.filePath("log.nmea"), log);
        window.show();
        window.open(*Source::parse(m_folder.filePath("log.nmea")));
        auto &action = child<QAction>(window, "export");
        if (QTest::qWaitFor([&action] { return action.isEnabled(); }, Patiently))
            action.trigger();
        return child<ExportDialog>(window);
    }

    static void chooseFormat(const ExportDialog &dialog, const QString &name)
    {
        auto &box = child<QComboBox>(dialog, "format");
        box.setCurrentIndex(box.findData(name));
    }

    static QString outcomeOf(const ExportDialog &dialog)
    {
        const auto isOver = [&dialog] {
            return !textOf(dialog, "state").isEmpty() && !child<QProgressBar>(dialog).isVisible();
        };
        return QTest::qWaitFor(isOver, Patiently) ? textOf(dialog, "state") : QString();
    }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void init() { openPreferences()->remove("export"); }

    void writesWhatTheCommandLineDoes()
    {
        const QByteArray log = runCli({"simulate", "zodiac", "-o", "-", "--duration", "300"}).out;
        MainWindow window;
        ExportDialog &dialog = dialogFor(window, log);
        for (const char *format : {"csv", "satellites", "gpx", "kml", "geojson", "nmea", "raw"}) {
            chooseFormat(dialog, format);
            dialog.exportTo(m_folder.filePath("out"));
            QVERIFY2(outcomeOf(dialog).startsWith("✓ Exported"), qPrintable(outcomeOf(dialog)));
            QCOMPARE(readFile(m_folder.filePath("out")),
                     runCli({"export", "-", "--format", format}, log).out);
        }
    }

    void asksForAFileAndKeepsToTheRange()
    {
        MainWindow window;
        ExportDialog &dialog =
            dialogFor(window, fixAt("120048") + fixAt("120049") + fixAt("120050"));
        dialog.setTimeSpan({{2026, 12, 20}, 43248000}, {{2026, 12, 20}, 43250000});
        QCOMPARE(child<QLineEdit>(dialog, "to").text(), "2026-12-20 12:00:50");
        chooseFormat(dialog, "nmea");
        child<QCheckBox>(dialog, "hasRange").click();
        retype(child<QLineEdit>(dialog, "from"), "noon");
        child<QPushButton>(dialog, "start").click();
        QVERIFY(textOf(dialog, "state").startsWith("✕ “noon” is not a time"));

        retype(child<QLineEdit>(dialog, "from"), "12:00:48,5");
        QTest::keyClick(&child<QLineEdit>(dialog, "from"), Qt::Key_Return);
        QDialog &chooser = child<QFileDialog>(dialog);
        chooser.accept();
        QCOMPARE(outcomeOf(dialog), "✓ Exported 2 epochs to log-nmea.nmea.");
        QCOMPARE(readFile(m_folder.filePath("log-nmea.nmea")),
                 exported("nmea", fixAt("120049") + fixAt("120050")));
    }

    void takesAMessageAndADate()
    {
        MainWindow window;
        ExportDialog &dialog = dialogFor(window, fixAt("120000"));
        auto &message = child<QComboBox>(dialog, "message");
        QVERIFY(!message.isVisible());
        chooseFormat(dialog, "message");
        dialog.exportTo(m_folder.filePath("table"));
        QCOMPARE(outcomeOf(dialog), "✕ Choose a message.");
        QTRY_VERIFY(message.findText("GGA", Qt::MatchStartsWith) >= 0);
        message.setCurrentIndex(message.findText("GGA", Qt::MatchStartsWith));
        child<QCheckBox>(dialog, "hasDate").click();
        child<QDateEdit>(dialog, "date").setDate({2007, 1, 1});
        dialog.exportTo(m_folder.filePath("table"));
        QCOMPARE(outcomeOf(dialog), "✓ Exported 1 packet to table.");
        QCOMPARE(rowsOf(readFile(m_folder.filePath("table"))).at(0)["epoch_time"],
                 "2007-05-06T12:00:00.000Z");
    }

    void asksForTheDateOfObservationsWithNoWeek()
    {
        NEED_SHARED("captures/trimble4000/07590920.rt17");
        QByteArray pages;
        for (const StoredPacket &packet :
             decodeAll(readFile(sharedPath("captures/trimble4000/07590920.rt17"))).packets)
            pages += packet.id.toString() == u"57" ? packet.frame : QByteArray();
        MainWindow window;
        ExportDialog &dialog = dialogFor(window, pages);
        chooseFormat(dialog, "rinex-obs");
        child<QComboBox>(dialog, "rinexVersion").setCurrentIndex(1);
        dialog.exportTo(m_folder.filePath("0759.obs"));
        QVERIFY(outcomeOf(dialog).contains("give the date"));
        QVERIFY(!QFile::exists(m_folder.filePath("0759.obs")));
        child<QCheckBox>(dialog, "hasDate").click();
        child<QDateEdit>(dialog, "date").setDate({2005, 4, 2});
        dialog.exportTo(m_folder.filePath("0759.obs"));
        QCOMPARE(outcomeOf(dialog), "✓ Exported 120 records to 0759.obs.");
        QVERIFY(readFile(m_folder.filePath("0759.obs")).startsWith("     2.11"));
    }

    void explainsFailuresInPlace()
    {
        MainWindow window;
        ExportDialog &dialog = dialogFor(window, fixAt("120000"));
        dialog.exportTo(m_folder.filePath("no/such/folder.csv"));
        QVERIFY(outcomeOf(dialog).startsWith("✕ Cannot write"));
        dialog.exportTo(m_folder.filePath("./log.nmea"));
        QVERIFY(outcomeOf(dialog).contains("is the source"));
        QCOMPARE(readFile(m_folder.filePath("log.nmea")), fixAt("120000"));
    }

    void leavesTheOldFileWhenCancelledOrClosed()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("good.csv");
        QVERIFY(writeFile(path, "good"));
        {
            MainWindow window;
            ExportDialog &dialog =
                dialogFor(window, (fixAt("120000") + fixAt("120001")).repeated(300000));
            const auto isRunning = [&dialog] { return child<QProgressBar>(dialog).isVisible(); };
            dialog.exportTo(path);
            QVERIFY(QTest::qWaitFor(isRunning, Patiently));
            child<QPushButton>(dialog, "cancel").click();
            QCOMPARE(outcomeOf(dialog), "Cancelled; good.csv was not written.");
            dialog.exportTo(path);
            QVERIFY(QTest::qWaitFor(isRunning, Patiently));
        }
        QCOMPARE(readFile(path), "good");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"good.csv"});
    }

    void exportsALiveConnectionWhichGoesOn()
    {
        MainWindow window;
        Source source = *Source::parse("sim:zodiac");
        source.simulation.faults << Fault::WeekRollover;
        window.show();
        window.open(source);
        const ReceiverState &state = window.session().state();
        QTRY_VERIFY_WITH_TIMEOUT(state.fix.hasPosition(), Patiently);
        const QString shown = state.fix.time.value().utc.toIso();
        QCOMPARE(state.fix.time.value().erasAdded, 1);
        child<QAction>(window, "export").trigger();
        auto &dialog = child<ExportDialog>(window);
        chooseFormat(dialog, "gpx");
        dialog.exportTo(m_folder.filePath("live.gpx"));
        QVERIFY2(outcomeOf(dialog).startsWith("✓ Exported"), qPrintable(outcomeOf(dialog)));
        QVERIFY(readFile(m_folder.filePath("live.gpx")).contains(shown.toLatin1()));
        const quint64 revision = state.fixRevision;
        QTRY_VERIFY_WITH_TIMEOUT(state.fixRevision > revision, Patiently);
    }
};

BINNACLE_TEST(ExportDialogTest)

} // namespace Binnacle::Test

#include "tst_exportdialog.moc"
