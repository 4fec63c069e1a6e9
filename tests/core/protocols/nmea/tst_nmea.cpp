#include "tests/support/registry.h"
#include "tests/support/testbench.h"

namespace Binnacle::Test {

namespace {

const QByteArray CaseSeven = "$GNRMC,120000,A,4807.000,N,01130.000,E,,,201226,,*0D";

Decoded decodeSentences(const QList<QByteArray> &bodies)
{
    QByteArray stream;
    for (const QByteArray &body : bodies)
        stream += sentence(body);
    return decodeAll(stream);
}

} // namespace

class NmeaTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void keepsADirectionThatAnotherSignalLeavesAtZero()
    {
        const Decoded decoded = decodeAll(sentence("GPGSV,1,1,02,01,40,083,46,02,00,000,30,1")
                                          + sentence("GPGSV,1,1,01,01,00,000,40,8"));
        QCOMPARE(decoded.state.satellites.at(0).azimuth, 83);
        QVERIFY(!decoded.state.satellites.at(1).hasDirection());
    }
    void correctsARolledOverDateOnlyWhenLive();
    void carriesTheDateOverMidnight();
    void keepsSecondSixty();
    void readsEveryTalker();
    void keepsSignalsAndConstellationsApart();
    void leavesAnUnknownDirectionUnknown();
    void leavesAnUnknownHeightUnknown();
    void judgesChecksums();
    void findsASentenceBehindAnything();
    void mergesAnEpoch();
    void namesTheKindOfFix_data();
    void namesTheKindOfFix();
    void refusesImpossibleFields();
    void keepsAGoodEpochWhenTheFixIsLost();
    void numbersSatellitesOfAllMakers();
    void forgetsSatellitesThatHaveGone();
    void listsOtherSentencesRaw();
    void readsTextAsText();
    void findsTheSystemOfAShortenedGsa();
    void asksAnyTalker();
};

void NmeaTest::correctsARolledOverDateOnlyWhenLive()
{
    const QByteArray rmc = "$GPRMC,120000,A,4807.000,N,01130.000,E,,,060507,,*12\r\n";
    const Decoded live = decodeAll(rmc, liveOn20December2026());
    QCOMPARE(live.epochs.at(0).time(), "2026-12-20T12:00:00.000Z");
    QCOMPARE(live.state.fix.time.value().reportedDate(), QDate(2007, 5, 6));
    QCOMPARE(fieldText(live.packets.at(0), "date"), "2007-05-06");
    QCOMPARE(decodeAll(rmc).epochs.at(0).time(), "2007-05-06T12:00:00.000Z");
    QCOMPARE(
        decodeSentences({"GPRMC,120000,A,4807.000,N,01130.000,E,,,060580,,"}).epochs.at(0).time(),
        "1980-05-06T12:00:00.000Z");
}

void NmeaTest::carriesTheDateOverMidnight()
{
    const QByteArray first =
        "$GPRMC,235959,A,4807.000,N,01130.000,E,,,311225,,*12\r\n"
        "$GPGGA,000000,4807.000,N,01130.000,E,1,08,1.0,500.0,M,47.0,M,,*45\r\n";
    for (const QByteArray &stream :
         {first, first + "$GPRMC,000000,A,4807.000,N,01130.000,E,,,010126,,*11\r\n"}) {
        const Decoded decoded = decodeAll(stream);
        QCOMPARE(decoded.fixes().size(), 2U);
        QCOMPARE(decoded.epochs.at(0).time(), "2025-12-31T23:59:59.000Z");
        QCOMPARE(decoded.epochs.at(1).time(), "2026-01-01T00:00:00.000Z");
    }
}

void NmeaTest::keepsSecondSixty()
{
    const Decoded decoded = decodeAll("$GPZDA,235959,31,12,2016,,*4D\r\n$GPZDA,235960,31,12,2016,,*"
                                      "47\r\n$GPZDA,000000,01,01,2017,,*4C\r\n");
    QCOMPARE(decoded.epochs.size(), 3U);
    QCOMPARE(decoded.epochs.at(1).time(), "2016-12-31T23:59:60.000Z");
    const auto gpsOf = [&decoded](std::size_t index) {
        return decoded.epochs.at(index).fix.time.value().gps().value();
    };
    QCOMPARE(gpsOf(1) - gpsOf(0), 1);
    QCOMPARE(gpsOf(2) - gpsOf(1), 1);
}

void NmeaTest::readsEveryTalker()
{
    QCOMPARE(sentence(CaseSeven.mid(1).chopped(3)).trimmed(), CaseSeven);
    for (const QByteArray talker : {"GN", "GP", "GL", "GA", "GB", "BD", "GQ", "GI", "IN", "EC"}) {
        const LatLon position =
            decodeSentences({talker + CaseSeven.mid(3).chopped(3)}).fixes().at(0).position.value();
        COMPARE_NEAR(position.latitude, 48.116667, 1e-6);
        COMPARE_NEAR(position.longitude, 11.5, 1e-9);
    }
    QCOMPARE(decodeSentences({"PGRMC,A,218.8,100,,,,,,A,3,1,2,4,30"}).summary(), "PGRMC:unknown");
}

void NmeaTest::keepsSignalsAndConstellationsApart()
{
    const Decoded decoded =
        decodeAll("$GPGSV,1,1,01,07,40,083,45,1*5C\r\n$GPGSV,1,1,01,07,40,083,38,6*51\r\n"
                  "$GAGSV,1,1,01,07,20,200,30,7*46\r\n$GBGSV,1,1,01,37,42,100,33,1*44\r\n");
    QCOMPARE(decoded.satelliteIds(), "G07 E07 C37");
    QCOMPARE(decoded.state.satellites.at(0).signalLevels.size(), 2);
    QCOMPARE(decoded.state.satellites.at(0).level(), 45);
    QCOMPARE(decoded.state.satellites.at(1).azimuth, 200);
}

void NmeaTest::leavesAnUnknownDirectionUnknown()
{
    const Decoded decoded = decodeAll("$GPGSV,2,1,05,01,10,010,30,02,20,020,31,03,30,030,32,04,40,"
                                      "040,33*7B\r\n$GPGSV,,2,,05,,,34*49\r\n");
    QCOMPARE(std::ranges::count_if(decoded.state.satellites, &Satellite::isTracked), 5);
    QCOMPARE(std::ranges::count_if(decoded.state.satellites, &Satellite::hasDirection), 4);
    QVERIFY(!decodeSentences({"GPGSV,1,1,01,05,00,000,34"}).state.satellites.at(0).hasDirection());
}

void NmeaTest::leavesAnUnknownHeightUnknown()
{
    const Fix fix =
        decodeAll("$GPGGA,120000,4807.000,N,01130.000,E,1,03,2.0,,M,47.0,M,,*65\r\n").fixes().at(0);
    QCOMPARE(fix.heightMsl, std::nullopt);
    QCOMPARE(fix.heightEllipsoid, std::nullopt);
    QCOMPARE(decodeSentences({"GPGGA,120000,4807.000,N,01130.000,E,1,08,1.0,500.0,M,,M,,"})
                 .fixes()
                 .at(0)
                 .heightEllipsoid,
             std::nullopt);

    const Decoded noFix = decodeAll("$GPGGA,,,,,,0,00,,,,,,,*66\r\n$GPGSA,,,,,,*42\r\n");
    QCOMPARE(noFix.summary(), "GGA:ok GSA:ok");
    QCOMPARE(noFix.fixes().size(), 0U);
    QCOMPARE(noFix.state.fix.kind, FixKind::None);
}

void NmeaTest::judgesChecksums()
{
    QCOMPARE(decodeAll("$GPZDA,120001,20,12,2026,,*4d\r\n$GPTXT,01,01,02,M*00\r\n$GPZDA,120002,20,"
                       "12,2026,,\r\n")
                 .summary(),
             "ZDA:ok TXT:ok ZDA:ok");
    const Decoded bad = decodeAll("$GPZDA,120001,20,12,2026,,*4e\r\n");
    QCOMPARE(bad.summary(), "ZDA:bad-checksum");
    QCOMPARE(bad.epochs.size(), 0U);
    // With no checksum, only a whole line with all its fields is believed.
    QCOMPARE(decodeAll("$GPGGA,120000,4807.000,N,01130.000,E,1,08,1.0,50\r\n").summary(),
             "GGA:malformed");
    QCOMPARE(decodeAll("$GPZDA,120002,20,12,2026,,").summary(), "ZDA:malformed");
}

void NmeaTest::findsASentenceBehindAnything()
{
    const QList<QByteArray> lines{"12:00:00.123 " + CaseSeven + "\r\n",
                                  "\\c:1797768000*58\\" + CaseSeven + "\r\n",
                                  "NMEA," + CaseSeven + ",1797768000000\r\n",
                                  "\xEF\xBB\xBF" + CaseSeven + "\n",
                                  CaseSeven + "\r",
                                  CaseSeven + "\r\r\n",
                                  CaseSeven};
    for (const QByteArray &line : lines) {
        const Decoded decoded = decodeAll(line);
        QCOMPARE(decoded.fixes().size(), 1U);
        QCOMPARE(decoded.epochs.at(0).time(), "2026-12-20T12:00:00.000Z");
        COMPARE_NEAR(decoded.fixes().at(0).position.value().latitude, 48.116667, 1e-6);
    }
}

void NmeaTest::mergesAnEpoch()
{
    const Decoded decoded = decodeSentences({
        "GNGST,120000.50,1.5,2.0,1.0,10.0,3.0,4.0,6.5",
        "GNGGA,120000.50,3351.000,S,15112.600,W,1,12,0.8,40.5,M,-22.5,M,,",
        "GNGNS,120000.50,3351.000,S,15112.600,W,AAN,17,0.8,40.5,-22.5,,,V",
        "GNGSA,A,3,05,,,,,,,,,,,,1.6,0.8,1.4,1",
        "GNGSA,A,1,,,,,,,,,,,,,,,,3",
        "GNVTG,270.5,T,,M,10.0,N,18.52,K,A",
        "GNZDA,120000.52,20,12,2026,00,00",
        "GNGLL,3351.000,S,15112.600,W,120000.50,A,A",
    });
    QCOMPARE(decoded.epochs.size(), 1U);
    const Fix fix = decoded.fixes().at(0);
    QCOMPARE(decoded.epochs.at(0).time(), "2026-12-20T12:00:00.500Z");
    QCOMPARE(fix.kind, FixKind::ThreeD);
    QCOMPARE(fix.position.value().latitude, -33.85);
    QCOMPARE(fix.position.value().longitude, -151.21);
    QCOMPARE(fix.heightMsl, 40.5);
    QCOMPARE(fix.heightEllipsoid, 18);
    QCOMPARE(fix.satellitesUsed, 17);
    QCOMPARE(fix.dop.vertical, 1.4);
    COMPARE_NEAR(fix.speed, 5.14444, 1e-5);
    QCOMPARE(fix.course, 270.5);
    QCOMPARE(fix.horizontalError, 5);
    QCOMPARE(fix.verticalError, 6.5);
    QCOMPARE(decodeSentences({CaseSeven.mid(1).chopped(3), "GPVTG,054.7,034.4,005.5,036.0"})
                 .fixes()
                 .at(0)
                 .speed,
             10);
}

void NmeaTest::namesTheKindOfFix_data()
{
    QTest::addColumn<QByteArray>("body");
    QTest::addColumn<QString>("kind");
    const QByteArray place = "120000,4807.0,N,01130.0,E,";
    const QList<const char *> byQuality{"none",           "valid",          "dgps",
                                        "valid",          "rtk-fixed",      "rtk-float",
                                        "dead-reckoning", "fixed-position", "simulated"};
    for (int quality = 0; quality < byQuality.size(); ++quality)
        QTest::addRow("GGA %d", quality)
            << "GPGGA," + place + QByteArray::number(quality) + ",08,1.0,5,M,4,M,,"
            << byQuality.at(quality);
    QTest::newRow("RMC void") << QByteArray("GPRMC,120000,V,4807.0,N,01130.0,E,,,201226,,")
                              << "none";
    QTest::newRow("RMC mode N") << QByteArray("GPRMC,120000,A,4807.0,N,01130.0,E,,,201226,,,N")
                                << "none";
    QTest::newRow("RMC mode D") << QByteArray("GPRMC,120000,A,4807.0,N,01130.0,E,,,201226,,,D,V")
                                << "dgps";
    QTest::newRow("GNS, best of several") << "GNGNS," + place + "NRA,10,1,5,4,,"
                                          << "rtk-fixed";
    QTest::newRow("GNS, none") << "GNGNS," + place + "NN,00,,,,,"
                               << "none";
    QTest::newRow("GLL void") << QByteArray("GPGLL,4807.0,N,01130.0,E,120000,V") << "none";
}

void NmeaTest::namesTheKindOfFix()
{
    QFETCH(const QByteArray, body);
    const Fix fix = decodeSentences({body}).epochs.at(0).fix;
    QTEST(QString(fixKindName(fix.kind)), "kind");
    QCOMPARE(fix.position.has_value(), fix.kind != FixKind::None);
}

void NmeaTest::refusesImpossibleFields()
{
    for (const char *fields :
         {"120000,A,9107.0,N,01130.0,E,,,201226", "120000,A,4861.0,N,01130.0,E,,,201226",
          "120000,A,4807.0,X,01130.0,E,,,201226", "120000,A,4807.0,N,18130.0,E,,,201226",
          "250000,A,4807.0,N,01130.0,E,,,201226", "120060,A,4807.0,N,01130.0,E,,,201226",
          "120000,A,4807.0,N,01130.0,E,,,310226", "120000,A,4807.0,N,01130.0,E,1.2.3,,201226"}) {
        // Without a checksum, such a field is the only sign of damage.
        const Decoded decoded = decodeAll("$GPRMC," + QByteArray(fields) + ",,\r\n");
        QCOMPARE(decoded.summary(), "RMC:malformed");
        QCOMPARE(decoded.epochs.size(), 0U);
    }
    QCOMPARE(decodeSentences({"GPRMC,000012,V,0000.0000,,00000.0000,,,,000000,,"}).summary(),
             "RMC:ok");
}

void NmeaTest::keepsAGoodEpochWhenTheFixIsLost()
{
    for (const char *lost :
         {"GPGGA,,,,,,0,00,,,,,,,", "GPGGA,120000,,,,,0,00,,,,,,,", "GPRMC,,V,,,,,,,,,"}) {
        const Decoded decoded = decodeSentences(
            {"GPGGA,120000,4807.000,N,01130.000,E,1,08,1.0,500.0,M,47.0,M,,", lost});
        QCOMPARE(decoded.fixes().size(), 1U);
        QCOMPARE(decoded.state.fix.kind, FixKind::None);
    }
}

void NmeaTest::numbersSatellitesOfAllMakers()
{
    const Decoded decoded =
        decodeSentences({"GPGSV,1,1,03,32,1,1,30,46,1,1,30,193,1,1,30", "GLGSV,1,1,01,65,1,1,30",
                         "BDGSV,1,1,02,214,1,1,30,05,1,1,30", "GAGSV,1,1,01,136,1,1,30",
                         "GQGSV,1,1,01,02,1,1,30", "GIGSV,1,1,01,03,1,1,30",
                         "GNGSA,A,3,65,32,,,,,,,,,,,1,1,1", "GNGSA,A,3,05,,,,,,,,,,,,1,1,1,4"});
    QCOMPARE(decoded.satelliteIds(), "G32 S133 R01 E36 C05 C14 J01 J02 I03");
    QStringList used;
    for (const Satellite &satellite : decoded.state.satellites) {
        if (satellite.isUsed)
            used << satellite.id.toString();
    }
    QCOMPARE(used.join(' '), "G32 R01 C05");
}

void NmeaTest::forgetsSatellitesThatHaveGone()
{
    QList<QByteArray> bodies{"GPGSV,2,1,05,01,1,1,30,02,1,1,30,03,1,1,30,04,1,1,30",
                             "GPGSV,2,2,05,05,1,1,30", "GLGSV,1,1,01,65,1,1,30"};
    // A run that lost its first sentence drops nobody.
    bodies << "GPGSV,2,2,05,05,1,1,31";
    QCOMPARE(decodeSentences(bodies).satelliteIds(), "G01 G02 G03 G04 G05 R01");
    bodies << "GPGSV,1,1,01,02,1,1,30";
    QCOMPARE(decodeSentences(bodies).satelliteIds(), "G02 R01");
    for (int second = 10; second < 50; ++second)
        bodies << "GPZDA,1200" + QByteArray::number(second) + ",20,12,2026,,"
               << "GPGSV,1,1,01,02,1,1,30";
    QCOMPARE(decodeSentences(bodies).satelliteIds(), "G02");
}

void NmeaTest::listsOtherSentencesRaw()
{
    const Decoded decoded = decodeAll(sentence("PXYZE,17.4,M,40.3,M,43.9,M")
                                      + sentence("GPZDA,120001,20,12,2026,,,later"));
    QCOMPARE(decoded.summary(), "PXYZE:unknown ZDA:ok");
    QCOMPARE(fieldText(decoded.packets.at(0), "raw.2"), "40.3");
    QCOMPARE(fieldText(decoded.packets.at(1), "extra.0"), "later");
}

void NmeaTest::readsTextAsText()
{
    const Decoded decoded =
        decodeSentences({"GPTXT,01,01,00,a^2Cb <i>", "GPTXT,01,01,01,ANTENNA SHORT"});
    QCOMPARE(decoded.state.health.items.at(0).text, "a,b <i>");
    QCOMPARE(decoded.state.health.antenna, Antenna::Short);
    QCOMPARE(*commandFrame("nmea", "GPQ", "sentence=a,*$"), sentence("IIGPQ,a^2C^2A^24"));
}

void NmeaTest::findsTheSystemOfAShortenedGsa()
{
    const auto read = [](const QByteArray &gsa) {
        const Decoded decoded = decodeSentences({CaseSeven.mid(1).chopped(3), gsa});
        const Dop dop = decoded.state.fix.dop;
        return decoded.satelliteIds()
               + QString::asprintf(" %g %g %g", dop.position.value_or(0),
                                   dop.horizontal.value_or(0), dop.vertical.value_or(0));
    };
    QCOMPARE(read("GNGSA,A,3,05,07,1.6,0.8,1.4,3"), "E05 E07 1.6 0.8 1.4");
    QCOMPARE(read("GNGSA,A,2,05,07,2.0,0.8,,4"), "C05 C07 2 0.8 0");
    QCOMPARE(read("GNGSA,A,3,05,,,,,,,,,,,1.6,0.8,1.4,3"), "E05 1.6 0.8 1.4");
    QCOMPARE(read("GNGSA,A,3,,,,3"), " 0 0 0");
    QCOMPARE(read("GNGSA,A,3,05,07,1.6,0.8,3.0"), "G05 G07 1.6 0.8 3");
}

void NmeaTest::asksAnyTalker()
{
    TestBench bench("nmea");
    for (const QByteArray id : {"GNQ", "GLQ", "GAQ", "GBQ", "GQQ"}) {
        QCOMPARE(*commandFrame("nmea", id, "talker=EI sentence=TXT"), sentence("EI" + id + ",TXT"));
        const int before = bench.count(Direction::Report, "TXT");
        QVERIFY(bench.send(id, "sentence=TXT").isSuccess());
        QVERIFY(bench.count(Direction::Report, "TXT") > before);
    }
}

BINNACLE_TEST(NmeaTest)

} // namespace Binnacle::Test

#include "tst_nmea.moc"
