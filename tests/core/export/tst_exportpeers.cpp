#include "tests/core/export/exportsupport.h"
#include "tests/support/registry.h"

#include <QBuffer>
#include <QNmeaPositionInfoSource>

namespace Binnacle::Test {

// Other programs read what we write to the same points as our CSV has.
class ExportPeersTest : public QObject
{
    Q_OBJECT

    static void addLogs()
    {
        QTest::addColumn<QByteArray>("log");
        for (const char *model : {"zodiac", "skytraq", "tsip", "trimble4000", "nmea"}) {
            QTest::newRow(model) << runCli({"simulate", model, "-o", "-", "--duration", "12",
                                            "--speed", "20", "--position", "-33.9,-70.7,600",
                                            "--start", "2024-12-20T12:00:00Z"})
                                        .out;
        }
    }

    static QList<QHash<QByteArray, QByteArray>> datedFixesOf(const QByteArray &log)
    {
        auto rows = rowsOf(exported("csv", log));
        rows.removeIf([](const auto &row) { return row["time"].isEmpty(); });
        return rows;
    }

private Q_SLOTS:
    void gpsBabelReadsOurTracks_data()
    {
        addLogs();
        QTest::newRow("lost fix") << fixAt("120000") + fixAt("120001", "4807.100,N,01130.000,W")
                                         + noFixAt("120002") + fixAt("120003") + fixAt("120004")
                                         + fixAt("120005", "4807.200,N,01130.000,W");
    }
    void gpsBabelReadsOurTracks()
    {
        NEED_PEER("gpsbabel");
        QFETCH(const QByteArray, log);
        const auto fixes = rowsOf(exported("csv", log));
        QVERIFY(fixes.size() >= 5);
        const QTemporaryDir folder;
        for (const QString format : {"gpx", "kml", "geojson"}) {
            const bool isGeoJson = format == "geojson";
            QVERIFY(writeFile(folder.filePath(format), exported(qPrintable(format), log)));
            const Finished run =
                runProgram(peerPath("gpsbabel"),
                           {isGeoJson ? "-r" : "-t", "-i", format, "-f", folder.filePath(format),
                            "-o", "unicsv,utc=0,prec=9", "-F", "-"});
            QCOMPARE(run.err, "");
            const auto points = rowsOf(run.out);
            QCOMPARE(points.size(), fixes.size());
            for (qsizetype i = 0; i < fixes.size(); ++i) {
                QCOMPARE(points[i]["Latitude"], fixes[i]["latitude"]);
                QCOMPARE(points[i]["Longitude"], fixes[i]["longitude"]);
                // It reads neither heights nor times from GeoJSON's lines.
                if (isGeoJson)
                    continue;
                COMPARE_NEAR(points[i]["Altitude"].toDouble(), fixes[i]["height_msl"].toDouble(),
                             0.051);
                if (!fixes[i]["time"].isEmpty())
                    QCOMPARE(QByteArray(points[i]["Date"]).replace('/', '-') + 'T'
                                 + points[i]["Time"].left(8),
                             fixes[i]["time"].left(19));
            }
        }
    }

    void gpsdReadsOurNmea_data() { addLogs(); }
    void gpsdReadsOurNmea()
    {
        NEED_PEER("gpsdecode");
        QFETCH(const QByteArray, log);
        const QByteArray nmea = exported("nmea", log);
        for (const QByteArray &line : nmea.split('\n'))
            QVERIFY2(line.size() < 82, line);

        QHash<QString, QJsonObject> reports;
        qsizetype mostUsed = 0;
        for (const QJsonObject &report : runProgram(peerPath("gpsdecode"), {}, nmea).jsonLines()) {
            if (report["class"] == "TPV" && report.contains("altMSL"))
                reports[report["time"].toString()] = report;
            mostUsed = std::max<qsizetype>(mostUsed, report["uSat"].toInt());
        }
        QVERIFY(mostUsed >= 4);
        // gpsd takes the first epoch to learn which sentence ends one.
        const auto fixes = datedFixesOf(log).mid(1);
        QVERIFY(fixes.size() >= 5);
        for (const auto &fix : fixes) {
            const QJsonObject report = reports.value(fix["time"]);
            COMPARE_NEAR(report["lat"].toDouble(), fix["latitude"].toDouble(), 1e-7);
            COMPARE_NEAR(report["lon"].toDouble(), fix["longitude"].toDouble(), 1e-7);
            COMPARE_NEAR(report["altMSL"].toDouble(), fix["height_msl"].toDouble(), 0.006);
            COMPARE_NEAR(report["altHAE"].toDouble(), fix["height_ellipsoid"].toDouble(), 0.012);
        }
    }

    void gpsdGetsThePositionThatATimingReceiverHolds()
    {
        NEED_PEER("gpsdecode");
        NEED_SHARED("captures/tsip/thunderbolt.tsip");
        const QByteArray nmea =
            exported("nmea", readFile(sharedPath("captures/tsip/thunderbolt.tsip")));
        const QJsonObject last =
            runProgram(peerPath("gpsdecode"), {}, nmea).jsonLines().constLast();
        COMPARE_NEAR(last["lat"].toDouble(), -37.7852466, 1e-6);
    }

    void qtReadsOurNmea_data() { addLogs(); }
    void qtReadsOurNmea()
    {
        // Qt's own player keeps to the pace of the log.
        struct Parser : QNmeaPositionInfoSource
        {
            using QNmeaPositionInfoSource::parsePosInfoFromNmeaData;
            using QNmeaPositionInfoSource::QNmeaPositionInfoSource;
        } parser(QNmeaPositionInfoSource::SimulationMode);

        QFETCH(const QByteArray, log);
        QByteArray nmea = exported("nmea", log);
        QHash<QString, QGeoPositionInfo> positions;
        for (const QByteArray &line : nmea.split('\n')) {
            QGeoPositionInfo info;
            bool hasFix = false;
            if (parser.parsePosInfoFromNmeaData(line, static_cast<int>(line.size()), &info, &hasFix)
                && hasFix && info.isValid())
                positions[info.timestamp().toString(Qt::ISODateWithMs)] = info;
        }
        const auto fixes = datedFixesOf(log);
        QCOMPARE(positions.size(), fixes.size());
        for (const auto &fix : fixes) {
            const QGeoCoordinate place = positions.value(fix["time"]).coordinate();
            COMPARE_NEAR(place.latitude(), fix["latitude"].toDouble(), 1e-7);
            COMPARE_NEAR(place.longitude(), fix["longitude"].toDouble(), 1e-7);
        }

        QBuffer device(&nmea);
        QNmeaPositionInfoSource source(QNmeaPositionInfoSource::SimulationMode);
        source.setDevice(&device);
        source.startUpdates();
        QTRY_VERIFY_WITH_TIMEOUT(source.lastKnownPosition().isValid(), 60000);
        COMPARE_NEAR(source.lastKnownPosition().coordinate().altitude(),
                     fixes.first()["height_msl"].toDouble(), 30);
    }
};

BINNACLE_TEST(ExportPeersTest)

} // namespace Binnacle::Test

#include "tst_exportpeers.moc"
