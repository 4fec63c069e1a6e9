#include "core/sharing/nmeaserver.h"
#include "tests/core/recording/recordingsupport.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QNetworkProxy>
#include <QTcpSocket>
#include <QUrl>
#include <QXmlStreamReader>

#include <deque>

namespace Binnacle::Test {

namespace {

// For `sh`: the programs that follow are killed past this much memory or a minute of CPU. Each
// thread's stack counts in full, however little of it is used, so those are made small.
QString capsOf(int mebibytes)
{
    return QStringLiteral("ulimit -d %1; ulimit -s 2048; ulimit -t 60; PATH=%2:$PATH; ")
        .arg(mebibytes * 1024)
        .arg(programPath({}));
}

Finished runCapped(const QString &script, const QByteArray &input = {}, int mebibytes = 48)
{
    return runProgram("sh", {"-c", capsOf(mebibytes) + script}, input);
}

QByteArray fixAtSecond(int second)
{
    return sentence("GPGGA," + QTime(0, 0).addSecs(second).toString("HHmmss").toLatin1()
                    + ",4807.000,N,01130.000,E,1,08,1.0,500.0,M,47.0,M,,");
}

} // namespace

// Each input goes past a limit of the docs, most of them past the cap on memory too.
class LimitsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theMemoryLimitStopsAProgramThatKeepsItsInput()
    {
        QVERIFY(runCapped("head -c 64M /dev/zero | tail -n 1 >/dev/null").exitCode != 0);
        QCOMPARE(runCapped("head -c 4M /dev/zero | tail -n 1 >/dev/null").exitCode, 0);
    }

    void readsOnAfterAPacketWithNoEnd_data()
    {
        QTest::addColumn<QByteArray>("start");
        QTest::newRow("NMEA") << QByteArray("$GPGGA,");
        QTest::newRow("Zodiac") << hex("ff81 e803 ffff 0000 1a7a");
        QTest::newRow("SkyTraq") << hex("a0a1 ffff dd");
        QTest::newRow("TSIP") << hex("10 6f");
        QTest::newRow("Trimble 4000") << hex("02 00 57 ff");
    }
    void readsOnAfterAPacketWithNoEnd()
    {
        QFETCH(const QByteArray, start);
        const QTemporaryDir folder;
        QVERIFY(writeFile(folder.filePath("end"), fixAtSecond(2)));
        const Finished run =
            runCapped("(cat; head -c 64M /dev/zero | tr '\\0' x; cat " + folder.filePath("end")
                          + ") | binnacle-cli export - --format jsonl",
                      fixAtSecond(1) + start);
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        QCOMPARE(run.jsonLines().size(), 2);
        QCOMPARE(run.jsonLines().last()["time_of_day"], "00:00:02.000");
    }

    void refuses_data()
    {
        QTest::addColumn<QString>("script");
        QTest::addColumn<QString>("cause");
        QTest::newRow("an endless profile") << "binnacle-cli set sim:zodiac --profile /dev/zero"
                                            << "over the limit of 1 MiB";
        QTest::newRow("an endless aiding file")
            << "binnacle-cli aiding sim:zodiac restore /dev/zero"
            << "over the limit of 1 MiB";
        QTest::newRow("a profile of brackets") << "head -c 1M /dev/zero | tr '\\0' [ | "
                                                  "binnacle-cli set sim:zodiac --profile /dev/stdin"
                                               << "too deeply nested";
        QTest::newRow("an endless line to encode") << "binnacle-cli encode - </dev/zero"
                                                   << "1 MiB";
        QTest::newRow("a zero byte to encode") << "head -c 9 /dev/zero | binnacle-cli encode -"
                                               << "line 1: not JSON";
        QTest::newRow("endless gzip") << "gzip </dev/zero | binnacle-cli export -"
                                      << "more than 500 times its size";
        QTest::newRow("gzip in gzip")
            << "echo | gzip | gzip | gzip | gzip | gzip | gzip | gzip | binnacle-cli export -"
            << "more than 6 layers of compression";
    }
    void refuses()
    {
        QFETCH(const QString, script);
        QFETCH(const QString, cause);
        const Finished run = runCapped(script);
        QVERIFY2(run.exitCode == 1 || run.exitCode == 2, qPrintable(run.err));
        QVERIFY2(run.err.contains(cause), qPrintable(run.err));
    }

    void skipsARecordingsBlockOfGigabytes()
    {
        const Traffic fix{Traffic::Kind::Received, fixAtSecond(1), Noon};
        const Finished run =
            runCapped("(cat; head -c 64M /dev/zero) | binnacle-cli export - --format jsonl",
                      recordingOf({fix}) + hex("06000000 f0ffff7f"));
        QCOMPARE(run.jsonLines().size(), 1);
        QVERIFY2(run.err.contains("was read up to its last whole block"), qPrintable(run.err));
    }

    void keepsNoMoreSatellitesThanItsLimit()
    {
        QByteArray log;
        for (int number = 500; number < 20000; ++number)
            log += sentence("GPGSV,1,1,01," + QByteArray::number(number) + ",40,083,30,"
                            + QByteArray::number(number % 999, 16));
        const Finished run = runCapped("binnacle-cli export - --format jsonl",
                                       fixAtSecond(1) + log + fixAtSecond(2));
        const qsizetype kept = run.json()["satellites"].toArray().size();
        QVERIFY2(kept > 0 && kept <= 256, qPrintable(run.err + QString::number(kept)));
    }

    // Twenty days in which every epoch loses or regains the fix, and names another satellite.
    void showsTheViewsOfALongLogWithManyEvents()
    {
        QByteArray log;
        for (int second = 0; second < SecondsPerDay / 10; ++second) {
            log += fixAtSecond(10 * second)
                   + sentence("GPGSV,1,1,01," + QByteArray::number(1 + second % 460) + ','
                              + QByteArray::number(second % 90) + ','
                              + QByteArray::number(second * 7 % 360) + ",30")
                   + sentence("GPGGA,,,,,,0,,,,,,,,");
        }
        const QTemporaryDir folder;
        QVERIFY(writeFile(folder.filePath("log"), log.repeated(20)));
        const Finished run = runCapped(
            QStringLiteral("cd %1; XDG_CONFIG_HOME=%1 QT_QPA_PLATFORM=offscreen binnacle log "
                           "--layout history --screenshot views.png --duration 3")
                .arg(folder.path()),
            {}, 150);
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        QVERIFY(readFile(folder.filePath("views.png")).startsWith("\x89PNG"));
    }

    void servesItsLimitOfClientsThatSend()
    {
        QProcess server;
        server.start(
            "sh",
            {"-c", capsOf(48) + "exec binnacle-cli serve sim:nmea --nmea-port 0 --duration 120"});
        QTRY_VERIFY_WITH_TIMEOUT(server.canReadLine(), AtLength);
        const QUrl address(QString::fromUtf8(server.readLine()).trimmed());
        std::deque<QTcpSocket> crowd(100);
        for (QTcpSocket &client : crowd) {
            client.setProxy(QNetworkProxy::NoProxy);
            client.connectToHost(QHostAddress::LocalHost, static_cast<quint16>(address.port()));
            QVERIFY(client.waitForConnected());
            client.write(QByteArray(2 << 20, 'x'));
        }
        const auto isServed = [](const QTcpSocket &client) {
            return client.bytesAvailable() > 0 && client.bytesToWrite() == 0;
        };
        QTRY_COMPARE_WITH_TIMEOUT(std::ranges::count_if(crowd, isServed), NmeaServer::MostClients,
                                  AtLength);
        QTRY_COMPARE_WITH_TIMEOUT(
            std::ranges::count(crowd, QAbstractSocket::ConnectedState, &QTcpSocket::state),
            NmeaServer::MostClients, AtLength);
        server.terminate();
        QVERIFY(server.waitForFinished());
        QCOMPARE(server.exitCode(), 0);
    }

    void keepsMarkupAndFormulasOutOfExports()
    {
        const QByteArray text = "=1+1]]><b>&";
        const QTemporaryDir folder;
        const QString path = folder.filePath(text);
        QVERIFY(writeFile(path, recordingOf({{Traffic::Kind::Note, text, Noon},
                                             {Traffic::Kind::Received,
                                              sentence("GPTXT,01,01,02,MOD=" + text)
                                                  + sentence("GPTXT,01,01,00," + text)
                                                  + fixAtSecond(1) + fixAtSecond(2),
                                              Noon}})));
        for (const char *format : {"gpx", "kml"}) {
            QXmlStreamReader xml(runCli({"export", path, "--format", format}).out);
            int elements = 0;
            for (; !xml.atEnd(); xml.readNext()) {
                elements += xml.isStartElement() ? 1 : 0;
                QVERIFY(xml.name() != u"b");
            }
            QVERIFY2(!xml.hasError() && elements > 4, qPrintable(xml.errorString()));
        }
        const QByteArray table = runCli({"export", path, "--message", "TXT"}).out;
        QVERIFY2(table.contains(",'" + text) && !table.contains(',' + text), table);
    }
};

BINNACLE_TEST(LimitsTest)

} // namespace Binnacle::Test

#include "tst_limits.moc"
