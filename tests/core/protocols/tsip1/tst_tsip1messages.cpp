#include "core/protocols/families.h"
#include "core/protocols/timingsettings.h"
#include "core/session/offlinedriver.h"
#include "tests/core/protocols/tsip1/tsip1frames.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/settingchecks.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace Binnacle::Test {

namespace {

const char *const Res720Capture = "more-captures/tsip1/trimble-res720.log";

// "tsip1 A1-00:ok", for a stream that comes in pieces of this size.
QStringList packetsInPieces(const QByteArray &bytes, qsizetype size,
                            Direction direction = Direction::Report)
{
    QStringList packets;
    const Splitter::Sink keep = [&packets](const Packet &packet) {
        if (packet.framing != nullptr) {
            packets << QStringLiteral("%1 %2:%3")
                           .arg(packet.protocol(), packet.id.toString(), statusName(packet.status));
        }
    };
    Splitter splitter(catalogFor(nullptr), direction);
    for (qsizetype start = 0; start < bytes.size(); start += size)
        splitter.feed(view(bytes.mid(start, size)), keep);
    splitter.flush(keep);
    return packets;
}

QString healthInWords(const Health &health)
{
    QStringList items;
    for (const HealthItem &item : health.items)
        items << item.topic + ": " + item.text;
    return items.join("; ");
}

} // namespace

class Tsip1MessagesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void buildsTheFramesOfTheFactSheet()
    {
        QCOMPARE(hexOf(commandFrame("tsip1", "90-01")), "10 90 01 00 02 00 93 10 03");
        QCOMPARE(hexOf(commandFrame("tsip1", "91-01")), "10 91 01 00 02 00 92 10 03");
        QCOMPARE(hexOf(commandFrame("tsip1", "91-05")), "10 91 05 00 03 00 FF 68 10 03");
        QCOMPARE(hexOf(commandFrame("tsip1", "A2-00")), "10 A2 00 00 02 00 A0 10 03");
        for (const char *unoffered : {"91-02", "92-00", "A0-00"})
            QVERIFY2(!commandFrame("tsip1", unoffered), unoffered);
        QVERIFY(!commandFrame("tsip1", "93-00", "mode=1"));
    }

    void setsWithTheFramesOfTheFactSheet_data()
    {
        QTest::addColumn<QByteArray>("frame");
        const auto row = [](const char *change, const char *frame) {
            QTest::newRow(change) << hex(frame);
        };
        row("elevation-mask=15", "10 9101 001C 01 00035015 41700000 41F00000 40C00000 01 00 "
                                 "00000000 FFFFFFFF CA 1003");
        row("cable-delay=100", "10 9101 001C 01 00035015 40A00000 41F00000 40C00000 01 00 "
                               "33D6BF95 FFFFFFFF D4 1003");
        row("constellations=gps,galileo", "10 9101 001C 01 00030005 40A00000 41F00000 40C00000 "
                                          "01 00 00000000 FFFFFFFF 5B 1003");
        row("pulse-polarity=falling",
            "10 9103 0013 01 00 00 07 FFFFFFFF 00C8 0000000000000000 4F 1003");
        row("pulse-offset=-25", "10 9103 0013 01 00 00 03 FFFFFFFF 00C8 BE5AD7F29ABCAF48 4B 1003");
        row("survey-length=4112", "10 9104 000B 01 0A 0000 1010 1010 0028 0028 95 1003");
        row("rate-a3-00=1", "10 9105 0013 01 FF 00000202 00000000 00000000 00000000 79 1003");
        row("baud=230400", "10 9100 0011 01 FF 00 02 0C 03 00 00 FFFFFFFF FFFFFFFF 73 1003");
    }

    void setsWithTheFramesOfTheFactSheet()
    {
        QFETCH(const QByteArray, frame);
        const Family &family = *findFamily("tsip1");
        const Result<QList<QByteArray>> frames = framesWithoutReceiver(
            family, settingsFromText(family, QTest::currentDataTag()), Persistence::UntilPowerOff);
        QVERIFY2(frames, qPrintable(frames.error()));
        QCOMPARE(hexOf(frames->join()), hexOf(frame));
    }

    void readsAndRebuildsEveryCapturedFrame()
    {
        NEED_SHARED("more-captures/tsip1");
        int frames = 0;
        for (const StoredPacket &packet : decodeAll(readFile(sharedPath(Res720Capture))).packets) {
            // Text comes before the frames, and the last one is cut off.
            if (packet.offset < 806 || packet.offset > 28300)
                continue;
            ++frames;
            const std::unique_ptr<AnyMessage> message = decode(packet);
            QVERIFY2(message, packet.frame.toHex());
            QCOMPARE(hexOf(encodeAny(*message)), hexOf(packet.frame));
        }
        QVERIFY(frames > 800);
    }

    void understandsTheCapture()
    {
        NEED_SHARED("more-captures/tsip1");
        const Decoded decoded = decodeAll(readFile(sharedPath(Res720Capture)));
        const Identity &identity = decoded.state.identity;
        QCOMPARE(QStringList({identity.family, identity.model, identity.firmware,
                              identity.firmwareDate, identity.serialNumber})
                     .join('|'),
                 "tsip1|RES 720|1.00.0|2021-07-02|2415000402");
        const Settings &settings = decoded.state.settings;
        QCOMPARE(settings.text("constellations"), "gps,glonass,galileo,beidou");
        QCOMPARE(settings.number("signal-mask"), 30);
        QCOMPARE(settings.number("survey-length"), 2000);
        QCOMPARE(settings.number("pulse-width"), 200);
        QCOMPARE(settings.text("pulse-when"), "when-valid");
        QCOMPARE(settings.number("rate-a2-00"), 1);

        const DecodedEpoch &first = decoded.epochs.front();
        QCOMPARE(first.time(), "2022-02-21T20:51:27.000Z");
        QCOMPARE(first.fix.kind, FixKind::FixedPosition);
        COMPARE_NEAR(first.fix.dop.horizontal, 0.48, 1e-6);
        const auto levelsOf = [&first](Constellation constellation, int number) {
            const auto found = std::ranges::find(
                first.satellites, SatelliteId{constellation, number}, &Satellite::id);
            const Satellite satellite = found != first.satellites.end() ? *found : Satellite();
            QStringList levels;
            for (const Signal &signal : satellite.signalLevels)
                levels << signalName(constellation, signal.code) + '='
                              + QString::number(signal.level);
            return levels.join(' ');
        };
        QCOMPARE(levelsOf(Constellation::Gps, 30), "L1 C/A=34 L5=30");
        QCOMPARE(levelsOf(Constellation::Gps, 14), "L1 C/A=37"); // its L5 is not acquired
        QCOMPARE(levelsOf(Constellation::Glonass, 21), "L1 C/A=36");
        QCOMPARE(levelsOf(Constellation::Galileo, 27), "E5a=36 E1=42");
        QCOMPARE(levelsOf(Constellation::BeiDou, 23), "B1I=24 B2a=21");

        const Health &health = decoded.state.health;
        QCOMPARE(health.antenna, Antenna::Ok);
        QCOMPARE(healthInWords(health), "");
        const TimingStatus timing = health.timingStatus().value();
        QVERIFY(!timing.disciplining && timing.isClockFree && timing.isPositionHeld == true);
        COMPARE_NEAR(timing.temperature, 25.7, 0.2);
        COMPARE_NEAR(timing.sawtooth, 0.5, 0.5);
        QVERIFY(!health.time.isDoubtful());
    }

    void isToldFromClassicTsipInAnyChunking()
    {
        NEED_SHARED("more-captures/tsip1");
        NEED_SHARED("captures/tsip");
        const QByteArray newer = readFile(sharedPath(Res720Capture)).sliced(806, 4272 - 806);
        const QByteArray older = readFile(sharedPath("captures/tsip/thunderbolt.tsip"));
        const QByteArray classic = tsipTime(1000) + tsipLla(1000);
        const QStringList ofNewer = packetsInPieces(newer, newer.size());
        const QStringList ofClassic{"tsip 41:ok", "tsip 84:ok"};
        QCOMPARE(ofNewer.filter(QRegularExpression("^tsip1 .*:ok$")), ofNewer);
        for (const qsizetype size : {1, 2, 7, 64, 100000}) {
            QCOMPARE(packetsInPieces(classic + newer + classic + newer, size),
                     ofClassic + ofNewer + ofClassic + ofNewer);
            QCOMPARE(packetsInPieces(newer + older, size).filter("tsip1 "), ofNewer);
            QCOMPARE(packetsInPieces(hex("10 35 10 03  10 90 01 00 02 00 93 10 03  10 1F 10 03"),
                                     size, Direction::Command),
                     QStringList({"tsip 35:ok", "tsip1 90-01:ok", "tsip 1F:ok"}));
        }
        // Wherever the host comes in, nothing is taken for classic TSIP.
        for (qsizetype start = 1; start < 1700; ++start) {
            const QStringList packets = packetsInPieces(newer.sliced(start, 200), 200);
            QVERIFY2(packets.filter(QRegularExpression("^tsip1 .*:ok")).size() >= 3
                         && packets.filter("tsip ").isEmpty(),
                     qPrintable(packets.join(' ')));
        }
    }

    void isFoundInNoOtherCapture()
    {
        NEED_SHARED("more-captures");
        int files = 0;
        for (const char *folder : {"captures", "more-captures"}) {
            for (QDirIterator file(sharedPath(folder), QDir::Files, QDirIterator::Subdirectories);
                 file.hasNext();) {
                if (file.next().contains("tsip1"))
                    continue;
                ++files;
                const QStringList own =
                    packetsInPieces(readFile(file.filePath()).left(100000), 4096).filter("tsip1 ");
                QVERIFY2(own.isEmpty(), qPrintable(file.fileName() + ": " + own.value(0)));
            }
        }
        QVERIFY(files > 50);
    }

    void losesOnlyTheDamagedFrame()
    {
        const QByteArray good = tsip1Alarms(0x10, 0);
        const auto between = [&good](const QByteArray &bytes) {
            return decodeAll(good + bytes + good).summary();
        };
        QCOMPARE(between(QByteArray(good).replace(6, 1, "\x01")),
                 "A3-00:ok A3-00:bad-checksum A3-00:ok");
        QCOMPARE(between(QByteArray(good).remove(6, 1)), "A3-00:ok A3-00:malformed A3-00:ok");
        QCOMPARE(between(good.chopped(1)), "A3-00:ok A3-00:malformed A3-00:ok");
        QCOMPARE(between(good.first(8)), "A3-00:ok A3-00:malformed A3-00:ok");
        QCOMPARE(between(tsip1Frame("D0 01 02 00")), "A3-00:ok D0-01:unknown A3-00:ok");
        // A command that comes back is no report.
        QCOMPARE(between(tsip1Frame("91 04 01 0A 000007D0 0028 0028")),
                 "A3-00:ok 91-04:malformed A3-00:ok");
    }

    void readsABodyWithADoubledDleDespiteItsChecksum()
    {
        QByteArray frame = tsip1Signal(0x10, 0x13, 5);
        frame[frame.size() - 3] = static_cast<char>(frame.at(frame.size() - 3) ^ 1);
        Decoder decoder(nullptr);
        decoder.setChecksums(Checksums::Ignored);
        decoder.feed(view(tsip1Status(0x10) + frame));
        decoder.finish();
        QCOMPARE(decoder.state().snapshot().satellites.at(0).id.toString(), "E05");
    }

    void tellsGpsTimeFromUtc_data()
    {
        QTest::addColumn<QByteArray>("frame");
        QTest::addColumn<QString>("time");
        QTest::addColumn<bool>("isSure");
        const QString right = "2022-02-21T20:51:27.000Z";
        QTest::newRow("GPS time") << tsip1Time(45) << right << true;
        QTest::newRow("UTC by bit 2") << tsip1Time(27, 4) << right << true;
        QTest::newRow("UTC by bit 3") << tsip1Time(27, 8) << right << true;
        QTest::newRow("UTC with no flag") << tsip1Time(27) << right << true;
        QTest::newRow("a flag, and nothing to check it by")
            << tsip1Time(45, 4) << "2022-02-21T20:51:45.000Z" << false;
        QTest::newRow("BeiDou time") << tsip1Time(45, 2) << right << false;
        QTest::newRow("no UTC offset yet") << tsip1Time(45, 0, 2) << right << false;
        QTest::newRow("no time yet") << tsip1Time(45, 0, 0) << QString() << false;
    }

    void tellsGpsTimeFromUtc()
    {
        QFETCH(const QByteArray, frame);
        const Decoded decoded = decodeAll(frame + tsip1Position());
        QTEST(decoded.epochs.at(0).time(), "time");
        QTEST(!decoded.state.health.time.isDoubtful(), "isSure");
    }

    void judgesByTheAlarmsAlone()
    {
        const auto second = [](quint32 later, quint32 minor, quint32 major) {
            return QByteArray(tsip1Time(45, 0, 3, later) + tsip1Position()
                              + tsip1Alarms(minor, major) + tsip1Status(0));
        };
        const QByteArray faulty = second(0, 0, 0) + second(1, 1, 7) + second(2, 1, 7);
        const Decoded decoded = decodeAll(faulty);
        QCOMPARE(decoded.fixes().size(), 1U);
        const Health &health = decoded.state.health;
        QCOMPARE(health.antenna, Antenna::Open);
        QCOMPARE(healthInWords(health),
                 "Critical alarms: not tracking satellites, the pulse is not "
                 "accurate, no pulse; Timing alarms: antenna open");
        QVERIFY(health.time.isDoubtful());
        QCOMPARE(health.timingStatus()->pulse, PulseState::Absent);
        QVERIFY(!health.timingStatus()->pulseOffset);

        const Decoded mended = decodeAll(faulty + second(3, 0, 0));
        QCOMPARE(mended.fixes().size(), 2U);
        QCOMPARE(healthInWords(mended.state.health), "");
        QCOMPARE(healthInWords(decodeAll(second(0, 0x202, 0x1180)).state.health),
                 "Critical alarms: spoofing or multipath, jamming, bit 12 (meaning unknown); "
                 "Timing alarms: antenna shorted; Other status bits: bit 9 (meaning unknown)");
    }

    void saysWhatAMaskDoesToThePulse()
    {
        for (const char *name : {"elevation-mask", "signal-mask", "pdop-mask"})
            QCOMPARE(findSetting(findFamily("tsip1")->settings, name)->effect,
                     Stock::effectOfMasks());
    }

    void forgetsAlarmsThatNoLongerCome()
    {
        QByteArray bytes = tsip1Alarms(0, 0);
        QCOMPARE(decodeAll(bytes).state.health.antenna, Antenna::Ok);
        for (quint32 later = 0; later < 20; ++later)
            bytes += tsip1Time(27, 0, 3, later);
        QCOMPARE(decodeAll(bytes).state.health.antenna, Antenna::Unknown);
    }

    void readsEachFormOfPosition()
    {
        const Fix msl = decodeAll(tsip1Time(45) + tsip1Position(4)).fixes().at(0);
        QVERIFY(msl.heightMsl == 1117 && !msl.heightEllipsoid && msl.kind == FixKind::ThreeD);
        const Fix ecef = decodeAll(tsip1Time(45) + tsip1Position(3, 0, 6378237, 0)).fixes().at(0);
        COMPARE_NEAR(ecef.position->longitude, 90, 1e-9);
        COMPARE_NEAR(ecef.heightEllipsoid, 100, 1e-3);
        QCOMPARE(ecef.kind, FixKind::FixedPosition);
    }

    void replacesTheSatellitesEachSecond()
    {
        const QByteArray first = tsip1Time(45) + tsip1Signal(1, 9, 133) + tsip1Signal(2, 22, 2)
                                 + tsip1Signal(3, 26, 4) + tsip1Signal(4, 25, 9)
                                 + tsip1Time(45, 0, 3, 1);
        QCOMPARE(decodeAll(first).satelliteIds(), "S133 J02 I04");
        QCOMPARE(decodeAll(first + tsip1Status(1) + tsip1Signal(1, 1, 7)).satelliteIds(), "G07");
        QCOMPARE(decodeAll(first + tsip1Status(0)).satelliteIds(), "");
    }
};

BINNACLE_TEST(Tsip1MessagesTest)

} // namespace Binnacle::Test

#include "tst_tsip1messages.moc"
