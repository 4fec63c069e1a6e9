#include "core/protocols/families.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

#include <QRandomGenerator>

namespace Binnacle::Test {

class SplitterTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void findsTheNextGoodPacket_data();
    void findsTheNextGoodPacket();
    void blamesNoPacketThatAStopCutShort();
    void neverAppliesAFlippedBit();
    void accountsForEveryByteOfNoise();
    void holdsNoMoreThanOnePacket();
};

void SplitterTest::findsTheNextGoodPacket_data()
{
    const QByteArray text = sentence("GPZDA,120001,20,12,2026,,");
    const QByteArray binary = hex("FF81 6F04 0400 0000 8E79 4200 0000 0100 0C00 B1FF");
    QTest::addColumn<QByteArray>("bytes");
    QTest::addColumn<QString>("expected");
    QTest::newRow("protocols mixed") << binary + text + binary << "1135:ok ZDA:ok 1135:ok";
    QTest::newRow("start in mid-packet") << binary.mid(5) + binary << "noise 1135:ok";
    QTest::newRow("end in mid-packet") << binary + binary.left(14) << "1135:ok 1135:malformed";
    QTest::newRow("wrong data checksum")
        << binary.chopped(1) + 'x' + text << "1135:bad-checksum ZDA:ok";
    QTest::newRow("wrong header checksum")
        << binary + QByteArray(binary).replace(8, 1, "x") + binary
        << "1135:ok 1135:bad-checksum noise 1135:ok";
    QTest::newRow("bytes lost from a frame")
        << binary.left(12) + binary + text << "1135:malformed 1135:ok ZDA:ok";
    QTest::newRow("a sentence inside a cut frame")
        << binary.left(12) + text << "1135:malformed ZDA:ok";
    QTest::newRow("a sentence cut by another") << text.left(14) + text << "ZDA:malformed ZDA:ok";
    QTest::newRow("a sentence cut by a frame") << text.left(14) + binary << "ZDA:malformed 1135:ok";
    QTest::newRow("a sentence cut in its checksum")
        << text.chopped(3) + text << "ZDA:malformed ZDA:ok";
    QTest::newRow("a known id of the wrong length")
        << hex("FF81 6F04 0100 0000 9179 0100 FFFF") << "1135:malformed";
    QTest::newRow("both ACK and NAK") << hex("FF81 BC04 0000 0007 4572") << "1212:unknown";
    QTest::newRow("an unknown id") << hex("FF81 3930 0100 0000 C74D 0100 FFFF") << "12345:unknown";
    QTest::newRow("another maker's frame")
        << text + hex("B562 0107 0400 2447 5000 C7A1") + text << "ZDA:ok noise ZDA:ok";
    QTest::newRow("an endless sentence")
        << "$GPTXT," + QByteArray(1100, 'x') + text << "TXT:malformed noise ZDA:ok";
}

void SplitterTest::findsTheNextGoodPacket()
{
    QFETCH(const QByteArray, bytes);
    QTEST(decodeAll(bytes).summary(), "expected");
}

void SplitterTest::blamesNoPacketThatAStopCutShort()
{
    const QByteArray binary = hex("FF81 6F04 0400 0000 8E79 4200 0000 0100 0C00 B1FF");
    Decoded decoded;
    const auto keep = [&decoded](const Packet &packet) { decoded.packets.emplace_back(packet); };
    Splitter splitter(catalogFor(nullptr), Direction::Report);
    splitter.feed(view(binary + binary.left(14)), keep);
    splitter.flushAfterStop(keep);
    QCOMPARE(decoded.summary(), "1135:ok noise");
    QCOMPARE(decoded.packets.back().frame, binary.left(14));
}

void SplitterTest::neverAppliesAFlippedBit()
{
    const QByteArray good = sentence("GPRMC,120000,A,4807.000,N,01130.000,E,,,201226,,");
    const QByteArray next = sentence("GPRMC,120001,A,4807.000,N,01130.000,E,,,201226,,");
    for (qsizetype position = 0; position < good.size(); ++position) {
        for (int bit = 0; bit < 8; ++bit) {
            QByteArray damaged = good;
            damaged[position] = static_cast<char>(damaged.at(position) ^ 1 << bit);
            const Decoded decoded = decodeAll(damaged + next);
            QCOMPARE(decoded.epochs.back().time(), "2026-12-20T12:00:01.000Z");
            for (const Fix &fix : decoded.fixes())
                QVERIFY2(distance(fix.position.value(), {48 + 7. / 60, 11.5}) < 0.001,
                         damaged.constData());
        }
    }
}

void SplitterTest::accountsForEveryByteOfNoise()
{
    QRandomGenerator random(11);
    QByteArray noise(300000, 0);
    for (char &byte : noise)
        byte = static_cast<char>(random.bounded(256));
    QByteArray joined;
    for (const StoredPacket &packet : splitAll(catalogFor(nullptr), Direction::Report, noise)) {
        QCOMPARE(packet.offset, joined.size());
        QVERIFY(packet.status != PacketStatus::Ok);
        joined += packet.frame;
    }
    QCOMPARE(joined, noise);
}

void SplitterTest::holdsNoMoreThanOnePacket()
{
    for (const QByteArray &pattern : {QByteArray("$GPGGA,"), hex("FF81"), hex("A0A1"), hex("1041"),
                                      hex("02"), QByteArray("EARTH")}) {
        qint64 handedOut = 0;
        Splitter splitter(catalogFor(nullptr), Direction::Report);
        const QByteArray stream = pattern.repeated(20000 / pattern.size());
        splitter.feed(view(stream), [&handedOut](const Packet &packet) {
            handedOut += std::ssize(packet.frame);
        });
        QVERIFY2(stream.size() - handedOut < 5000, pattern.toHex().constData());
    }
}

BINNACLE_TEST(SplitterTest)

} // namespace Binnacle::Test

#include "tst_splitter.moc"
