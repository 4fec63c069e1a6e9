#include "core/protocols/rtcm2/rtcm2framing.h"
#include "tests/support/correctionsupport.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"

#include <QJsonArray>

#include <random>

using namespace Binnacle;
using namespace Binnacle::Rtcm2;
using namespace Binnacle::Test;

namespace {

std::vector<Frame> framesIn(const QByteArray &bytes, qsizetype chunk = 4096)
{
    StreamDecoder decoder;
    std::vector<Frame> frames;
    for (qsizetype at = 0; at < bytes.size(); at += chunk)
        std::ranges::move(decoder.feed(view(bytes.mid(at, chunk))), std::back_inserter(frames));
    return frames;
}

QByteArray streamOf(std::span<const Frame> frames)
{
    StreamEncoder encoder;
    QByteArray bytes;
    for (const Frame &frame : frames)
        bytes += encoder.encode(frame);
    return bytes;
}

QList<int> typesOf(const std::vector<Frame> &frames)
{
    QList<int> types;
    for (const Frame &frame : frames)
        types << frame.header.type;
    return types;
}

// The same bits behind `count` zeros.
QByteArray delayedBy(const QByteArray &bytes, int count)
{
    QByteArray delayed;
    int carry = 0;
    for (const char byte : bytes + '@') {
        carry |= (byte & 0x3F) << count;
        delayed += static_cast<char>(0x40 | (carry & 0x3F));
        carry >>= 6;
    }
    return delayed;
}

void compareCorrections(const Frame &frame, const Corrections &ours, const QJsonArray &theirs)
{
    QCOMPARE(qsizetype(ours.size()), theirs.size());
    qsizetype index = 0;
    for (const Correction &each : ours) {
        const QJsonObject other = theirs.at(index++).toObject();
        QCOMPARE(each.satellite.number % 32, other["ident"].toInt() % 32);
        QCOMPARE(each.udre, other["udre"].toInt());
        COMPARE_NEAR(each.range(), other["prc"].toDouble(), 1e-6);
        COMPARE_NEAR(each.rate(), other["rrc"].toDouble(), 1e-6);
        if (frame.header.type != GlonassCorrections) {
            QCOMPARE(each.issue, other["iod"].toInt());
            continue;
        }
        QCOMPARE(each.issue, other["tod"].toInt());
        QCOMPARE(each.hasEphemerisChanged, other["change"].toBool());
    }
}

void compareFrame(const Frame &frame, const QJsonObject &theirs)
{
    QCOMPARE(frame.header.type, theirs["type"].toInt());
    QCOMPARE(frame.header.station, theirs["station_id"].toInt());
    COMPARE_NEAR(frame.header.secondOfHour(), theirs["zcount"].toDouble(), 1e-6);
    QCOMPARE(frame.header.sequence, theirs["seqnum"].toInt());
    QCOMPARE(frame.header.health, theirs["station_health"].toInt());
    QCOMPARE(int(frame.words.size()), theirs["length"].toInt());
    const Content content = contentOf(frame);
    if (const auto *corrections = std::get_if<Corrections>(&content)) {
        compareCorrections(frame, *corrections, theirs["satellites"].toArray());
    } else if (const auto *position = std::get_if<StationPosition>(&content)) {
        COMPARE_NEAR(position->ecef.x, theirs["x"].toDouble(), 1e-6);
        COMPARE_NEAR(position->ecef.y, theirs["y"].toDouble(), 1e-6);
        COMPARE_NEAR(position->ecef.z, theirs["z"].toDouble(), 1e-6);
    } else if (const auto *text = std::get_if<QString>(&content)) {
        QCOMPARE(*text, theirs["message"].toString());
    }
}

// The last `count` messages of each.
void compareWithGpsdecode(const std::vector<Frame> &ours, const QByteArray &input, qsizetype count)
{
    QList<QJsonObject> theirs = runProgram(peerPath("gpsdecode"), {}, input).jsonLines();
    theirs.removeIf([](const QJsonObject &line) { return line["class"] != "RTCM2"; });
    QVERIFY(theirs.size() >= count && std::ssize(ours) >= count);
    for (qsizetype back = count; back > 0 && !QTest::currentTestFailed(); --back)
        compareFrame(*(ours.end() - back), *(theirs.end() - back));
}

} // namespace

class TestRtcm2 : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsCorrections()
    {
        const std::vector<Frame> frames = framesIn(RtcmStream);
        QCOMPARE(typesOf(frames), (QList{1, 9, 2, 6}));
        QVERIFY((frames[1].header == Header{9, 688, 2738, 1, NotMonitored}));
        const auto corrections = std::get<Corrections>(contentOf(frames[0]));
        QCOMPARE(corrections.size(), 3U);
        QCOMPARE(corrections[0].range(), -3.5);
        QCOMPARE(corrections[0].issue, 92);
        QCOMPARE(corrections[1].satellite.toString(), "G32");
        QCOMPARE(corrections[1].range(), 32.);
        QCOMPARE(corrections[1].rate(), -0.096);
        QCOMPARE(corrections[1].udre, 2);
        QVERIFY(corrections[1].isUsable() && !corrections[2].isUsable());
        QCOMPARE(std::get<Corrections>(contentOf(frames[2])).size(), 2U);
        QVERIFY(std::holds_alternative<Filler>(contentOf(frames[3])));
    }

    void encodesTheSameBytes()
    {
        std::vector<Frame> frames;
        for (const Frame &frame : framesIn(RtcmStream))
            frames.push_back(frameOf(frame.header, contentOf(frame)));
        QCOMPARE(streamOf(frames), RtcmStream);
    }

    void takesAnyChunkingAndBitOffset()
    {
        for (int bits = 0; bits < 6; ++bits) {
            const QByteArray bytes = "noise\r\n\xFF@" + delayedBy(RtcmStream, bits);
            for (const qsizetype chunk : {1, 2, 7, 64, 999})
                QCOMPARE(typesOf(framesIn(bytes, chunk)), (QList{1, 9, 2, 6}));
        }
    }

    void losesOnlyTheDamagedMessage()
    {
        // The last two bits are left alone, since the next message's parity is built on them.
        for (qsizetype bit = 0; bit < 6 * RtcmType9.size() - 2; ++bit) {
            QByteArray bytes = RtcmStream;
            char &byte = bytes[RtcmType1.size() + bit / 6];
            byte = static_cast<char>(byte ^ 1 << bit % 6);
            StreamDecoder decoder;
            QCOMPARE(typesOf(decoder.feed(view(bytes))), (QList{1, 2, 6}));
            QCOMPARE(decoder.damagedCount(), 1);
        }
    }

    void doesNotMistakeADataWordForAPreamble()
    {
        const std::vector<Frame> frames{
            {{18, 5}, {0, 0x660407, 0x000008, 1, 2, 3}}, {{6, 5}}, {{6, 5}}};
        QCOMPARE(typesOf(framesIn(streamOf(frames).mid(7))), (QList{6, 6}));
    }

    void acceptsMessagesThatEachRestartParity()
    {
        QByteArray bytes;
        for (int sequence = 0; sequence < 8; ++sequence)
            bytes += StreamEncoder().encode({{6, 1, 100 * sequence, sequence}}) + "\r\n";
        QCOMPARE(framesIn(bytes).size(), 8U);
    }

    void findsNothingInNoise()
    {
        std::mt19937 random(1);
        QByteArray bytes(50000, 0);
        std::ranges::generate(bytes, [&] { return static_cast<char>(0x40 | (random() & 0x3F)); });
        QVERIFY(framesIn(bytes).empty());
        QVERIFY(std::holds_alternative<std::monostate>(contentOf({{3}, {1, 2, 3}})));
    }

    void agreesWithGpsdecode()
    {
        NEED_SHARED("captures/rtcm2");
        NEED_PEER("gpsdecode");
        const QByteArray sapos = readFile(sharedPath("captures/rtcm2/naujoks-rtcm2.log"));
        const std::vector<Frame> frames = framesIn(sapos);
        // gpsdecode spends the first three on locking on.
        QCOMPARE(frames.size(), 91U);
        compareWithGpsdecode(frames, sapos, 88);
        QVERIFY(sapos.contains(streamOf(frames)));

        // It never locks on to this capture by itself, so ten messages of the other lead it in.
        const QByteArray novatel = readFile(sharedPath("captures/rtcm2/testglo.rtcm2"));
        const QByteArray lead = streamOf(std::span(frames).first(10));
        const QByteArray messages = novatel.mid(2838).replace("\r\n", "");
        QCOMPARE(framesIn(novatel).size(), 1727U);
        compareWithGpsdecode(framesIn(novatel), sapos.left(sapos.indexOf(lead)) + lead + messages,
                             1727);
    }

    void gpsdecodeReadsWhatTheCapturesLack()
    {
        NEED_PEER("gpsdecode");
        std::vector<Frame> frames;
        for (int round = 0; round < 5; ++round) {
            frames.push_back(frameOf({3, 688}, StationPosition{{-3869297.51, 3436571.33, 0.01}}));
            frames.push_back(frameOf({16, 688}, QStringLiteral("Off air at noon.")));
            frames.push_back(frameOf({9, 688}, contentOf(framesIn(RtcmStream)[0])));
        }
        compareWithGpsdecode(frames, streamOf(frames), 8);
    }
};

BINNACLE_TEST(TestRtcm2)

#include "tst_rtcm2.moc"
