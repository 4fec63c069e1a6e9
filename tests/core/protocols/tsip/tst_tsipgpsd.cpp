#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

#include <QJsonDocument>
#include <QScopeGuard>
#include <QTcpServer>
#include <QTcpSocket>

namespace Binnacle::Test {

// The simulator shares the decoder's descriptions, so a program that does not has to read it.
class TsipGpsdTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void identifiesTheSimulatorAndReportsItsPosition();
};

void TsipGpsdTest::identifiesTheSimulatorAndReportsItsPosition()
{
    NEED_PEER("gpsd");
    const SimulatorProcess simulator({"tsip", "--pty", "--position", "-33.45,-70.66,560"});
    QVERIFY(simulator.source().startsWith("/dev/"));
    QTcpServer vacancy;
    QVERIFY(vacancy.listen(QHostAddress::LocalHost));
    const quint16 port = vacancy.serverPort();
    vacancy.close();

    QProcess gpsd;
    gpsd.start(peerPath("gpsd"),
               {"-N", "-n", "-S", QString::number(port), "-s", "9600", simulator.source()});
    QVERIFY(gpsd.waitForStarted());
    const auto stop = qScopeGuard([&gpsd] {
        gpsd.terminate();
        if (!gpsd.waitForFinished(5000))
            gpsd.kill();
        gpsd.waitForFinished();
    });

    QTcpSocket client;
    QVERIFY(QTest::qWaitFor(
        [&] {
            client.connectToHost(QHostAddress::LocalHost, port);
            return client.waitForConnected(1000);
        },
        20000));
    client.write(R"(?WATCH={"enable":true,"json":true};)");

    QByteArray heard;
    QJsonObject fix;
    const auto hasBoth = [&] {
        while (client.canReadLine()) {
            const QByteArray line = client.readLine();
            heard += line;
            const QJsonObject object = QJsonDocument::fromJson(line).object();
            if (object["class"] == "TPV" && object["mode"] == 3 && object.contains("lat")
                && object.contains("time") && object.contains("altHAE"))
                fix = object;
        }
        return !fix.isEmpty() && heard.contains(R"("driver":"Trimble TSIP")");
    };
    QVERIFY2(QTest::qWaitFor(hasBoth, 40000), heard.right(800) + gpsd.readAllStandardError());
    QVERIFY(distance({fix["lat"].toDouble(), fix["lon"].toDouble()}, {-33.45, -70.66, 560}) < 15);
    COMPARE_NEAR(fix["altHAE"].toDouble(), 560, 20);
    const QDateTime time = QDateTime::fromString(fix["time"].toString(), Qt::ISODateWithMs);
    COMPARE_NEAR(static_cast<double>(time.secsTo(QDateTime::currentDateTimeUtc())), 0, 15);
}

BINNACLE_TEST(TsipGpsdTest)

} // namespace Binnacle::Test

#include "tst_tsipgpsd.moc"
