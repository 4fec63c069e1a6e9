#include "tests/core/export/exportsupport.h"
#include "tests/support/registry.h"

#include <QJsonDocument>
#include <QScopeGuard>
#include <QXmlStreamReader>

namespace Binnacle::Test {

namespace {

bool isWellFormed(const QByteArray &text)
{
    if (text.startsWith('{'))
        return QJsonDocument::fromJson(text).isObject();
    QXmlStreamReader xml(text);
    while (!xml.atEnd())
        xml.readNext();
    return !xml.hasError();
}

} // namespace

class ExportVerbTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void takesTheFormatFromTheExtension()
    {
        const QTemporaryDir folder;
        const QByteArray log = fixAt("120000") + fixAt("120001");
        const QString path = folder.filePath("my track.GPX");
        QCOMPARE(runCli({"export", "-", "-o", path, "--from", "12:00:01"}, log).exitCode, 0);
        QCOMPARE(readFile(path), exported("gpx", fixAt("120001")));
        QCOMPARE(rowsOf(runCli({"export", "-", "--message", "GGA"}, log).out).at(1)["height_msl"],
                 "500");
    }

    void saysWhyNothingWasExported()
    {
        QVERIFY(runCli({"export", "-"}, noFixAt("120000")).err.contains("no fix in it"));
        QVERIFY(
            runCli({"export", "-", "--to", "11:00"}, fixAt("120000")).err.contains("time range"));
        QVERIFY(runCli({"export", "-", "--from", "2026-12-20"},
                       sentence("GPGGA,120003,4807.000,N,01130.000,E,1,03,2.0,,M,,M,,"))
                    .err.contains("give times of day"));
    }

    void namesTheOptionWhenMostChecksumsAreWrong()
    {
        const QByteArray wrong = fixAt("120001").replace("4807", "4808");
        const Finished run = runCli({"export", "-"}, fixAt("120000") + wrong.repeated(3));
        QCOMPARE(run.exitCode, 0);
        QVERIFY2(run.err.contains("--ignore-checksums"), qPrintable(run.err));
    }

    void beginsARawCutWithTheDatum()
    {
        const QByteArray datum = sentence("PGRMM,Tokyo");
        const QByteArray log = fixAt("120000") + datum + fixAt("120001") + fixAt("120002");
        QCOMPARE(
            runCli({"export", "-", "--format", "raw", "--from", "12:00:02"}, log).out.count(datum),
            1);
    }

    void copiesBytesOfAnyProtocol()
    {
        const QByteArray unknown = hex("B5 62 01 07 00 00 08 19");
        const Finished run = runCli({"export", "-", "--format", "raw"}, unknown);
        QCOMPARE(run.exitCode, 0);
        QCOMPARE(run.out, unknown);
        QCOMPARE(runCli({"export", "-", "--format", "raw"}).exitCode, 1);
    }

    void writesRinexOfARange()
    {
        NEED_SHARED("captures/trimble4000/07590920.rt17");
        const QStringList call{"export",   sharedPath("captures/trimble4000/07590920.rt17"),
                               "--format", "rinex-obs",
                               "--date",   "2005-04-02"};
        // Every 30 s of GPS time, which was 13 s ahead of UTC.
        const QByteArray part = runCli(call + QStringList{"--from", "00:10", "--to", "00:12"}).out;
        QVERIFY(part.startsWith("     3.04"));
        QCOMPARE(part.count("\n> 2005 04 02 00 1"), 4);
        QVERIFY(runCli(call + QStringList{"--rinex-version", "2.11"}).out.startsWith("     2.11"));
        QVERIFY(
            runCli(call + QStringList{"--from", "2006-01-01"}).err.contains("in that time range"));
    }

    void leavesAGoodFileAlone()
    {
        const QTemporaryDir folder;
        const QString log = folder.filePath("log");
        const QString good = folder.filePath("good.csv");
        QVERIFY(writeFile(log, (fixAt("120000") + fixAt("120001")).repeated(50000)));
        QVERIFY(writeFile(good, "good"));
        const Finished cut = runCli({"export", log, "-o", good, "--duration", "0.001"});
        QCOMPARE(cut.exitCode, 1);
        QCOMPARE(runCli({"export", "-", "-o", good, "--message", "A8"}, fixAt("120000")).exitCode,
                 1);
        QCOMPARE(runCli({"export", "/dev/binnacle-none", "-o", folder.filePath("new")}).exitCode,
                 1);
        QCOMPARE(readFile(good), "good");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), (QStringList{"good.csv", "log"}));

        QVERIFY(QFile::link(log, folder.filePath("link")));
        QCOMPARE(runCli({"export", log, "-o", folder.filePath("link")}).exitCode, 2);
        QProcess redirected;
        redirected.setStandardInputFile(log);
        redirected.start(programPath("binnacle-cli"), {"export", "-", "-o", log});
        QVERIFY(redirected.waitForFinished());
        QCOMPARE(redirected.exitCode(), 2);
    }

    void endsALiveFileWellOnASignal_data()
    {
        QTest::addColumn<QByteArray>("point");
        QTest::newRow("gpx") << QByteArray("<trkpt");
        QTest::newRow("kml") << QByteArray("<gx:coord>");
        QTest::newRow("geojson") << QByteArray("\"coordinates\"");
    }
    void endsALiveFileWellOnASignal()
    {
        QFETCH(const QByteArray, point);
        const QTemporaryDir folder;
        const QString path = folder.filePath(QString("live.") + QTest::currentDataTag());
        QVERIFY(writeFile(path, "the last export"));
        QProcess process;
        process.start(programPath("binnacle-cli"),
                      {"export", "sim:zodiac", "-o", path, "--trace", "--duration", "120"});
        QByteArray trace;
        QTRY_VERIFY_WITH_TIMEOUT(
            trace.append(process.readAllStandardError()).count("< FF 81 E8 03") > 1, 60000);
        QCOMPARE(readFile(path), "the last export");
        process.terminate();
        QVERIFY(process.waitForFinished());
        QCOMPARE(process.exitStatus(), QProcess::NormalExit);
        QCOMPARE(process.exitCode(), 0);
        QVERIFY(isWellFormed(readFile(path)));
        QVERIFY(readFile(path).contains(point));
    }

    void keepsTheDecimalPointInAGermanLocale()
    {
        BINNACLE_NEED(QFile::exists("/usr/share/i18n/locales/de_DE"), "the package locales");
        const QTemporaryDir folder;
        QCOMPARE(
            runProgram("localedef", {"-i", "de_DE", "-f", "UTF-8", folder.filePath("de_DE.UTF-8")})
                .exitCode,
            0);
        qputenv("LOCPATH", folder.path().toLocal8Bit());
        qputenv("LC_ALL", "de_DE.UTF-8");
        const auto restore = qScopeGuard([] {
            qunsetenv("LOCPATH");
            qunsetenv("LC_ALL");
        });
        QCOMPARE(runProgram("locale", {"decimal_point"}).out, ",\n");

        const QByteArray log =
            fixAt("120048") + fixAt("120048.5") + sentence("GPGSV,1,1,01,07,40,083,45");
        for (const char *format : {"csv", "satellites", "jsonl", "gpx", "kml", "geojson", "nmea"}) {
            QCOMPARE(runCli({"export", "-", "--format", format, "--from", "12:00:48,5"}, log).out,
                     exported(format, log, *TimeRange::fromText("12:00:48.5", "")));
        }
        QCOMPARE(rowsOf(runCli({"export", "-", "--message", "GGA"}, log).out).first()["longitude"],
                 "-11.5");
    }
};

BINNACLE_TEST(ExportVerbTest)

} // namespace Binnacle::Test

#include "tst_exportverb.moc"
