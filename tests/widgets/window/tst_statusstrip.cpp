#include "core/session/preferences.h"
#include "core/session/replayremote.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/widgets/window/windowsupport.h"
#include "widgets/panels/signalchart.h"

#include <QSettings>

namespace Binnacle::Test {

namespace {

QByteArray simulatedLog(const QStringList &arguments)
{
    const QTemporaryDir folder;
    runCli(QStringList{"simulate", "-o", folder.filePath("log"), "--duration", "20"} + arguments);
    return readFile(folder.filePath("log"));
}

} // namespace

class StatusStripTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { openPreferences()->clear(); }

    void showsNothingAsGoodWhileSilent()
    {
        ReceiverSocket socket("thunderbolt");
        MainWindow window;
        QVERIFY(connectTo(window, socket.source()));
        TRY_SAYS(window, "antennaTile", "✓ OK");
        socket.unplug();
        TRY_SAYS(window, "linkTile", "No data");
        QCOMPARE(textOf(window, "antennaTile"), "OK");
        for (const ValueLabel *label : window.findChildren<ValueLabel *>())
            QVERIFY2(!label->isVisible() || !label->text().contains("✓"),
                     qPrintable(label->text()));
        QVERIFY(child<ValueLabel>(window, "receiver1").isStale());

        socket.plugIn("thunderbolt");
        TRY_SAYS(window, "antennaTile", "✓ OK");
        window.session().close();
        TRY_SAYS(window, "linkTile", "Disconnected");
        QCOMPARE(textOf(window, "antennaTile"), "OK");
    }

    void showsARememberedPositionAsNoFix()
    {
        MainWindow window;
        QVERIFY(openLog(window, hex("10 46 01 00 10 03 10 4A 3F 57 06 4A 3E 4D 87 AC 44 09 80 00 "
                                    "00 00 00 00 47 A8 C0 00 10 03")));
        QCOMPARE(textOf(window, "fixTile"), "⚠ No fix");
        QVERIFY(child<QLabel>(window, "remembered").isVisible());
        const auto &latitude = child<ValueLabel>(window, "coordinate0");
        QVERIFY2(latitude.isStale() && latitude.text().startsWith("48.12"),
                 qPrintable(latitude.text()));

        QVERIFY(openLog(window, sentence("GPRMC,120000,A,4807.000,N,01130.000,E,,,201226,,")));
        QVERIFY(!child<QLabel>(window, "remembered").isVisible() && !latitude.isStale());
    }

    void showsHoldoverAsAWarning()
    {
        // A ThunderBolt that holds its position and sees satellites, in manual holdover for 42 s.
        const QByteArray timing =
            hex("10 8F AB 00 00 A8 D2 09 92 00 12 03 00 00 0C 14 0C 07 EA 10 03");
        const QByteArray status =
            hex("10 8F AC 07 03 64 00 00 00 2A") + QByteArray(28, '\0')
            + hex("3F EA E0 00 00 00 00 00 3F C9 B0 00 00 00 00 00 40 80 00 00 00 00 00 00")
            + QByteArray(8, '\0') + hex("10 03");
        MainWindow window;
        QVERIFY(openLog(window, timing + status));
        QCOMPARE(window.session().state().health.timing.value().holdover, 42);
        QVERIFY2(textOf(window, "fixTile").startsWith("⚠"), qPrintable(textOf(window, "fixTile")));
    }

    void countsSatellitesOnce()
    {
        MainWindow window;
        QVERIFY(openLog(window,
                        sentence("GPGGA,120000,4807.000,N,01130.000,E,1,03,1.0,500.0,M,47.0,M,,")
                            + sentence("GPGSA,A,3,01,02,03,04,05,,,,,,,,2.0,1.0,1.7")));
        const int used = window.session().state().fix.satellitesUsed.value();
        TRY_SAYS(window, "satellitesTile", QStringLiteral("%1 used").arg(used));
        TRY_SAYS(window, "kind", QStringLiteral("%1 satellites").arg(used));
    }

    void namesAReceiverAlikeLiveAndRecorded_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("family");
        QTest::newRow("skytraq") << "skytraq"
                                 << "Venus6"
                                 << "SkyTraq Venus";
        QTest::newRow("tripmate") << "tripmate"
                                  << "DeLorme TripMate"
                                  << "Zodiac / Jupiter";
        QTest::newRow("thunderbolt") << "thunderbolt"
                                     << "ThunderBolt"
                                     << "Trimble TSIP";
    }

    void namesAReceiverAlikeLiveAndRecorded()
    {
        QFETCH(const QString, model);
        QFETCH(const QString, name);
        QFETCH(const QString, family);
        const auto isCaptioned = [&family](const MainWindow &window) {
            return child<QLabel>(*child<QLabel>(window, "receiverTile").parent()).text()
                   == "Receiver, " + family;
        };
        const QJsonObject detected =
            runCli({"detect", "sim:" + model}).json()["identity"].toObject();
        QCOMPARE(detected["model"].toString(), name);
        QCOMPARE(detected["family"].toString(), family);

        MainWindow live;
        QVERIFY(connectTo(live, "sim:" + model));
        TRY_SAYS(live, "receiverTile", name);
        QVERIFY(isCaptioned(live));

        QByteArray recording;
        live.session().logSoFar(&live,
                                [&](const Result<QString> &path) { recording = readFile(*path); });
        QTRY_VERIFY_WITH_TIMEOUT(!recording.isEmpty(), Patiently);
        MainWindow recorded;
        QVERIFY(openLog(recorded, recording));
        QCOMPARE(textOf(recorded, "receiverTile"), textOf(live, "receiverTile"));
        QVERIFY(isCaptioned(recorded) && textOf(recorded, "receiver0").startsWith(name));
        QVERIFY(!textOf(recorded, "datumMessage").contains("NMEA"));
    }

    void saysWhereTheReplayIs()
    {
        MainWindow window;
        QVERIFY(openLog(window, simulatedLog({"nmea"})));
        QCOMPARE(textOf(window, "linkTile"), "Read to the end");
        ReplayRemote remote(window.session());
        remote.seek(std::chrono::seconds(2));
        TRY_SAYS(window, "linkTile", "Paused");
        remote.play();
        TRY_SAYS(window, "linkTile", "Playing");
        remote.seekToPlace(window.session().replay()->log->packets);
        TRY_SAYS(window, "linkTile", "Read to the end");
    }

    void keepsTheUnitWhenAllSignalsGo()
    {
        MainWindow window;
        QVERIFY(openLog(window, simulatedLog({"tsip"})));
        const auto &chart = child<SignalChart>(window);
        QCOMPARE(chart.unitText(), "Amplitude units");
        ReplayRemote(window.session()).seekToPlace(1);
        QTRY_VERIFY_WITH_TIMEOUT(chart.marks().empty(), Patiently);
        QCOMPARE(chart.unitText(), "Amplitude units");

        QVERIFY(openLog(window, sentence("GPZDA,120001,20,12,2026,,")));
        QCOMPARE(chart.unitText(), "Signal level");
    }
};

BINNACLE_TEST(StatusStripTest)

} // namespace Binnacle::Test

#include "tst_statusstrip.moc"
