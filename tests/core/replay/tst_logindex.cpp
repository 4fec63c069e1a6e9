#include "core/logs/formats/jsonlinesexporter.h"
#include "core/protocols/families.h"
#include "core/replay/logrows.h"
#include "core/replay/playhead.h"
#include "tests/core/recording/recordingsupport.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <QTemporaryDir>

#include <random>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

// An index whose blocks are as small as the reader's pieces.
class IndexedLog
{
public:
    explicit IndexedLog(const QByteArray &bytes)
    {
        writeFile(path(), bytes);
        m_index.emplace(std::move(*LogReader::open(path())), nullptr, QDate(), 1);
        while (!m_index->isComplete())
            error = m_index->extend();
    }

    QString path() const { return m_folder.filePath("log"); }
    LogIndex &index() { return m_index.value(); }
    std::vector<Tick> ticks()
    {
        std::vector<Tick> all;
        while (const std::optional<Tick> next =
                   index().tickAfter(all.empty() ? 0 : all.back().place))
            all.push_back(*next);
        return all;
    }

    std::optional<Error> error;

private:
    QTemporaryDir m_folder;
    std::optional<LogIndex> m_index;
};

// All that the panels show.
QByteArray textOfState(const ReceiverState &state)
{
    TextBuffer out;
    JsonLinesExporter().add(state.fix, state.satellites, out);
    QStringList more{state.identity.model, state.identity.firmware,
                     antennaTitle(state.health.antenna)};
    for (const HealthItem &item : state.health.items)
        more << item.topic + item.text;
    more << state.settings.names();
    return toByteArray(out.text()) + more.join(' ').toUtf8();
}

QByteArray epochAt(const QByteArray &time, const QByteArray &date = "201226", char status = 'A')
{
    return sentence("GPRMC," + time + ',' + status + ",4807.000,N,01130.000,E,,," + date + ",,")
           + sentence("GPGSV,1,1,01,07,40,083,45");
}

QByteArray epochsFromNoon(int count, const std::function<char(int)> &statusOf)
{
    QByteArray log;
    for (int i = 0; i < count; ++i)
        log +=
            epochAt(QTime(12, 0).addSecs(i).toString("HHmmss").toLatin1(), "201226", statusOf(i));
    return log;
}

qint64 countAll(LogRows &rows)
{
    while (rows.hasWork())
        rows.work();
    return rows.count();
}

} // namespace

class LogIndexTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void seeksToWhatPlayingShows_data();
    void seeksToWhatPlayingShows();
    void seeksInRecordingsAndPackedLogs();
    void stopsAtTheEndOfEachEpoch();
    void keepsTimeThroughGapsAndJoins();
    void countsALeapSecond();
    void showsOneLostEpochInALongLog();
    void addsSeekPointsToALogWithNoEpochs();
    void filtersAndSearchesAcrossBlocks();
    void comparesFields_data();
    void comparesFields();
    void explainsABadFilter();
    void countsEachMessage();
    void survivesALogThatShrinks();
};

void LogIndexTest::seeksToWhatPlayingShows_data()
{
    QTest::addColumn<QString>("model");
    for (const QString &model : simulatedModelNames())
        QTest::newRow(qPrintable(model)) << model;
}

void LogIndexTest::seeksToWhatPlayingShows()
{
    QFETCH(QString, model);
    TestBench bench(model, simulation({Fault::LineNoise}));
    bench.run(90s);
    QByteArray bytes = bench.receivedBytes();
    QVERIFY(bytes.size() > 1000);
    while (bytes.size() < 2 * LogReader::LargestPiece + 20000)
        bytes += bench.receivedBytes();

    std::vector<ReceiverState> played{{}};
    Decoder decoder(nullptr);
    decoder.setPacketSink([&](const Packet &) { played.push_back(decoder.state().snapshot()); });
    decoder.feed(view(bytes));
    decoder.finish();
    played.back() = decoder.state().snapshot();

    IndexedLog log(bytes);
    QCOMPARE(log.index().end().packets() + 1, std::ssize(played));
    QVERIFY(log.index().blockCount() > 3);
    QList<qint64> places{0, 1, std::ssize(played) - 1};
    const qint64 border = log.index().startOf(2).packets();
    places << border + 1 << border << border + Playhead::LatestPackets;
    std::mt19937 random(7);
    for (int i = 0; i < 6; ++i)
        places << static_cast<qint64>(random() % played.size());
    Playhead playhead(log.index());
    for (const qint64 place : places) {
        const Moment moment = playhead.momentAt(place);
        const ReceiverState &expected = played.at(static_cast<std::size_t>(place));
        QCOMPARE(textOfState(moment.state), textOfState(expected));
        QVERIFY(moment.state.settings == expected.settings);
        QCOMPARE(std::ssize(moment.latestPackets), std::min(place, Playhead::LatestPackets));
    }
}

void LogIndexTest::seeksInRecordingsAndPackedLogs()
{
    NEED_PEER("gzip");
    const QByteArray plain = epochsFromNoon(3000, [](int) { return 'A'; });
    std::vector<Traffic> pieces;
    for (qsizetype at = 0; at < plain.size(); at += 37)
        pieces.push_back({Traffic::Kind::Received, plain.mid(at, 37), Noon + at * 12});
    const auto packed = [](const QByteArray &bytes) {
        return runProgram(peerPath("gzip"), {}, bytes).out;
    };
    for (const QByteArray &bytes :
         {recordingOf(pieces), packed(plain), packed(recordingOf(pieces)), plain.toHex(' ')}) {
        IndexedLog log(bytes);
        QCOMPARE(log.index().end().packets(), 6000);
        Playhead playhead(log.index());
        for (const int second : {2999, 7, 1500})
            QCOMPARE(playhead.momentAt(2 * second + 2).state.fix.time.value().utc.millisecond,
                     (12 * 3600 + second) * 1000);
    }
}

void LogIndexTest::stopsAtTheEndOfEachEpoch()
{
    IndexedLog log(epochsFromNoon(2000, [](int) { return 'A'; }));
    const std::vector<Tick> ticks = log.ticks();
    QCOMPARE(ticks.size(), 2000U);
    for (qint64 i = 0; i < 2000; ++i) {
        const Tick &tick = ticks[static_cast<std::size_t>(i)];
        QCOMPARE(tick.place, 2 * i + 2);
        QCOMPARE(tick.elapsed.count(), 1000 * i);
        QCOMPARE(log.index().tickAt(tick.elapsed + 999ms).value().place, tick.place);
        QCOMPARE(log.index().tickBefore(tick.place).value_or(Tick()).place, 2 * i);
    }
    QCOMPARE(Playhead(log.index()).momentAt(ticks[1500].place).state.fix.time.value().utc.toIso(),
             "2026-12-20T12:25:00.000Z");
}

void LogIndexTest::keepsTimeThroughGapsAndJoins()
{
    IndexedLog log(epochAt("235958") + epochAt("235959") + epochAt("000000", "211226")
                   + epochAt("000007", "211226") + epochAt("090000", "211226")
                   + epochAt("120000", "060507") + epochAt("120001", "060507"));
    QStringList shown;
    for (const Tick &tick : log.ticks())
        shown << (tick.followsGap ? "gap " : "") + QString::number(tick.elapsed / 1s);
    QCOMPARE(shown.join(' '), "0 1 2 gap 9 gap 19 gap 21 22");

    const Timeline &timeline = log.index().timeline();
    QCOMPARE(timeline.qualityBetween(0s, 3s), Quality::Full);
    QCOMPARE(timeline.qualityBetween(4s, 5s), Quality::Gap);
    QCOMPARE(timeline.timeAt(19s).value().toIso(), "2026-12-21T09:00:00.000Z");
    QCOMPARE(timeline.span().value().first.toIso(), "2007-05-06T12:00:00.000Z");
    QCOMPARE(timeline.span().value().second.toIso(), "2026-12-21T09:00:00.000Z");
    QCOMPARE(log.index().end().clock().busyTime().count(), 3000);
}

void LogIndexTest::countsALeapSecond()
{
    IndexedLog log("$GPZDA,235959,31,12,2016,,*4D\r\n$GPZDA,235960,31,12,2016,,*47\r\n"
                   "$GPZDA,000000,01,01,2017,,*4C\r\n");
    QCOMPARE(log.ticks().size(), 3U);
    QCOMPARE(log.index().timeline().length().count(), 2000);
}

void LogIndexTest::showsOneLostEpochInALongLog()
{
    IndexedLog log(epochsFromNoon(9000, [](int i) { return i == 6000 ? 'V' : 'A'; }));
    const Timeline &timeline = log.index().timeline();
    QCOMPARE(timeline.qualityBetween(0s, 5990s), Quality::Full);
    QCOMPARE(timeline.qualityBetween(5990s, 6010s), Quality::NoFix);
    QCOMPARE(timeline.qualityBetween(6010s, 9000s), Quality::Full);
}

void LogIndexTest::addsSeekPointsToALogWithNoEpochs()
{
    IndexedLog log(sentence("GPGSV,1,1,01,07,40,083,45").repeated(1000));
    QCOMPARE(log.ticks().size(), 4U);
    QCOMPARE(log.ticks().back().place, 1000);
}

void LogIndexTest::filtersAndSearchesAcrossBlocks()
{
    IndexedLog log(epochsFromNoon(3000, [](int i) { return i % 1000 == 999 ? 'V' : 'A'; }));
    LogRows lost(log.index(), *PacketQuery::parse("rmc status=V"));
    QCOMPARE(countAll(lost), 3);
    const std::vector<PacketRow> rows = lost.rows(1, 10);
    QCOMPARE(rows.size(), 2U);
    QCOMPARE(rows[0].number, 3998);
    QVERIFY(rows[1].packet.frame.startsWith("$GPRMC,124959,V"));
    QCOMPARE(lost.rowsBefore(3998), 1);
    QCOMPARE(lost.rowsBefore(3999), 2);

    LogRows all(log.index(), {});
    QCOMPARE(countAll(all), 6000);
    const auto find = [&all](const QString &text, qint64 from, Towards towards) {
        qint64 result = -2;
        all.find(Needle(text), from, towards, [&](const auto &row) { result = row.value_or(-1); });
        countAll(all);
        return result;
    };
    QCOMPARE(find(",v,", 1999, Towards::End), 3998);
    QCOMPARE(find("2C 56 2C", 5997, Towards::Start), 3998);
    QCOMPARE(find(",V,", 1997, Towards::Start), -1);
    QCOMPARE(find("absent", 0, Towards::End), -1);
}

void LogIndexTest::comparesFields_data()
{
    QTest::addColumn<QString>("filter");
    QTest::addColumn<QString>("passing");
    const auto row = [](const char *filter, const char *passing) {
        QTest::newRow(filter) << filter << passing;
    };
    row("zda, satellites", "1 3");
    row("nmea -gsv -gga", "2 3");
    row("zodiac", "4");
    row("checksum", "3");
    row("hdop>1,5", "0");
    row("HDOP = 2.0", "0");
    row("hdop<2", "");
    row("hdop!=2", "");
    row("latitude>=48.1 hdop<=2", "0");
    row("elevation=40", "1");
    row("text=\"antenna ok\"", "2");
    row("set_time=0.66", "4");
}

void LogIndexTest::comparesFields()
{
    QFETCH(QString, filter);
    const PacketQuery query = *PacketQuery::parse(filter);
    const Decoded decoded =
        decodeAll(sentence("GPGGA,120000,4807.000,N,01130.000,E,1,03,2.0,,M,47.0,M,,")
                  + sentence("GPGSV,1,1,02,05,10,010,30,07,40,083,45")
                  + sentence("GPTXT,01,01,02,ANTENNA OK") + "$GPZDA,120001,20,12,2026,,*4e\r\n"
                  + hex("FF81 6F04 0400 0000 8E79 4200 0000 0100 0C00 B1FF"));
    QStringList passing;
    for (std::size_t i = 0; i < decoded.packets.size(); ++i) {
        if (query.passes(decoded.packets[i], view(decoded.packets[i].frame)))
            passing << QString::number(i);
    }
    QTEST(passing.join(' '), "passing");
}

void LogIndexTest::explainsABadFilter()
{
    QCOMPARE(PacketQuery::parse("hdop>two").error(),
             "> compares numbers, and “two” is not a number");
    QCOMPARE(PacketQuery::parse("hdop=").error(),
             "write a field name before = and a value after it");
}

void LogIndexTest::countsEachMessage()
{
    IndexedLog log("$GPRMC,*00\r\n" + epochsFromNoon(10, [](int) { return 'A'; }) + "junk");
    QStringList shown;
    for (const MessageTally::Entry &entry : log.index().tally().entries())
        shown << QString("%1:%2:%3:%4:%5")
                     .arg(entry.example.id.toString(), statusName(entry.example.status))
                     .arg(entry.packets)
                     .arg(entry.damaged)
                     .arg(entry.bytes);
    QCOMPARE(shown.join(' '), "RMC:ok:11:1:552 GSV:ok:10:0:310 :noise:1:0:4");

    MessageTally tally;
    for (int i = 0; i < 5000; ++i)
        tally.add(decodeAll(sentence("PX" + QByteArray::number(i) + ",1")).packets.at(0), 1);
    QCOMPARE(tally.entries().size(), MessageTally::MostEntries + 1);
}

void LogIndexTest::survivesALogThatShrinks()
{
    IndexedLog log(epochsFromNoon(3000, [](int) { return 'A'; }));
    LogRows rows(log.index(), {});
    QCOMPARE(rows.count(), 6000);
    QVERIFY(QFile::resize(log.path(), 1000));
    QVERIFY(rows.rows(3000, 10).empty());
    QVERIFY(!Playhead(log.index()).momentAt(3000).state.fix.time);
}

BINNACLE_TEST(LogIndexTest)

} // namespace Binnacle::Test

#include "tst_logindex.moc"
