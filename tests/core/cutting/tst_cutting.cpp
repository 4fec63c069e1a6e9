#include "core/logs/cursor/logcursor.h"
#include "core/logs/recording/orbitpackets.h"
#include "core/model/almanac.h"
#include "core/model/measurement.h"
#include "tests/core/cutting/cuttingsupport.h"
#include "tests/support/registry.h"
#include "tests/support/testedfamilies.h"

#include <QDirIterator>
#include <QRandomGenerator>

namespace Binnacle::Test {

using namespace std::chrono_literals;

class CuttingTest : public QObject
{
    Q_OBJECT

    Source saved(const QString &name, const QByteArray &bytes) const
    {
        return savedAs(m_folder.filePath(name), bytes);
    }

    // The first fix alone, the last alone, and seeded ranges. No cut is read with a date.
    void compareCuts(const Source &log, int seededRanges)
    {
        const auto rows = rowsOf(exportOf(log, "csv"));
        QRandomGenerator random(16);
        for (int round = -2; round < seededRanges && !rows.isEmpty(); ++round) {
            const qint64 one = random.bounded(rows.size());
            const qint64 other = random.bounded(rows.size());
            const qint64 edge = round == -2 ? 0 : rows.size() - 1;
            const auto timeAt = [&](qint64 index) {
                const auto &row = rows[round < 0 ? edge : index];
                return QString::fromLatin1(row["time"].isEmpty() ? row["time_of_day"]
                                                                 : row["time"]);
            };
            const Result<TimeRange> range =
                TimeRange::fromText(timeAt(std::min(one, other)), timeAt(std::max(one, other)));
            if (!range)
                continue;
            const QByteArray cut = exportOf(log, "pcapng", *range);
            COMPARE_ROWS(exportOf(saved("cut", cut), "csv"), exportOf(log, "csv", *range));
            ++m_compared;
        }
    }

    static ReceiverState stateAfter(const Source &log)
    {
        Decoder decoder(nullptr);
        for (const Traffic &piece : readLog(log.location).traffic)
            decoder.play(piece);
        return decoder.state().snapshot();
    }

    QTemporaryDir m_folder;
    int m_compared = 0;

private Q_SLOTS:
    void init() { m_compared = 0; }

    void cutsEveryCapture_data()
    {
        QTest::addColumn<QString>("path");
        for (const char *folder : {"captures", "more-captures"}) {
            QDirIterator files(sharedPath(folder), {"*.expected.csv", "*.rt17"}, QDir::Files,
                               QDirIterator::Subdirectories);
            while (files.hasNext()) {
                const QString path = files.next().remove(".expected.csv");
                QTest::newRow(qPrintable(QFileInfo(path).fileName())) << path;
            }
        }
        NEED_SHARED("captures");
    }

    void cutsEveryCapture()
    {
        QFETCH(const QString, path);
        compareCuts({.location = path}, qEnvironmentVariableIntValue("BINNACLE_CUTS") + 1);
    }

    void cutsEverySimulator_data() { addModelRows(testedModels()); }

    void cutsEverySimulator()
    {
        QFETCH(const QString, model);
        const int ranges = qEnvironmentVariableIntValue("BINNACLE_CUTS") + 1;
        const ReadLog session{sessionInLocalDatum(model, {Fault::WeekRollover}, 60s), {}, {}};
        const Source recording = saved("recording", recordingOf(session.traffic));
        QVERIFY(rowsOf(exportOf(recording, "csv")).last()["time"].startsWith("2026-12-20"));
        compareCuts(recording, ranges);
        Source plain = saved("plain", session.bytes());
        plain.date = {2025, 1, 1};
        compareCuts(plain, ranges);
        QCOMPARE(m_compared, 2 * (ranges + 2));
    }

    void carriesWhatTheReceiverSaidOnce()
    {
        const std::vector<Traffic> traffic = sessionInLocalDatum("tsip", {}, 200s);
        const Source log = saved("log", recordingOf(traffic));
        const Source cut =
            saved("first", exportOf(log, "pcapng", *TimeRange::fromText("12:03", "")));
        const ReceiverState whole = stateAfter(log);
        const ReceiverState part = stateAfter(cut);
        QVERIFY(!whole.identity.firmware.isEmpty());
        QCOMPARE(part.identity.firmware, whole.identity.firmware);
        QVERIFY(whole.settings.names().size() > 5);
        for (const QString &name : whole.settings.names())
            QVERIFY2(part.settings.contains(name)
                         && *part.settings.find(name) == *whole.settings.find(name),
                     qPrintable(name));
        QCOMPARE(rowsOf(exportOf(cut, "csv")).first()["receiver_datum"], "15");
        QCOMPARE(part.fix.time->leapSeconds, 18);
        // A cut of the cut has it all too.
        compareCuts(cut, 2);
    }

    void carriesTheWholeAlmanac()
    {
        TestBench test("tsip");
        test.run(2s);
        for (int prn = 1; prn <= 32; ++prn)
            test.send(QByteArray::fromHex("10380102") + QByteArray(prn == 16 ? 2 : 1, char(prn))
                      + QByteArray::fromHex("1003"));
        test.run(60s);
        const Source log = saved("log", test.receivedBytes());
        const QString last = rowsOf(exportOf(log, "csv")).last()["time"];
        const ReceiverState whole = stateAfter(log);
        const ReceiverState part =
            stateAfter(saved("cut", exportOf(log, "pcapng", *TimeRange::fromText(last, ""))));
        QVERIFY(whole.almanac && part.almanac);
        QVERIFY(whole.almanac->orbits.size() >= 24);
        QCOMPARE(part.almanac->orbits.size(), whole.almanac->orbits.size());
    }

    void carriesEphemeridesAndWholeRecords()
    {
        NEED_SHARED("captures/trimble4000/07590920.rt17");
        const Source log{.location = sharedPath("captures/trimble4000/07590920.rt17")};
        const auto records = [](const QByteArray &rinex) {
            return rinex.mid(rinex.indexOf("END OF HEADER"));
        };
        const QByteArray whole = exportOf(log, "rinex-nav");
        QVERIFY2(whole.count("\nG") > 5, whole.left(200));
        const Source cut = saved("cut", exportOf(log, "pcapng", {}, {{1s, 1000h}}));
        COMPARE_ROWS(records(exportOf(cut, "rinex-nav")), records(whole));

        const TimeRange range = *TimeRange::fromText("00:10", "00:20");
        const QByteArray observations =
            exportOf(saved("cut", exportOf(log, "pcapng", range)), "rinex-obs");
        QCOMPARE(observations.count("\n>"), 20);
        COMPARE_ROWS(records(observations), records(exportOf(log, "rinex-obs", range)));
    }

    void keepsTheSubframesOfEachSatellitesEphemeris()
    {
        OrbitPackets orbits;
        StateBuilder state;
        orbits.listenTo(state);
        // Satellite 7 sets after its ephemeris is whole, at the hundredth packet.
        for (int number = 1; number <= 1000; ++number) {
            const QByteArray frame = QByteArray::number(number);
            BroadcastOrbit orbit;
            orbit.set.prn = number == 100 ? 7 : 9;
            if (number % 100 == 0)
                state.measurementSink()({orbit});
            orbits.add({{.status = PacketStatus::Ok}, view(frame)}, state);
        }
        const std::vector<QByteArray> frames = orbits.frames();
        QCOMPARE(frames.size(), 120U);
        QCOMPARE(frames.at(59), "100");
        QCOMPARE(frames.at(60), "941");
    }

    void datesALogThatHasNoDates()
    {
        QByteArray sentences;
        for (const char *time : {"235958", "235959", "000000", "000001", "000002"})
            sentences +=
                sentence("GPGGA," + QByteArray(time) + ",4807.0,N,01130.0,W,1,08,1,5,M,,,,");
        Source log = saved("log", sentences);
        log.date = {2005, 3, 1};
        Source cut = saved("cut", exportOf(log, "pcapng", *TimeRange::fromText("2005-03-02", "")));
        QCOMPARE(rowsOf(exportOf(cut, "csv")).size(), 3);
        QCOMPARE(rowsOf(exportOf(cut, "csv")).first()["time"], "2005-03-02T00:00:00.000Z");
        cut.date = {2010, 1, 1};
        QVERIFY(rowsOf(exportOf(cut, "csv")).first()["time"].startsWith("2010-01-0"));
    }

    void cutsEachPassageOfARange()
    {
        const Source log = saved("log", secondsAfterNoon(0, 20) + secondsAfterNoon(0, 20));
        const TimeRange range = *TimeRange::fromText("12:00:05", "12:00:07");
        const QByteArray rows = exportOf(saved("cut", exportOf(log, "pcapng", range)), "csv");
        QCOMPARE(rowsOf(rows).size(), 6);
        COMPARE_ROWS(rows, exportOf(log, "csv", range));
    }

    void exportsASelectionWhoseTimesRepeat()
    {
        // The step back counts as 2 s, so the second 12:00:00 is at 21 s.
        const Source log = saved("log", secondsAfterNoon(0, 20) + secondsAfterNoon(0, 20));
        const ExportJob::Span span{17s, 23s};
        const QByteArray selected = secondsAfterNoon(17, 20) + secondsAfterNoon(0, 3);
        COMPARE_ROWS(exportOf(log, "csv", {}, span), exported("csv", selected));
        QCOMPARE(exportOf(log, "raw", {}, span), selected);
        const Source cut = saved("cut", exportOf(log, "pcapng", {}, span));
        COMPARE_ROWS(exportOf(cut, "csv"), exported("csv", selected));
        QCOMPARE(exportOf(log, "csv", {}, {{100s, 200s}}),
                 "there was nothing to export in the selection");
    }

    void refusesASelectionInALogThatHasChanged()
    {
        const ExportJob::Span span{5s, 7s, {}, TimeRange::fromText("12:00:05", "")->from};
        QCOMPARE(rowsOf(exportOf(saved("log", secondsAfterNoon(0, 20)), "csv", {}, span)).size(),
                 3);
        QVERIFY(exportOf(saved("log", secondsAfterNoon(10, 20)), "csv", {}, span)
                    .startsWith("the log has changed"));
    }

    void exportsTheFixesThatTheViewsHaveInASelection_data() { addModelRows(modelsOfEachFamily()); }

    void exportsTheFixesThatTheViewsHaveInASelection()
    {
        QFETCH(const QString, model);
        const ReadLog session{sessionInLocalDatum(model, {Fault::LostBytes}, 20s), {}, {}};
        const Source log = saved("log", recordingOf(session.traffic));
        QByteArrayList shown;
        const LogCursor::Watcher watcher{
            .epoch = [&shown](const Tick &tick, const Fix &fix, std::span<const Sighting>) {
                if (tick.elapsed >= 8s && tick.elapsed <= 15s && fix.hasPosition())
                    shown << (fix.time ? fix.time->utc.toIso().toLatin1() : QByteArray());
            }};
        LogCursor cursor(0, nullptr, {});
        for (const Traffic &piece : session.traffic)
            cursor.play(piece, watcher);
        const QByteArray csv = exportOf(log, "csv", {}, {{8s, 15s}});
        QByteArrayList times;
        for (const auto &row : rowsOf(csv))
            times << row["time"];
        QVERIFY(shown.size() > 3);
        QCOMPARE(times, shown);
        COMPARE_ROWS(exportOf(saved("cut", exportOf(log, "pcapng", {}, {{8s, 15s}})), "csv"), csv);
    }

    void exportsASelectionWithNoTimes()
    {
        QByteArrayList epochs;
        for (int i = 0; i < 9; ++i)
            epochs << sentence("GPGGA,,4807." + QByteArray::number(i)
                               + ",N,01130.0,W,1,08,1,5,M,,,,");
        const Source log = saved("log", epochs.join());
        const QByteArray wanted = exported("csv", epochs.mid(3, 3).join());
        QCOMPARE(rowsOf(wanted).size(), 3);
        COMPARE_ROWS(exportOf(log, "csv", {}, {{3s, 5s}}), wanted);
        COMPARE_ROWS(exportOf(saved("cut", exportOf(log, "pcapng", {}, {{3s, 5s}})), "csv"),
                     wanted);
    }

    void cutsALiveSource()
    {
        const QString path = m_folder.filePath("live.pcapng");
        const Finished run =
            runCli({"export", "sim:zodiac", "-o", path, "--duration", "5", "--start",
                    "2026-12-20T12:00:00Z", "--from", "12:00:02", "--to", "12:00:02.9"});
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        const auto rows = rowsOf(runCli({"export", path}).out);
        QCOMPARE(rows.size(), 1);
        QVERIFY(rows.first()["time"].startsWith("2026-12-20T12:00:02"));
    }

    void opensVersionTwo()
    {
        const QString sample = projectPath("tests/samples/recording-2.pcapng");
        const auto rows = rowsOf(runCli({"export", sample}).out);
        QCOMPARE(rows.size(), 2);
        QCOMPARE(rows.first()["time"], "2026-12-20T12:00:03.000Z");
        QCOMPARE(rows.first()["eras_added"], "1");
    }

    void isReadByTshark()
    {
        NEED_PEER("tshark");
        const TimeRange range = *TimeRange::fromText("12:00:05", "12:00:07");
        const Source cut =
            saved("cut", exportOf(saved("log", secondsAfterNoon(0, 20)), "pcapng", range));
        const Finished run =
            runProgram(peerPath("tshark"), {"-r", cut.location, "-Y", "!frame.comment", "-T",
                                            "fields", "-e", "data.data"});
        QCOMPARE(QByteArray::fromHex(run.out), secondsAfterNoon(5, 8));
    }
};

BINNACLE_TEST(CuttingTest)

} // namespace Binnacle::Test

#include "tst_cutting.moc"
