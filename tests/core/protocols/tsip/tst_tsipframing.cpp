#include "core/protocols/families.h"
#include "tests/core/protocols/tsip/tsipframes.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"

#include <QDir>

namespace Binnacle::Test {

class TsipFramingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void removesDleStuffingAByteAtATime();
    void rejectsALengthThatDoesNotFit();
    void countsADoubledByteOnceTowardsTheLimit();
    void keepsThePacketBehindALostEnd();
    void acceptsUnknownIdsOnlyAmidTsip();
    void placesFieldsAroundDoubledBytes();
    void readsReportsAsTheManualSays_data();
    void readsReportsAsTheManualSays();
    void findsNothingInOtherMakersCaptures();
};

void TsipFramingTest::removesDleStuffingAByteAtATime()
{
    Decoder decoder(nullptr);
    for (const char byte : hex("10 47 01 10 10 42 28 00 00 10 03"))
        decoder.feed(view(QByteArray(1, byte)));
    const std::vector<Satellite> satellites = decoder.state().snapshot().satellites;
    QCOMPARE(satellites.size(), 1U);
    QCOMPARE(satellites.front().id.toString(), "G16");
    QCOMPARE(satellites.front().level(), 42);
}

void TsipFramingTest::rejectsALengthThatDoesNotFit()
{
    // The count says two satellites, and the packet holds one.
    const Decoded decoded = decodeAll(hex("10 47 02 10 10 42 28 00 00 10 03") + tsipTime(1));
    QCOMPARE(decoded.summary(), "47:malformed 41:ok");
    QCOMPARE(decoded.satelliteIds(), "");
    for (const QByteArray &frame :
         {tsipFrame("46 00"), tsipFrame("46 000000"), tsipFrame("4A", QByteArray(12, 0)),
          tsipFrame("8F20", QByteArray(59, 0)), tsipFrame("58 02 04 00 27", QByteArray(40, 0))})
        QCOMPARE(decodeAll(frame).packets.front().status, PacketStatus::Malformed);
}

void TsipFramingTest::countsADoubledByteOnceTowardsTheLimit()
{
    const auto statusOf = [](const QByteArray &data) {
        return decodeAll(tsipTime(100) + tsipFrame("F1", data)).packets.at(1).status;
    };
    for (const QByteArray &data : {QByteArray(512, 'x'), hex("10") + QByteArray(511, 'x'),
                                   QByteArray(511, 'x') + hex("10")}) {
        QCOMPARE(statusOf(data), PacketStatus::Unknown);
        QCOMPARE(statusOf(data + 'x'), PacketStatus::Noise);
        QCOMPARE(statusOf(data + hex("10")), PacketStatus::Noise);
    }
}

void TsipFramingTest::keepsThePacketBehindALostEnd()
{
    const QByteArray health = tsipFrame("46 0000");
    const QByteArray time = tsipTime(1);
    for (const QByteArray &cut :
         {time.chopped(2), time.chopped(1), QByteArray(time.chopped(2) + '\x03'), time.left(5)}) {
        QCOMPARE(decodeAll(health + cut + tsipLla(2)).summary(), "46:ok 41:malformed 84:ok");
        const QString mixed =
            decodeAll(health + cut + sentence("GPTXT,01,01,02,M") + health).summary();
        QVERIFY2(mixed.endsWith(":malformed TXT:ok 46:ok"), qPrintable(mixed));
    }
    // A whole packet may hold what looks like the start of another.
    QCOMPARE(decodeAll(tsipFrame("4B 10 82 01")).summary(), "4B:ok");
}

void TsipFramingTest::acceptsUnknownIdsOnlyAmidTsip()
{
    const QByteArray unknown = tsipFrame("8FB7 00450000");
    QCOMPARE(decodeAll("x" + unknown + tsipFrame("46 00")).summary(), "noise");
    QCOMPARE(decodeAll(tsipTime(1) + unknown).summary(), "41:ok 8F-B7:unknown");
    // This sub-code has the masks at other offsets.
    const Decoded other = decodeAll(tsipTime(1) + tsipFrame("BB03", QByteArray(39, 0)));
    QCOMPARE(other.summary(), "41:ok BB-03:unknown");
    QVERIFY(other.state.settings.isEmpty());
}

void TsipFramingTest::placesFieldsAroundDoubledBytes()
{
    QStringList places;
    for (const FieldNode &node :
         dissect(decodeAll(tsipFrame("4B 10 00 01")).packets.front()).children)
        places << QString("%1 %2-%3").arg(node.field.name).arg(node.begin).arg(node.end);
    QVERIFY2(places.contains("machine_id 2-4") && places.contains("superpackets 5-6")
                 && places.contains("end 6-8"),
             qPrintable(places.join(", ")));
}

// Reports that no capture holds. Each row has a late field, which any slip before it would move.
void TsipFramingTest::readsReportsAsTheManualSays_data()
{
    QTest::addColumn<QByteArray>("frame");
    QTest::addColumn<QString>("field");
    QTest::addColumn<QString>("value");
    const auto row = [](const QByteArray &frame, const char *field, const char *value) {
        QTest::addRow("%s %s", frame.mid(1, 2).toHex().constData(), field)
            << frame << field << value;
    };
    const auto zeros = [](int count) { return QByteArray(count, 0); };
    row(tsipFrame("40 01", zeros(22), 5153.5F, zeros(12)), "sqrt_a", "5153.5");
    row(tsipFrame("42", 1.F, 2.F, 3.F, 4.F), "z", "3");
    row(tsipFrame("43", 1.F, 2.F, 3.F, 4.F, 5.F), "clock_bias_rate", "4");
    row(tsipFrame("44 04 01020304", 1.F, 2.F, 3.F, 4.F), "vdop", "3");
    row(tsipFrame("48", QByteArray("HELLO").leftJustified(22)), "text", "HELLO");
    row(tsipFrame("49", zeros(31), hex("3F")), "satellites.31.health", "63");
    row(tsipFrame("4A", 120.F, 0.F, hex("01")), "reference_altitude", "120");
    row(tsipFrame("4C 01", 0.F, 2.F, 12.F, 5.F), "pdop_mask", "12");
    row(tsipFrame("4D", -1.5F), "offset", "-1.5");
    row(tsipFrame("4F", zeros(22), hex("0007 0012")), "dn", "7");
    row(tsipFrame("57 01 00", 1.F, hex("0992")), "week", "2450");
    row(tsipFrame("58 01 02 05"), "prn", "5");
    row(tsipFrame("58 02 06 05 00"), "length", "0");
    row(tsipFrame("58 02 02 05 42", zeros(58), 7.F, zeros(4)), "t_zc", "7");
    row(tsipFrame("58 02 03 00 25", zeros(35), hex("0992")), "current_week", "2450");
    row(tsipFrame("58 02 04 00 28", zeros(24), 7.F, zeros(12)), "beta_0", "7");
    row(tsipFrame("58 02 05 00 27", zeros(25), hex("0012"), zeros(12)), "delta_t_ls", "18");
    row(tsipFrame("58 02 06 05 A7", zeros(71), 5153.5, zeros(88)), "sqrt_a", "5153.5");
    row(tsipFrame("58 02 06 05 A7", zeros(111), 1.5, zeros(48)), "omega", "1.5");
    row(tsipFrame("59 03", zeros(31), hex("01")), "satellites.31.flag", "1");
    row(tsipFrame("5A 05", 1.F, 2.F, 160.F, 4.F, 5.), "code_phase", "10");
    row(tsipFrame("5B 05", 1.F, hex("00 09"), 7200.F, hex("00"), 2.F), "t_oe", "7200");
    row(tsipFrame("5E 12 03"), "old_measurements", "3");
    row(tsipFrame("6D 14", zeros(16), hex("FB")), "satellites.0.prn", "-5");
    row(tsipFrame("6F 01 02 0032", 1., 2., hex("01 05 10 00 2D 00B4 2A"), 2e7, 3., -4.F,
                  hex("0000 03")),
        "satellites.0.signal_level", "10.5");
    row(tsipFrame("72", zeros(26), 7.F, hex("0002")), "parameter_8", "7");
    row(tsipFrame("7B 00 01 00000100"), "rmc", "1");
    row(tsipFrame("85 05 FFFF 00 01 02", 3.F, 4.F, 5.F, 6.F), "range_correction", "4");
    row(tsipFrame("BB 00", zeros(12), 12.F, 5.F, hex("1E"), zeros(21)), "dgps_age_limit", "30");
    row(tsipFrame("BC 00 07 08 03 01 00 00 02 02 00"), "output_baud", "8");
    row(tsipFrame("8F17 55 0020", 1.F, 2.F, 3.F, 4.F, 5.F), "easting", "2");
    row(tsipFrame("8F19 45"), "utm", "E");
    row(tsipFrame("8F19 00 44"), "padded", "1");
    row(tsipFrame("8F23", zeros(22), hex("FF38 0000 FFFF")), "north_velocity", "-1");
}

void TsipFramingTest::readsReportsAsTheManualSays()
{
    QFETCH(const QByteArray, frame);
    QFETCH(const QString, field);
    const StoredPacket packet = decodeAll(frame).packets.front();
    QCOMPARE(packet.status, PacketStatus::Ok);
    QTEST(fieldText(packet, field), "value");
}

void TsipFramingTest::findsNothingInOtherMakersCaptures()
{
    NEED_SHARED("captures/nmea");
    int files = 0;
    for (const QString folder : {"nmea", "zodiac", "skytraq", "trimble4000", "rtcm2"}) {
        for (const QFileInfo &file :
             QDir(sharedPath("captures/" + folder)).entryInfoList(QDir::Files)) {
            ++files;
            for (const StoredPacket &packet :
                 splitAll(catalogFor(nullptr), Direction::Report, readFile(file.filePath())))
                QVERIFY2(packet.framing != findFamily("tsip")->framing,
                         qPrintable(file.fileName()));
        }
    }
    QVERIFY(files >= 12);
}

BINNACLE_TEST(TsipFramingTest)

} // namespace Binnacle::Test

#include "tst_tsipframing.moc"
