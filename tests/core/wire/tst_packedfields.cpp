#include "core/logs/packetjson.h"
#include "core/wire/fieldtext.h"
#include "core/wire/fieldwriter.h"
#include "core/wire/heldfields.h"
#include "tests/support/bitmessages.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

#include <QJsonDocument>

namespace Binnacle::Test {

class PackedFieldsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsAndWritesAStation();
    void followsTheMasks();
    void agreesWithPeersOnACapture();
    void takesEveryWidthAtEveryOffset();
    void countsInBits();
    void tellsWhichBytesHoldAField();
    void refusesWhatDoesNotFit_data();
    void refusesWhatDoesNotFit();
    void rejectsAMalformedBody();
    void describesTheItemsOfAMask();
    void givesBackWhatWasHeld();
    void givesBackEachOfTwoReservedRuns();
    void refusesPackedFieldsInASentence();

private:
    static QByteArray stationFrame()
    {
        return hex("D3 00 13 3E D7 D3 02 02 98 0E DE EF 34 B4 BD 62 AC 09 41 98 6F 33 36 0B 98");
    }
    // Satellites 1 and 64, signals 2 and 32, and the cells 1011.
    static QByteArray msmBody()
    {
        return hex("43500700000FA000004000000000000000A0000000DA37F8040000FFF700000000FFFFFC0000000"
                   "0014000003FFFFF80201580AA8003FF8000FFFE0008");
    }
    static StoredPacket packetOf(const QByteArray &body)
    {
        return Packed::split(*Packed::framing().wrap(body)).at(0);
    }
};

void PackedFieldsTest::readsAndWritesAStation()
{
    const auto station = firstOf<Packed::Station>(Packed::split(stationFrame()));
    QCOMPARE(station.station, 2003);
    QVERIFY(station.hasGps && !station.hasGlonass && !station.hasGalileo);
    COMPARE_NEAR(station.x, 1114104.5999, 1e-6);
    COMPARE_NEAR(station.y, -4850729.7108, 1e-6);
    COMPARE_NEAR(station.z, 3975521.4643, 1e-6);
    QCOMPARE(hexOf(encode(station)), hexOf(stationFrame()));
    QCOMPARE(hexOf(build(Packed::typeOf<Packed::Station>(),
                         assignmentsOf("station=2003 gps=yes x=1114104.5999 y=-4850729.7108 "
                                       "z=3975521.4643"))),
             hexOf(stationFrame()));
}

void PackedFieldsTest::followsTheMasks()
{
    const StoredPacket packet = packetOf(msmBody());
    const auto msm = firstOf<Packed::Msm7>({packet});
    QCOMPARE(msm.satelliteMask, 0x8000000000000001U);
    QCOMPARE(msm.signalMask, 0x40000001U);
    QCOMPARE(msm.cellMask, 0b1011U);
    QCOMPARE(msm.satellites.size(), 2U);
    QCOMPARE(msm.satellites[0].wholeRange, 70);
    QCOMPARE(msm.satellites[0].rangeFraction, 0.5);
    QCOMPARE(msm.satellites[0].rate, -5);
    QVERIFY(!msm.satellites[1].wholeRange && !msm.satellites[1].rate);
    QCOMPARE(msm.cells.size(), 3U);
    QCOMPARE(msm.cells[0].level, 42.5);
    QCOMPARE(msm.cells[1].range, -0x1p-29);
    QCOMPARE(msm.cells[2].lock, 704);
    QVERIFY(!msm.cells[0].rate && !msm.cells[1].phase && !msm.cells[1].level);
    QCOMPARE(fieldText(packet, "fine_rates.2.rate"), "-1.6383");
    QCOMPARE(fieldText(packet, "fine_ranges.2.range"), "");
    QCOMPARE(hexOf(encode(msm)), hexOf(packet.frame));
}

// The station is as gpsdecode 3.22 prints it, and the rest as RTKLIB's convbin does.
void PackedFieldsTest::agreesWithPeersOnACapture()
{
    NEED_SHARED("more-captures/rtcm3/pygpsdata-NTRIP-USCL00CHL0.log");
    const std::vector<StoredPacket> packets =
        Packed::split(readFile(sharedPath("more-captures/rtcm3/pygpsdata-NTRIP-USCL00CHL0.log")));

    const auto station = firstOf<Packed::Station>(packets);
    QVERIFY(station.hasGalileo && station.hasOneOscillator && !station.isVirtual);
    COMPARE_NEAR(station.x, 1762489.6191, 1e-6);
    COMPARE_NEAR(station.y, -5027633.8438, 1e-6);
    COMPARE_NEAR(station.z, -3496008.8438, 1e-6);

    const auto orbit = firstOf<Packed::GlonassOrbit>(packets);
    QCOMPARE(orbit.slot, 9);
    COMPARE_NEAR(orbit.axes[0].velocity, -2.05971336365, 1e-10);
    COMPARE_NEAR(orbit.axes[1].acceleration, -1.86264514923e-9, 1e-19);
    COMPARE_NEAR(orbit.axes[2].position, -16217.0874023, 1e-6);
    COMPARE_NEAR(orbit.axes[2].acceleration, 2.79396772385e-9, 1e-19);

    // The first cell is L1 C/A of G01.
    constexpr double MetresPerMillisecond = 299792.458;
    constexpr double CyclesPerMillisecond = 1575420;
    const auto msm = firstOf<Packed::Msm7>(packets);
    QCOMPARE(msm.satelliteMask >> 63, 1U);
    const Packed::Msm7::Cell &cell = msm.cells.at(0);
    const double rough = msm.satellites.at(0).wholeRange.value() + msm.satellites[0].rangeFraction;
    COMPARE_NEAR((rough + cell.range.value()) * MetresPerMillisecond, 20667626.122, 0.001);
    COMPARE_NEAR((rough + cell.phase.value()) * CyclesPerMillisecond, 108609052.784, 0.001);
    COMPARE_NEAR(-(msm.satellites[0].rate.value() + cell.rate.value()) * CyclesPerMillisecond
                     / MetresPerMillisecond,
                 -1569.816, 0.001);
    COMPARE_NEAR(cell.level, 49.438, 0.001);

    const auto packet = std::ranges::find(packets, &Packed::typeOf<Packed::Msm7>(),
                                          [](const StoredPacket &each) { return each.type; });
    QCOMPARE(hexOf(encode(msm)), hexOf(packet->frame));
    TextBuffer line;
    writePacketJson(*packet, line);
    const QJsonObject json = QJsonDocument::fromJson(toByteArray(line.text())).object();
    QCOMPARE(hexOf(build(*packet->type, assignmentsFromJson(json["fields"].toObject()))),
             hexOf(packet->frame));
}

// The expected bits are spelt as text, so that they owe nothing to the product's shifts.
void PackedFieldsTest::takesEveryWidthAtEveryOffset()
{
    struct Extremes
    {
        int offset;
        int width;
        std::uint64_t greatest = 0;
        std::int64_t lowest = 0;
        std::int64_t lowestMagnitude = 0;

        void fields(FieldVisitor &v)
        {
            v.reservedBits(offset);
            v.unsignedBits(greatest, width, {"greatest"});
            v.signedBits(lowest, width, {"lowest"});
            v.signAndMagnitudeBits(lowestMagnitude, width, {"lowest_magnitude"});
        }
    };
    for (int offset = 0; offset < 8; ++offset) {
        std::uint64_t greatest = 0;
        for (int width = 1; width <= 64; ++width) {
            const auto half = static_cast<std::int64_t>(greatest);
            greatest = 2 * greatest + 1;
            const QByteArray bits = QByteArray(offset, '0') + QByteArray(width, '1') + '1'
                                    + QByteArray(width - 1, '0')
                                    + QByteArray(width, width == 1 ? '0' : '1');
            QByteArray body;
            for (qsizetype i = 0; i < bits.size(); i += 8)
                body += static_cast<char>(bits.mid(i, 8).leftJustified(8, '0').toInt(nullptr, 2));

            Extremes read{offset, width};
            QCOMPARE(readFields(read, Syntax::BigEndian, view(body), true), nullptr);
            QCOMPARE(read.greatest, greatest);
            QCOMPARE(read.lowest, -half - 1);
            QCOMPARE(read.lowestMagnitude, -half);
            BinaryWriter writer(ByteOrder::BigEndian);
            read.fields(writer);
            QCOMPARE(writer.error(), "");
            QCOMPARE(writer.body().toHex(), body.toHex());
        }
    }
}

void PackedFieldsTest::countsInBits()
{
    struct List
    {
        std::vector<int> items;

        void fields(FieldVisitor &v)
        {
            v.repeat("items", items, v.countBits(5, items, {"count"}),
                     [&v](int &item) { v.unsignedBits(item, 3, {"item"}); });
        }
    } list;
    const QByteArray body = hex("15 E0"); // 00010 101 111
    QCOMPARE(readFields(list, Syntax::BigEndian, view(body), true), nullptr);
    QCOMPARE(list.items, (std::vector{5, 7}));
    BinaryWriter writer(ByteOrder::BigEndian);
    list.fields(writer);
    QCOMPARE(writer.body(), body);
}

void PackedFieldsTest::tellsWhichBytesHoldAField()
{
    QStringList places;
    for (const FieldNode &node : dissect(Packed::split(stationFrame()).at(0)).children)
        places << QString::asprintf("%s %d-%d", node.field.name, node.begin, node.end);
    QCOMPARE(places.join(", "),
             "number 3-5, station 4-6, itrf_year 6-7, gps 6-7, glonass 6-7, galileo 7-8, "
             "virtual 7-8, x 7-12, one_oscillator 12-13, reserved 12-13, y 12-17, "
             "quarter_cycle 17-18, z 17-22");
}

void PackedFieldsTest::refusesWhatDoesNotFit_data()
{
    QTest::addColumn<QString>("id");
    QTest::addColumn<QString>("assignments");
    QTest::addColumn<QString>("error");
    const auto row = [](const char *id, const char *assignments, const char *error) {
        QTest::newRow(assignments) << id << assignments << error;
    };
    row("1005", "station=4096", "station: 4096 is out of range; use 0 to 4095");
    row("1005", "itrf_year=31", "itrf_year: 31 is out of range; use 0 to 30");
    row("1005", "x=13743895.3472",
        "x: 13743895.3472 is out of range; use -13743895.3472 to 13743895.3471 m");
    row("1020", "axes.0.velocity=-8",
        "axes.0.velocity: -8 is out of range; use -7.99999905 to 7.99999905 km/s");
    row("1077", "satellite_mask=1 signal_mask=3 cell_mask=4",
        "cell_mask: 4 is out of range; use 0 to 3");
    row("1077", "satellite_mask=0x1FF signal_mask=0xFF", "a field would be wider than 64 bits");
    row("1077", "satellite_mask=1 rough_rates.0.rate=-8192",
        "rough_rates.0.rate: -8192 would be read as “no value”; leave the field empty for that");
}

void PackedFieldsTest::refusesWhatDoesNotFit()
{
    QFETCH(const QString, id);
    QFETCH(const QString, assignments);
    QFETCH(const QString, error);
    const MessageType *type =
        Packed::catalog().find(&Packed::framing(), Direction::Command, MessageId(id.toStdString()));
    const Result<QByteArray> frame = build(*type, assignmentsOf(assignments));
    QVERIFY(!frame);
    QCOMPARE(frame.error(), error);
}

void PackedFieldsTest::rejectsAMalformedBody()
{
    const QByteArray body = msmBody();
    for (qsizetype size = 2; size < body.size(); ++size)
        QCOMPARE(packetOf(body.left(size)).problem, "shorter than this message should be");
    QCOMPARE(packetOf(body + '\0').problem, "longer than this message should be");
    QCOMPARE(packetOf(QByteArray(body).replace(10, 5, QByteArray(5, '\xFF'))).problem,
             "a field would be wider than 64 bits");
}

void PackedFieldsTest::describesTheItemsOfAMask()
{
    TextBuffer line;
    writeMessageJson(Packed::typeOf<Packed::Msm7>(), line);
    const QByteArray json = toByteArray(line.text());
    QVERIFY2(json.contains(R"({"name":"satellite_mask","type":"u64","default":"1"})"), json);
    QVERIFY2(json.contains(R"({"name":"rate","type":"i14","unit":"m/s","default":null})"), json);
    QCOMPARE(
        wireName(
            leavesOf(fieldsOf(*Packed::typeOf<Packed::GlonassOrbit>().create())).back().node->slot),
        "m5");
}

void PackedFieldsTest::givesBackWhatWasHeld()
{
    // The year is out of range and the reserved bit is set.
    const QByteArray station = hex("3E D7 D3 FE 02 98 0E DE EF 74 B4 BD 62 AC 09 41 98 6F 33");
    // Slot 1, reserved bits, and a velocity of minus zero.
    const QByteArray orbit = hex("3F C0 7F FF FF FF 80").leftJustified(45, '\0');
    HeldFields held;
    const QByteArray frames = *Packed::framing().wrap(station) + *Packed::framing().wrap(orbit);
    splitAll(Packed::catalog(), Direction::Command, view(frames),
             [&held](const Packet &packet) { held.take(packet); });

    auto newStation = firstOf<Packed::Station>(Packed::split(frames));
    newStation.station = 1;
    QCOMPARE(hexOf(held.encode(newStation)),
             hexOf(Packed::framing().wrap(hex("3E D0 01") + station.mid(3))));
    newStation.year = 62;
    QVERIFY(!held.encode(newStation));

    auto newOrbit = firstOf<Packed::GlonassOrbit>(Packed::split(frames));
    newOrbit.slot = 2;
    QCOMPARE(hexOf(held.encode(newOrbit)),
             hexOf(Packed::framing().wrap(hex("3F C0 BF") + orbit.mid(3))));
}

struct TwoReservedRuns
{
    static constexpr MessageInfo Info = Packed::infoOf("4002", "Two reserved runs");

    int type = 4002;
    int value = 0;

    void fields(FieldVisitor &v)
    {
        v.unsignedBits(type, 12, {"type"});
        v.reservedBits(8);
        v.reservedBits(8);
        v.unsignedBits(value, 4, {"value"});
    }
};

void PackedFieldsTest::givesBackEachOfTwoReservedRuns()
{
    HeldFields held;
    const QByteArray frame = *Packed::framing().wrap(hex("FA 21 23 45"));
    splitAll(Catalog(messageTypes<TwoReservedRuns>()), Direction::Command, view(frame),
             [&held](const Packet &packet) { held.take(packet); });
    QCOMPARE(hexOf(held.encode(TwoReservedRuns{.value = 6})),
             hexOf(Packed::framing().wrap(hex("FA 21 23 46"))));
}

void PackedFieldsTest::refusesPackedFieldsInASentence()
{
    Packed::Station station;
    QCOMPARE(readFields(station, Syntax::Sentence, view("PXYZ,1"), true),
             "a sentence has no packed or 64-bit fields");
    SentenceWriter writer;
    station.fields(writer);
    QCOMPARE(writer.error(), "a sentence has no packed or 64-bit fields");
}

BINNACLE_TEST(PackedFieldsTest)

} // namespace Binnacle::Test

#include "tst_packedfields.moc"
