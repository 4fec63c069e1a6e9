#include "core/session/preferences.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/widgets/window/windowsupport.h"
#include "widgets/window/recentsources.h"

#include <QLineEdit>
#include <QSettings>

namespace Binnacle::Test {

namespace {

// Every text that the window shows or offers.
QString allTextsOf(const MainWindow &window)
{
    QStringList texts{window.windowTitle()};
    for (const QWidget *widget : window.findChildren<QWidget *>())
        texts << widget->toolTip() << widget->property("text").toString();
    for (const QAction *action : window.findChildren<QAction *>())
        texts << action->toolTip();
    return texts.join(u'\n');
}

QByteArray storedPreferences()
{
    openPreferences()->sync();
    return readFile(openPreferences()->fileName());
}

// Of this machine, with nothing behind it.
QString closedAddress()
{
    QTcpServer server;
    server.listen(QHostAddress::LocalHost);
    return QStringLiteral("127.0.0.1:%1").arg(server.serverPort());
}

} // namespace

class OpeningTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { openPreferences()->clear(); }

    void showsAndStoresNoPassword_data()
    {
        QTest::addColumn<QString>("source");
        for (const char *source : {"ntrip://name:secret@%1/BASE", "ntrip://name:secret@%1",
                                   "tcp://name:secret@%1", "ntrip:/name:secret@%1/BASE"})
            QTest::newRow(source) << QString(source).arg(closedAddress());
    }

    void showsAndStoresNoPassword()
    {
        QFETCH(const QString, source);
        MainWindow window;
        window.show();
        typeSource(window, source);
        TRY_SAYS(window, "notice", "✕");
        QVERIFY(!allTextsOf(window).contains("secret"));
        QVERIFY(!storedPreferences().contains("secret"));
    }

    void removesAPasswordThatWasStored()
    {
        openPreferences()->setValue(
            "window/recent",
            QStringList{"/home/me/ntrip:/name:secret@127.0.0.1:2101/BASE", "/dev/ttyUSB0"});
        const MainWindow window;
        QVERIFY(!storedPreferences().contains("secret"));
        QCOMPARE(recentSources(), QStringList{"/dev/ttyUSB0"});
    }

    void keepsTheLogWhenAnOpenFails()
    {
        const QTemporaryDir folder;
        QVERIFY(writeFile(folder.filePath("words"), "nothing here"));
        QVERIFY(writeFile(folder.filePath("empty"), {}));
        MainWindow window;
        QVERIFY(openLog(window, sentence("GPZDA,120001,20,12,2026,,")));
        for (const QString &source :
             {folder.filePath("missing"), folder.filePath("words"), folder.filePath("empty"),
              folder.path(), folder.filePath("a folder/missing"), "tcp://" + closedAddress()}) {
            child<QLabel>(window, "notice").clear();
            typeSource(window, source);
            TRY_SAYS(window, "notice", "✕");
            QCOMPARE(window.windowTitle(), "log");
            QCOMPARE(textOf(window, "utcTile"), "2026-12-20 12:00:01");
            QVERIFY(window.session().replay() != nullptr && !recentSources().contains(source));
        }

        QVERIFY(writeFile(folder.filePath("other"), sentence("GPZDA,130001,20,12,2026,,")));
        typeSource(window, folder.filePath("other"));
        TRY_SAYS(window, "utcTile", "13:00:01");
        QCOMPARE(window.windowTitle(), "other");
    }

    void appliesOptionsToTheLogThatFailed()
    {
        const QTemporaryDir folder;
        QVERIFY(writeFile(folder.filePath("sums"),
                          QByteArray("$GPZDA,130001,20,12,2026,,*00\r\n").repeated(20)));
        MainWindow window;
        QVERIFY(openLog(window, sentence("GPZDA,120001,20,12,2026,,")));
        typeSource(window, folder.filePath("sums"));
        TRY_SAYS(window, "notice", "checksum");
        QCOMPARE(window.windowTitle(), "log");
        child<QAction>(window, "options").trigger();
        auto &dialog = child<QDialog>(window);
        for (QCheckBox *box : dialog.findChildren<QCheckBox *>())
            box->setChecked(box->text().contains("checksums"));
        dialog.accept();
        TRY_SAYS(window, "utcTile", "13:00:01");
    }

    void keepsTheReceiverWhenAnOpenFails()
    {
        const SimulatorProcess other({"zodiac", "--pty"});
        MainWindow window;
        QVERIFY(connectTo(window, "sim:nmea"));
        typeSource(window, "tcp://" + closedAddress());
        TRY_SAYS(window, "notice", "✕");
        QVERIFY(window.session().isLive() && window.windowTitle() == "sim:nmea");

        // The second time, the port has to be let go before it can be opened.
        for (int round = 0; round < 2; ++round) {
            typeSource(window, other.source());
            TRY_SAYS(window, "receiverTile", "Zodiac");
            TRY_SAYS(window, "linkTile", "Receiving");
        }
    }

    void selectsTheSourceAtEachShortcut()
    {
        MainWindow window;
        window.show();
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        auto &box = child<QComboBox>(window, "source");
        box.setFocus();
        QTest::keyClicks(&box, "half typed");
        QTest::keyClick(&box, Qt::Key_L, Qt::ControlModifier);
        QCOMPARE(box.lineEdit()->selectedText(), "half typed");
    }

    void keepsTheSourcesOfWindowsOpenedAtOnce()
    {
        const QTemporaryDir folder;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("XDG_CONFIG_HOME", folder.filePath("config"));
        std::array<QProcess, MostRecentSources> windows;
        QStringList logs;
        for (QProcess &window : windows) {
            logs << folder.filePath(QString::number(logs.size()));
            QVERIFY(writeFile(logs.last(), sentence("GPZDA,120001,20,12,2026,,")));
            window.setProcessEnvironment(environment);
            window.start(programPath("binnacle"), {logs.last(), "--duration", "0.1"});
        }
        for (QProcess &window : windows)
            QVERIFY(window.waitForFinished(Patiently) && window.exitCode() == 0);
        QStringList recent =
            QSettings(folder.filePath("config/binnacle/binnacle.ini"), QSettings::IniFormat)
                .value("window/recent")
                .toStringList();
        recent.sort();
        QCOMPARE(recent, logs);
    }
};

BINNACLE_TEST(OpeningTest)

} // namespace Binnacle::Test

#include "tst_opening.moc"
