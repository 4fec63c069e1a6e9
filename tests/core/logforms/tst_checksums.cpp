#include "core/decoding/decoder.h"
#include "core/logs/recording/recap.h"
#include "core/protocols/families.h"
#include "tests/core/logforms/logformsupport.h"
#include "tests/support/registry.h"

#include <QRandomGenerator>

namespace Binnacle::Test {

namespace {

QByteArray withWrongChecksums(const QByteArray &log)
{
    QByteArray spoilt;
    for (const StoredPacket &packet : splitAll(catalogFor(nullptr), Direction::Report, log)) {
        QByteArray frame = packet.frame;
        const auto spoil = [&frame](qsizetype at) { frame[at] = frame[at] == '0' ? '1' : '0'; };
        const QByteArray protocol = packet.isVerified ? packet.framing->protocol() : "";
        if (protocol == "nmea" || protocol == "skytraq")
            spoil(frame.size() - 3);
        else if (protocol == "trimble4000" || protocol == "zodiac")
            spoil(frame.size() - 2);
        if (protocol == "zodiac")
            spoil(9);
        spoilt += frame;
    }
    return spoilt;
}

// "GGA:ok noise"
QStringList splitIgnoring(const QByteArray &bytes, qsizetype chunk)
{
    QStringList packets;
    const Splitter::Sink sink = [&packets](const Packet &packet) {
        packets << (packet.status == PacketStatus::Noise
                        ? QStringLiteral("noise")
                        : packet.id.toString() + u':' + statusName(packet.status));
    };
    Splitter first(catalogFor(nullptr), Direction::Report);
    first.setChecksums(Checksums::Ignored);
    Splitter splitter(first);
    for (qsizetype at = 0; at < bytes.size(); at += chunk)
        splitter.feed(view(bytes.mid(at, chunk)), sink);
    splitter.flush(sink);
    return packets;
}

} // namespace

class ChecksumsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void refusesALog_data()
    {
        QTest::addColumn<QString>("model");
        for (const char *model : {"nmea", "zodiac", "skytraq", "trimble4000"})
            QTest::newRow(model) << model;
    }
    void refusesALog()
    {
        QFETCH(const QString, model);
        const QByteArray spoilt = withWrongChecksums(simulatedLog(model));
        for (const char *verb : {"export", "decode", "detect"}) {
            const Finished refused = runCli({verb, "-"}, spoilt);
            QCOMPARE(refused.exitCode, 1);
            QVERIFY2(refused.err.contains("--ignore-checksums"), qPrintable(refused.err));
        }
    }

    void countsWrongChecksumsAmidNoise()
    {
        for (const char *model : {"nmea", "zodiac", "skytraq", "trimble4000"}) {
            Decoder decoder(nullptr);
            decoder.feed(view("noise" + withWrongChecksums(simulatedLog(model))));
            decoder.finish();
            QVERIFY2(decoder.counts().hasOnlyWrongChecksums(), model);
        }
    }

    void readsTheSameTrackOnRequest()
    {
        for (const char *model : {"nmea", "zodiac", "skytraq", "trimble4000"}) {
            const QByteArray log = simulatedLog(model);
            const QByteArray spoilt = withWrongChecksums(log);
            const QByteArray track = runCli({"export", "-"}, log).out;
            QVERIFY2(track.count('\n') > 1, model);
            QCOMPARE(runCli({"export", "-", "--ignore-checksums"}, spoilt).out, track);
            QCOMPARE(splitIgnoring(spoilt, 1), splitIgnoring(log, log.size()));
        }
    }

    void showsTheFieldsBehindAWrongHeader()
    {
        const QByteArray log = simulatedLog("zodiac");
        const auto latitudeIn = [](const QByteArray &bytes) {
            for (const QJsonObject &packet :
                 runCli({"decode", "-", "--ignore-checksums"}, bytes).jsonLines()) {
                if (packet["id"] == "1000")
                    return packet["fields"]["latitude"].toDouble();
            }
            return 0.0;
        };
        QVERIFY(latitudeIn(log) != 0);
        QCOMPARE(latitudeIn(withWrongChecksums(log)), latitudeIn(log));
    }

    void readsWhatALateRecordingRepeats()
    {
        Recap recap;
        recap.add({.bytes = withWrongChecksums(simulatedLog("zodiac"))});
        const auto firmwareWith = [&recap](Checksums checksums) {
            Decoder decoder(nullptr);
            decoder.setChecksums(checksums);
            for (const Traffic &traffic : recap.traffic(std::nullopt))
                decoder.play(traffic);
            return decoder.state().identity().firmware;
        };
        QVERIFY(!firmwareWith(Checksums::Ignored).isEmpty());
        QCOMPARE(firmwareWith(Checksums::Checked), QString());
    }

    void findsAFrameAmidAStream()
    {
        for (const char *model : {"zodiac", "trimble4000"}) {
            const QByteArray spoilt = withWrongChecksums(simulatedLog(model));
            const qsizetype all = splitIgnoring(spoilt, 64).filter(":ok").size();
            QVERIFY(splitIgnoring("noise" + spoilt, 7).filter(":ok").size() > all * 3 / 4);
        }
    }

    void losesNoFrameToOneThatWasCut()
    {
        const QByteArray frame =
            withWrongChecksums(decodeAll(simulatedLog("zodiac")).packets.back().frame);
        const QString id = splitIgnoring(frame, 1).join(' ').section(u':', 0, 0);
        QCOMPARE(splitIgnoring(frame.chopped(6) + frame + frame, 1).join(' '),
                 QStringLiteral("%1:malformed %1:ok %1:ok").arg(id));
    }

    void makesNoPacketOfNoise()
    {
        // Rich in the bytes that begin and end frames.
        constexpr std::string_view Likely = "\x02\x03\xFF\x81\xA0\xA1\r\n$,*";
        QRandomGenerator random(1);
        QByteArray noise(300'000, 0);
        for (char &byte : noise)
            byte = random.bounded(8) == 0 ? Likely[random.bounded(quint32{Likely.size()})]
                                          : static_cast<char>(random.bounded(0x11, 0x100));
        QCOMPARE(splitIgnoring(noise, 4096).filter(":ok"), QStringList());
    }
};

BINNACLE_TEST(ChecksumsTest)

} // namespace Binnacle::Test

#include "tst_checksums.moc"
