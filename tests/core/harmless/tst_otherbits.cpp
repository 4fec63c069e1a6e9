#include "tests/core/harmless/alteredreceiver.h"
#include "tests/core/protocols/tsip/tsipframes.h"
#include "tests/support/registry.h"
#include "tests/support/settingchecks.h"
#include "tests/support/testedfamilies.h"

#include <QRandomGenerator>

// A change of one setting leaves every other bit of the receiver's memory as it was. The places of
// the bits come from the manuals; what holds for any family is in tst_everysetting.cpp.
namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

// Bytes that one command writes and one report gives back. The places are those of the manuals,
// counted in the packet's body.
struct StoredBytes
{
    struct Place
    {
        QString id;
        qsizetype offset;
    };
    // A setting, and the bits that are its own: a mask in hex that begins at `offset`.
    struct Owner
    {
        QString change;
        qsizetype offset;
        const char *mask;
    };

    Place report;
    Place command;
    qsizetype size;
    std::vector<Owner> owners;
    const char *genuine = ""; // a mask of the bits that cannot be random, such as the line's
    const char *prefix = ""; // of the body, where one id has several blocks
    QByteArray random{};
    QByteArray held{};
    QByteArray inSimulator{};

    // The simulator keeps its own values, and the host sees and changes those in `held`.
    void exchange(Direction direction, const QString &id, QByteArray &body)
    {
        const Place &place = direction == Direction::Report ? report : command;
        if (id != place.id || body.size() < place.offset + size
            || (direction == Direction::Report ? !body.mid(start()).startsWith(hex(prefix))
                                               : !isAddressed(body)))
            return;
        const QByteArray bytes = body.mid(place.offset, size);
        if (direction == Direction::Command) {
            // The query of 2C is a command that leaves each value alone.
            if (bytes == hex("00 BF800000 BF800000 BF800000 BF800000"))
                return;
            held = bytes;
            body.replace(place.offset, size, inSimulator);
            return;
        }
        inSimulator = bytes;
        if (held.isEmpty())
            held = random = blend(random, bytes, hex(genuine));
        body.replace(place.offset, size, held);
    }

    qsizetype start() const { return report.offset - hex(prefix).size(); }
    // To TSIP, port FF is the one in use, which is 00 here.
    bool isAddressed(const QByteArray &body) const
    {
        const QByteArray given = body.mid(command.offset - hex(prefix).size(), hex(prefix).size());
        return given == hex(prefix) || (given == hex("FF") && hex(prefix) == hex("00"));
    }

    // The bits of `masked` where the mask is set, and otherwise those of `bytes`.
    static QByteArray blend(QByteArray bytes, const QByteArray &masked, const QByteArray &mask)
    {
        for (qsizetype i = 0; i < mask.size(); ++i)
            bytes[i] = static_cast<char>((bytes[i] & ~mask[i]) | (masked[i] & mask[i]));
        return bytes;
    }
};

using Memory = std::vector<StoredBytes>;

// An infinite mask counts as a damaged packet, so each float keeps the top bit of its exponent.
const char *const FiniteMasks = "00 00 00 00 7C000000 7C000000 7C000000 7C000000";

StoredBytes ioOptions()
{
    return {{"55", 0},
            {"35", 0},
            4,
            {{"height-reference=sea-level", 0, "04"},
             {"double-precision=on", 0, "10"},
             {"velocity-output=off", 1, "02"},
             {"time-scale=utc", 2, "01"},
             {"signal-unit=db-hz", 3, "08"}}};
}

StoredBytes navigation(std::vector<StoredBytes::Owner> owners)
{
    owners.push_back({"elevation-mask=12", 4, "FFFFFFFF"});
    owners.push_back({"dynamics=sea", 2, "FF"});
    return {{"BB", 1}, {"BB", 1}, 39, owners, FiniteMasks};
}

StoredBytes sentences()
{
    return {{"7B", 1},
            {"7A", 1},
            5,
            {{"nmea-interval=7", 0, "FF"}, {"nmea-rmc=on", 3, "01"}, {"nmea-gga=off", 4, "01"}}};
}

StoredBytes filters()
{
    return {{"70", 0},
            {"70", 0},
            4,
            {{"track-smoothing=off", 0, "FF"}, {"altitude-smoothing=off", 2, "FF"}}};
}

Memory tsipModuleMemory()
{
    return {
        ioOptions(),
        navigation({{"pdop-mask=9", 12, "FFFFFFFF"}, {"fix-mode=3d", 0, "FF"}}),
        sentences(),
        filters(),
        {{"6E", 1}, {"6E", 1}, 2, {{"rate-6f=0", 0, "FF"}}},
        {{"8F-40", 0},
         {"8E-40", 0},
         10,
         {{"taip-echo=off", 0, "04"},
          {"taip-interval=30", 4, "FFFF"},
          {"taip-id=AB12", 6, "FFFFFFFF"}}},
        {{"BC", 1}, {"BC", 1}, 9, {{"output=binary-nmea", 7, "07"}}, "FFFFFFFFFF 00 0B 07", "00"},
        {{"BC", 1},
         {"BC", 1},
         9,
         {{"aux-baud=2400", 0, "FFFF"},
          {"aux-framing=8E1", 2, "FFFFFF"},
          {"aux-output=taip", 7, "07"}},
         "0000 FF",
         "01"}};
}

Memory zodiacMemory()
{
    return {{{"1012", 26},
             {"1217", 10},
             12,
             {{"require-3d=on", 0, "01"},
              {"require-dgps=on", 0, "02"},
              {"minimum-satellites=5", 2, "FFFF"},
              {"maximum-vertical-error=80", 8, "FFFFFFFF"}}},
            // Each of these goes along with a switch, and must not change with it.
            {{"1012", 16}, {"1216", 12}, 2, {{"automatic-cold-start=off", 0, ""}}},
            {{"1012", 18}, {"1214", 12}, 2, {{"dgps=off", 0, ""}}},
            {{"1130", 26},
             {"1330", 24},
             12,
             {{"aux-baud=2400", 6, "FFFF"}, {"aux-framing=7E2", 0, "FFFFFFFFFFFF"}},
             "FEFF FEFF FEFF"}};
}

Memory trimble4000Memory()
{
    const char *const antennaSerial = "FFFFFFFFFFFFFFFF";
    return {// The elevation and PDOP masks go along with the epoch interval, and with each other.
            {{"4B", 3}, {"4F", 5}, 1, {{"pdop-mask=9", 0, ""}, {"elevation-mask=12", 0, "FF"}}},
            {{"4B", 4}, {"4F", 8}, 1, {{"epoch-interval=2", 0, ""}, {"pdop-mask=9", 0, "FF"}}},
            {{"07", 42},
             {"1B", 3},
             2,
             {{"antenna-serial=AB12", 0, ""}, {"antenna-type=ek", 0, "FFFF"}}},
            {{"07", 34}, {"1B", 5}, 8, {{"antenna-serial=AB12", 0, antennaSerial}}},
            {{"44", 13},
             {"42", 13},
             75,
             {{"reference-height=500", 67, "FFFFFFFFFFFFFFFF"},
              {"reference-latitude=48", 51, "FFFFFFFFFFFFFFFF"}}}};
}

// Each body begins with the mode, and that of 91-05 then names the port.
Memory res720Memory()
{
    return {{{"91-01", 1},
             {"91-01", 1},
             26,
             {{"constellations=gps,galileo", 0, "02EF7137"},
              {"elevation-mask=12", 4, "FFFFFFFF"},
              {"anti-jamming=off", 16, "FF"},
              {"cable-delay=50", 18, "FFFFFFFF"}},
             "00000000 7C000000 7C000000 7C000000 0000 7C000000"},
            {{"91-03", 1},
             {"91-03", 1},
             17,
             {{"pulse-polarity=falling", 2, "04"},
              {"pulse=off", 2, "03"},
              {"pulse-width=100", 7, "FFFF"},
              {"pulse-time-scale=galileo", 1, "FF"}},
             "000000 00000000 0000 7F"},
            {{"91-04", 1},
             {"91-04", 1},
             9,
             {{"survey-length=600", 1, "FFFFFFFF"}, {"survey-saves=off", 0, "08"}},
             "01"},
            {{"91-05", 2},
             {"91-05", 2},
             16,
             {{"rate-a3-11=1", 2, "0C"}, {"rate-a1-11=1", 3, "30"}},
             "000000FF"}};
}

Memory memoryOf(const QString &model)
{
    if (model == "res720")
        return res720Memory();
    if (model == "tsip")
        return tsipModuleMemory();
    if (model == "tsip 5.10") {
        return {ioOptions(),
                {{"4C", 0},
                 {"2C", 0},
                 17,
                 {{"elevation-mask=12", 1, "FFFFFFFF"}, {"pdop-switch=7", 13, "FFFFFFFF"}},
                 FiniteMasks + 9}};
    }
    if (model.startsWith("thunderbolt"))
        return {ioOptions(), navigation({{"signal-mask=6", 8, "FFFFFFFF"}}), filters()};
    if (model == "copernicus")
        return {ioOptions(), navigation({}), sentences()};
    if (model == "skytraq venus8") {
        return {{{"B4", 1},
                 {"3B", 0},
                 10,
                 {{"pinning-speed=3", 0, "FFFF"}, {"unpinning-distance=70", 8, "FFFF"}}}};
    }
    return model == "trimble4000" ? trimble4000Memory() : zodiacMemory();
}

} // namespace

class OtherBitsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void stayAsTheyWere_data();
    void stayAsTheyWere();
    void keepThePulseModeOfPacket35();
    void keepAKindOfMotionThatNoSettingNames();
    void doNotHideAHazard();
    void neverAbortOnAnIndexOutOfRange();
};

void OtherBitsTest::stayAsTheyWere_data()
{
    QTest::addColumn<QString>("model");
    QTest::addColumn<quint32>("seed");
    QStringList models{"tsip",   "tsip 5.10", "thunderbolt",    "thunderbolt-e", "copernicus",
                       "zodiac", "jupiter",   "skytraq venus8", "trimble4000",   "res720"};
    models.removeIf([](const QString &model) { return !isModelTested(model.section(' ', 0, 0)); });
    for (const QString &model : std::as_const(models)) {
        for (const quint32 seed : {1U, 2U, 3U})
            QTest::addRow("%s, seed %u", qPrintable(model), seed) << model << seed;
    }
    skipIfNone(models.size());
}

void OtherBitsTest::stayAsTheyWere()
{
    QFETCH(const QString, model);
    QFETCH(const quint32, seed);
    QRandomGenerator generator(seed);
    Memory memory = memoryOf(model);
    for (StoredBytes &block : memory) {
        while (block.random.size() < block.size)
            block.random += static_cast<char>(generator.bounded(256));
    }
    AlteredBench bench(model, [&memory](Direction direction, const QString &id, QByteArray &body) {
        for (StoredBytes &block : memory)
            block.exchange(direction, id, body);
    });

    bench.run(4s);
    bench.get({});
    for (const StoredBytes &block : memory) {
        QVERIFY2(!block.held.isEmpty(), qPrintable(block.report.id));
        QCOMPARE(block.held.toHex(' '), block.random.toHex(' '));
    }

    for (const StoredBytes &changed : memory) {
        for (const StoredBytes::Owner &owner : changed.owners) {
            const Memory before(memory.begin(), memory.end());
            const QString summary =
                summaryOf(bench.set(settingsFromText(bench.family(), owner.change)));
            QVERIFY2(summary == "confirmed", qPrintable(owner.change + ": " + summary));
            for (std::size_t i = 0; i < memory.size(); ++i) {
                const StoredBytes &block = memory[i];
                const auto own =
                    std::ranges::find(block.owners, owner.change, &StoredBytes::Owner::change);
                const QByteArray mask = own == block.owners.end()
                                            ? QByteArray()
                                            : QByteArray(own->offset, 0) + hex(own->mask);
                const QByteArray where = (owner.change + " in " + block.report.id + ": ").toUtf8();
                QCOMPARE(where + block.held.toHex(' '),
                         where + StoredBytes::blend(before[i].held, block.held, mask).toHex(' '));
            }
        }
    }
}

void OtherBitsTest::keepThePulseModeOfPacket35()
{
    for (const char *model : {"tsip", "thunderbolt", "thunderbolt-e", "copernicus"}) {
        TestBench bench(model);
        bench.bench().receiver().receive(hex("10 35 02 02 20 28 10 03"), std::nullopt);
        const auto held = [&bench] { return hexOf(bench.send("35", "").replies.at(0).frame); };
        bench.run(6s);
        QCOMPARE(held(), "10 55 02 02 20 28 10 03");
        QCOMPARE(summaryOf(bench.set({{"height-reference", "sea-level"}})), "confirmed");
        QCOMPARE(held(), "10 55 06 02 20 28 10 03");
    }
}

void OtherBitsTest::keepAKindOfMotionThatNoSettingNames()
{
    TestBench bench("thunderbolt-e");
    // Automobile and foliage "always"; FF and -1 leave the rest alone.
    bench.bench().receiver().receive(tsipFrame("BB 00 04 FF 05 FF", -1.F, -1.F, -1.F, -1.F,
                                               hex("FF 02"), QByteArray(17, '\xFF')),
                                     std::nullopt);
    QCOMPARE(summaryOf(bench.set({{"pdop-mask", 8.}})), "confirmed");
    QCOMPARE(hexOf(bench.send("BB", "").replies.at(0).frame),
             hexOf(tsipFrame("BB 00 04 FF 05 FF", static_cast<float>(10 * Radian), 4.F, 8.F, 6.F,
                             hex("FF 02"), QByteArray(17, '\xFF'))));
}

void OtherBitsTest::doNotHideAHazard()
{
    // Flow control 7 has no name, and the port is left without TSIP.
    const QByteArray frame = tsipFrame("BC FF 07 07 03 01 00 07 02 04 00");
    QVERIFY(hazardOf(*findFamily("tsip"), {frame}).contains("To recover"));
}

void OtherBitsTest::neverAbortOnAnIndexOutOfRange()
{
    // In the summary: the last datum, ellipsoid and zone, and those that are selected.
    for (const qsizetype offset : {4, 6, 8, 12, 14, 16}) {
        QStringList commands;
        AlteredBench bench("trimble4000",
                           [&](Direction direction, const QString &id, QByteArray &body) {
                               if (direction == Direction::Command)
                                   commands << id;
                               else if (id == "38" && body[3] == 0)
                                   body.replace(offset, 2, hex("FFFF"));
                           });
        bench.run(3s);
        QCOMPARE(bench.get({"datum", "zone", "user-datum"}).size(), 3U);
        const QString summary =
            summaryOf(bench.set({{"user-datum", "6377563.396 299.3249646 375 -111 431"}}));
        if (offset == 16) {
            QVERIFY2(summary.contains("could not be put back"), qPrintable(summary));
            QVERIFY(!commands.contains("39"));
        }
    }
}

BINNACLE_TEST(OtherBitsTest)

} // namespace Binnacle::Test

#include "tst_otherbits.moc"
