#include "core/logs/formats/track.h"
#include "tests/core/export/exportsupport.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace Binnacle::Test {

namespace {

QJsonArray featuresOf(const QByteArray &geoJson)
{
    return QJsonDocument::fromJson(geoJson)["features"].toArray();
}

QByteArray messageTable(const char *id, const QByteArray &log)
{
    return exported({findExportFormat("message"), {}, id}, {{.bytes = log}});
}

QByteArray timesIn(const QByteArray &log, const char *from, const char *to)
{
    QByteArrayList times;
    for (const auto &row : rowsOf(exported("csv", log, *TimeRange::fromText(from, to))))
        times << row["time_of_day"].mid(6, 4);
    return times.join(' ');
}

} // namespace

class ExportFormatsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void givesEachTrackFormatItsKindOfHeight()
    {
        const QByteArray log = fixAt("120000") + fixAt("120001");
        QVERIFY(exported("gpx", log)
                    .contains("<trkpt lat=\"48.116666667\" lon=\"-11.500000000\"><ele>500</ele>"
                              "<time>2026-12-20T12:00:00.000Z</time><geoidheight>47</"
                              "geoidheight><sat>8</sat>"));
        const QByteArray kml = exported("kml", log);
        QVERIFY(kml.contains("<gx:coord>-11.500000000 48.116666667 500</gx:coord>"));
        QVERIFY(kml.contains("<altitudeMode>absolute<"));
        QVERIFY(exported("geojson", log).contains("[[-11.5,48.116666667,547],"));
    }

    void inventsNoHeightAndNoDate()
    {
        const QByteArray log = sentence("GPGGA,120000,4807.000,N,01130.000,E,1,03,2.0,,M,47.0,M,,");
        const QByteArray gpx = exported("gpx", log);
        QVERIFY(gpx.contains("<trkpt") && !gpx.contains("<ele>") && !gpx.contains("<time>"));
        QVERIFY(exported("kml", log)
                    .contains("<Point>\n<altitudeMode>clampToGround</altitudeMode>\n"
                              "<coordinates>\n11.500000000,48.116666667\n"));
        QVERIFY(exported("geojson", log).contains("\"Point\",\"coordinates\":[11.5,48.116666667]"));
        QCOMPARE(exported("nmea", log),
                 sentence("GPGGA,120000.00,4807.00000,N,01130.00000,E,1,03,2.00,,M,,M,,")
                     + sentence("GPRMC,120000.00,A,4807.00000,N,01130.00000,E,,,,,,A"));
    }

    void startsASegment_data()
    {
        QTest::addColumn<QByteArray>("log");
        QTest::addColumn<int>("segments");
        const QByteArray start = fixAt("120000") + fixAt("120001");
        QTest::newRow("lost fix") << start + noFixAt("120002") + fixAt("120003") << 2;
        QTest::newRow("lost with no time") << start + noFixAt("") + fixAt("120003") << 2;
        QTest::newRow("no fix at the ends") << noFixAt("115959") + start + noFixAt("120002") << 1;
        QTest::newRow("only a time")
            << start + sentence("GPZDA,120002,20,12,2026,,") + fixAt("120003") << 1;
        QTest::newRow("switched off") << start + fixAt("121000") + fixAt("121001") << 2;
        QTest::newRow("slow logger") << fixAt("120000") + fixAt("121000") + fixAt("122000") << 1;
        QTest::newRow("joined logs") << start + fixAt("110000") + fixAt("110001") << 2;
        QTest::newRow("never a fix") << noFixAt("120000") << 0;
    }
    void startsASegment()
    {
        QFETCH(const QByteArray, log);
        QFETCH(const int, segments);
        QCOMPARE(exported("gpx", log).count("<trkseg>"), segments);
        QCOMPARE(exported("gpx", log).count("</trkseg>"), segments);
        QCOMPARE(exported("kml", log).count("<Placemark>"), segments);
        QCOMPARE(featuresOf(exported("geojson", log)).size(), segments);
    }

    void startsASegmentAfterALostLink()
    {
        const QByteArray gpx = exported({findExportFormat("gpx")}, {{.bytes = fixAt("120000")},
                                                                    {Traffic::Kind::Closed},
                                                                    {Traffic::Kind::Opened},
                                                                    {.bytes = fixAt("120005")}});
        QCOMPARE(gpx.count("<trkseg>\n<trkpt"), 2);
    }

    void cutsALineAtTheAntimeridianAndWhenItIsLong()
    {
        const QByteArray log = fixAt("120000", "1700.000,S,17959.999,E")
                               + fixAt("120001", "1700.000,S,18000.000,E")
                               + fixAt("120002", "1700.000,S,17959.999,W");
        QCOMPARE(featuresOf(exported("geojson", log)).size(), 2);
        QVERIFY(exported("gpx", log).contains("lon=\"-180.000000000\""));

        const ExportOptions options{findExportFormat("kml")};
        const std::unique_ptr<Exporter> kml = options.format->create(options);
        Fix fix;
        fix.kind = FixKind::ThreeD;
        fix.position = LatLon{1, 2};
        TextBuffer out;
        for (std::size_t i = 0; i <= LineExporter::MostPoints; ++i)
            kml->add(fix, {}, out);
        QVERIFY(out.text().ends_with("</Placemark>\n"));
    }

    void writesNmeaOfEachConstellation()
    {
        const QByteArray log =
            sentence("GNRMC,120000.125,A,4759.9999999,S,01130.000,W,10.0,359.999,201226,,,D")
            + sentence("GNGGA,120000.125,4759.9999999,S,01130.000,W,2,02,1.0,500.0,M,47.0,M,3,688")
            + sentence("GNGSA,A,3,07,,,,,,,,,,,,2.0,1.0,1.7,1")
            + sentence("GNGSA,A,3,70,,,,,,,,,,,,2.0,1.0,1.7,2")
            + sentence("GPGSV,1,1,02,07,40,083,45,133,,,38") + sentence("GLGSV,1,1,01,70,05,200,");
        QCOMPARE(
            exported("nmea", log),
            sentence("GPGGA,120000.125,4800.00000,S,01130.00000,W,2,02,1.00,500.00,M,47.00,M,3,")
                + sentence("GPRMC,120000.125,A,4800.00000,S,01130.00000,W,10.000,0.00,201226,,,D")
                + sentence("GNGSA,A,3,07,,,,,,,,,,,,2.00,1.00,1.70,1")
                + sentence("GNGSA,A,3,70,,,,,,,,,,,,2.00,1.00,1.70,2")
                + sentence("GPGSV,1,1,02,07,40,083,45,46,,,38")
                + sentence("GLGSV,1,1,01,70,05,200,")
                + sentence("GPVTG,0.00,T,,M,10.000,N,18.520,K,D")
                + sentence("GPZDA,120000.125,20,12,2026,00,00"));
        QCOMPARE(exported("nmea", noFixAt("120000")), sentence("GPGGA,120000.00,,,,,0,00,,,M,,M,,")
                                                          + sentence("GPRMC,120000.00,V,,,,,,,,,,N")
                                                          + sentence("GPGSA,A,1,,,,,,,,,,,,,,,"));
    }

    void listsSatellites()
    {
        QCOMPARE(exported("satellites", fixAt("120000") + sentence("GPGSA,A,3,07,,,,,,,,,,,,2,1,1")
                                            + sentence("GPGSV,1,1,02,07,40,083,45,12,,,")),
                 "time,satellite,azimuth,elevation,cno,amu,used,channel,ephemeris,dgps,healthy,"
                 "time_of_day\n"
                 "2026-12-20T12:00:00.000Z,G07,83.00,40.00,45.00,,1,,,,,12:00:00.000\n"
                 "2026-12-20T12:00:00.000Z,G12,,,,,0,,,,,12:00:00.000\n");
    }

    void tabulatesAMessageWhoseListGrows()
    {
        const auto rows =
            rowsOf(messageTable("gsv", sentence("GPGSV,1,1,01,07,40,083,45") + fixAt("120000")
                                           + sentence("GPGSV,1,1,02,07,40,083,45,12,-3,200,")
                                           + "$GPGSV,1,1,00*00\r\n"));
        QCOMPARE(rows.size(), 2);
        QCOMPARE(rows[0]["epoch_time"], "");
        QCOMPARE(rows[0]["satellites.1.elevation"], "");
        QCOMPARE(rows[1]["epoch_time"], "2026-12-20T12:00:00.000Z");
        QCOMPARE(rows[1]["satellites.1.elevation"], "-3");
        QCOMPARE(messageTable("tsip:GGA", fixAt("120000") + sentence("GPZDA,,,,,,")),
                 "no message “tsip:GGA” was found; there are RMC, ZDA");
    }

    void keepsAReceiversTextAsText_data()
    {
        QTest::addColumn<QByteArray>("sent");
        QTest::addColumn<QByteArray>("cell");
        const auto add = [](const char *sent, const char *cell) {
            QTest::newRow(sent) << QByteArray(sent) << QByteArray(cell);
        };
        add("=1+1", "'=1+1");
        add("@SUM(A1)", "'@SUM(A1)");
        add("-1+A1", "'-1+A1");
        add("-12.5", "-12.5");
        add("a^2C\"b\"", "\"a,\"\"b\"\"\"");
        add("a^0Ab", "a b");
    }
    void keepsAReceiversTextAsText()
    {
        QFETCH(const QByteArray, sent);
        QFETCH(const QByteArray, cell);
        QCOMPARE(messageTable("TXT", sentence("GPTXT,01,01,02," + sent)).split('\n').at(1),
                 ",0,GP,1,1,2," + cell);
    }

    void givesBackTheReceivedBytes()
    {
        const QByteArray log = QByteArray("\0\xFF\x81 noise\x10", 10) + fixAt("120000")
                               + "$GPGGA,bad*00\r\n" + fixAt("120001") + "$GPRMC,12";
        QCOMPARE(
            exported({findExportFormat("raw")}, {{.bytes = log.left(30)},
                                                 {Traffic::Kind::Sent, sentence("PRWIIPRO,,RBIN")},
                                                 {.bytes = log.mid(30)}}),
            log);
        QCOMPARE(
            exported("raw", log + "\r\n" + fixAt("120002"), *TimeRange::fromText("12:00:02", "")),
            fixAt("120002"));
    }

    void keepsToATimeRange()
    {
        const QByteArray log =
            fixAt("120000") + fixAt("120000.5") + fixAt("120001") + fixAt("120002");
        QCOMPARE(timesIn(log, "2026-12-20T12:00:01Z", ""), "01.0 02.0");
        QCOMPARE(timesIn(log, "12:00:00,5", "2026-12-20 12:00:01"), "00.5 01.0");
        QCOMPARE(timesIn(log, "2026-12-21T01:00:02+13:00", "2026-12-20"), "02.0");
        QCOMPARE(timesIn(log, "", "2026-12-19"), "");
        const QByteArray undated = sentence("GPGGA,120003,4807.000,N,01130.000,E,1,03,2.0,,M,,M,,");
        QCOMPARE(timesIn(undated, "12:00", ""), "03.0");
        QCOMPARE(timesIn(undated, "2026-12-20", ""), "");
        for (const char *wrong : {"2026-02-30", "24:00", "12:00:60", "noon", "2026-12-20T12"})
            QVERIFY2(TimeRange::fromText(wrong, "").error().contains("is not a time"), wrong);
    }

    void correctsALiveDateInEveryFormat()
    {
        const QByteArray log = "$GPRMC,120000,A,4807.000,N,01130.000,E,,,060507,,*12\r\n"
                               + sentence("GPGSV,1,1,01,07,40,083,45");
        const qint64 noon = QDateTime({2026, 12, 20}, {12, 0}, Qt::UTC).toMSecsSinceEpoch();
        for (const char *format :
             {"csv", "satellites", "message", "jsonl", "gpx", "kml", "geojson"}) {
            const ExportOptions options{findExportFormat(format), {}, "RMC"};
            QVERIFY2(
                exported(options, {{.bytes = log, .hostTime = noon}}).contains("2026-12-20T12"),
                format);
            QVERIFY2(exported(options, {{.bytes = log}}).contains("2007-05-06T12"), format);
        }
        const QByteArray nmea =
            exported({findExportFormat("nmea")}, {{.bytes = log, .hostTime = noon}});
        QVERIFY(nmea.contains(",201226,") && nmea.contains(",20,12,2026,"));
        QVERIFY(exported("nmea", log).contains(",060507,"));
    }

    void keepsALeapSecondInOrder()
    {
        QCOMPARE(exported("nmea",
                          "$GPZDA,235959,31,12,2016,,*4D\r\n$GPZDA,235960,31,12,2016,,*47\r\n"
                          "$GPZDA,000000,01,01,2017,,*4C\r\n"),
                 sentence("GPZDA,235959.00,31,12,2016,00,00")
                     + sentence("GPZDA,235960.00,31,12,2016,00,00")
                     + sentence("GPZDA,000000.00,01,01,2017,00,00"));
        const QByteArray log = sentence("GPRMC,235959,A,4807.000,N,01130.000,E,,,311216,,")
                               + sentence("GPRMC,235960,A,4807.000,N,01130.000,E,,,311216,,")
                               + sentence("GPRMC,000000,A,4807.000,N,01130.000,E,,,010117,,");
        QCOMPARE(timesIn(log, "2016-12-31T23:59:60Z", "2016-12-31"), "60.0");
        QVERIFY(
            exported("geojson", log)
                .contains(":59.000Z\",\"2016-12-31T23:59:60.000Z\",\"2017-01-01T00:00:00.000Z\"]"));
        QVERIFY(exported("kml", log)
                    .contains(":59.000Z</when>\n<when>2016-12-31T23:59:59.999Z</"
                              "when>\n<when>2017-01-01T00:00:00"));
        QCOMPARE(exported("gpx", log).count("<trkseg>"), 1);
    }
};

BINNACLE_TEST(ExportFormatsTest)

} // namespace Binnacle::Test

#include "tst_exportformats.moc"
