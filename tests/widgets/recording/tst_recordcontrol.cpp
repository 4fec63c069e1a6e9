#include "core/session/preferences.h"
#include "tests/core/recording/recordingsupport.h"
#include "tests/support/registry.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/recording/recorddialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QSettings>
#include <QTcpServer>
#include <QTcpSocket>

#include <sys/resource.h>

namespace Binnacle::Test {

namespace {

RecordDialog &askToRecord(MainWindow &window, const QString &path)
{
    child<QAction>(window, "record").trigger();
    auto &dialog = child<RecordDialog>(window);
    retype(child<QLineEdit>(dialog, "path"), path);
    return dialog;
}

bool confirm(MainWindow &window, RecordDialog &dialog)
{
    const QPointer<RecordDialog> guard(&dialog);
    QTest::keyClick(&child<QLineEdit>(dialog, "path"), Qt::Key_Return);
    return QTest::qWaitFor([&] { return !guard && child<QAction>(window, "note").isVisible(); },
                           Patiently);
}

} // namespace

class RecordControlTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { openPreferences()->clear(); }
    void includesTrafficFromBeforeRecordWasPressed();
    void replacesAFileOnlyWhenAsked();
    void rotatesAndRemembersIt();
    void keepsMonitoringWhenWritingFails();
    void recordsAFloodByteForByte();
    void leavesAWholeFile_data();
    void leavesAWholeFile();
};

void RecordControlTest::includesTrafficFromBeforeRecordWasPressed()
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("a.pcapng");
    MainWindow window;
    auto &record = child<QAction>(window, "record");
    QVERIFY(!record.isEnabled());
    QVERIFY(connectTo(window, "sim:jupiter"));
    QVERIFY(confirm(window, askToRecord(window, path)));
    QCOMPARE(record.iconText(), "Stop");
    QVERIFY(textOf(window, "recordingState").startsWith("● Recording, "));

    child<QAction>(window, "note").trigger();
    auto &editor = child<QLineEdit>(child<QInputDialog>(window));
    QTest::keyClicks(&editor, "<b>roof</b>");
    QTest::keyClick(&editor, Qt::Key_Return);
    record.trigger();
    QTRY_VERIFY_WITH_TIMEOUT(textOf(window, "notice").startsWith("✓ Recorded "), Patiently);
    QCOMPARE(record.iconText(), "Record");
    QVERIFY(window.session().isActive());

    const ReadLog log = readLog(path);
    QCOMPARE(log.bytes(Traffic::Kind::Opened), "sim:jupiter");
    QCOMPARE(log.bytes(Traffic::Kind::Note), "<b>roof</b>");
    QVERIFY(!rowsOf(log.traffic).isEmpty());
}

void RecordControlTest::replacesAFileOnlyWhenAsked()
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("a.pcapng");
    QVERIFY(writeFile(path, "precious"));
    MainWindow window;
    QVERIFY(connectTo(window, "sim:nmea"));
    RecordDialog &dialog = askToRecord(window, path);
    QVERIFY(textOf(dialog, "message").contains("This file exists"));
    QVERIFY(!child<QPushButton>(dialog, "start").isEnabled());
    QCOMPARE(readFile(path), "precious");
    child<QCheckBox>(dialog, "replace").click();
    QVERIFY(confirm(window, dialog));
    QCOMPARE(readLog(path).count(Traffic::Kind::Opened), 1);
}

void RecordControlTest::rotatesAndRemembersIt()
{
    const QTemporaryDir folder;
    MainWindow window;
    QVERIFY(connectTo(window, "sim:nmea"));
    RecordDialog &dialog = askToRecord(window, folder.filePath("roof.pcapng"));
    QTest::keyClicks(&child<QComboBox>(dialog, "rotation"), "By");
    QVERIFY(confirm(window, dialog));
    QVERIFY(filesIn(folder).value(0).endsWith("-001.pcapng"));

    auto &record = child<QAction>(window, "record");
    record.trigger();
    QTRY_COMPARE_WITH_TIMEOUT(record.iconText(), "Record", Patiently);
    record.trigger();
    QCOMPARE(child<QLineEdit>(window, "path").text(), folder.filePath("binnacle.pcapng"));
    child<QComboBox>(window, "rotation").setCurrentIndex(0);
    QVERIFY(child<QLineEdit>(window, "path").text().startsWith(folder.filePath("binnacle-2")));
}

void RecordControlTest::keepsMonitoringWhenWritingFails()
{
    MainWindow window;
    QVERIFY(connectTo(window, "sim:nmea"));
    RecordDialog &dialog = askToRecord(window, "/dev/full");
    child<QCheckBox>(dialog, "replace").click();
    child<QPushButton>(dialog, "start").click();
    QTRY_VERIFY_WITH_TIMEOUT(textOf(dialog, "message").endsWith("No space left on device."),
                             Patiently);

    const QTemporaryDir folder;
    const QString path = folder.filePath("a.pcapng");
    retype(child<QLineEdit>(dialog, "path"), path);
    QVERIFY(confirm(window, dialog));
    rlimit usual{};
    QCOMPARE(::getrlimit(RLIMIT_FSIZE, &usual), 0);
    const rlimit small{static_cast<rlim_t>(QFileInfo(path).size() + 1001), usual.rlim_max};
    QCOMPARE(::setrlimit(RLIMIT_FSIZE, &small), 0);
    const bool isTold = QTest::qWaitFor(
        [&] { return textOf(window, "notice").contains("has stopped: File too large."); },
        Patiently);
    QCOMPARE(::setrlimit(RLIMIT_FSIZE, &usual), 0);
    QVERIFY(isTold);
    QCOMPARE(textOf(window, "recordingState"), "✕ Not recording");
    QCOMPARE(readLog(path).warnings, QStringList());
    const qint64 packets = window.session().status().counts.good;
    QTRY_VERIFY_WITH_TIMEOUT(window.session().status().counts.good > packets, Patiently);
}

// A minute's worth at 3,000 packets a second, sent as fast as they are read.
void RecordControlTest::recordsAFloodByteForByte()
{
    QByteArray flood;
    for (int i = 0; i < 3000 * 60; ++i)
        flood += sentence("GPTXT,01,01,02," + QByteArray::number(i));
    QTcpServer server;
    QVERIFY(server.listen(QHostAddress::LocalHost));
    Source source = *Source::parse(QStringLiteral("tcp://127.0.0.1:%1").arg(server.serverPort()));
    source.isListenOnly = true;
    MainWindow window;
    window.show();
    window.open(source);
    QTRY_VERIFY_WITH_TIMEOUT(server.hasPendingConnections(), Patiently);
    const QTemporaryDir folder;
    QVERIFY(confirm(window, askToRecord(window, folder.filePath("a.pcapng"))));
    child<QAction>(window, "note").trigger();
    QVERIFY(child<QInputDialog>(window).isModal());

    // Each part is sent only once the window has shown the one before.
    QTcpSocket *socket = server.nextPendingConnection();
    constexpr qsizetype Part = 300'007;
    for (qsizetype sent = 0; sent < flood.size();) {
        sent += socket->write(flood.mid(sent, Part));
        QTRY_COMPARE_WITH_TIMEOUT(window.session().status().counts.bytes, sent, Patiently);
    }
    QCOMPARE(window.session().status().counts.good, 3000 * 60);
    QVERIFY(readLog(folder.filePath("a.pcapng")).bytes() == flood);
}

void RecordControlTest::leavesAWholeFile_data()
{
    QTest::addColumn<QString>("way");
    for (const char *way : {"menu", "close", "disconnect", "other source"})
        QTest::newRow(way) << way;
}

// SIGTERM ends the event loop, as the first two do.
void RecordControlTest::leavesAWholeFile()
{
    QFETCH(const QString, way);
    const QTemporaryDir folder;
    const QString path = folder.filePath("a.pcapng");
    {
        MainWindow window;
        QVERIFY(connectTo(window, "sim:zodiac"));
        QVERIFY(confirm(window, askToRecord(window, path)));
        if (way == "menu") {
            for (QAction *action : window.findChildren<QAction *>()) {
                if (action->text() == "&Quit")
                    action->trigger();
            }
        } else if (way == "close") {
            window.close();
        } else {
            if (way == "disconnect")
                child<QAction>(window, "connect").trigger();
            else
                QVERIFY(connectTo(window, "sim:nmea"));
            QTRY_VERIFY_WITH_TIMEOUT(textOf(window, "notice").contains(path), Patiently);
        }
        if (way == "menu" || way == "close") {
            child<QPushButton>(child<QWidget>(window, "leaveQuestion"), "yes").click();
            QVERIFY(!window.isVisible());
        }
    }
    const ReadLog log = readLog(path);
    QCOMPARE(log.error + log.warnings.join(' '), "");
    QCOMPARE(log.count(Traffic::Kind::Opened), 1);
    QCOMPARE(log.traffic.back().kind, Traffic::Kind::Closed);
}

BINNACLE_TEST(RecordControlTest)

} // namespace Binnacle::Test

#include "tst_recordcontrol.moc"
