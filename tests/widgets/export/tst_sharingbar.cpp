#include "core/session/preferences.h"
#include "core/sharing/nmeaserver.h"
#include "tests/support/registry.h"
#include "tests/widgets/widgetsupport.h"

#include <QCheckBox>
#include <QSettings>
#include <QSpinBox>
#include <QTcpSocket>
#include <QUrl>

namespace Binnacle::Test {

class SharingBarTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void sharesUntilItIsSwitchedOff()
    {
        openPreferences()->setValue("sharing/port", 0);
        MainWindow window;
        window.show();
        const auto &state = child<QLabel>(window, "sharing");
        QVERIFY(!state.isVisible());
        child<QAction>(window, "share").trigger();
        QVERIFY(state.isVisible());
        QVERIFY(state.text().endsWith("0 clients. Nothing is sent until a receiver is connected."));
        const QUrl address(state.text().section(' ', 5, 5));
        QCOMPARE(address.host(), "127.0.0.1");

        QTcpSocket client;
        client.connectToHost(address.host(), static_cast<quint16>(address.port()));
        QVERIFY(connectTo(window, "sim:tsip"));
        QTRY_COMPARE_WITH_TIMEOUT(state.text(),
                                  "✓ Sharing as NMEA on " + address.toString() + " with 1 client.",
                                  Patiently);
        QByteArray heard;
        QTRY_VERIFY_WITH_TIMEOUT(heard.append(client.readAll()).contains(",A,480"), Patiently);

        child<QAction>(window, "share").trigger();
        QVERIFY(!state.isVisible());
        QTRY_COMPARE_WITH_TIMEOUT(client.state(), QTcpSocket::UnconnectedState, Patiently);
    }

    void saysThatAPortIsTakenAndTakesAnother()
    {
        NmeaServer other;
        openPreferences()->setValue("sharing/port", QUrl(*other.listen(0)).port());
        MainWindow window;
        window.show();
        child<QAction>(window, "share").trigger();
        QVERIFY(textOf(window, "sharing").endsWith("in use by another program; choose another."));
        auto &port = child<QSpinBox>(window, "sharingPort");
        retype(port, "0");
        QTest::keyClick(&port, Qt::Key_Return);
        QVERIFY(textOf(window, "sharing").contains("Sharing as NMEA on tcp://127.0.0.1:"));
        QCOMPARE(openPreferences()->value("sharing/port").toInt(), 0);
        QVERIFY(!child<QCheckBox>(window, "sharingPublic").isChecked());
    }
};

BINNACLE_TEST(SharingBarTest)

} // namespace Binnacle::Test

#include "tst_sharingbar.moc"
