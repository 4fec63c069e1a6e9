#include "core/logs/recording/spool.h"
#include "core/replay/logpartreader.h"
#include "core/replay/logrows.h"
#include "core/replay/spoolindex.h"
#include "core/session/partjobs.h"
#include "tests/core/recording/recordingsupport.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <random>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

// Pieces that end anywhere, so that blocks begin in the middle of epochs and of packets.
std::vector<Traffic> inPieces(const QByteArray &bytes, qsizetype size)
{
    std::vector<Traffic> pieces;
    for (qsizetype at = 0; at < bytes.size(); at += size)
        pieces.push_back({.bytes = bytes.mid(at, size)});
    return pieces;
}

// With a block for each piece.
struct PiecedLog
{
    explicit PiecedLog(const std::vector<Traffic> &pieces, qsizetype room = LogSection::UsualRoom)
    {
        writeFile(folder.filePath("log"), recordingOf(pieces));
        index = std::make_unique<LogIndex>(std::move(*LogReader::open(folder.filePath("log"))),
                                           nullptr, QDate(), 1);
        index->setRoomForSections(room);
        while (!index->isComplete())
            index->extend();
    }

    QTemporaryDir folder;
    std::unique_ptr<LogIndex> index;
};

// One reading from start to end that keeps everything, from which any part can be picked.
struct PlainReading
{
    struct Step
    {
        Tick tick;
        Health health;
        std::optional<Fix> fix{};
        std::vector<Sighting> sky{};
    };

    explicit PlainReading(const std::vector<Traffic> &pieces)
    {
        LogCursor cursor(0, nullptr, QDate());
        const LogCursor::Watcher watcher{
            [this](const Packet &packet, const LogCursor &) { packets.emplace_back(packet); },
            [&](const Tick &tick) {
                steps.push_back({tick, cursor.decoder().state().health()});
            },
            [this](const Tick &, const Fix &fix, std::span<const Sighting> sky) {
                steps.back().fix = fix;
                steps.back().sky.assign(sky.begin(), sky.end());
            }};
        for (const Traffic &piece : pieces)
            cursor.play(piece, watcher);
        cursor.finish(watcher);
    }

    HistoryPart partIn(const TimeSpan &span) const
    {
        HistoryPart part;
        for (const Step &step : steps) {
            if (step.tick.elapsed < span.from) {
                part.history.passOver(step.health);
                part.packets = {step.tick.place, step.tick.place};
            } else if (step.tick.elapsed <= span.to) {
                part.history.addTickAndHealth(step.tick, step.health);
                if (step.fix)
                    part.history.addEpoch(step.tick, *step.fix, step.sky);
                part.packets.end = step.tick.place;
            }
        }
        for (qint64 i = part.packets.first; i < part.packets.end; ++i) {
            const StoredPacket &packet = packets.at(static_cast<std::size_t>(i));
            part.tally.add(packet, packet.frame.size());
        }
        return part;
    }

    std::vector<Step> steps;
    std::vector<StoredPacket> packets;
};

QString figuresOfSeries(const Series &series)
{
    if (series.points().isEmpty())
        return {};
    Series::Point all = series.points().first();
    for (const Series::Point &point : series.points().mid(1))
        all.merge(point);
    return QString::asprintf(
        "%d from %ld to %ld: %.9g %.6g %.9g in %d runs", all.count,
        static_cast<long>(all.elapsed.count()), static_cast<long>(all.last.count()), all.least,
        all.mean(), all.most,
        static_cast<int>(std::ranges::count_if(series.points(), &Series::Point::followsBreak)));
}

QString figuresOfPositions(const History &history)
{
    const auto spread = history.positions.summary().value_or(PositionSpread::Summary());
    return QString::asprintf(
        "%lld at %.10f %.10f %.2f: %.6f %.6f %.6f, %lld repeats, %lld breaks, %lld held",
        spread.count, spread.mean.latitude, spread.mean.longitude, spread.mean.height, spread.cep50,
        spread.r95, spread.twoDrms, spread.repeats, static_cast<qint64>(spread.breaks.size()),
        history.positions.leftOut().held);
}

QStringList figuresOfPart(const HistoryPart &part)
{
    const History &history = part.history;
    QStringList lines{
        part.problem, figuresOfPositions(history),
        QStringLiteral("packets %1 to %2").arg(part.packets.first).arg(part.packets.end)};
    for (int i = 0; i <= static_cast<int>(Quantity::Holdover); ++i)
        lines << QString::number(i) + ": "
                     + figuresOfSeries(history.series(static_cast<Quantity>(i)));
    for (const auto &[id, levels] : history.levels()) {
        if (!levels.points().isEmpty())
            lines << "level " + figuresOfSeries(levels);
    }
    const auto addCell = [&lines](int where, const SkySurvey::Cell &cell) {
        if (cell.heard + cell.unheard > 0)
            lines << QString::asprintf("sky %d: %lld %lld %.3f", where, cell.heard, cell.unheard,
                                       cell.sum);
    };
    for (int i = 0; i < SkySurvey::Sectors * SkySurvey::Rings; ++i)
        addCell(i, history.sky.cell(i / SkySurvey::Rings, i % SkySurvey::Rings));
    for (int degree = 0; degree < 90; ++degree)
        addCell(-degree, history.sky.atElevation(degree));
    for (const auto &[tau, deviation, terms] :
         history.pulseStability.points() + history.oscillatorStability.points())
        lines << QString::asprintf("Allan %d: %.12g of %lld", tau, deviation, terms);
    QStringList counts;
    for (const MessageTally::Entry &entry : part.tally.entries())
        counts << QString::asprintf("%s %lld %lld %lld",
                                    std::string(entry.example.id.text()).c_str(), entry.packets,
                                    entry.damaged, entry.bytes);
    counts.sort();
    return lines + counts;
}

HistoryPart nextPartOf(PartReader &reader)
{
    std::optional<HistoryPart> part;
    while (!part)
        part = reader.readOn();
    return *part;
}

// Half of the ends lie exactly on an epoch.
TimeSpan randomSpan(std::mt19937 &random, const PlainReading &plain)
{
    const auto end = [&] {
        const Duration at = plain.steps.at(random() % (plain.steps.size() - 2)).tick.elapsed;
        return std::max(Duration(0), at + std::array{0ms, 0ms, 1ms, -1ms}.at(random() % 4));
    };
    const Duration one = end();
    const Duration other = end();
    return {std::min(one, other), std::max(one, other)};
}

// Its height is the number of its second.
QByteArray countedFix(int second, bool hasFix = true)
{
    return sentence("GPGGA," + QTime(0, 0).addSecs(second).toString("HHmmss").toLatin1()
                    + ",4807.000,N,01130.000,E," + (hasFix ? '1' : '0') + ",08,1.0,"
                    + QByteArray::number(second) + ".0,M,47.0,M,,");
}

QByteArray countedFixes(int count)
{
    QByteArray log;
    for (int second = 0; second < count; ++second)
        log += countedFix(second);
    return log;
}

QList<double> meansIn(const Series &series, const TimeSpan &span)
{
    QList<double> means;
    for (const Series::Point &point : series.points()) {
        if (span.contains(point.elapsed))
            means << point.mean();
    }
    return means;
}

// What a session keeps of a connection.
struct SpooledConnection
{
    SpooledConnection(const std::vector<Traffic> &pieces, qint64 largestFile)
        : spool(QStringLiteral("test"), largestFile)
    {
        for (const Traffic &piece : pieces) {
            spool.add(piece, {});
            history.add(piece);
            index.add(piece);
        }
    }

    Spool spool;
    LiveHistory history{Source()};
    SpoolIndex index{spool, history, 1};
};

} // namespace

class PartsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void equalsAPlainReading_data()
    {
        QTest::addColumn<QString>("source");
        for (const char *source :
             {"jupiter", "thunderbolt", "tsip", "skytraq", "captures/nmea/skytraq-dgps.log",
              "captures/tsip/thunderbolt.tsip"})
            QTest::newRow(source) << source;
    }

    void equalsAPlainReading()
    {
        QFETCH(QString, source);
        QByteArray bytes;
        if (source.contains('/')) {
            NEED_SHARED("captures");
            bytes = readFile(sharedPath(source));
        } else {
            TestBench bench(source, simulation({Fault::LineNoise}));
            bench.run(80s);
            // The time goes back in the middle, which is a gap.
            bytes = bench.receivedBytes().repeated(2);
        }
        const std::vector<Traffic> pieces = inPieces(bytes, bytes.size() / 160 + 1);
        const PlainReading plain(pieces);
        QVERIFY(plain.steps.size() > 40);
        const PiecedLog log(pieces);
        SpooledConnection live(pieces, Spool::LargestFile);

        std::mt19937 random(7);
        int withSections = 0;
        for (int i = 0; i < 14; ++i) {
            const TimeSpan span = i == 0 ? TimeSpan{0s, plain.steps.end()[-4].tick.elapsed}
                                         : randomSpan(random, plain);
            const HistoryPart expected = plain.partIn(span);
            LogPartReader reader(*log.index, span, PartPurpose::Selection);
            QCOMPARE(figuresOfPart(nextPartOf(reader)), figuresOfPart(expected));
            QVERIFY(reader.isDone());
            QCOMPARE(log.index->packetsIn(span), expected.packets);
            withSections +=
                reader.blocksPlayed() + LogSection::Blocks
                        < log.index->blocksUpTo(span.to) - log.index->blocksUpTo(span.from)
                    ? 1
                    : 0;
            if (i < 5)
                QCOMPARE(figuresOfPart(nextPartOf(**live.index.read(span, PartPurpose::Selection))),
                         figuresOfPart(expected));
        }
        QVERIFY(withSections > 0);

        const TimeSpan all{0s, log.index->timeline().length()};
        LogPartReader reader(*log.index, all, PartPurpose::Selection);
        QCOMPARE(figuresOfPart(nextPartOf(reader)),
                 figuresOfPart({.history = log.index->history(),
                                .tally = log.index->tally(),
                                .packets = {0, log.index->end().packets()}}));
    }

    void equalsAFileThatHasOnlyThatPart()
    {
        NEED_SHARED("captures/nmea/skytraq-dgps.log");
        const std::vector<Traffic> pieces =
            inPieces(readFile(sharedPath("captures/nmea/skytraq-dgps.log")), 300);
        const PlainReading plain(pieces);
        const PiecedLog log(pieces);
        std::mt19937 random(3);
        for (int i = 0; i < 6; ++i) {
            LogPartReader reader(*log.index, randomSpan(random, plain), PartPurpose::Selection);
            const HistoryPart part = nextPartOf(reader);
            QByteArray cut;
            for (qint64 number = part.packets.first; number < part.packets.end; ++number)
                cut += plain.packets.at(static_cast<std::size_t>(number)).frame;
            QVERIFY(part.history.positions.summary());
            QCOMPARE(figuresOfPositions(part.history),
                     figuresOfPositions(PiecedLog({{.bytes = cut}}).index->history()));
        }
    }

    void showsSingleEpochsOfALongLog()
    {
        const PiecedLog log(inPieces(countedFixes(9000), 4000));
        const History &whole = log.index->history();
        const TimeSpan span{4001s, 4004s};
        QVERIFY(whole.isCoarseIn(span, 1000));
        QVERIFY(!whole.isCoarseIn({0s, 8999s}, 1000));
        LogPartReader reader(*log.index, span, PartPurpose::Zoom);
        const HistoryPart part = nextPartOf(reader);
        QVERIFY(reader.blocksPlayed() <= 3);
        QCOMPARE(part.busyTime, 4s);
        const Series heights = whole.withDetail(part.history, span).series(Quantity::HeightMsl);
        QCOMPARE(meansIn(heights, span), (QList<double>{4001, 4002, 4003, 4004}));
        QCOMPARE(heights.points().first().elapsed, 0s);
        QCOMPARE(heights.points().last().last, 8999s);
        QVERIFY(std::ranges::is_sorted(heights.points(), {}, &Series::Point::elapsed));
    }

    void keepsItsSectionsWithinTheirRoom()
    {
        const std::vector<Traffic> pieces = inPieces(countedFixes(3000), 1100);
        const PiecedLog log(pieces, 130000);
        const LogSection *first = log.index->sectionAt(0);
        QVERIFY(first != nullptr);
        QVERIFY(first->history.series(Quantity::HeightMsl).points().size()
                <= LogSection::FewestPoints);
        QVERIFY(log.index->sectionAt(4 * LogSection::Blocks) != nullptr);
        QVERIFY(log.index->sectionAt(10 * LogSection::Blocks) == nullptr);

        const TimeSpan span{100s, 2950s};
        LogPartReader selection(*log.index, span, PartPurpose::Selection);
        QCOMPARE(figuresOfPart(nextPartOf(selection)),
                 figuresOfPart(PlainReading(pieces).partIn(span)));
        QVERIFY(selection.isDone());
        LogPartReader zoom(*log.index, span, PartPurpose::Zoom);
        QVERIFY(!nextPartOf(zoom).isFinal);
        const HistoryPart finer = nextPartOf(zoom);
        QVERIFY(finer.isFinal);
        QCOMPARE(finer.history.series(Quantity::HeightMsl).points().size(), 2851);
    }

    void givesAPickedFieldTheTimeOfItsEpoch()
    {
        const std::vector<Traffic> pieces = inPieces(countedFixes(300), 130);
        const PiecedLog log(pieces);
        const StoredPacket packet = PlainReading(pieces).packets.at(7);
        const FieldNode tree = dissect(packet);
        for (const FieldLeaf &leaf : leavesOf(tree)) {
            if (leaf.node->number == 7)
                log.index->history().fields.pick({{packet.type, leaf.path}});
        }
        for (const TimeSpan &span : {TimeSpan{20s, 22s}, TimeSpan{5s, 290s}}) {
            LogPartReader reader(*log.index, span, PartPurpose::Selection);
            HistoryPart part = nextPartOf(reader);
            QCOMPARE(reader.isDone(), span.length() < 1min);
            if (!reader.isDone()) {
                QVERIFY(part.history.fields.plots().isEmpty());
                part = nextPartOf(reader);
            }
            QVERIFY(reader.isDone());
            QCOMPARE(part.history.fields.plots().size(), 1);
            const Series &values = part.history.fields.plots().first().series;
            QCOMPARE(values.points().size(), span.length() / 1s + 1);
            for (const Series::Point &point : values.points())
                QCOMPARE(point.mean(), static_cast<double>(point.elapsed / 1s));
        }
    }

    void findsEventsThatTheWholeHasDropped()
    {
        QByteArray bytes;
        for (int second = 0; second < 5300; ++second)
            bytes += countedFix(second, second % 2 == 0);
        const PiecedLog log(inPieces(bytes, 2000));
        QVERIFY(log.index->history().events.events().first().elapsed > 200s);
        for (const Duration from : {101s, 5001s}) {
            LogPartReader reader(*log.index, {from, from + 1s}, PartPurpose::Selection);
            const QList<Event> events = nextPartOf(reader).history.events.events();
            QCOMPARE(events.size(), 2);
            QCOMPARE(events.first().text, "Fix lost");
            QCOMPARE(events.last().text, "Fix regained after 1 s");
        }
    }

    void listsOnlyThePacketsOfASpan()
    {
        const PiecedLog log(inPieces(countedFixes(100), 500));
        const PacketRange range = log.index->packetsIn({30s, 59s});
        for (const PacketQuery &query : {PacketQuery(), *PacketQuery::parse("GGA")}) {
            LogRows rows(*log.index, query, range);
            while (rows.hasWork())
                rows.work();
            QCOMPARE(rows.count(), 30);
            QCOMPARE(rows.rows(0, 1).at(0).packet.frame, countedFix(30));
            QCOMPARE(rows.rows(29, 5).size(), 1U);
            QCOMPARE(rows.rows(29, 1).at(0).number, 59);
            QCOMPARE((QList{rows.rowsBefore(10), rows.rowsBefore(45), rows.rowsBefore(90)}),
                     (QList<qint64>{0, 15, 30}));
            std::optional<qint64> found = -1;
            rows.find(Needle("000105"), 0, Towards::End,
                      [&found](const std::optional<qint64> &row) { found = row; });
            while (rows.hasWork())
                rows.work();
            QCOMPARE(found, std::nullopt);
        }
    }

    void saysWhenTheStartOfAConnectionIsGone()
    {
        SpooledConnection live(inPieces(countedFixes(3000), 100), 100000);
        QVERIFY(live.spool.start() > 0);
        const auto gone = live.index.read({10s, 20s}, PartPurpose::Selection);
        QVERIFY2(gone.error().contains("no longer kept"), qPrintable(gone.error()));

        const HistoryPart cut = nextPartOf(**live.index.read({10s, 2900s}, PartPurpose::Packets));
        QVERIFY(cut.problem.contains("no longer kept"));
        QVERIFY(cut.span.from > 2000s && cut.span.from < 2800s);
        QCOMPARE(cut.rows.front().packet.frame,
                 countedFix(static_cast<int>(cut.span.from / 1s) + 1));
        QCOMPARE(cut.rows.back().packet.frame, countedFix(2900));
        QCOMPARE(cut.rows.back().number, 2900);
        QVERIFY(!cut.mayGrow);

        const HistoryPart kept = nextPartOf(**live.index.read({2997s, 4000s}, PartPurpose::Zoom));
        QCOMPARE(kept.problem, QString());
        QCOMPARE(meansIn(kept.history.series(Quantity::HeightMsl), {0s, 2998s}),
                 (QList<double>{2997, 2998}));
        QVERIFY(kept.mayGrow);
    }

    void saysWhenALogHasShrunk()
    {
        const PiecedLog log(inPieces(countedFixes(3000), 4000));
        QVERIFY(QFile::resize(log.folder.filePath("log"), 1000));
        LogPartReader reader(*log.index, {100s, 200s}, PartPurpose::Selection);
        const HistoryPart part = nextPartOf(reader);
        QVERIFY(part.problem.contains("Open it again"));
        QVERIFY(!part.history.positions.summary());
    }

    void dropsAJobThatIsReplaced()
    {
        const PiecedLog log(inPieces(countedFixes(100), 500));
        PartJobs jobs;
        QList<qint64> firsts;
        const auto start = [&](PartPurpose purpose, Duration from) {
            jobs.start(purpose,
                       std::unique_ptr<PartReader>(std::make_unique<LogPartReader>(
                           *log.index, TimeSpan{from, from}, purpose)),
                       [&firsts](const std::shared_ptr<const HistoryPart> &part) {
                           if (!part->progress)
                               firsts << part->packets.first;
                       });
        };
        start(PartPurpose::Selection, 10s);
        start(PartPurpose::Packets, 20s);
        start(PartPurpose::Zoom, 30s);
        start(PartPurpose::Selection, 40s);
        jobs.cancel(PartPurpose::Packets);
        QTRY_COMPARE_WITH_TIMEOUT(firsts.size(), 2, AtLength);
        std::ranges::sort(firsts);
        QCOMPARE(firsts, (QList<qint64>{30, 40}));
    }
};

BINNACLE_TEST(PartsTest)

} // namespace Binnacle::Test

#include "tst_parts.moc"
