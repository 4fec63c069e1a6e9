#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

namespace Binnacle::Test {

class TsipCommandsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void encodesAsTheManualSays_data();
    void encodesAsTheManualSays();
    void refusesValuesOutOfRange();
    void warnsOfWhatErasesOrCutsOff();
    void namesTheQueryForAReport();
};

// The bytes were worked out from the manual's tables with Python's struct.
void TsipCommandsTest::encodesAsTheManualSays_data()
{
    QTest::addColumn<QString>("id");
    QTest::addColumn<QString>("fields");
    QTest::addColumn<QString>("bytes");
    const auto row = [](const char *id, const char *fields, const char *bytes) {
        QTest::addRow("%s %s", id, fields) << id << fields << bytes;
    };
    row("1C", "component=hardware", "10 1C 03 10 03");
    row("1D", "", "10 1D 43 10 03");
    row("1D", "set=1 offset=-1250.5", "10 1D C4 9C 50 00 10 03");
    row("1E", "reset=factory", "10 1E 46 10 03");
    row("1E", "", "10 1E 4B 10 03");
    row("20", "prn=16", "10 20 10 10 10 03");
    row("22", "mode=2D", "10 22 03 10 03");
    row("23", "x=4177000 y=851000 z=4727000", "10 23 4A 7E F1 A0 49 4F C3 80 4A 90 41 B0 10 03");
    row("2A", "", "10 2A 10 03");
    row("2A", "set=1 altitude=120", "10 2A 42 F0 00 00 10 03");
    row("2A", "clear=1", "10 2A FF 10 03");
    row("2B", "latitude=48 longitude=-11 altitude=500",
        "10 2B 3F 56 77 50 BE 44 98 09 43 FA 00 00 10 03");
    row("2C", "", "10 2C 00 BF 80 00 00 BF 80 00 00 BF 80 00 00 BF 80 00 00 10 03");
    row("2C", "dynamics=sea elevation_mask=10 pdop_mask=6",
        "10 2C 02 3E 32 B8 C2 BF 80 00 00 40 C0 00 00 BF 80 00 00 10 03");
    row("2E", "time_of_week=43218 week=2450", "10 2E 47 28 D2 00 09 92 10 03");
    row("34", "prn=7", "10 34 07 10 03");
    row("35", "", "10 35 10 03");
    row("35", "set=1 double_precision=1 superpackets=1 utc=1 db_hz=1", "10 35 32 02 01 08 10 03");
    row("36", "axes=ENU aiding=on x=1 y=2 z=3",
        "10 36 01 00 3F 80 00 00 40 00 00 00 40 40 00 00 10 03");
    row("38", "type=ephemeris prn=5", "10 38 01 06 05 10 03");
    row("38", "operation=load type=UTC delta_t_ls=18 dn=7",
        "10 38 02 05 00 27 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
        "00 00 00 00 00 00 12 00 00 00 00 00 00 00 00 00 07 00 00 10 03");
    row("39", "operation=disable prn=3", "10 39 02 03 10 03");
    row("3C", "", "10 3C 00 10 03");
    row("3D", "set=1 output_baud=19200 input_baud=19200 parity=none stop_bits=two",
        "10 3D 1C 1C 13 0F 00 00 10 03");
    row("60",
        "z_count=600 type_9=1 count=1 satellites.0.prn=0 satellites.0.scale=high satell"
        "ites.0.range_correction=-3.2 satellites.0.range_rate_correction=0.064 satellit"
        "es.0.iode=9",
        "10 60 03 E8 00 C1 80 FF F6 02 09 10 03");
    row("61", "count=2 satellites.0.range_correction=1 satellites.1.prn=31",
        "10 61 00 00 82 01 00 32 1F 00 00 10 03");
    row("62", "", "10 62 FF 10 03");
    row("6E", "", "10 6E 01 10 03");
    row("6E", "set=1 output=on interval=5", "10 6E 01 01 05 10 03");
    row("70", "set=1 static_filter=off", "10 70 01 00 01 00 10 03");
    row("71", "set=1",
        "10 71 01 3D 80 00 00 01 01 00 06 3D CC CC CD 42 C8 00 00 3F 9A E1 48 49 74 24 "
        "00 02 10 03");
    row("73", "set=1 constant=off", "10 73 3F 80 00 00 10 03");
    row("75", "set=1 solution=0", "10 75 00 10 03");
    row("77", "set=1 age_limit=20", "10 77 00 14 10 03");
    row("7A", "", "10 7A 00 10 03");
    row("7A", "set=1 interval=2 rmc=1 zda=1", "10 7A 00 02 00 00 01 25 10 03");
    row("BB", "", "10 BB 00 10 03");
    row("BB", "set=1 mode=3D elevation_mask=15",
        "10 BB 00 04 02 00 00 3E 86 0A 92 BF 80 00 00 BF 80 00 00 BF 80 00 00 1E 00 00 "
        "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 10 03");
    row("BC", "", "10 BC FF 10 03");
    row("BC", "port=first set=1 input_baud=4800 output_baud=4800 parity=even nmea_output=1",
        "10 BC 00 06 06 03 02 00 00 02 06 00 10 03");
    row("8E-03", "set=1 output=NMEA input=RTCM", "10 8E 03 0B 0B 07 07 05 01 10 03");
    row("8E-14", "datum=165", "10 8E 14 00 A5 10 03");
    row("8E-15", "", "10 8E 15 10 03");
    row("8E-15", "set=1 datum=16", "10 8E 15 00 10 10 10 03");
    row("8E-15",
        "set=1 custom=1 dx=1 dy=2 dz=3 semi_major_axis=6378388 eccentricity_squared=0.0"
        "0672267",
        "10 8E 15 3F F0 00 00 00 00 00 00 40 00 00 00 00 00 00 00 40 08 00 00 00 00 00 "
        "00 41 58 54 E5 00 00 00 00 3F 7B 89 3A FC AB 36 D0 10 03");
    row("8E-19", "set=1 utm=E", "10 8E 19 45 10 03");
    row("8E-20", "set=1", "10 8E 20 01 10 03");
    row("8E-23", "", "10 8E 23 10 03");
    row("8E-26", "", "10 8E 26 10 03");
    row("8E-40", "set=1 vehicle_id=AB12", "10 8E 40 0E 0B 00 00 00 05 41 42 31 32 10 03");
}

void TsipCommandsTest::encodesAsTheManualSays()
{
    QFETCH(const QString, id);
    QFETCH(const QString, fields);
    QFETCH(const QString, bytes);
    QCOMPARE(hexOf(commandFrame("tsip", id, fields)), bytes);
    const Result<StoredPacket> packet =
        checkCommand(*findFamily("tsip"), QByteArray::fromHex(bytes.toLatin1()));
    QVERIFY2(packet, qPrintable(packet.error()));
    QCOMPARE(hexOf(encodeAny(*decode(*packet))), bytes);
}

void TsipCommandsTest::refusesValuesOutOfRange()
{
    QVERIFY(!commandFrame("tsip", "2B", "latitude=91"));
    QVERIFY(!commandFrame("tsip", "BB", "set=1 elevation_mask=-5"));
    QVERIFY(!commandFrame("tsip", "BC", "set=1 data_bits=7"));
    QVERIFY(!commandFrame("tsip", "8E-15", "set=1 datum=180"));
    QVERIFY(!commandFrame("tsip", "2A", "set=1 clear=1"));
    QVERIFY(!commandFrame("tsip", "60", "version_2=0"));
}

void TsipCommandsTest::warnsOfWhatErasesOrCutsOff()
{
    const auto isHazard = [](const char *id, const char *fields) {
        return !hazardOf(*checkCommand(*findFamily("tsip"), *commandFrame("tsip", id, fields)))
                    .isEmpty();
    };
    QVERIFY(isHazard("1E", "reset=factory"));
    QVERIFY(isHazard("1D", ""));
    QVERIFY(isHazard("BC", "set=1 tsip_input=0"));
    QVERIFY(isHazard("BC", "set=1 input_baud=4800"));
    QVERIFY(isHazard("3D", "set=1 output=NMEA"));
    QVERIFY(isHazard("38", "operation=load"));
    QVERIFY(isHazard("39", "operation=5"));
    QVERIFY(!isHazard("BC", "set=1 input_baud=4800 output_baud=4800"));
    QVERIFY(!isHazard("38", ""));
    QVERIFY(!isHazard("25", ""));
}

void TsipCommandsTest::namesTheQueryForAReport()
{
    QCOMPARE(hexOf(commandFrame("tsip", "45")), "10 1F 10 03");
    QCOMPARE(hexOf(commandFrame("tsip", "4A")), "10 37 10 03");
    QCOMPARE(hexOf(commandFrame("tsip", "8F-15")), "10 8E 15 10 03");
    // Asking for these must not save anything or set the time.
    QVERIFY(!commandFrame("tsip", "8F-26"));
    QVERIFY(!commandFrame("tsip", "4E"));
}

BINNACLE_TEST(TsipCommandsTest)

} // namespace Binnacle::Test

#include "tst_tsipcommands.moc"
