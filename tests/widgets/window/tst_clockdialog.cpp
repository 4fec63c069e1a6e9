#include "tests/support/registry.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/clock/clockdialog.h"

#include <QLineEdit>
#include <QPushButton>

#include <sys/socket.h>
#include <sys/un.h>

namespace Binnacle::Test {

class ClockDialogTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void feedsFromAReceiverAndNoOtherSource()
    {
        const QTemporaryDir folder;
        sockaddr_un address{AF_UNIX, {}};
        std::ranges::copy(folder.filePath("sock").toUtf8(), address.sun_path);
        QFile server;
        QVERIFY(server.open(::socket(AF_UNIX, SOCK_DGRAM | SOCK_NONBLOCK, 0),
                            QIODevice::ReadOnly | QIODevice::Unbuffered, QFile::AutoCloseHandle));
        QCOMPARE(::bind(server.handle(), reinterpret_cast<sockaddr *>(&address), sizeof address),
                 0);
        const auto takeSample = [&server] {
            QByteArray bytes(100, 0);
            return bytes.left(
                std::max<qsizetype>(::recv(server.handle(), bytes.data(), 100, 0), 0));
        };

        const SimulatorProcess receiver(
            {"thunderbolt", "--tcp", "0", "--start", "2027-03-01T00:00:00Z"});
        MainWindow window;
        QVERIFY(connectTo(window, receiver.source()));
        child<QAction>(window, "clock").trigger();
        auto &dialog = child<ClockDialog>(window);
        child<QPushButton>(dialog, "toggle").click();
        QVERIFY(textOf(dialog, "state").contains("Name chrony's socket"));
        child<QLineEdit>(dialog, "socket").setText(folder.filePath("sock"));
        child<QPushButton>(dialog, "toggle").click();
        dialog.close();
        QTRY_VERIFY_WITH_TIMEOUT(textOf(dialog, "state").contains("Sending the time"), Patiently);
        const QByteArray sample = takeSample();
        QCOMPARE(sample.size(), 40);
        QCOMPARE(sample.right(4), "KCOS");

        window.open(*Source::parse("sim:thunderbolt"));
        QCOMPARE(textOf(dialog, "state"), "No time is sent.");
        child<QPushButton>(dialog, "toggle").click();
        QVERIFY(textOf(dialog, "state").contains("simulator cannot set the clock"));
    }
};

BINNACLE_TEST(ClockDialogTest)

} // namespace Binnacle::Test

#include "tst_clockdialog.moc"
