#include "core/protocols/zodiac/zodiacframing.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

// The frames here were worked out from the manuals' word tables, apart from the product's code.
namespace Binnacle::Test {

namespace {

// Compares the fields named in "NAME=VALUE NAME=VALUE".
void compareFields(const QByteArray &frame, const QString &expected)
{
    const Decoded decoded = decodeAll(frame);
    QCOMPARE(decoded.packets.size(), 1U);
    QCOMPARE(decoded.packets.front().status, PacketStatus::Ok);
    for (const Assignment &field : assignmentsOf(expected))
        QCOMPARE(field.path + '=' + fieldText(decoded.packets.front(), field.path),
                 field.path + '=' + field.text);
}

// A long report that is all zeros but for these bytes, from word `firstWord` to its last.
QByteArray longReport(int id, int words, int firstWord, const QByteArray &tail)
{
    QByteArray payload;
    appendUnsigned(payload, static_cast<std::uint64_t>(id), 2, ByteOrder::LittleEndian);
    payload += QByteArray(qsizetype{2} * (firstWord - 6), 0) + tail;
    const QByteArray frame = *Zodiac::framing().wrap(payload);
    return frame.size() == qsizetype{2} * words ? frame : QByteArray();
}

} // namespace

class ZodiacMessagesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void buildsCommands_data();
    void buildsCommands();
    void readsReports_data();
    void readsReports();
    void readsMeasurementsOfTheLastChannel();
    void leavesAnUnknownHeadingSigmaEmpty();
    void buildsSentences();
    void readsSentences();
    void readsARealJupiter();
};

void ZodiacMessagesTest::buildsCommands_data()
{
    QTest::addColumn<QString>("id");
    QTest::addColumn<QString>("assignments");
    QTest::addColumn<QString>("expected");
    int row = 0;
    const auto add = [&row](const char *id, const char *assignments, const char *frame) {
        QTest::addRow("%d: %s", ++row, id) << id << assignments << toHex(view(hex(frame)));
    };
    add("QUERY", "message=1011", "FF81 F303 0000 0008 0E72");
    add("QUERY", "message=1012 tag=5 want_nak=1 request_reply=1", "FF81 F403 0000 050D 086D");
    add("CONNECT", "message=1108", "FF81 5404 0000 0040 AD39");
    add("DISCONNECT", "message=all want_nak=1 request_reply=1", "FF81 FFFF 0000 0085 02F9");
    add("LOG", "message=1108 want_nak=1 request_reply=1 trigger=1 interval=5 offset=30",
        "FF81 5404 0300 0065 AA14 0100 0500 1E00 DCFF");
    add("1200",
        "sequence=7 force_time=1 utc_time_valid=1 position_valid=1 altitude_valid=1 "
        "climb_rate_valid=1 gps_week=2450 gps_seconds=604799 utc_day=20 utc_month=12 "
        "utc_year=2026 utc_hours=23 utc_minutes=58 utc_seconds=57 latitude=-33.5 "
        "longitude=151.25 altitude=-12.34 ground_speed=5.5 course=270 climb_rate=-1.5",
        "FF81 B004 1500 0000 3C79 0700 9D00 9209 7F3A 0900 1400 0C00 EA07 1700 3A00 3900 "
        "4ED7 83FC F907 BC0F 2EFB FFFF 2602 0000 6812 6AFF 03B8");
    add("1200", "sequence=7 gps_time_valid=1 speed_course_valid=1 magnetic_course=1",
        "FF81 B004 1500 0000 3C79 0700 6200 0000 0000 0000 0000 0000 0000 0000 0000 0000 "
        "0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 97FF");
    add("1210",
        "sequence=7 datum=302 semi_major_axis=6377563 semi_major_axis_fraction=0.396 "
        "inverse_flattening=299 inverse_flattening_fraction=0.3249646 dx=375 dy=-111.5 "
        "dz=431",
        "FF81 BA04 0E00 0000 3979 0700 2E01 5B50 6100 780F 2B01 F890 5E13 7C92 0000 72D4 "
        "FFFF 5CA8 0000 CDE9");
    add("1211", "sequence=7 datum=131", "FF81 BB04 0200 0000 4479 0700 8300 76FF");
    add("1212", "sequence=7 elevation_mask=15", "FF81 BC04 0200 0000 4379 0700 0601 F3FE");
    add("1212", "sequence=7 elevation_mask=90", "FF81 BC04 0200 0000 4379 0700 2306 D6F9");
    add("1212", "sequence=7 elevation_mask=-2", "FF81 BC04 0200 0000 4379 0700 DDFF 1C00");
    add("1213", "sequence=7 candidates=0x80010002 store=1",
        "FF81 BD04 0400 0000 4079 0700 0200 0180 0100 F57F");
    add("1214", "sequence=7 reset_corrections=1 correction_timeout=60",
        "FF81 BE04 0300 0000 4079 0700 0200 3C00 BBFF");
    add("1216", "sequence=7 cold_start_disabled=1 cold_start_timeout=600",
        "FF81 C004 0300 0000 3E79 0700 0100 5802 A0FD");
    add("1217",
        "sequence=7 require_dgps=1 require_gps_only=1 minimum_satellites=4 "
        "maximum_horizontal_error=1000 maximum_vertical_error=25.5",
        "FF81 C104 0700 0000 3979 0700 1200 0400 A086 0100 F609 0000 4C6F");
    add("1218", "sequence=7 active_antenna=1", "FF81 C204 0200 0000 3D79 0700 0100 F8FF");
    add("1219",
        "sequence=7 mean_sea_level=1 store_eeprom=1 clear_ram=1 altitude=-400 "
        "altitude_sigma=10000",
        "FF81 C304 0600 0000 3879 0700 1A00 C063 FFFF 4042 0F00 D159");
    add("1220", "sequence=7 platform=static", "FF81 C404 0200 0000 3B79 0700 0100 F8FF");
    add("1221",
        "sequence=7 held_altitude_disabled=1 position_pinning_disabled=1 "
        "jamming_detection_bit=1",
        "FF81 C504 0900 0000 3379 0700 1500 0000 0000 0000 0000 0000 0000 0000 E4FF");
    add("1300", "sequence=7", "FF81 1405 0200 0000 EB78 0700 0000 F9FF");
    add("1303", "sequence=7 invalidate_ram=1 invalidate_rtc=1 force_cold_start=1",
        "FF81 1705 0200 0000 E878 0700 0580 F47F");
    add("1310",
        "sequence=7 issue=9 c0=1.862645e-6 c1=-2.910383e-8 c2=4.547474e-10 "
        "c3=7.105427e-12 tinf=27.5 tref=25 t0=40000 s0=0.00390625 u0=3.72529e-6 "
        "u1=5.820766e-8",
        "FF81 1E05 0E00 0000 D578 0700 0900 E803 18FC E803 E803 BE0A 0000 0000 C409 409C "
        "0004 D007 D007 BE33");
    add("1317", "sequence=7 duty_cycle=3", "FF81 2505 0200 0000 DA78 0700 0300 F6FF");
    add("1330",
        "sequence=7 port1_valid=1 port1.baud=19200 port1.parity=odd "
        "port2.character_width=0 port2.stop_bits=1 port2.baud=custom port2.pre_scale=9 "
        "port2.post_scale=2",
        "FF81 3205 0E00 0000 C178 0700 0100 0100 0000 0100 0700 0000 0000 0000 0100 0000 "
        "0000 0900 0200 E3FF");
    add("1331", "sequence=7 protocol=NMEA", "FF81 3305 0300 0000 CB78 0700 0000 0100 F8FF");
    add("1351", "sequence=7 data=66417F40", "FF81 4705 0300 0000 B778 0700 6641 7F40 147E");
    // These two would have the checksums 0 and 8000h, which the firmware mishandles.
    add("1211", "sequence=0 datum=0", "FF81 BB04 0200 0000 4479 0100 0000 FFFF");
    add("1303", "sequence=0 force_cold_start=1", "FF81 1705 0200 0000 E878 0100 0080 FF7F");
}

void ZodiacMessagesTest::buildsCommands()
{
    QFETCH(const QString, id);
    QFETCH(const QString, assignments);
    QTEST(hexOf(commandFrame("zodiac", id, assignments)), "expected");
}

void ZodiacMessagesTest::readsReports_data()
{
    QTest::addColumn<QByteArray>("frame");
    QTest::addColumn<QString>("expected");
    const auto add = [](const char *frame, const char *expected) {
        QTest::addRow("%d", Zodiac::wordOf(view(hex(frame)), 2)) << hex(frame) << expected;
    };
    add("FF81 E903 3000 0000 E879 6400 0000 0000 0000 0A00 0600 0700 9209 D2A8 0000 0000 "
        "0000 1400 0C00 EA07 0C00 0000 0100 0000 0000 2413 E718 F8CB E6FA C451 2D1C 0000 "
        "0000 0000 0000 06FF FFFF 2C01 0000 0000 0000 0000 0000 0000 0C00 0000 0000 0000 "
        "0000 0000 0000 2100 0000 D2E3",
        "set_time=1 invalid_no_dgps=1 invalid_horizontal_error=1 altitude_used=1 "
        "differential=1 measurements_used=7 gps_week=2450 gps_seconds=43218 "
        "utc_year=2026 utc_seconds=1 x=4177969 y=-855378 z=4727321 velocity_z=-2.5 "
        "datum=300 horizontal_velocity_error=0.12 clock_drift_sigma=0.33");
    add("FF81 EB03 2D00 0000 E979 0000 0000 0000 D200 B400 5F00 9900 6C00 0100 1F00 A4C2 "
        "7414 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 "
        "0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 "
        "0000 0000 DE25",
        "best_gdop=2.1 best_hdop=0.95 best_tdop=1.08 visible=1 satellites.0.prn=31 "
        "satellites.0.azimuth=-90.0002 satellites.0.elevation=30.0001");
    add("FF81 ED03 1300 0000 017A 0000 0000 0000 0200 FF03 2D00 0C00 0000 0000 0000 0000 "
        "0000 0000 0000 0000 0000 0000 0000 6011 66EA",
        "user_disabled=1 station=1023 correction_age=45 corrections=12 "
        "satellites.11.prn=32 satellites.11.no_ephemeris=1 "
        "satellites.11.udre_too_high=1 satellites.11.stale=0 "
        "satellites.11.iode_mismatch=1");
    add("FF81 F103 1000 0000 007A 0000 0000 0000 0500 6400 0000 C800 0000 D4FE FFFF 0400 "
        "0000 0500 0000 FAFF FFFF FAFF",
        "measurement_sequence=5 x=1 z=-3 velocity_x=0.04 velocity_z=-0.06");
    add("FF81 F303 3500 0000 D979 0000 0000 0000 3132 0000 0000 0000 0000 0000 0000 0000 "
        "0000 0000 3031 2E38 3000 0000 0000 0000 0000 0000 0000 0000 3131 2F32 362F 3937 "
        "0000 0000 0000 0000 0000 0000 3030 3033 0000 0000 0000 0000 0000 0000 0000 0000 "
        "0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 1237",
        "channels=12 software_version=01.80 software_date=11/26/97 options=0003");
    add("FF81 F403 1000 0000 FD79 0000 0000 0000 A53D 2C01 2D00 AF00 FEFF FFFF 1100 0400 "
        "1027 0000 983A 0000 0600 935E",
        "power_management_enabled=1 cold_start_disabled=0 dgps_disabled=1 "
        "position_pinning_disabled=1 jamming_detection=1 active_antenna=1 "
        "cno_threshold=30 cold_start_timeout=300 correction_timeout=45 "
        "elevation_mask=10.027 candidates=4294967294 require_altitude_not_used=1 "
        "require_gps_only=1 minimum_satellites=4 maximum_vertical_error=150 platform=6");
    add("FF81 4C04 0E00 0000 A779 0000 0000 0000 0100 0000 0200 0000 0000 0300 0400 0500 "
        "0600 0700 B400 30FF",
        "rom_failure=1 eeprom_failure=2 rtc_failure=3 port2_errors=5 port1_bytes=6 "
        "software_version=1.8");
    add("FF81 5604 1000 0000 9B79 0000 0000 0000 0900 0000 0000 0000 0000 BE0A 0000 0000 "
        "C409 409C 0004 0000 0000 354B",
        "issue=9 tinf=27.5 tref=25 t0=40000 s0=0.0039063");
    add("FF81 5D04 0400 0000 A079 0000 0000 0000 0400 FCFF", "duty_cycle=4");
    add("FF81 6A04 0F00 0000 8879 0000 0000 0000 0100 0000 0200 0B00 0000 0000 0000 0100 "
        "0100 0000 0900 0200 E5FF",
        "port1.parity=2 port1.baud=11 port2.character_width=0 port2.stop_bits=1 "
        "port2.pre_scale=9 port2.post_scale=2");
    add("FF81 6F04 0400 0000 8E79 0000 0000 0000 1720 E9DF", "data_id=23 prn=32");
    add("FF81 7004 0C00 0000 8579 0000 0000 0000 0100 0200 0000 0400 0000 0800 0000 0000 "
        "0080 F17F",
        "not_present=1 almanac_failures=2 failures=4 almanac_status=8 status=2147483648");
    add("FF81 BC04 0000 2502 2077", "message=1212 tag=37");
}

void ZodiacMessagesTest::readsReports()
{
    QFETCH(const QByteArray, frame);
    QFETCH(const QString, expected);
    compareFields(frame, expected);
}

void ZodiacMessagesTest::readsMeasurementsOfTheLastChannel()
{
    compareFields(longReport(1007, 154, 142,
                             hex("3500 E833 0500 0F04 F6FF 2EFD 69B6 FFFF 0500 0000 0000 4D00")),
                  "channels.11.pseudorange=22345678.901 channels.11.pseudorange_rate=-654.321 "
                  "channels.11.carrier_phase=-1234567.89 channels.11.carrier_phase_bias=0.005 "
                  "channels.11.phase_bias_count=77");
    compareFields(
        longReport(
            1102, 253, 234,
            hex("0900 4100 1400 1100 802A 0000 0000 0080 0000 0000 0020 0000 0000 0000 0000 0000 "
                "C062 0000 0080")),
        "channels.11.subframe_word_index=9 channels.11.weak_signal=1 "
        "channels.11.frame_sync_unknown=1 "
        "channels.11.predetection_interval=20 channels.11.prn=17 channels.11.cno=42.5 "
        "channels.11.code_phase=0.08 "
        "channels.11.carrier_phase=0.02 channels.11.data_words.0.bits=583008256 "
        "channels.11.data_words.0.valid=1 "
        "channels.11.data_words.1.parity_error=1");
}

void ZodiacMessagesTest::leavesAnUnknownHeadingSigmaEmpty()
{
    const auto withWord13 = [](const char *word) {
        return longReport(1000, 55, 13, hex(word) + QByteArray(qsizetype{2} * 41, 0));
    };
    compareFields(withWord13("0D00"), "polar_navigation=1 heading_sigma=0.06");
    compareFields(withWord13("FCFF"), "polar_navigation=0 heading_sigma=327.66");
    compareFields(withWord13("FEFF"), "polar_navigation=0 heading_sigma=");
}

void ZodiacMessagesTest::buildsSentences()
{
    const auto text = [](const char *id, const char *assignments) {
        const Result<QByteArray> frame = commandFrame("zodiac", id, assignments);
        return frame ? QString::fromLatin1(*frame) : frame.error();
    };
    QCOMPARE(text("PRWIIBIT", ""), "$PRWIIBIT,*26\r\n");
    QCOMPARE(text("PRWIIPRO", ""), "$PRWIIPRO,,RBIN*0F\r\n");
    QCOMPARE(text("PRWIILOG", "sentence=RMC trigger=t interval=5 offset=0"),
             "$PRWIILOG,RMC,A,T,5,0*71\r\n");
    QCOMPARE(text("PRWIILOG", "sentence=??? enable=off"), "$PRWIILOG,???,V,,,*54\r\n");
    QCOMPARE(text("PRWIINIT", "reset=A"), "$PRWIINIT,A,,,,,,,,,,,,,*47\r\n");
    QCOMPARE(text("PRWIINIT",
                  "latitude=33.660833333333 longitude=-117.861333333333 altitude=64.131 speed=0 "
                  "speed_unit=M heading=0 heading_type=T time=16:23:38 date=1994-05-19"),
             "$PRWIINIT,V,,,3339.650,N,11751.680,W,64.131,0.0,M,0.0,T,162338,190594*76\r\n");
    QCOMPARE(text("EARTHA", ""), "EARTHA\r\n");
    QCOMPARE(text("GPQ", "sentence=ASTRAL"), "$IIGPQ,ASTRAL*73\r\n");
}

void ZodiacMessagesTest::readsSentences()
{
    compareFields("$PRWIBIT,0001,0000,0000,0000,0000,0000,0,0,15,640,01.02*75\r\n",
                  "rom_failure=1 port1_bytes=15 port2_bytes=640 software_version=1.02");
    compareFields("$PRWIRID,12,00.90,12/25/95,0003,*40\r\n",
                  "channels=12 software_version=00.90 software_date=12/25/95 options=3");
    compareFields("$PRWIERR,0,0,005BC9*78\r\n", "class=0 number=0 address=23497");

    const Decoded decoded =
        decodeAll("$GPGSV,2,1,07,24,60,216,50,20,47,135,47,12,40,020,47,16,36,319,46*75\r\n"
                  "$PRWIZCH,05,F,20,F,04,F,09,F,16,F,06,F,07,6,00,0,24,F,00,0,00,0,00,0*37\r\n");
    QCOMPARE(fieldText(decoded.packets.at(1), "channels.6.used")
                 + fieldText(decoded.packets.at(1), "channels.6.ephemeris"),
             "01");
    QCOMPARE(decoded.state.identity.family, "zodiac");
    const Satellite &last = decoded.state.satellites.back();
    QCOMPARE(last.id.number, 24);
    QCOMPARE(last.channel, 9);
    QVERIFY(last.isUsed && last.hasCorrections == true);
}

void ZodiacMessagesTest::readsARealJupiter()
{
    NEED_SHARED("captures/zodiac/zodiac.log");
    const Decoded decoded = decodeAll(readFile(sharedPath("captures/zodiac/zodiac.log")));
    QCOMPARE(std::ranges::count(decoded.packets, PacketStatus::Ok, &StoredPacket::status), 63);
    QCOMPARE(decoded.fixes().size(), 21U);
    // The message says 20:42:19 and 999,999,999 ns.
    QCOMPARE(decoded.epochs.front().time(), "2005-06-13T20:42:20.000Z");
    const Fix fix = decoded.fixes().front();
    QCOMPARE(fix.time.value().gps(), (GpsTime{1327, 160953}));
    COMPARE_NEAR(fix.heightEllipsoid, 55.35, 1e-9);
    COMPARE_NEAR(fix.heightMsl, 8.23, 1e-9);
    QCOMPARE(std::ranges::count(decoded.epochs.front().satellites, true, &Satellite::isUsed),
             fix.satellitesUsed);
    QCOMPARE(fieldText(decoded.packets.at(2), "utc_seconds_of_week"), "160941");
    QCOMPARE(fieldText(decoded.packets.at(2), "gps_minus_utc"), "13");
}

BINNACLE_TEST(ZodiacMessagesTest)

} // namespace Binnacle::Test

#include "tst_zodiacmessages.moc"
