#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "core/protocols/skytraq/skytraqcommands.h"
#include "core/protocols/skytraq/skytraqfamily.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

namespace Binnacle::Test {

class SkyTraqMessagesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void decodesAndEncodesAgain_data();
    void decodesAndEncodesAgain();
    void fillsInADatumFromItsIndex();
    void knowsWhichFlatteningsTheFirmwareOverrides();
    void hasTheManualsDatums();
    void refusesValuesOutOfRange();
    void recoversFromDamage();
    void wrapsATypedPayload();
    void warnsOfHazards();

private:
    static void row(const char *name, const QString &frame, const QString &values)
    {
        QTest::newRow(name) << frame << values;
    }
};

void SkyTraqMessagesTest::decodesAndEncodesAgain_data()
{
    QTest::addColumn<QString>("frame");
    QTest::addColumn<QString>("values");
    // The manual's 35 examples. As printed, 31 has three zeros too many and 84 a wrong checksum.
    row("01", "A0 A1 00 0F 01 01 07 D8 0B 0E 08 2E 03 09 C4 30 70 00 64 16 0D 0A",
        "start_mode=1 year=2008 month=11 day=14 hour=8 minute=46 second=3 latitude=25 "
        "longitude=124 altitude=100");
    row("02", "A0 A1 00 02 02 00 02 0D 0A", "software_type=0");
    row("03", "A0 A1 00 02 03 00 03 0D 0A", "software_type=0");
    row("04", "A0 A1 00 02 04 00 04 0D 0A", "type=0");
    row("05", "A0 A1 00 04 05 00 00 00 05 0D 0A", "port=0 baud=0 attributes=0");
    row("08", "A0 A1 00 09 08 01 01 01 00 01 00 00 00 08 0D 0A",
        "gga=1 gsa=1 gsv=1 gll=0 rmc=1 vtg=0 zda=0 attributes=0");
    row("09", "A0 A1 00 03 09 00 00 09 0D 0A", "type=0 attributes=0");
    row("0C", "A0 A1 00 03 0C 00 00 0C 0D 0A", "mode=0 attributes=0");
    row("0E", "A0 A1 00 03 0E 01 00 0F 0D 0A", "rate=1 attributes=0");
    row("10", "A0 A1 00 01 10 10 0D 0A", "");
    row("11", "A0 A1 00 03 11 01 00 10 0D 0A", "interval=1 attributes=0");
    row("29", "A0 A1 00 13 29 00 13 07 FF 7A FF 97 FE D9 00 7D DF 39 00 46 F4 10 00 CE 0D 0A",
        "datum=19 ellipsoid=7 dx=-134 dy=-105 dz=-295 semi_major_axis_excess=8249.145 "
        "inverse_flattening_excess=0.465 attributes=0");
    row("2D", "A0 A1 00 01 2D 2D 0D 0A", "");
    row("30", "A0 A1 00 02 30 00 30 0D 0A", "prn=0");
    row("31",
        "A0 A1 00 57 31 00 02 00 77 88 04 61 10 00 00 00 00 00 00 00 00 00 00 00 00 DB "
        "DF 59 A6 00 00 1E 0A 47 7C 00 77 88 88 DF FD 2E 35 A9 CD B0 F0 9F FD A7 04 8E "
        "CC A8 10 2C A1 0E 22 31 59 A6 74 00 77 89 0C FF A3 59 86 C7 77 FF F8 26 97 E3 "
        "B9 1C 60 59 C3 07 44 FF A6 37 DF F0 B0 5E 0D 0A",
        "prn=2 subframe1.lead=0 "
        "subframe1.words=7788046110000000000000000000000000DBDF59A600001E0A477C "
        "subframe2.lead=0 "
        "subframe2.words=778888DFFD2E35A9CDB0F09FFDA7048ECCA8102CA10E223159A674 "
        "subframe3.lead=0 "
        "subframe3.words=77890CFFA35986C777FFF82697E3B91C6059C30744FFA637DFF0B0");
    row("37", "A0 A1 00 03 37 01 00 36 0D 0A", "waas=1 attributes=0");
    row("38", "A0 A1 00 01 38 38 0D 0A", "");
    row("39", "A0 A1 00 02 39 01 38 0D 0A", "generation=0 pinning=1");
    row("3A", "A0 A1 00 01 3A 3A 0D 0A", "");
    row("3B", "A0 A1 00 0B 3B 00 02 00 0A 00 08 00 2D 01 F4 E3 0D 0A",
        "generation=0 pinning_speed=2 pinning_time=10 unpinning_speed=8 "
        "unpinning_time=45 unpinning_distance=500");
    row("3C", "A0 A1 00 03 3C 00 00 3C 0D 0A", "mode=0 attributes=0");
    row("3D", "A0 A1 00 01 3D 3D 0D 0A", "");
    row("3E", "A0 A1 00 03 3E 00 00 3E 0D 0A", "mode=0 attributes=0");
    row("3F", "A0 A1 00 01 3F 3F 0D 0A", "");
    row("80", "A0 A1 00 0E 80 01 00 01 01 01 00 01 03 0E 00 07 01 12 98 0D 0A",
        "software_type=1 kernel.major=1 kernel.minor=1 kernel.patch=1 odm.major=1 "
        "odm.minor=3 odm.patch=14 revision.year=7 revision.month=1 revision.day=18");
    row("81", "A0 A1 00 04 81 01 98 76 6E 0D 0A", "software_type=1 is_32_bit=0 crc=39030");
    row("83", "A0 A1 00 02 83 02 81 0D 0A", "request_id=2 sub_id_count=0");
    row("84", "A0 A1 00 02 84 01 85 0D 0A", "request_id=1 sub_id_count=0");
    row("86", "A0 A1 00 02 86 01 87 0D 0A", "rate=1");
    row("A8",
        "A0 A1 00 3B A8 02 08 06 04 02 32 18 18 0E C5 E1 99 48 20 78 ED 00 00 2E 3B 00 "
        "00 26 93 00 93 00 93 00 93 00 93 00 93 EE 35 4D 30 1D 99 AA 37 0F D7 0B 74 00 "
        "00 00 00 00 00 00 00 00 00 00 00 F5 0D 0A",
        "fix_mode=2 satellites=8 gps_week=1540 time_of_week=368374 latitude=24.7849369 "
        "longitude=121.0087661 height_ellipsoid=118.35 height_msl=98.75 gdop=1.47 "
        "pdop=1.47 hdop=1.47 vdop=1.47 tdop=1.47 position.x=-2984967.2 "
        "position.y=4966098.47 position.z=2657514.12 velocity.x=0 velocity.y=0 "
        "velocity.z=0");
    row("AE", "A0 A1 00 03 AE 00 13 BD 0D 0A", "datum=19");
    row("B3", "A0 A1 00 02 B3 00 B3 0D 0A", "waas=0");
    row("B4", "A0 A1 00 02 B4 00 B4 0D 0A", "generation=0 pinning=0");
    row("B5", "A0 A1 00 02 B5 00 B5 0D 0A", "mode=0");
    row("B6", "A0 A1 00 02 B6 00 B6 0D 0A", "mode=0");
    // Later firmware.
    row("39, later", "A0 A1 00 03 39 02 01 3A 0D 0A", "generation=1 pinning=2 attributes=1");
    row("3B, later", "A0 A1 00 0C 3B 00 02 00 0A 00 08 00 2D 01 F4 01 E2 0D 0A",
        "generation=1 pinning_speed=2 pinning_time=10 unpinning_speed=8 "
        "unpinning_time=45 unpinning_distance=500 attributes=1");
    row("B4, later", "A0 A1 00 0C B4 02 00 02 00 0A 00 08 00 2D 01 F4 6E 0D 0A",
        "generation=1 pinning=2 pinning_speed=2 pinning_time=10 unpinning_speed=8 "
        "unpinning_time=45 unpinning_distance=500");
    row("81, 32 bits", "A0 A1 00 06 81 01 12 34 56 78 88 0D 0A",
        "software_type=1 is_32_bit=1 crc=305419896");
    row("83 with a sub-id", "A0 A1 00 03 83 64 02 E5 0D 0A",
        "request_id=100 sub_id_count=1 sub_ids.0.id=2");
    row("DC", "A0 A1 00 0A DC 05 09 92 00 01 E2 40 03 E8 0A 0D 0A",
        "iod=5 gps_week=2450 time_of_week=123.456 period=1");
}

void SkyTraqMessagesTest::decodesAndEncodesAgain()
{
    QFETCH(const QString, frame);
    QFETCH(const QString, values);
    const QByteArray bytes = QByteArray::fromHex(frame.toLatin1());
    const Direction direction = view(bytes)[4] < 0x80 ? Direction::Command : Direction::Report;
    const std::vector<StoredPacket> packets = decodeAll(bytes, {}, direction).packets;
    QCOMPARE(packets.size(), 1U);
    QCOMPARE(packets.front().status, PacketStatus::Ok);

    const FieldNode tree = dissect(packets.front());
    QStringList found;
    for (const FieldLeaf &leaf : leavesOf(tree))
        found << leaf.path + '=' + leaf.node->valueText().remove(' ');
    QCOMPARE(found.join(' '), values);
    QCOMPARE(hexOf(encodeAny(*decode(packets.front()))), frame);
    QCOMPARE(hexOf(build(*packets.front().type, assignmentsOf(values))), frame);
}

void SkyTraqMessagesTest::fillsInADatumFromItsIndex()
{
    QCOMPARE(hexOf(commandFrame("skytraq", "29", "datum=19")),
             "A0 A1 00 13 29 00 13 07 FF 7A FF 97 FE D9 00 7D DF 39 00 46 F4 10 00 CE 0D 0A");
    const auto &datums = SkyTraq::family().datums.datums();
    QCOMPARE(datums.size(), 219U);
    for (const auto &datum : datums) {
        const QByteArray frame = *encode(SkyTraq::SetDatum::listed(datum->index));
        const auto sent =
            firstOf<SkyTraq::SetDatum>(decodeAll(frame, {}, Direction::Command).packets);
        QCOMPARE(sent.toDatum(), datum);
        QCOMPARE(sent.ellipsoid == 23, datum->index == 0);
    }
}

void SkyTraqMessagesTest::knowsWhichFlatteningsTheFirmwareOverrides()
{
    for (const auto &[ellipsoid, expected] :
         {std::pair(23, 298.257223563), {20, 298.257222101}, {18, 300.}}) {
        const SkyTraq::SetDatum command{5, ellipsoid, {{6378137, 300}, {1, 2, 3}}};
        QCOMPARE(command.toDatum()->parameters.value().ellipsoid.inverseFlattening, expected);
    }
}

void SkyTraqMessagesTest::hasTheManualsDatums()
{
    NEED_SHARED("manuals/skytraq-venus6.md");
    const QByteArray manual = readFile(sharedPath("manuals/skytraq-venus6.md"));
    std::map<int, Ellipsoid> ellipsoids;
    int rows = 0;
    for (const QByteArray &line : manual.mid(manual.indexOf("A. Ellipsoid List")).split('\n')) {
        const QList<QByteArray> cells = line.split('|');
        const auto cell = [&cells](int i) { return cells.at(i).trimmed().toDouble(); };
        bool isRow = false;
        const int index = cells.value(1).trimmed().toInt(&isRow);
        if (isRow && cells.size() == 6) {
            ellipsoids[index] = {cell(3), cell(4)};
        } else if (isRow) {
            const auto command = SkyTraq::SetDatum::listed(index);
            const DatumParameters printed{ellipsoids.at(command.ellipsoid),
                                          {cell(3), cell(4), cell(5)}};
            QCOMPARE(command.ellipsoid, cell(7));
            QCOMPARE(command.parameters.toText(), printed.toText());
            ++rows;
        }
    }
    QCOMPARE(rows, 219);
}

void SkyTraqMessagesTest::refusesValuesOutOfRange()
{
    for (const auto &[id, values] : {std::pair{"0E", "rate=3"},
                                     {"05", "baud=2400"},
                                     {"29", "datum=219"},
                                     {"30", "prn=33"},
                                     {"39", "pinning=2"},
                                     {"09", "attributes=2"},
                                     {"01", "month=2 day=30"},
                                     {"01", "altitude=18301"}}) {
        QVERIFY2(!commandFrame("skytraq", id, values), values);
    }
}

void SkyTraqMessagesTest::recoversFromDamage()
{
    const QByteArray good = hex("A0 A1 00 02 86 01 87 0D 0A");
    const auto before = [&good](const char *bytes) {
        return decodeAll(good + hex(bytes) + good).summary();
    };
    QCOMPARE(before("A0 A1 00 02 84 01 82 0D 0A"), "86:ok 84:bad-checksum 86:ok");
    QCOMPARE(before("A0 A1 00 3B A8 02 08"), "86:ok A8:malformed 86:ok");
    QCOMPARE(before("A0 A1 00 02 A8 02 AA 0D 0A"), "86:ok A8:malformed 86:ok");
    QCOMPARE(before("A0 A1 00 03 DE 01 01 DE 0D 0A"), "86:ok DE:malformed 86:ok");
    QCOMPARE(before("A0 A1 40 02 86 01 87 0D 0A"), "86:ok noise 86:ok");
    QCOMPARE(before("A0 A1 00 00 00 0D 0A"), "86:ok noise 86:ok");
    QCOMPARE(before("A0 A1 00 01 C7 C7 0D 0A"), "86:ok C7:unknown 86:ok");
}

void SkyTraqMessagesTest::wrapsATypedPayload()
{
    QCOMPARE(hexOf(frameTypedCommand(SkyTraq::family(), "02 01")), "A0 A1 00 02 02 01 03 0D 0A");
    QCOMPARE(hexOf(commandFrame("skytraq", "80")), "A0 A1 00 02 02 01 03 0D 0A");
}

void SkyTraqMessagesTest::warnsOfHazards()
{
    const auto warns = [](const char *id, const char *values) {
        return !hazardOf(*checkCommand(SkyTraq::family(), *commandFrame("skytraq", id, values)))
                    .isEmpty();
    };
    QVERIFY(warns("04", "") && warns("31", ""));
    QVERIFY(warns("01", "start_mode=cold") && !warns("01", ""));
    QVERIFY(warns("05", "attributes=flash") && !warns("05", ""));
    QVERIFY(warns("09", "type=none") && !warns("09", ""));
    QVERIFY(warns("08", "gga=0 gsa=0 gsv=0 gll=0 rmc=0 vtg=0") && !warns("08", ""));
}

BINNACLE_TEST(SkyTraqMessagesTest)

} // namespace Binnacle::Test

#include "tst_skytraqmessages.moc"
