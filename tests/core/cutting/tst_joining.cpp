#include "core/logs/cursor/trafficstore.h"
#include "core/logs/joining/fileorder.h"
#include "core/logs/reading/openlog.h"
#include "core/logs/recording/recorder.h"
#include "core/source/logfiles.h"
#include "tests/core/cutting/cuttingsupport.h"
#include "tests/support/registry.h"
#include "tests/support/testedfamilies.h"

#include <QRandomGenerator>

namespace Binnacle::Test {

class JoiningTest : public QObject
{
    Q_OBJECT

    QString add(const QString &name, const QByteArray &bytes) const
    {
        return savedAs(m_folder->filePath(name), bytes).location;
    }
    Source folder() const { return {.location = m_folder->path()}; }
    QString warnings() const { return (*openLog(folder()))->warnings().join(u'\n'); }
    static QByteArray packed(const QByteArray &bytes) { return runProgram("gzip", {}, bytes).out; }

    std::unique_ptr<QTemporaryDir> m_folder;

private Q_SLOTS:
    void init() { m_folder = std::make_unique<QTemporaryDir>(); }

    void readsMixedFilesInTheOrderOfTheirTimes()
    {
        const QStringList paths{
            add("a.gz", packed(secondsAfterNoon(20, 30))), add("b.log", secondsAfterNoon(10, 20)),
            add("c.pcapng",
                recordingOf({{Traffic::Kind::Received, secondsAfterNoon(0, 10), Noon}}))};
        const QByteArray wanted = exported("csv", secondsAfterNoon(0, 30));
        COMPARE_ROWS(exportOf(folder(), "csv"), wanted);
        const Finished run = runCli(QStringList{"export"} + paths + paths.mid(1));
        COMPARE_ROWS(run.out, wanted);
        QCOMPARE(run.err, "");
        QCOMPARE(runCli(QStringList{"decode"} + paths).jsonLines().size(), 60);
        QCOMPARE(runCli({"detect", m_folder->path()}).json()["protocol"], "nmea");
    }

    void joinsWhatWasSplitAnywhere_data() { addModelRows(modelsOfEachFamily()); }

    void joinsWhatWasSplitAnywhere()
    {
        QFETCH(const QString, model);
        const QByteArray log =
            ReadLog{sessionInLocalDatum(model, {}, Duration(30000)), {}, {}}.bytes();
        QRandomGenerator random(16);
        const qsizetype end = log.size() - 5;
        int number = 8;
        for (qsizetype start = 0; start < end;) {
            const qsizetype size = end - start < 4000 ? end - start : random.bounded(700, 3000);
            add(QStringLiteral("part%1").arg(number++), log.mid(start, size));
            start += size;
        }
        add(QStringLiteral("part%1").arg(number), log.mid(end));
        QCOMPARE(exportOf(folder(), "raw").size(), log.size());
        COMPARE_ROWS(exportOf(folder(), "csv"), exported("csv", log));
        QVERIFY2(!warnings().contains("overlap"), qPrintable(warnings()));
    }

    void endsACutPacketAtAGap()
    {
        // Joined, these two halves would be a good sentence with a position of neither time.
        const QByteArray cut = fixAt("120010", "1000.000,N,01130.000,W");
        add("1", secondsAfterNoon(0, 10) + cut.left(30));
        add("2", cut.mid(30, cut.indexOf('\n') - 29) + secondsAfterNoon(300, 310));
        COMPARE_ROWS(exportOf(folder(), "csv"),
                     exported("csv", secondsAfterNoon(0, 10) + secondsAfterNoon(300, 310)));
        QCOMPARE(exportOf(folder(), "gpx").count("<trkseg>"), 2);
    }

    void makesNoFixesOfTheRecapOfRotatedRecordings()
    {
        const std::vector<Traffic> traffic = sessionInLocalDatum("tsip", {}, Duration(120000));
        Recorder recorder({.path = m_folder->filePath("r.pcapng"),
                           .rotation = RecordingOptions::Rotation::BySize,
                           .fileSize = 50000},
                          "sim", Noon);
        for (const Traffic &piece : traffic)
            recorder.add(piece);
        recorder.stop();
        const QStringList files = filesIn(*m_folder);
        QVERIFY(files.size() > 2);
        const QByteArray whole =
            exported({findExportFormat("csv")}, {traffic.begin(), traffic.end()});
        COMPARE_ROWS(exportOf(folder(), "csv"), whole);

        QVERIFY(QFile::remove(files[1]));
        const auto rows = rowsOf(exportOf(folder(), "csv"));
        QVERIFY(rows.size() < rowsOf(whole).size());
        QCOMPARE(rows.last(), rowsOf(whole).last());
    }

    void namesOverlaps()
    {
        add("early", secondsAfterNoon(0, 20));
        add("late", secondsAfterNoon(15, 30));
        const Finished run = runCli({"export", m_folder->path()});
        QCOMPARE(rowsOf(run.out).size(), 35);
        QVERIFY2(run.err.contains(
                     "early and late overlap from 2026-12-20 12:00:15 to 2026-12-20 12:00:19"),
                 qPrintable(run.err));
    }

    void leavesOutAndNamesWhatIsNoLog()
    {
        const Source log{.location = add("roof.log", secondsAfterNoon(0, 20))};
        add("README", "A sentence looks like this:\n" + fixAt("090000"));
        add(".DS_Store", QByteArray(4000, '\1'));
        QByteArray noise(40000, 0);
        std::ranges::generate(noise,
                              [random = QRandomGenerator(1)]() mutable { return char(random()); });
        add("photo.raw", noise);
        QDir(m_folder->path()).mkdir("old");
        for (const char *format : {"csv", "gpx", "nmea"})
            add(QStringLiteral("roof.") + format, exportOf(log, format));
        add("bad.pcapng", exportOf(log, "pcapng", *TimeRange::fromText("12:00:05", "12:00:09")));
        COMPARE_ROWS(exportOf(folder(), "csv"), exportOf(log, "csv"));
        QCOMPARE(warnings(),
                 "left out, with no receiver data: .DS_Store, README, old, photo.raw, roof.csv, "
                 "roof.gpx\nleft out, as exported from the other files: bad.pcapng, roof.nmea");
    }

    void leavesOutAnExportOnlyIfItHoldsNothingMore()
    {
        add("roof.log", secondsAfterNoon(0, 20));
        add("roof-120005.nmea", secondsAfterNoon(5, 10));
        add(QDir(m_folder->path()).dirName() + ".nmea", secondsAfterNoon(0, 20));
        QCOMPARE(rowsOf(exportOf(folder(), "csv")).size(), 20);
        add("roof.nmea", secondsAfterNoon(15, 60));
        QCOMPARE(rowsOf(exportOf(folder(), "csv")).size(), 65);
    }

    void ordersFilesWithNoDatesByName()
    {
        const auto at = [](const QByteArray &time) {
            return sentence("GPGGA," + time + ",4807.0,N,01130.0,W,1,08,1,5,M,,,,");
        };
        add("log10", at("000000") + at("000001"));
        add("log9", at("235958") + at("235959"));
        Source source = folder();
        source.date = {2005, 3, 1};
        QCOMPARE(rowsOf(exportOf(source, "csv")).last()["time"], "2005-03-02T00:00:01.000Z");
        QCOMPARE(warnings(), "read in the order of their names, for lack of dates: log9, log10");
    }

    void seeksInEveryForm()
    {
        // More files than stay open, some of several pieces.
        for (int i = 0; i < 12; ++i) {
            const QByteArray log = secondsAfterNoon(i * 600, i * 600 + (i < 2 ? 600 : 20));
            const QByteArray recording =
                recordingOf({{.bytes = log.left(99)}, {.bytes = log.mid(99)}});
            const QByteArray bytes = i % 4 < 2 ? log : recording;
            add(QString::number(i), i % 2 == 0 ? bytes : packed(bytes));
        }
        TrafficStore store(std::move(*openLog(folder())));
        QVERIFY(store.reader().canSeek());
        std::vector<std::pair<qint64, Traffic>> pieces;
        for (qint64 position = store.start(), next = position;; position = next) {
            const Result<std::optional<Traffic>> piece = store.read(next);
            if (!*piece)
                break;
            pieces.emplace_back(position, **piece);
        }
        QCOMPARE(store.progress(), 1.0);
        std::ranges::shuffle(pieces, QRandomGenerator(16));
        for (auto [position, piece] : pieces)
            QCOMPARE(describe({store.read(position)->value()}), describe({piece}));
    }

    void neverOverwritesAnInput()
    {
        const QString first = add("a.nmea", secondsAfterNoon(0, 5));
        const QString second = add("b.nmea", secondsAfterNoon(5, 9));
        for (const QStringList &inputs : {QStringList{first, second}, {m_folder->path()}}) {
            const Finished run = runCli(QStringList{"export", "-o", second} + inputs);
            QCOMPARE(run.exitCode, 2);
            QVERIFY(run.err.contains("is the source"));
        }
        QCOMPARE(readFile(second), secondsAfterNoon(5, 9));
        add("c", secondsAfterNoon(9, 12).chopped(9));
        const QString end = add("d", secondsAfterNoon(9, 12).right(9));
        QCOMPARE(runCli({"export", m_folder->path(), "-o", end}).exitCode, 2);
        for (int again = 0; again < 2; ++again)
            QCOMPARE(
                runCli({"export", m_folder->path(), "-o", m_folder->filePath("all.csv")}).exitCode,
                0);
    }

    void refusesWhatItCannotJoin()
    {
        QVERIFY(openLog(folder()).error().startsWith("there is no log in"));
        const QString log = add("log", secondsAfterNoon(0, 5));
        QVERIFY(runCli({"export", log, "sim:nmea"}).err.contains("sim:nmea is neither"));
        QVERIFY(runCli({"export", log, log + "2"}).err.contains("cannot open " + log + "2"));
        QCOMPARE(
            openLog({.location = log, .moreFiles = QStringList(FileOrder::MostFiles, log)}).error(),
            "at most 10000 files can be read as one log; open fewer");
    }

    void readsTheListThatItWrites()
    {
        const QStringList paths{"/a b/c.log", "say \"x\"", "\" \"", "d\\"};
        QCOMPARE(namedPaths(*Source::parse(pathListText(paths))), paths);
        QCOMPARE(parseSources(paths)->toString(), pathListText(paths));
        QCOMPARE(Source::parse("\"one\"")->location, "\"one\"");
    }
};

BINNACLE_TEST(JoiningTest)

} // namespace Binnacle::Test

#include "tst_joining.moc"
