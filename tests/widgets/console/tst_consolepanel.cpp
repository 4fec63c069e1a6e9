#include "core/console/commandhistory.h"
#include "core/protocols/families.h"
#include "tests/support/registry.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/console/commandpanel.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QCompleter>
#include <QFileDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTreeWidget>

namespace Binnacle::Test {

namespace {

// The panel by itself, as small as in the Monitor layout.
struct OpenConsole
{
    explicit OpenConsole(const QString &address, bool isListenOnly = false)
    {
        Source source = *Source::parse(address);
        source.isListenOnly = isListenOnly;
        panel.resize(480, 210);
        panel.show();
        panel.activateWindow();
        line().setFocus();
        monitor.session().open(source);
        const auto isReady = [this] {
            return line().hasFocus()
                   && (monitor.status().family != nullptr || monitor.status().isSearching);
        };
        if (!QTest::qWaitFor(isReady, Patiently))
            throw std::runtime_error("not opened");
    }

    QLineEdit &line() const { return child<QLineEdit>(panel, "commandTyped"); }
    QTreeWidget &transcript() const { return child<QTreeWidget>(panel, "commandTranscript"); }
    QString message() const { return textOf(panel, "commandMessage"); }
    QString preview() const { return child<QPlainTextEdit>(panel).toPlainText(); }
    QString row(int index) const
    {
        const QTreeWidgetItem *item = transcript().topLevelItem(index);
        return item != nullptr ? item->text(1) : QString();
    }
    // Keys go to the list of completions while it is open.
    QWidget *target() const
    {
        QWidget *list = QApplication::activePopupWidget();
        return list != nullptr ? list : &line();
    }
    void press(Qt::Key key) const { QTest::keyClick(target(), key); }
    void type(const QByteArray &text) const
    {
        for (const char character : text)
            QTest::keyClick(target(), character);
    }
    void enter(const QByteArray &text) const
    {
        type(text);
        press(Qt::Key_Return);
    }

    Monitor monitor;
    CommandPanel panel{monitor};
};

} // namespace

class ConsolePanelTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        for (const Family *family : families())
            CommandHistory(family).clear();
    }

    void showsRepliesAndCopiesThem()
    {
        const OpenConsole at("sim:thunderbolt");
        at.type("1F");
        QCOMPARE(at.preview(), "10 1F 10 03");
        at.press(Qt::Key_Return);
        at.enter("--frame --hex 77 01");
        QTRY_VERIFY_WITH_TIMEOUT(at.row(4).contains("refused"), Patiently);
        QCOMPARE(at.row(0), "> 1F");
        QVERIFY(at.row(1).startsWith("< 45  ") && at.row(3).startsWith("< 13  "));
        QVERIFY(at.transcript().topLevelItem(0)->text(2).endsWith(" ms"));
        QCOMPARE(at.panel.size(), QSize(480, 210));

        QTreeWidgetItem &refusal = *at.transcript().topLevelItem(3);
        refusal.setExpanded(true);
        refusal.setSelected(true);
        child<QAction>(at.transcript(), "copyText").trigger();
        QVERIFY(QApplication::clipboard()->text().contains("packet_id = 0x77"));
        child<QAction>(at.transcript(), "copyHex").trigger();
        QCOMPARE(QApplication::clipboard()->text(), "10 13 77 01 10 03");
    }

    void completesByKeyboard()
    {
        const OpenConsole at("sim:zodiac");
        at.type("protocol contr");
        at.press(Qt::Key_Tab);
        at.type("pro");
        at.press(Qt::Key_Tab);
        QCOMPARE(at.line().text(), "1331 protocol=");
        at.press(Qt::Key_Down);
        at.press(Qt::Key_Down);
        at.press(Qt::Key_Return);
        QCOMPARE(at.line().text(), "1331 protocol=NMEA ");
        QCOMPARE(at.row(0), "");
    }

    void asksEachTimeBeforeAHazard()
    {
        const OpenConsole at("sim:skytraq");
        auto &consent = child<QCheckBox>(at.panel, "commandConsent");
        at.enter("--hex 00 A0A1000204 01050D0A");
        QVERIFY(at.message().contains("erases") && at.row(0).isEmpty());
        consent.click();
        at.enter("00");
        QVERIFY(!consent.isChecked() && at.row(0).isEmpty());
        consent.click();
        at.press(Qt::Key_Return);
        QTRY_VERIFY_WITH_TIMEOUT(at.row(1).startsWith("< 83"), Patiently);
        at.press(Qt::Key_Up);
        at.press(Qt::Key_Return);
        QVERIFY(at.message().contains("erases") && at.row(2).isEmpty());
    }

    void recallsAfterARestartAndSavesAScript()
    {
        {
            const OpenConsole before("sim:tsip");
            for (const char *line : {"1F", "21", "1F"})
                before.enter(line);
        }
        const OpenConsole at("sim:tsip");
        at.type("--text draft");
        for (int i = 0; i < 3; ++i)
            at.press(Qt::Key_Up);
        QCOMPARE(at.line().text(), "21");
        at.press(Qt::Key_Down);
        at.press(Qt::Key_Down);
        QCOMPARE(at.line().text(), "--text draft");

        const QTemporaryDir folder;
        child<QAction>(at.panel, "saveHistory").trigger();
        Q_EMIT child<QFileDialog>(at.panel).fileSelected(folder.filePath("a.txt"));
        QVERIFY(readFile(folder.filePath("a.txt")).endsWith("\nsend 1F\nsend 21\nsend 1F\n"));
    }

    void sendsNothingWhileListening()
    {
        const OpenConsole at("sim:nmea", true);
        at.enter("--hex 01");
        QCOMPARE(at.message(), "Nothing is sent while listening only.");
        QCOMPARE(at.row(0), "");
    }

    void sendsToASilentDevice()
    {
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        OpenConsole at(QString("tcp://127.0.0.1:%1").arg(server.serverPort()));
        QTRY_VERIFY_WITH_TIMEOUT(server.hasPendingConnections(), Patiently);
        QTcpSocket &socket = *server.nextPendingConnection();
        at.monitor.session().cancelSearch();
        at.type("--text hello");
        QTRY_VERIFY_WITH_TIMEOUT(child<QPushButton>(at.panel, "commandSend").isEnabled(),
                                 Patiently);
        at.press(Qt::Key_Return);
        QTRY_VERIFY_WITH_TIMEOUT(at.row(1).contains("no reply came"), Patiently);
        QVERIFY(socket.readAll().endsWith("hello\r\n"));
    }
};

BINNACLE_TEST(ConsolePanelTest)

} // namespace Binnacle::Test

#include "tst_consolepanel.moc"
