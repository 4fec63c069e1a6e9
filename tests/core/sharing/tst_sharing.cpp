#include "core/session/liveepochs.h"
#include "core/sharing/nmeaserver.h"
#include "tests/core/export/exportsupport.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <QNmeaPositionInfoSource>
#include <QSignalSpy>
#include <QTcpSocket>
#include <QUrl>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

constexpr int Eventually = 60000;

struct Client : QTcpSocket
{
    explicit Client(const QString &address)
    {
        connectToHost(QUrl(address).host(), static_cast<quint16>(QUrl(address).port()));
    }
    const QByteArray &heard() { return text += readAll(); }

    QByteArray text;
};

// Returns the address that it prints.
QString startServing(QProcess &process, const QStringList &arguments)
{
    process.start(programPath("binnacle-cli"),
                  QStringList{"serve", "--nmea-port", "0", "--duration", "120"} + arguments);
    while (!process.canReadLine() && process.waitForReadyRead()) {}
    return QString::fromUtf8(process.readLine()).trimmed();
}

} // namespace

class SharingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void publishesAnEpochBeforeTheNextBegins()
    {
        Decoder decoder(nullptr);
        std::vector<Fix> fixes;
        LiveEpochs epochs(decoder.state(),
                          [&fixes](const Fix &fix, const auto &) { fixes.push_back(fix); });
        const auto receive = [&](const QByteArray &bytes) {
            decoder.feed(view(bytes));
            epochs.update();
        };
        receive(fixAt("120000"));
        QTRY_COMPARE_WITH_TIMEOUT(fixes.size(), 1U, Eventually);

        // However late the height comes, it is waited for, since it has always come.
        const QByteArray second = fixAt("120001");
        receive(second.left(second.indexOf("$GPGGA")));
        QTest::qWait(2 * LiveEpochs::Quiet.count());
        QCOMPARE(fixes.size(), 1U);
        receive(second.mid(second.indexOf("$GPGGA")));
        QCOMPARE(fixes.size(), 2U);
        QCOMPARE(fixes.back().heightMsl, 500);

        receive(noFixAt("120002"));
        QTRY_COMPARE_WITH_TIMEOUT(fixes.size(), 3U, Eventually);
        QCOMPARE(fixes.back().kind, FixKind::None);
        decoder.finish();
        QCOMPARE(fixes.size(), 3U);
    }

    void losesNothingByNotWaiting_data()
    {
        QTest::addColumn<QByteArray>("log");
        for (const char *model :
             {"nmea", "zodiac", "jupiter", "skytraq", "tsip", "thunderbolt", "trimble4000"}) {
            TestBench bench(model);
            bench.run(20s);
            QTest::newRow(model) << bench.receivedBytes();
        }
    }
    void losesNothingByNotWaiting()
    {
        QFETCH(const QByteArray, log);
        Decoder decoder(nullptr);
        std::vector<Fix> shared;
        std::size_t early = 0;
        LiveEpochs epochs(decoder.state(), [&](const Fix &fix, const auto &) {
            if (fix.hasPosition())
                shared.push_back(fix);
            early += decoder.state().openFix().hasPosition() ? 1 : 0;
        });
        decoder.setPacketSink([&epochs](const Packet &) { epochs.update(); });
        decoder.feed(view(log));
        decoder.finish();

        const std::vector<Fix> whole = decodeAll(log).fixes();
        QCOMPARE(shared.size(), whole.size());
        QVERIFY2(early >= 10, qPrintable(QString::number(early)));
        for (std::size_t i = 3; i < whole.size(); ++i) {
            QCOMPARE(shared[i].time.value().utc, whole[i].time.value().utc);
            QCOMPARE(shared[i].kind, whole[i].kind);
            QCOMPARE(shared[i].heightMsl, whole[i].heightMsl);
            QCOMPARE(shared[i].speed, whole[i].speed);
            // TSIP's DOP has no time, and a later report may still replace it.
            QCOMPARE(shared[i].dop.horizontal.has_value(), whole[i].dop.horizontal.has_value());
        }
    }

    void dropsAStalledClientAndServesTheOthers()
    {
        NmeaServer server;
        const QString address = *server.listen(0);
        QVERIFY(address.startsWith("tcp://127.0.0.1:"));
        Client reader(address);
        Client stalled(address);
        stalled.setReadBufferSize(1);
        QTRY_COMPARE_WITH_TIMEOUT(server.clientCount(), 2, Eventually);
        reader.write("?WATCH={\"enable\":true}\r\n");

        QSignalSpy warnings(&server, &NmeaServer::warned);
        const Fix fix = decodeAll(fixAt("120000")).fixes().at(0);
        qsizetype published = 0;
        for (; warnings.isEmpty() && published < 200000; ++published) {
            server.publish(fix, {});
            QCoreApplication::processEvents();
        }
        QCOMPARE(warnings.size(), 1);
        QCOMPARE(server.clientCount(), 1);
        const QByteArray epoch = exported("nmea", fixAt("120000"));
        QTRY_COMPARE_WITH_TIMEOUT(reader.heard().size(), published * epoch.size(), Eventually);
        QVERIFY(reader.heard().endsWith(epoch));
    }

    void refusesClientsBeyondItsLimit()
    {
        NmeaServer server;
        const QString address = *server.listen(0);
        std::deque<Client> clients;
        for (qsizetype count = 1; count <= NmeaServer::MostClients; ++count) {
            clients.emplace_back(address);
            QVERIFY(QTest::qWaitFor([&] { return server.clientCount() == count; }, Eventually));
        }
        Client extra(address);
        QSignalSpy closed(&extra, &QTcpSocket::disconnected);
        QTRY_COMPARE_WITH_TIMEOUT(closed.size(), 1, Eventually);
        clients.pop_front();
        QTRY_COMPARE_WITH_TIMEOUT(server.clientCount(), NmeaServer::MostClients - 1, Eventually);

        const Finished second =
            runCli({"serve", "sim:nmea", "--nmea-port", QString::number(QUrl(address).port())});
        QCOMPARE(second.exitCode, 1);
        QVERIFY2(second.err.contains("in use by another program"), qPrintable(second.err));
    }

    void servesABinaryReceiverWithItsDateCorrected()
    {
        QProcess process;
        Client client(startServing(
            process, {"sim:zodiac", "--fault", "week-rollover", "--position", "51.5,-0.1,80"}));
        QVERIFY(client.waitForConnected());
        QNmeaPositionInfoSource source(QNmeaPositionInfoSource::RealTimeMode);
        source.setDevice(&client);
        source.startUpdates();
        QTRY_VERIFY_WITH_TIMEOUT(source.lastKnownPosition().isValid(), Eventually);
        const QGeoPositionInfo position = source.lastKnownPosition();
        QVERIFY(position.coordinate().distanceTo({51.5, -0.1}) < 25);
        QVERIFY(std::abs(position.timestamp().daysTo(QDateTime::currentDateTimeUtc())) <= 1);
        process.terminate();
        QVERIFY(process.waitForFinished());
        QCOMPARE(process.exitStatus(), QProcess::NormalExit);
        QCOMPARE(process.exitCode(), 0);
    }

    void playsALogToItsFirstClient()
    {
        const QTemporaryDir folder;
        const QByteArray log = fixAt("120000.0") + fixAt("120000.1") + fixAt("120000.2");
        QVERIFY(writeFile(folder.filePath("log"), log));
        QProcess process;
        Client client(startServing(process, {folder.filePath("log")}));
        QTRY_COMPARE_WITH_TIMEOUT(client.heard(), exported("nmea", log), Eventually);
        QTRY_COMPARE_WITH_TIMEOUT(process.state(), QProcess::NotRunning, Eventually);
        QCOMPARE(process.exitCode(), 0);
    }
};

BINNACLE_TEST(SharingTest)

} // namespace Binnacle::Test

#include "tst_sharing.moc"
