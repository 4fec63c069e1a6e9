#include "core/geodesy/dop.h"
#include "tests/core/fixes/fixsupport.h"

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

QByteArray timingReport(const char *modeAndDiscipline, const char *minorAlarms, const char *status)
{
    return tsipFrame("8FAC", hex(modeAndDiscipline), hex("64 00000000 0000"), hex(minorAlarms),
                     hex(status), QByteArray(11, 0), hex("00080000"), 0.5F, 40.F, 48 * Radian,
                     11 * Radian, 500., QByteArray(8, 0));
}

} // namespace

// Whether an epoch is a fix, and what a doubtful field costs.
class IsFixTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void remembersAPositionThatIsNoFix_data();
    void remembersAPositionThatIsNoFix();
    void regainsItsFixAfterAPause();
    void hasNoFixInHoldover();
    void treatsAZeroPositionAsNoFix_data();
    void treatsAZeroPositionAsNoFix();
    void acceptsATrackThroughZeroLatitudeAndLongitude();
    void keepsAFixDespiteAnUnknownCode();
    void losesOnlyAnOddField();
    void keepsTheSatellitesOfAGsaWithFourDops();
    void readsFeet();
    void readsQuectelsSatellites();
    void namesTheFieldsOfMoreSentences_data();
    void namesTheFieldsOfMoreSentences();
    void givesAZodiacTheDopOfItsFix();
    void reportsStatusBitsThatHaveNoName();
};

void IsFixTest::remembersAPositionThatIsNoFix_data()
{
    QTest::addColumn<QByteArray>("log");
    QTest::addColumn<double>("latitude");
    const QByteArray noTime = hex("10 46 01 00 10 03");
    QTest::newRow("4A") << QByteArray(noTime
                                      + hex("10 4A 3F 57 06 4A 3E 4D 87 AC 44 09 80 00 00 00 00 00 "
                                            "47 A8 C0 00 10 03"))
                        << 48.125;
    QTest::newRow("84, repeated") << QByteArray(
        tsipTime(5) + tsipFrame("46 08 00") + tsipLla(6) + tsipLla(7) + tsipLla(8) + tsipLla(9)
        + tsipLla(10)) << 48.;
    QTest::newRow("84, no time") << tsipLla(-1) << 48.;
    QTest::newRow("84 after 57") << QByteArray(tsipFrame("57 00 00", 5.F, hex("0992")) + tsipLla(5))
                                 << 48.;
    QTest::newRow("8F-23") << tsipFrame("8F23 00001388 0992 12 01 20000000 10000000 000186A0",
                                        QByteArray(8, 0))
                           << 45.;
    QTest::newRow("8F-AC") << timingReport("07 02", "0008", "08") << 48.;
    QTest::newRow("RMC") << sentence("GPRMC,120000,V,4800.000,N,01100.000,E,,,201226,,") << 48.;
    QTest::newRow("GGA") << sentence("GPGGA,120000,4800.000,N,01100.000,E,0,00,,,M,,M,,") << 48.;

    Zodiac::GeodeticPosition zodiac = zodiacFix(0);
    zodiac.failsSatellites = true;
    QTest::newRow("1000") << frameOf(zodiac) << 48.;
    SkyTraq::NavigationData skyTraq = skyTraqFix(0);
    skyTraq.mode = SkyTraq::NavigationData::Mode::None;
    QTest::newRow("A8") << frameOf(skyTraq) << 48.;
    QTest::newRow("DF") << frameOf(
        SkyTraq::NavigationState{.time = GpsNoon, .position = toEcef(Bavaria)})
                        << 48.;
    for (const auto type : {Trimble4000::FixType::OldOrNone, Trimble4000::FixType::ClockOnly}) {
        Trimble4000::Position trimble = trimbleFix(0);
        trimble.fix = type;
        trimble.satellitesUsed = 0;
        QTest::addRow("0C, type %d", static_cast<int>(type)) << frameOf(trimble) << 48.;
    }
}

void IsFixTest::remembersAPositionThatIsNoFix()
{
    QFETCH(const QByteArray, log);
    QFETCH(const double, latitude);
    QVERIFY(decodeAll(log).fixes().empty());
    Decoder decoder(nullptr);
    decoder.feed(view(log));
    decoder.flush();
    const Fix shown = decoder.state().snapshot().fix;
    QCOMPARE(shown.kind, FixKind::None);
    QVERIFY(!shown.position);
    COMPARE_NEAR(shown.rememberedPosition.value().latitude, latitude, 1e-2);
    QVERIFY(exported("jsonl", log).contains(R"("remembered_position":{"latitude":4)"));
    QVERIFY(exported("nmea", log).contains(",V,,,,,"));
}

void IsFixTest::regainsItsFixAfterAPause()
{
    const QByteArray paused = tsipTime(5) + tsipFrame("46 08 00");
    const Decoded told = decodeAll(paused + tsipLla(6) + tsipFrame("46 00 00") + tsipLla(7));
    QCOMPARE(told.fixes().size(), 1U);
    QVERIFY(!told.state.fix.rememberedPosition);
    QCOMPARE(decodeAll(paused + tsipSuperpacket(6000) + tsipLla(7)).fixes().size(), 2U);

    QByteArray untold = paused;
    for (int i = 0; i < 10; ++i)
        untold += tsipLla(static_cast<float>(6 + i), 48 + i * 1e-6);
    QCOMPARE(decodeAll(untold).fixes().size(), 7U);
}

void IsFixTest::hasNoFixInHoldover()
{
    const auto kindAfter = [](const QByteArray &report) {
        return decodeAll(report).state.fix.kind;
    };
    QCOMPARE(kindAfter(timingReport("07 00", "0000", "00")), FixKind::FixedPosition);
    QCOMPARE(kindAfter(timingReport("07 00", "0000", "09")), FixKind::FixedPosition);
    QCOMPARE(kindAfter(timingReport("07 03", "0010", "00")), FixKind::FixedPosition);
    QCOMPARE(kindAfter(timingReport("07 02", "0018", "00")), FixKind::None);
    QCOMPARE(kindAfter(timingReport("07 02", "0010", "08")), FixKind::None);

    TestBench bench("thunderbolt", simulation({Fault::Antenna}));
    bench.run(10s);
    QCOMPARE(bench.state().fix.kind, FixKind::None);
    const QByteArray shared = exported("nmea", bench.receivedBytes());
    QVERIFY(shared.contains(",V,") && !shared.contains(",A,4"));
}

void IsFixTest::treatsAZeroPositionAsNoFix_data()
{
    QTest::addColumn<QByteArray>("log");
    QTest::newRow("NMEA") << QByteArray(
        NoonRmc + "$GPRMC,120001,A,0000.000,N,00000.000,E,,,201226,,*1A\r\n" + rmcAt("120002"));
    QTest::newRow("TSIP") << QByteArray(tsipLla(1) + tsipLla(2, 0, 0) + tsipLla(3));
    const auto around = [](const auto &make) {
        return QByteArray(frameOf(make(0, Bavaria)) + frameOf(make(1, Geodetic()))
                          + frameOf(make(2, Bavaria)));
    };
    QTest::newRow("Zodiac") << around(zodiacFix);
    QTest::newRow("SkyTraq") << around(skyTraqFix);
    QTest::newRow("Trimble 4000") << around(trimbleFix);
    QTest::newRow("the earth's centre") << around([](int second, const Geodetic &point) {
        return SkyTraq::NavigationState{.mode = SkyTraq::NavigationState::Mode::ThreeD,
                                        .time = GpsNoon + second,
                                        .position = second == 1 ? Vector3() : toEcef(point)};
    });
}

void IsFixTest::treatsAZeroPositionAsNoFix()
{
    QFETCH(const QByteArray, log);
    const Decoded decoded = decodeAll(log);
    QCOMPARE(decoded.fixes().size(), 2U);
    QCOMPARE(decoded.epochs.at(1).fix.kind, FixKind::None);
    QVERIFY(!decoded.epochs.at(1).fix.rememberedPosition);
}

void IsFixTest::acceptsATrackThroughZeroLatitudeAndLongitude()
{
    QCOMPARE(decodeAll(tsipLla(1, 1e-4, 0) + tsipLla(2, 0, 0)).fixes().size(), 2U);
    QCOMPARE(placesOf(NoonRmc + sentence("GPGGA,120000,0000.0,N,00000.0,E,1,08,1.0,5,M,4,M,,")),
             QByteArrayList{"48.116666667 11.500000000"});
}

void IsFixTest::keepsAFixDespiteAnUnknownCode()
{
    const QByteArray odd = "$GPGGA,120000,4807.000,N,01130.000,E,12,12,1.0,500.0,M,47.0,M,,*7F\r\n";
    for (const QByteArray &log : QByteArrayList{NoonRmc + odd, odd + NoonRmc})
        QCOMPARE(decodeAll(log).fixes().at(0).heightMsl, 500);
    QVERIFY(decodeAll(odd).fixes().empty());
    QCOMPARE(decodeAll(NoonRmc + sentence("GNGNS,120000,4807.0,N,01130.0,E,XN,10,1,5,4,,"))
                 .fixes()
                 .size(),
             1U);
    QCOMPARE(decodeAll(tsipLla(1) + tsipFrame("46 77 00") + tsipLla(2)).fixes().size(), 2U);

    // The mode is the second byte behind the id, and the checksum is an exclusive or.
    QByteArray state = frameOf(SkyTraq::NavigationState{.time = GpsNoon});
    state[6] = 9;
    state[state.size() - 3] = static_cast<char>(state[state.size() - 3] ^ 9);
    const Decoded skyTraq = decodeAll(frameOf(skyTraqFix(0)) + state);
    QCOMPARE(skyTraq.summary(), "A8:ok DF:ok");
    QCOMPARE(skyTraq.fixes().size(), 1U);
}

void IsFixTest::losesOnlyAnOddField()
{
    const auto fixOf = [](const QByteArray &line) {
        return decodeAll(line + "\r\n").fixes().at(0);
    };
    QCOMPARE(fixOf("$GPGGA,90000,4807.000,N,01130.000,E,1,08,1.0,500.0,M,47.0,M,,*7C")
                 .time.value()
                 .utc.timeText(),
             "09:00:00.000");
    QVERIFY(fixOf("$GPRMC,120000,A,4807.000,N,01130.000,E,,,001326,,*10")
                .time.value()
                .utc.date.isNull());
    QCOMPARE(fixOf("$GPGLL,4807.000,N,01130.000,E,120000*4C").position.value().longitude, 11.5);
    QCOMPARE(fixOf("$GPGLL,4807.000,N,-01130.000,W,120000,A*1E").position.value().longitude, -11.5);
    const Fix slow = fixOf(sentence("GPRMC,120000,A,4807.0,N,01130.0,E,1.2.3,90,201226,,"));
    QVERIFY(!slow.speed && slow.course == 90);
    QVERIFY(!fixOf(rmcAt("250000")).time);
    // Two lost digits, and two changed bits, that cancel in the checksum.
    QCOMPARE(decodeAll("$GPGGA,12013,4807.0376,N,0113.0025,E,1,10,0.82,543.7,M,45.6,M,,*77\r\n"
                       "$GPRMC,120445,A,4807.8377,N,01131.0024,E,0.107,208.9,2012:6,,*17\r\n")
                 .summary(),
             "GGA:malformed RMC:malformed");
    QVERIFY(decodeAll(sentence("GPRMC,120000,A,9107.0,N,01130.0,E,,,201226,,")).fixes().empty());
    QCOMPARE(
        decodeAll(sentence("PRWIINIT,V,,,9339.650,N,11751.680,W,64.1,0.0,M,0.0,T,162338,190594"),
                  {}, Direction::Command)
            .summary(),
        "PRWIINIT:malformed");
}

void IsFixTest::keepsTheSatellitesOfAGsaWithFourDops()
{
    for (const char *gsa :
         {"GPGSA,A,3,04,05,09,,,,,,,,,,2.5,1.3,2.1,1.2", "GPGSA,A,3,04,05,09,2.5,1.3,2.1,1.2",
          "GNGSA,A,3,04,05,09,,,,,,,,,,2.5,1.3,2.1,1.2,1"}) {
        const Decoded decoded = decodeAll(NoonRmc + sentence(gsa));
        QCOMPARE(decoded.satelliteIds(), "G04 G05 G09");
        QCOMPARE(decoded.state.fix.dop.position, 2.5);
        QCOMPARE(decoded.state.fix.dop.vertical, 2.1);
    }
}

void IsFixTest::readsFeet()
{
    const Decoded decoded =
        decodeAll("$GPGGA,120000,4807.000,N,01130.000,E,1,08,1.0,1640.4,F,154.2,F,,*45\r\n");
    COMPARE_NEAR(decoded.fixes().at(0).heightMsl, 499.994, 5e-4);
    COMPARE_NEAR(decoded.fixes().at(0).heightEllipsoid, 546.994, 5e-4);
    COMPARE_NEAR(fieldText(decoded.packets.at(0), "height_msl").toDouble(), 499.994, 5e-4);
}

void IsFixTest::readsQuectelsSatellites()
{
    const Decoded decoded = decodeAll(NoonRmc + "$PQGSV,1,1,01,05,34,137,40,0,4*59\r\n"
                                      + sentence("PQGSV,1,1,01,02,20,100,30,0,5")
                                      + sentence("PQGSA,A,3,05,,,,,,,,,,,,1.4,1.1,0.8,4"));
    QCOMPARE(decoded.satelliteIds(), "C05 J02");
    QCOMPARE(decoded.state.satellites.at(0).level(), 40);
    QVERIFY(decoded.state.satellites.at(0).isUsed && !decoded.state.satellites.at(1).isUsed);
}

void IsFixTest::namesTheFieldsOfMoreSentences_data()
{
    QTest::addColumn<QString>("field");
    QTest::addColumn<QString>("value");
    const auto row = [](const char *body, const char *field, const char *value) {
        QTest::newRow(body) << field << value;
    };
    row("GNGBS,231408.00,0.0,0.1,0.2,,,,,,", "height_error", "0.2");
    row("GPGRS,055911.00,1,-0.1,-2.0,2.4,-0.8,-1.9,0.2,0.6,1.0,,,,", "residuals.2.residual", "2.4");
    row("HEHDT,274.07,T", "heading", "274.07");
    row("GNTHS,77.52,E", "heading", "77.52");
    row("GPRMB,A,0.66,L,003,004,4917.24,N,12309.57,W,001.3,052.5,000.5,V", "bearing", "52.5");
    row("GPBOD,099.3,T,105.6,M,POINTB,POINTA", "destination", "POINTB");
    row("GPRTE,1,1,c,0,HOME,PIER", "waypoints.1.name", "PIER");
    row("PGRME,17.4,M,40.3,M,43.9,M", "vertical_error", "40.3");
    row("PGRMZ,1000,f,3", "altitude", "304.8");
    row("PSTI,00,1,1985,-12.4", "quantisation_error", "-12.4");
    row("PSTI,030,213121.000,A,4404.1295864,N,12118.8685453,W,1102.537,-0.01,0.01,0.03,070416,D,"
        "0.0,0.0",
        "up_velocity", "0.03");
    row("PSTI,032,120000.000,201226,A,R,3.000,-4.000,0.000,5.000,143.13,,,,,", "course", "143.13");
}

void IsFixTest::namesTheFieldsOfMoreSentences()
{
    QFETCH(const QString, field);
    const StoredPacket packet = decodeAll(sentence(QTest::currentDataTag())).packets.at(0);
    QCOMPARE(packet.status, PacketStatus::Ok);
    QTEST(fieldText(packet, field), "value");
}

void IsFixTest::givesAZodiacTheDopOfItsFix()
{
    // One overhead and three on the horizon, 120° apart, give a PDOP of the root of 8/3.
    Zodiac::VisibleSatellites visible;
    visible.pdop = 1.1;
    visible.count = 5;
    visible.satellites = {{{1, 10, 89.99}, {2, 10, 0}, {3, 130, 0}, {4, -110, 0}, {5, 70, 40}}};
    Zodiac::ChannelSummary summary;
    for (std::size_t i = 0; i < 5; ++i) {
        summary.channels.at(i).prn = static_cast<int>(i) + 1;
        summary.channels.at(i).isUsed = i < 4;
    }
    const QByteArray start = frameOf(visible) + frameOf(zodiacFix(0));
    QVERIFY(!decodeAll(start).fixes().at(0).dop.position);
    for (const Fix &fix : decodeAll(start + frameOf(summary) + frameOf(zodiacFix(1))).fixes())
        COMPARE_NEAR(fix.dop.position, std::sqrt(8. / 3), 0.01);
}

void IsFixTest::reportsStatusBitsThatHaveNoName()
{
    // Each change is made up for in the checksum.
    const QByteArray plainZodiac = frameOf(zodiacFix(0));
    QByteArray zodiac = plainZodiac;
    zodiac[19] = 0x40;
    zodiac.back() = static_cast<char>(zodiac.back() - 0x40);
    const QByteArray plainTrimble = frameOf(trimbleFix(0));
    QByteArray trimble = plainTrimble;
    trimble[1] = 0x40;
    trimble[trimble.size() - 2] = static_cast<char>(trimble[trimble.size() - 2] + 0x40);

    for (const auto &[odd, plain] :
         {std::pair(zodiac, plainZodiac), std::pair(trimble, plainTrimble)}) {
        const Health health = decodeAll(odd).state.health;
        QVERIFY(health.find("Status bits") != nullptr);
        QVERIFY(health.find("Status bits")->text.contains("0x40"));
        const Health later = decodeAll(odd + plain).state.health;
        QVERIFY(later.find("Status bits") == nullptr);
    }
}

BINNACLE_TEST(IsFixTest)

} // namespace Binnacle::Test

#include "tst_isfix.moc"
