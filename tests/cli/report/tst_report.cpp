#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace Binnacle::Test {

namespace {

// Epochs at 1 Hz, counted in seconds from 23:00 on 1 June 2026.
struct NightLog
{
    QByteArray bytes;

    // `north` is in thousandths of a minute of latitude, which are 1.853 m.
    NightLog &add(int second, bool hasFix, int north = 0, int knots = 0)
    {
        const QDateTime time = QDateTime({2026, 6, 1}, {23, 0}, Qt::UTC).addSecs(second);
        const QString place = QString::asprintf("A,4807.%03d,N,01130.000,E,%d,0", north, knots);
        bytes += sentence(
            QStringLiteral("GPRMC,%1,%2,%3,,")
                .arg(time.toString(u"HHmmss"), hasFix ? place : "V,,,,,,", time.toString(u"ddMMyy"))
                .toLatin1());
        return *this;
    }
    NightLog &fixes(int from, int end, int knots = 0)
    {
        for (int second = from; second < end; ++second)
            add(second, true, second % 3, knots);
        return *this;
    }
    NightLog &noFixes(int from, int end)
    {
        for (int second = from; second < end; ++second)
            add(second, false);
        return *this;
    }
};

// "bad:gaps not-judged:accuracy"
QString findingsIn(const QJsonValue &report)
{
    QStringList found;
    for (const auto &each : report["findings"].toArray())
        found << each.toObject()["verdict"].toString() + ':' + each.toObject()["topic"].toString();
    return found.join(' ');
}

// "TOTAL NO-FIX GAP"
QString secondsIn(const QJsonValue &report)
{
    const QJsonValue seconds = report["availability"]["seconds"];
    return QString::asprintf("%g %g %g", seconds["total"].toDouble(), seconds["no_fix"].toDouble(),
                             seconds["gap"].toDouble());
}

} // namespace

class ReportTest : public QObject
{
    Q_OBJECT

    QString saved(const QByteArray &log)
    {
        writeFile(m_folder.filePath("night.log"), log);
        return m_folder.filePath("night.log");
    }

    QJsonValue reportOf(const QString &source, const QStringList &options = {})
    {
        const QString path = m_folder.filePath("report.json");
        QFile::remove(path);
        const Finished run = runCli(QStringList{"report", source, "-o", path} + options);
        if (run.exitCode != 0)
            qWarning() << run.err;
        return QJsonDocument::fromJson(readFile(path)).object();
    }

    // As under cron, but for a platform that could not start.
    Finished drawWithoutDisplay(const QStringList &arguments)
    {
        return runProgram("env", QStringList{"-u", "DISPLAY", "-u", "XDG_RUNTIME_DIR",
                                             "TMPDIR=" + m_folder.path(), "QT_QPA_PLATFORM=xcb",
                                             "QT_QPA_PLATFORMTHEME=gtk3",
                                             programPath("binnacle-cli"), "report"}
                                     + arguments);
    }

    static QString textOfPdf(const QString &path)
    {
        return QString::fromUtf8(runProgram(peerPath("pdftotext"), {"-layout", path, "-"}).out);
    }

    QTemporaryDir m_folder;

private Q_SLOTS:
    // The literals come from the log's 96 GGA sentences, split by a script, and turned into east,
    // north and up by
    //   cct +proj=pipeline +step +proj=cart +ellps=WGS84
    //       +step +proj=topocentric +ellps=WGS84 +lat_0=LAT +lon_0=LON +h_0=HEIGHT
    // Percentiles are by nearest rank. The levels are the means of its GSV sentences, which come
    // every third epoch and so weigh the log's ends a little differently.
    void agreesWithProjOnARealCapture()
    {
        NEED_SHARED("captures/nmea/skytraq-dgps.log");
        const QString log = sharedPath("captures/nmea/skytraq-dgps.log");
        const QJsonValue report = reportOf(log);
        QJsonValue scatter = report["position"]["scatter"];
        QCOMPARE(report["report_version"], 1);
        QCOMPARE(secondsIn(report), "96 0 0");
        QCOMPARE(scatter["fixes"], 96);
        COMPARE_NEAR(scatter["mean"]["latitude"].toDouble(), 44.0688263007, 1e-9);
        COMPARE_NEAR(scatter["mean"]["longitude"].toDouble(), -121.3144690597, 1e-9);
        COMPARE_NEAR(scatter["mean"]["height_ellipsoid"].toDouble(), 1083.0046, 2e-4);
        COMPARE_NEAR(scatter["cep50"].toDouble(), 0.4078, 2e-4);
        COMPARE_NEAR(scatter["cep95"].toDouble(), 0.9731, 2e-4);
        COMPARE_NEAR(scatter["rms"].toDouble(), 0.5099, 2e-4);
        COMPARE_NEAR(scatter["farthest"].toDouble(), 1.1630, 2e-4);
        COMPARE_NEAR(scatter["vertical_rms"].toDouble(), 0.8747, 2e-4);
        COMPARE_NEAR(report["position"]["satellites_used"]["mean"].toDouble(), 7.354167, 2e-6);
        COMPARE_NEAR(report["position"]["hdop"]["mean"].toDouble(), 1.330208, 2e-6);
        for (const auto &[elevation, level] :
             {std::pair(0, 28.406), {10, 31.031}, {20, 17.579}, {40, 25.267}, {70, 16.548}})
            COMPARE_NEAR(report["signal"]["by_elevation"][elevation / 5]["mean"].toDouble(), level,
                         0.1);

        scatter = reportOf(log, {"--reference", "44.06883,-121.31447,1083"})["position"]["scatter"];
        COMPARE_NEAR(scatter["cep50"].toDouble(), 0.4578, 2e-4);
        COMPARE_NEAR(scatter["cep95"].toDouble(), 1.3139, 2e-4);
        COMPARE_NEAR(scatter["rms"].toDouble(), 0.6593, 2e-4);
        COMPARE_NEAR(scatter["mean_east"].toDouble(), 0.0753, 2e-4);
        COMPARE_NEAR(scatter["mean_north"].toDouble(), -0.4111, 2e-4);
        COMPARE_NEAR(scatter["mean_up"].toDouble(), 0.0046, 2e-4);
    }

    // Every second fix is 18.53 m off, which a sample of every second one would miss.
    void takesPercentilesOfAllFixes()
    {
        NightLog log;
        for (int second = 0; second < 21000; ++second)
            log.add(second, true, second % 2 * 10);
        const QJsonValue scatter =
            reportOf(saved(log.bytes), {"--reference", "48°07'N 11°30'E"})["position"]["scatter"];
        QCOMPARE(scatter["fixes_in_percentiles"], 21000);
        COMPARE_NEAR(scatter["cep50"].toDouble(-1), 0, 0.01);
        COMPARE_NEAR(scatter["cep95"].toDouble(), 18.53, 0.01);
    }

    void countsTime_data()
    {
        QTest::addColumn<QByteArray>("log");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("seconds");
        const auto add = [](const char *name, const NightLog &log, const char *options,
                            const char *seconds) {
            QTest::newRow(name) << log.bytes << options << seconds;
        };
        const NightLog gap = NightLog().fixes(0, 60).fixes(7200, 7260);
        add("a long gap across midnight", gap, "", "7260 0 7140");
        add("a range that begins in a gap", gap, "--from 2026-06-02T00:59:00", "120 0 60");
        add("a range that ends in a gap", gap, "--from 23:00:30 --to 23:01:29", "60 0 30");
        const int day = 86400;
        add("a daily range with a day missing",
            NightLog().fixes(0, 60).fixes(2 * day, 2 * day + 60), "--from 23:00:00 --to 23:00:59",
            "180 0 60");
        add("a daily range that the log half fills", NightLog().fixes(0, 30).fixes(day, day + 60),
            "--from 23:00:00 --to 23:00:59", "120 0 30");
        add("one epoch missing", NightLog().fixes(0, 30).fixes(31, 60), "", "60 0 1");
        add("no fix at the start", NightLog().noFixes(0, 20).fixes(20, 60), "", "60 20 0");
        add("a damaged time ahead", NightLog().fixes(0, 30).add(900000, true).fixes(31, 60), "",
            "60 0 0");
        add("a damaged time behind", NightLog().fixes(0, 30).add(-900000, true).fixes(31, 60), "",
            "60 0 0");
        add("a clock that is set at the first fix",
            NightLog().noFixes(-9000000, -8999990).fixes(0, 50), "", "60 10 0");
        add("a restart with an old clock",
            NightLog().fixes(0, 30).noFixes(-9000000, -8999970).fixes(100, 120), "", "120 30 40");
        add("fewer epochs with no fix",
            NightLog().fixes(0, 30).add(30, false).add(35, false).noFixes(40, 42).fixes(42, 60), "",
            "60 12 0");
        NightLog slow;
        for (int second = 0; second < 600; second += 30)
            slow.add(second, true);
        add("an epoch each 30 s", slow, "", "600 0 0");
    }

    void countsTime()
    {
        QFETCH(const QByteArray, log);
        QFETCH(const QString, options);
        QTEST(secondsIn(reportOf(saved(log), options.split(' ', Qt::SkipEmptyParts))), "seconds");
    }

    void saysWhatItCannotJudge_data()
    {
        QTest::addColumn<QByteArray>("log");
        QTest::addColumn<QString>("findings");
        QTest::addColumn<bool>("hasScatter");
        NightLog pinned;
        for (int second = 0; second < 100; ++second)
            pinned.add(second, true);
        QTest::newRow("standing")
            << NightLog().fixes(0, 100).bytes
            << "good:availability good:scatter not-judged:short not-judged:accuracy" << true;
        QTest::newRow("few") << NightLog().fixes(0, 59).bytes
                             << "good:availability not-judged:few-fixes" << true;
        QTest::newRow("wild") << NightLog().fixes(0, 999).add(999, true, 100).bytes
                              << "bad:wild-fixes good:availability good:scatter" << true;
        QTest::newRow("pinned") << pinned.bytes << "good:availability not-judged:pinned" << true;
        QTest::newRow("a short drive") << NightLog().fixes(0, 300).fixes(300, 330, 20).bytes
                                       << "good:availability not-judged:moving" << false;
        QTest::newRow("no fix") << NightLog().noFixes(0, 100).bytes
                                << "bad:availability not-judged:no-position" << false;
        QTest::newRow("timing")
            << runCli({"simulate", "thunderbolt", "-o", "-", "--duration", "90"}).out
            << "good:availability good:pulse not-judged:held not-judged:amplitude-units" << false;
    }

    void saysWhatItCannotJudge()
    {
        QFETCH(const QByteArray, log);
        QFETCH(const QString, findings);
        const QJsonValue report = reportOf(saved(log));
        QCOMPARE(findingsIn(report).left(findings.size()), findings);
        QTEST(report["position"]["scatter"].isObject(), "hasScatter");
    }

    void judgesNeitherAFreeClockNorRawData()
    {
        NEED_SHARED("captures/tsip/trimble-smtx.log");
        const QString timing = findingsIn(reportOf(sharedPath("captures/tsip/trimble-smtx.log")));
        QVERIFY2(timing.contains("not-judged:unsteered") && !timing.contains("pulse"),
                 qPrintable(timing));
        const QJsonValue raw = reportOf(sharedPath("captures/trimble4000/07590920.rt17"));
        QVERIFY(findingsIn(raw).startsWith("not-judged:availability"));
        QVERIFY(raw["availability"]["percent"].isNull());
        QVERIFY(raw["availability"]["seconds"]["no_fix"].isNull());
        QVERIFY(raw["availability"]["longest_outages"].toArray().isEmpty());
    }

    void showsAGapAtTheEndOfARange()
    {
        const QString log = saved(NightLog().fixes(0, 300).fixes(900, 1200).bytes);
        const QStringList range{"--from", "23:04", "--to", "23:10"};
        QVERIFY(QJsonDocument(reportOf(log, range).toObject())
                    .toJson()
                    .contains(R"("to": "2026-06-01T23:10:00.000Z")"));
        QCOMPARE(runCli(QStringList{"events", log} + range).json()["text"], "No data for 10 min");
        const Finished cut =
            runCli(QStringList{"export", log, "-o", m_folder.filePath("edge.pcapng")} + range);
        QVERIFY2(cut.err.contains("ends in 301 s with no data"), qPrintable(cut.err));
        const Finished inside = runCli({"report", log, "-o", m_folder.filePath("in.json"), "--from",
                                        "23:06", "--to", "23:10"});
        QVERIFY2(inside.err.contains("lies in a gap"), qPrintable(inside.err));
    }

    void reportsOnALiveReceiver()
    {
        const QJsonValue report = reportOf("sim:jupiter", {"--duration", "3.5"});
        QCOMPARE(report["receiver"]["protocol"], "zodiac");
        QVERIFY(report["availability"]["fixes"].toInt() >= 1);
    }

    void keepsTextAsText()
    {
        NEED_PEER("pdftotext");
        const QString text = "<script>%1 & \"x\"</script>";
        const QString log = m_folder.filePath("<b>%2.pcapng");
        QCOMPARE(runCli({"record", saved(NightLog().fixes(0, 5).bytes), "-o", log, "--note",
                         text + "\x1b[2J"})
                     .exitCode,
                 0);
        for (const char *name : {"text.html", "text.pdf"}) {
            const Finished run = drawWithoutDisplay(
                {log, "-o", m_folder.filePath(name), "--title", text, "--note", "-platform"});
            QCOMPARE(run.err, "");
            QCOMPARE(run.exitCode, 0);
        }
        const QString html = QString::fromUtf8(readFile(m_folder.filePath("text.html")));
        QCOMPARE(html.count(text.toHtmlEscaped()), 3);
        QVERIFY(html.contains("<svg "));
        QVERIFY(!html.contains(QRegularExpression("<script|<b>|\\x1b|href|src=|url\\(")));
        const QString pdf = textOfPdf(m_folder.filePath("text.pdf"));
        for (const QString &wanted :
             {"Note: " + text + "\\u001b[2J", QString("<b>%2.pcapng"), QString("-platform")})
            QVERIFY2(pdf.contains(wanted), qPrintable(pdf));

        QCOMPARE(reportOf(log, {"--title", text})["title"], text);
        QCOMPARE(runCli({"events", log}).json()["text"], "Note: " + text + "\x1b[2J");
        QVERIFY(runCli({"events", log, "--text"}).out.contains("</script>\\u001b[2J\n"));
    }

    void printsAllEventsAndPagesThem()
    {
        NEED_PEER("pdftotext");
        NightLog bytes;
        for (int second = 0; second < 6000; ++second)
            bytes.add(second, second % 2 == 0);
        const QString log = saved(bytes.bytes);
        const QList<QJsonObject> events = runCli({"events", log}).jsonLines();
        QCOMPARE(events.size(), 6000);
        QCOMPARE(events.first()["text"], "First fix");
        QCOMPARE(events.last()["time"], "2026-06-02T00:39:59.000Z");

        QCOMPARE(drawWithoutDisplay({log, "-o", m_folder.filePath("long.pdf")}).exitCode, 0);
        const QString text = textOfPdf(m_folder.filePath("long.pdf"));
        QCOMPARE(text.count("Fix lost"), 300);
        QVERIFY(text.contains("300 of 6000 events"));
        const QStringList pages = text.split('\f', Qt::SkipEmptyParts);
        QVERIFY(pages.size() > 6);
        for (qsizetype i = 0; i < pages.size(); ++i) {
            QVERIFY(
                pages.at(i).contains(QStringLiteral("Page %1 of %2").arg(i + 1).arg(pages.size())));
            QCOMPARE(pages.at(i).contains(QRegularExpression(R"(Time \(UTC\) +Event)")),
                     pages.at(i).contains("Fix lost"));
        }
    }

    void printsLiveEventsAsTheyHappen()
    {
        QProcess process;
        process.start(programPath("binnacle-cli"), {"events", "sim:nmea", "--text"});
        QVERIFY(process.waitForReadyRead(60000));
        QVERIFY(process.readLine().endsWith("  info     First fix\n"));
        process.terminate();
        QVERIFY(process.waitForFinished());
        QCOMPARE(process.exitCode(), 0);
    }

    void refuses_data()
    {
        QTest::addColumn<QString>("call");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("cause");
        const auto add = [](const char *call, int code, const char *cause) {
            QTest::newRow(call) << call << code << cause;
        };
        add("LOG", 2, "usage: binnacle-cli report");
        add("LOG LOG -o OUT.json", 2, "cannot compare two");
        add("LOG -o OUT.docx", 2, ".pdf, .html or .json");
        add("LOG -o OUT.json --reference roof", 2, "--reference: ");
        add("LOG -o OUT.json --from noon", 2, "is not a time");
        add("LOG -o OUT.json --from 2026-06-03", 1,
            "runs from 2026-06-01 23:00:00 to 2026-06-01 23:00:04");
        add("LOG.missing -o OUT.json", 1, "night.log.missing");
        add("OUT.json -o OUT.json", 2, "is the source");
        add("LOG -o OUT/none/x.json", 1, "cannot write");
    }

    void refuses()
    {
        QFETCH(const QString, call);
        QFETCH(const QString, cause);
        const QString old = m_folder.filePath("old");
        QVERIFY(writeFile(old + ".json", "kept"));
        QStringList arguments = call.split(' ');
        arguments.replaceInStrings(QRegularExpression("^LOG"), saved(NightLog().fixes(0, 5).bytes));
        arguments.replaceInStrings(QRegularExpression("^OUT"), old);
        const Finished run = runCli(QStringList{"report"} + arguments);
        QTEST(run.exitCode, "code");
        QVERIFY2(run.err.contains(cause), qPrintable(run.err));
        QCOMPARE(readFile(old + ".json"), "kept");
    }

    // The whole job: find the bad minutes of a night, cut them out, and hand over their report.
    void readsANightsLog()
    {
        NEED_PEER("pdftotext");
        const QString night =
            saved(NightLog().fixes(0, 3500).noFixes(3500, 3800).fixes(3800, 5000).bytes);
        const QList<QJsonObject> events = runCli({"events", night}).jsonLines();
        QCOMPARE(events.size(), 3);
        QCOMPARE(events.at(1)["text"], "Fix lost");
        QCOMPARE(events.at(2)["text"], "Fix regained after 5 min");
        const auto near = [&events](int event, int seconds) {
            return QDateTime::fromString(events.at(event)["time"].toString(), Qt::ISODate)
                .addSecs(seconds)
                .toString(Qt::ISODate);
        };
        const QStringList range{"--from", near(1, -60), "--to", near(2, 59)};
        QCOMPARE(runCli(QStringList{"events", night} + range).jsonLines(), events.mid(1));

        const QString cut = m_folder.filePath("bad.pcapng");
        QCOMPARE(
            runCli(QStringList{"export", night, "--format", "pcapng", "-o", cut} + range).exitCode,
            0);
        const QJsonValue report = reportOf(cut);
        QCOMPARE(secondsIn(report), "420 300 0");
        const QJsonValue ofRange = reportOf(night, range);
        for (const char *section : {"from", "to", "availability", "position", "findings"})
            QCOMPARE(report[section], ofRange[section]);

        QCOMPARE(drawWithoutDisplay({cut, "-o", m_folder.filePath("bad.pdf")}).exitCode, 0);
        const QString text = textOfPdf(m_folder.filePath("bad.pdf"));
        QVERIFY2(text.contains("There was a fix for 28.57% of 7 min."), qPrintable(text));
        QVERIFY(text.contains("The receiver had no fix for 5 min, from 2026-06-01 23:58:20."));
    }
};

BINNACLE_TEST(ReportTest)

} // namespace Binnacle::Test

#include "tst_report.moc"
