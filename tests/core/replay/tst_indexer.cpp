#include "core/protocols/families.h"
#include "core/replay/logindex.h"
#include "tests/core/recording/recordingsupport.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <random>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

void listPoints(const QString &name, const Series &series, QStringList &lines)
{
    for (const Series::Point &point : series.points())
        lines << name
                     + QString::asprintf(" %lld %a %a %a %d %d", qint64{point.elapsed.count()},
                                         point.least, point.most, point.sum, point.count,
                                         point.followsBreak ? 1 : 0);
}

// Sums of floating-point numbers differ in their last bits if anything is added out of order.
QStringList linesOfFindings(const LogCursor &end, const History &history, const Timeline &timeline,
                            const MessageTally &tally)
{
    const PacketCounts counts = end.decoder().counts();
    QStringList lines{QString::asprintf("%lld pieces, %lld packets, %lld %lld %lld %lld",
                                        end.pieces(), end.packets(), counts.bytes, counts.good,
                                        counts.damaged, counts.noiseBytes)};
    for (const MessageTally::Entry &entry : tally.entries())
        lines << entry.example.id.toString()
                     + QString::asprintf(" %lld %lld %lld", entry.packets, entry.damaged,
                                         entry.bytes);
    for (int i = 0; i <= static_cast<int>(Quantity::Holdover); ++i)
        listPoints(QString::number(i), history.series(static_cast<Quantity>(i)), lines);
    for (const auto &[id, series] : history.levels())
        listPoints(id.toString(), series, lines);
    for (int degree = 0; degree < 90; ++degree)
        lines << QString::asprintf("%a", history.sky.atElevation(degree).squares);
    for (const AllanDeviation::Point &point : history.pulseStability.points())
        lines << QString::asprintf("%d %a", point.tau, point.deviation);
    if (const auto summary = history.positions.summary(std::nullopt))
        lines << QString::asprintf("%lld %a", summary->count, summary->twoDrms);
    for (const Event &event : history.events.events())
        lines << QString::number(event.place) + event.text;
    for (int i = 0; i <= 20; ++i) {
        const Duration elapsed = timeline.length() * i / 20;
        lines << history.axis.textAt(elapsed)
                     + qualityTitle(timeline.qualityBetween(elapsed, elapsed).value());
    }
    return lines;
}

// In one go, with no blocks and no copies of the cursor.
QStringList playPlainly(const QString &path)
{
    LogCursor cursor(0, nullptr, QDate());
    History history;
    Timeline timeline;
    MessageTally tally;
    LogCursor::Watcher watcher = history.watcher(cursor);
    watcher.packet = [&tally](const Packet &packet, const LogCursor &) {
        tally.add(packet, std::ssize(packet.frame));
    };
    watcher.tick = [&timeline, toHistory = watcher.tick](const Tick &tick) {
        toHistory(tick);
        timeline.add(tick);
    };
    for (const Traffic &traffic : readLog(path).traffic)
        cursor.play(traffic, watcher);
    cursor.finish(watcher);
    return linesOfFindings(cursor, history, timeline, tally);
}

struct Indexed
{
    explicit Indexed(const QByteArray &log, qint64 blockSize = LogIndex::UsualBlockSize)
        : path(folder.filePath("log"))
    {
        writeFile(path, log);
        index = std::make_unique<LogIndex>(std::move(*LogReader::open(path)), nullptr, QDate(),
                                           blockSize);
    }

    QStringList lines() const
    {
        return linesOfFindings(index->end(), index->history(), index->timeline(), index->tally());
    }

    QTemporaryDir folder;
    QString path;
    std::unique_ptr<LogIndex> index;
};

// In pieces that cut through packets, with all else that can happen on a line between them.
QByteArray eventfulRecordingOf(const QByteArray &bytes)
{
    using Kind = Traffic::Kind;
    std::mt19937 random(5);
    std::vector<Traffic> traffic;
    qint64 now = Noon;
    for (qsizetype at = 0; at < bytes.size(); at += traffic.back().bytes.size()) {
        now += random() % 97 == 0 ? 2500 : 20;
        const std::array<Traffic, 6> others{{{Kind::Sent, sentence("PRWIIPRO,,RBIN"), now},
                                             {Kind::Line, "4800 8N1", now},
                                             {Kind::Line, "9600 8N1", now},
                                             {Kind::Note, "a note", now},
                                             {Kind::Closed, "unplugged", now},
                                             {Kind::Opened, "again", now}}};
        if (const std::size_t other = random() % 400; other < others.size())
            traffic.push_back(others.at(other));
        traffic.push_back(
            {Kind::Received, bytes.mid(at, 1 + static_cast<qsizetype>(random() % 200)), now});
    }
    return recordingOf(traffic);
}

} // namespace

class IndexerTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void findsWhatPlainPlayingDoes_data()
    {
        QTest::addColumn<QString>("model");
        for (const QString &model : simulatedModelNames())
            QTest::newRow(qPrintable(model)) << model;
    }
    void findsWhatPlainPlayingDoes()
    {
        QFETCH(const QString, model);
        TestBench bench(model, simulation({Fault::LineNoise}));
        bench.run(30s);
        const QByteArray bytes = bench.receivedBytes();
        QVERIFY(bytes.size() > 300);
        const QByteArray plain = bytes.repeated(1 + 3 * LogReader::LargestPiece / bytes.size());
        const auto piece = [&plain](qsizetype start, qsizetype size) {
            return Traffic{Traffic::Kind::Received, plain.mid(start, size), Noon + start};
        };
        const QByteArray oversized =
            recordingOf({piece(0, 5001), piece(5001, 70000), piece(75001, 5000)});
        for (const QByteArray &log : {plain, eventfulRecordingOf(plain.left(50000)), oversized}) {
            const Indexed indexed(log, 3000);
            QVERIFY(!indexed.index->extend(QDeadlineTimer::Forever));
            QVERIFY(indexed.index->isComplete());
            QCOMPARE(indexed.lines(), playPlainly(indexed.path));
        }
    }

    void countsASeldomReportedSkyInEveryEpoch()
    {
        QByteArray sky;
        for (int part = 1; part <= 6; ++part) {
            QByteArray body = "GPGSV,6," + QByteArray::number(part) + ",24";
            for (int number = 4 * part - 3; number <= 4 * part; ++number)
                body += ',' + QByteArray::number(number) + ",40,083,30";
            sky += sentence(body);
        }
        // The sky is told only often enough not to be forgotten.
        QByteArray log;
        for (int second = 0; second < 6000; ++second) {
            const QByteArray time = QTime(0, 0).addSecs(second).toString("HHmmss").toLatin1();
            log += sentence("GPGLL,,,,," + time + ",V") + (second % 30 == 0 ? sky : QByteArray());
        }
        const Indexed indexed(log);
        indexed.index->extend(QDeadlineTimer::Forever);
        QCOMPARE(indexed.index->history().sky.atElevation(40).heard, 24 * 6000);
        QCOMPARE(indexed.lines(), playPlainly(indexed.path));
    }

    void seesTheSkyOfEachConnection()
    {
        const auto epochsWith = [](const QByteArray &level) {
            const QByteArray bytes = sentence("GPGSV,1,1,01,07,40,083," + level)
                                     + sentence("GPGLL,,,,,120000,V")
                                     + sentence("GPGLL,,,,,120001,V");
            return Traffic{Traffic::Kind::Received, bytes, Noon};
        };
        const Indexed indexed(recordingOf(
            {epochsWith("30"), {Traffic::Kind::Opened, "again", Noon}, epochsWith("40")}));
        indexed.index->extend(QDeadlineTimer::Forever);
        QCOMPARE(indexed.index->history().sky.atElevation(40).sum, 2 * 30 + 2 * 40);
    }

    void stopsAtTheEndOfABlock()
    {
        const QByteArray line = sentence("GPGSV,1,1,01,07,40,083,45");
        const Indexed indexed(line.repeated(20000), 2 * LogReader::LargestPiece);
        indexed.index->extend();
        QCOMPARE(indexed.index->blockCount(), 1);
        QCOMPARE(indexed.index->end().packets(), 2 * LogReader::LargestPiece / line.size());
        QCOMPARE(indexed.index->tally().entries().at(0).packets, indexed.index->end().packets());
        QVERIFY(!indexed.index->isComplete());
    }

    void makesShorterBlocksOfTinyPackets()
    {
        TestBench bench("trimble4000", simulation({}));
        bench.run(5s);
        // Each acknowledgement is a packet of one byte.
        const QByteArray log =
            bench.receivedBytes().leftJustified(LogIndex::UsualBlockSize - 1000, '\x06');
        const Indexed indexed(log);
        indexed.index->extend(QDeadlineTimer::Forever);
        QVERIFY(indexed.index->isComplete());
        // One for each of the four pieces, and the log's end.
        QCOMPARE(indexed.index->blockCount(), 5);
    }
};

BINNACLE_TEST(IndexerTest)

} // namespace Binnacle::Test

#include "tst_indexer.moc"
