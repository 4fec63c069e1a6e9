#include "core/session/preferences.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/support/testedfamilies.h"
#include "tests/widgets/window/windowsupport.h"
#include "widgets/configure/actionspage.h"
#include "widgets/configure/profilespage.h"

#include <QDialog>
#include <QFileDialog>
#include <QSettings>

namespace Binnacle::Test {

namespace {

bool isRecording(MainWindow &window)
{
    return window.session().recording().state == RecordingStatus::State::On;
}

bool startRecording(MainWindow &window, const QString &path)
{
    window.session().startRecording({path}, &window, [](const RecordingStatus &) {});
    return QTest::qWaitFor([&window] { return isRecording(window); }, Patiently);
}

void chooseQuit(const MainWindow &window)
{
    for (QAction *action : window.findChildren<QAction *>()) {
        if (action->text() == "&Quit")
            action->trigger();
    }
}

void leaveBy(const QString &way, MainWindow &window, const QString &log)
{
    if (way == "quit") {
        chooseQuit(window);
    } else if (way == "close") {
        window.close();
    } else if (way == "options") {
        child<QAction>(window, "options").trigger();
        window.findChildren<QDialog *>(Qt::FindDirectChildrenOnly).last()->accept();
    } else {
        typeSource(window, way == "log" ? log : way);
    }
}

} // namespace

class QuestionsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { openPreferences()->clear(); }

    void asksBeforeLeavingASource_data()
    {
        QTest::addColumn<QString>("way");
        QTest::addColumn<bool>("records");
        for (const char *way : {"quit", "close", "log", "sim:nmea", "options"}) {
            QTest::addRow("%s, recording", way) << way << true;
            QTest::addRow("%s, edited", way) << way << false;
        }
    }

    void asksBeforeLeavingASource()
    {
        QFETCH(const QString, way);
        QFETCH(const bool, records);
        const QTemporaryDir folder;
        const QString log = folder.filePath("log");
        QVERIFY(writeFile(log, sentence("GPZDA,120001,20,12,2026,,")));
        MainWindow window;
        window.show();
        window.open(*Source::parse("sim:zodiac"));
        QTRY_VERIFY_WITH_TIMEOUT(child<QAction>(window, "mask").isEnabled(), Patiently);
        if (records) {
            QVERIFY(startRecording(window, folder.filePath("a.pcapng")));
        } else {
            child<QAction>(window, "configure").trigger();
            child<ConfigureDialog>(window).configuration().edit("elevation-mask",
                                                                SettingValue(22.));
        }
        int opened = 0;
        const QObject context;
        connect(&window.session(), &Session::opened, &context, [&opened] { ++opened; });

        const auto &question = child<QWidget>(window, records ? "leaveQuestion" : "closeQuestion");
        leaveBy(way, window, log);
        QVERIFY(question.isVisible());
        TRY_SAYS(question, "question", records ? "a.pcapng" : "1 change in Configure");
        child<QPushButton>(question, "cancel").click();
        QVERIFY(window.isVisible() && opened == 0 && isRecording(window) == records);

        leaveBy(way, window, log);
        child<QPushButton>(question, "yes").click();
        if (way == "quit" || way == "close")
            QVERIFY(!window.isVisible());
        else
            QTRY_VERIFY_WITH_TIMEOUT(opened == 1 && !isRecording(window), Patiently);
    }

    void quitsNoWindowUntilAllAgree()
    {
        const QTemporaryDir folder;
        MainWindow idle;
        MainWindow recording;
        idle.show();
        QVERIFY(connectTo(recording, "sim:nmea"));
        QVERIFY(startRecording(recording, folder.filePath("a.pcapng")));
        chooseQuit(idle);
        QVERIFY(idle.isVisible() && child<QWidget>(recording, "leaveQuestion").isVisible());

        // As on a signal, which nobody is there to confirm.
        MainWindow::closeAllWithoutAsking();
        QVERIFY(!idle.isVisible() && !recording.isVisible());
    }

    void asksBeforeConfigureCloses_data()
    {
        QTest::addColumn<QString>("way");
        for (const char *way : {"escape", "button", "frame"})
            QTest::newRow(way) << way;
    }

    void asksBeforeConfigureCloses()
    {
        QFETCH(const QString, way);
        Monitor monitor;
        ConfigureDialog dialog(monitor);
        const auto close = [&] {
            if (way == "escape")
                QTest::keyClick(&dialog, Qt::Key_Escape);
            else if (way == "button")
                child<QPushButton>(dialog, "close").click();
            else
                dialog.close();
        };
        dialog.show();
        close();
        QVERIFY(!dialog.isVisible());

        dialog.show();
        dialog.configuration().edit("elevation-mask", SettingValue(22.));
        close();
        const auto &question = child<QWidget>(dialog, "closeQuestion");
        QVERIFY(question.isVisible());
        child<QPushButton>(question, "cancel").click();
        QVERIFY(dialog.isVisible() && dialog.configuration().changes().contains("elevation-mask"));
        close();
        child<QPushButton>(question, "yes").click();
        QVERIFY(!dialog.isVisible());
    }

    void saysWhatABackupLacks_data()
    {
        QStringList models = modelsOfEachFamily({"jupiter"});
        models.removeIf([](const QString &model) {
            return findAction(*familyOfModel(model), ActionName::FactoryReset) == nullptr;
        });
        addModelRows(models);
    }

    void saysWhatABackupLacks()
    {
        QFETCH(const QString, model);
        const Configuring at(model);
        const auto &page = child<ActionsPage>(at.dialog(), "actions");
        child<QPushButton>(page, "factory-reset").click();
        const QString question = textOf(page, "question");
        QVERIFY2(question.contains("no almanac"), qPrintable(question));
        const Settings saved = at.dialog().configuration().reported();
        for (const SettingInfo &info : at.dialog().configuration().family().settings) {
            QVERIFY2(saved.contains(info.name) || question.contains("“" + info.title + "”")
                         || question.contains("“" + info.group + "”"),
                     qPrintable(info.name + ": " + question));
        }
    }

    void saysWhichSettingsItSaves()
    {
        const Configuring at("zodiac");
        auto &page = child<ProfilesPage>(at.dialog());
        at.dialog().configuration().edit("elevation-mask", SettingValue(22.));
        child<QPushButton>(page, "saveProfile").click();
        TRY_SAYS(page, "question", "only what the receiver has now");
        QCOMPARE(page.findChild<QFileDialog *>(), nullptr);

        const QTemporaryDir folder;
        page.saveTo(folder.filePath("a.json"));
        TRY_SAYS(page, "profileMessage", "without the changes that are not applied");
        QVERIFY(readFile(folder.filePath("a.json")).contains("\"elevation-mask\":5,"));
    }
};

BINNACLE_TEST(QuestionsTest)

} // namespace Binnacle::Test

#include "tst_questions.moc"
